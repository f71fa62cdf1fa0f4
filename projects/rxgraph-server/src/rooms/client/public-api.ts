export { joinRoom } from './join-room.js';
export type { RoomAccess } from './protocol.js';
export { RoomError } from './room-error.js';
export type { RoomErrorCode } from './room-error.js';
export type { JoinedRoom, JoinOptions, RoomStatus } from './types.js';
