import { RoomError } from '../client/room-error.js';

/** Keeps each room as a set of Yjs updates. Their order does not matter, and neither does one that is there twice. */
export interface RoomStore {
  /** Gives every update of a room, or none for a new one. If it rejects, clients are refused and nothing is written. */
  load(name: string): Promise<readonly Uint8Array[]>;
  /** Adds an update, and resolves only once it would survive a crash. If it rejects, it is called again. */
  append(name: string, update: Uint8Array): Promise<void>;
  /**
   * Reads a room's updates, stores what `merge` makes of them, and then removes exactly those that it read.
   * Others may be appended meanwhile. Without it, a room only grows.
   */
  compact?(name: string, merge: (updates: readonly Uint8Array[]) => Uint8Array): Promise<void>;
  /** Says that this process has closed the room. */
  unload?(name: string): Promise<void>;
}

/** Tells damage, which stays, from other failures of a store, which may pass. */
export function codeOf(error: unknown): 'damaged' | 'unavailable' {
  return error instanceof RoomError && error.code === 'damaged' ? 'damaged' : 'unavailable';
}
