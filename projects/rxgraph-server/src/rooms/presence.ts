import { IncomingMessage } from '@hocuspocus/server';
import { applyAwarenessUpdate, type Awareness, removeAwarenessStates } from 'y-protocols/awareness';
import { RoomError } from './client/room-error.js';

const MAX_IDS_PER_CLIENT = 16;
/** Far deeper JSON can be parsed but not written again, which would keep everyone else from joining. */
const MAX_DEPTH = 64;

/** Checks the presence that clients send, and removes it when they leave. */
export class Presence {
  private readonly owners = new Map<number, object>();

  constructor(
    private readonly awareness: Awareness,
    private readonly maxBytes: number,
  ) {}

  /** The ids of the clients of this process. */
  get localIds(): number[] {
    return [...this.owners.keys()];
  }

  receive(sender: object, update: Uint8Array): void {
    const reader = new IncomingMessage(update);
    for (let count: number = reader.readVarUint(); count > 0; count--) {
      const [id, clock, json] = [reader.readVarUint(), reader.readVarUint(), reader.readVarString()];
      // A plain provider repeats what it hears of others, and says that they have left when it is disconnected itself.
      const isNews = json !== 'null' && clock > (this.awareness.meta.get(id)?.clock ?? 0);
      if (!isNews && this.owners.get(id) !== sender) continue;
      this.check(json);
      this.claim(id, sender);
      const single = new IncomingMessage([]);
      for (const number of [1, id, clock]) single.writeVarUint(number);
      single.writeVarString(json);
      applyAwarenessUpdate(this.awareness, single.toUint8Array(), this);
    }
  }

  remove(sender: object): void {
    const ids = this.idsOf(sender);
    removeAwarenessStates(this.awareness, ids, this);
    for (const id of ids) this.owners.delete(id);
  }

  private idsOf(sender: object): number[] {
    return this.localIds.filter((id) => this.owners.get(id) === sender);
  }

  /** A client that reconnects takes its id over from its old socket, which may not have closed yet. */
  private claim(id: number, sender: object): void {
    if (this.owners.get(id) === sender) return;
    if (this.idsOf(sender).length >= MAX_IDS_PER_CLIENT)
      throw new RoomError(
        'malformed',
        `A client may send the presence of at most ${MAX_IDS_PER_CLIENT} ids.`,
      );
    this.owners.set(id, sender);
  }

  private check(json: string): void {
    if (Buffer.byteLength(json) > this.maxBytes)
      throw new RoomError(
        'message-too-large',
        `Presence may take at most ${this.maxBytes} bytes. Send less.`,
      );
    const state: unknown = JSON.parse(json);
    if (typeof state !== 'object' || !isWithinDepth(state, MAX_DEPTH))
      throw new RoomError('malformed', `Presence must be an object, nested at most ${MAX_DEPTH} deep.`);
  }
}

function isWithinDepth(value: unknown, depth: number): boolean {
  if (typeof value !== 'object' || value === null) return true;
  return depth > 0 && Object.values(value).every((inner) => isWithinDepth(inner, depth - 1));
}
