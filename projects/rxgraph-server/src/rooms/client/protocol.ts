import { RoomError } from './room-error.js';

/** What a client may do in a room. */
export type RoomAccess = 'write' | 'read';

/** How often the server sends something to every client, so that each side can tell when the other has gone. */
export const HEARTBEAT_MS = 10_000;

/** An update that changes nothing. Its acknowledgement says that everything before it is stored. */
export const EMPTY_UPDATE = new Uint8Array([0, 0]);

const MAX_NAME_LENGTH = 256;

export function checkName(name: string): void {
  // Half a surrogate pair does not survive UTF-8, so two such names would be one room.
  if (typeof name !== 'string' || !name || name.length > MAX_NAME_LENGTH || /\p{Surrogate}/u.test(name))
    throw new RoomError('invalid-name', `Give the room a name of 1 to ${MAX_NAME_LENGTH} whole characters.`);
}
