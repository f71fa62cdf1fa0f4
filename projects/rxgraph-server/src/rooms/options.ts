import type { IncomingMessage } from 'node:http';
import type { RoomAccess } from './client/protocol.js';
import type { RoomError } from './client/room-error.js';
import type { RoomStore } from './store/room-store.js';

/** What `authorize` is told about a client that asks to join a room. */
export interface JoinRequest {
  /** The room's name, exactly as the client gave it. */
  readonly name: string;
  /** The client's token, or an empty string. */
  readonly token: string;
  /** The request that opened the WebSocket. Cookies are in `request.headers.cookie`. No middleware has run on it. */
  readonly request: IncomingMessage;
}

/** The limits of one process. */
export interface RoomLimits {
  /** The size of one message from a client. 128 MiB by default. */
  readonly messageBytes: number;
  /** The stored size of one room. 128 MiB by default. */
  readonly roomBytes: number;
  /** The size of one client's presence, as JSON. 1 MiB by default. */
  readonly presenceBytes: number;
  /** The number of rooms that are open at once. 1,000 by default. */
  readonly rooms: number;
  /** The number of clients in one room. 200 by default. */
  readonly connectionsPerRoom: number;
}

/** The options of `attachRooms`. */
export interface RoomsOptions {
  /** Asked on every connection, before the room is loaded. Any answer but `'write'` or `'read'` is a refusal. */
  readonly authorize: (
    join: JoinRequest,
  ) =>
    RoomAccess | 'none' | false | null | undefined | Promise<RoomAccess | 'none' | false | null | undefined>;
  /** The path of the WebSocket. `/rooms` by default. */
  readonly path?: string;
  /** Where rooms are stored. `rxgraph-rooms` in the working directory by default. */
  readonly folder?: string;
  /** A store of the app's own, in place of `folder`. */
  readonly store?: RoomStore;
  /** Links processes that share a folder or store: a `redis://` URL, perhaps with a prefix for its channels. Needs `ioredis`. */
  readonly redis?: string | { readonly url: string; readonly prefix?: string };
  /** The origins whose pages may connect, such as `https://example.com`. By default, only the server's own host. */
  readonly origins?: readonly string[] | ((origin: string) => boolean);
  /** Replaces some of the default limits. */
  readonly limits?: Partial<RoomLimits>;
  /** Hears of damaged rooms, refused origins, and failures of the store, Redis and `authorize`. `console.error` by default. */
  readonly onError?: (error: RoomError) => void;
}

/** The rooms of one HTTP server. */
export interface Rooms {
  /** Makes this process's clients of a room connect again, so that `authorize` is asked again. */
  reauthorize(name: string): void;
  /** Disconnects everyone and stores what is left, or rejects if the store fails. The HTTP server stays open. */
  close(): Promise<void>;
}

const DEFAULT_LIMITS: RoomLimits = {
  messageBytes: 128 * 2 ** 20,
  roomBytes: 128 * 2 ** 20,
  presenceBytes: 2 ** 20,
  rooms: 1000,
  connectionsPerRoom: 200,
};

export function badOption(advice: string): TypeError {
  return new TypeError(`attachRooms: ${advice}`);
}

export function checkOptions(options: RoomsOptions): void {
  if (typeof options?.authorize !== 'function')
    throw badOption("give an `authorize` function that answers 'write', 'read' or 'none'.");
  const { path, folder, store } = options;
  if (path !== undefined && !/^\/[^?#]*$/.test(path)) throw badOption('give a `path` such as "/rooms".');
  if (store && folder !== undefined) throw badOption('give either `folder` or `store`, not both.');
  if (store && (typeof store.load !== 'function' || typeof store.append !== 'function'))
    throw badOption('give a `store` that has `load` and `append`.');
}

export function resolveLimits(given: Partial<RoomLimits> = {}): RoomLimits {
  const entries = Object.entries(given).filter(([, value]) => value !== undefined);
  for (const [key, value] of entries) {
    if (!Object.hasOwn(DEFAULT_LIMITS, key))
      throw badOption(`there is no limits.${key}. Use ${Object.keys(DEFAULT_LIMITS).join(', ')}.`);
    // `ws` reads its limit as a 32-bit integer, and would take a larger one for none.
    if (!Number.isInteger(value) || value < 1 || value >= 2 ** 31)
      throw badOption(`limits.${key} is ${value}. Give a whole number from 1 to 2,147,483,647.`);
  }
  return { ...DEFAULT_LIMITS, ...Object.fromEntries(entries) };
}
