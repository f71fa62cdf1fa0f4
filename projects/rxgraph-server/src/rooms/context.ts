import type { RoomLimits, RoomsOptions } from './options.js';
import type { RedisRelay } from './redis-relay.js';
import type { Report } from './report.js';
import type { RoomStore } from './store/room-store.js';

/** What the parts of one `attachRooms` share. */
export interface Context {
  readonly authorize: RoomsOptions['authorize'];
  readonly limits: RoomLimits;
  readonly store: RoomStore;
  readonly relay: RedisRelay | undefined;
  readonly report: Report;
}
