import { RoomError } from './client/room-error.js';
import type { Context } from './context.js';
import { Room } from './room.js';

/** The rooms that are in memory: those with a client, or with edits still to store. */
export class OpenRooms {
  private readonly rooms = new Map<string, Room>();
  private readonly closing = new Map<string, Promise<boolean>>();
  private isClosed = false;

  constructor(private readonly context: Context) {}

  /** Takes a place in a room, loading it if need be. The caller gives it up with `release`. */
  async enter(name: string): Promise<Room> {
    while (this.closing.has(name)) await this.closing.get(name);
    if (this.isClosed) throw new RoomError('unavailable', 'The server is closing. Try again later.');
    const room = this.rooms.get(name) ?? this.open(name);
    const { connectionsPerRoom } = this.context.limits;
    if (room.users >= connectionsPerRoom)
      throw new RoomError(
        'room-full',
        `The room has its limit of ${connectionsPerRoom} connections. Try again later.`,
      );
    room.users++;
    try {
      await room.loaded;
      if (room.isBroken)
        throw new RoomError('unavailable', 'The room is being loaded afresh. Try again later.');
      return room;
    } catch (error) {
      room.release();
      throw error;
    }
  }

  async close(): Promise<void> {
    this.isClosed = true;
    for (const room of this.rooms.values()) this.unload(room);
    const names = [...this.closing.keys()];
    const areStored = await Promise.all(this.closing.values());
    const unstored = JSON.stringify(names.filter((_, i) => !areStored[i]));
    if (areStored.includes(false))
      throw new RoomError(
        'unavailable',
        `The last edits of ${unstored} could not be stored. Only their clients have them.`,
      );
  }

  private open(name: string): Room {
    const { rooms } = this.context.limits;
    if (this.rooms.size >= rooms)
      throw new RoomError(
        'too-many-rooms',
        `The server has its limit of ${rooms} open rooms. Try again later.`,
      );
    const room: Room = new Room(name, this.context, () => this.unload(room));
    this.rooms.set(name, room);
    return room;
  }

  private unload(room: Room): void {
    if (this.rooms.get(room.name) !== room) return;
    this.rooms.delete(room.name);
    this.closing.set(
      room.name,
      room.close().finally(() => this.closing.delete(room.name)),
    );
  }
}
