import type { RoomErrorCode } from './client/room-error.js';
import type { RoomLimits, RoomsOptions } from './options.js';
import type { RedisRelay } from './redis-relay.js';
import type { RoomStore } from './store/room-store.js';

/** Tells the app of a fault. It never throws. */
export type Report = (code: RoomErrorCode, message: string, cause?: unknown) => void;

/** What the parts of one `attachRooms` share. */
export interface Context {
  readonly authorize: RoomsOptions['authorize'];
  readonly limits: RoomLimits;
  readonly store: RoomStore;
  readonly relay: RedisRelay | undefined;
  readonly report: Report;
}
