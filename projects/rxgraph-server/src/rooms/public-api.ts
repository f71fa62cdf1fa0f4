export { attachRooms } from './attach-rooms.js';
export type { RoomAccess } from './client/protocol.js';
export { RoomError } from './client/room-error.js';
export type { RoomErrorCode } from './client/room-error.js';
export type { JoinRequest, RoomLimits, Rooms, RoomsOptions } from './options.js';
export { folderStore } from './store/folder-store.js';
export type { RoomStore } from './store/room-store.js';
