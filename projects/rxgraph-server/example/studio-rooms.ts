import type { Server } from 'node:http';
import { attachRooms, type Rooms } from 'rxgraph-server/rooms';

/** Studio names a room with 128 random bits, so knowing the name is the permission to edit it. */
const ROOM_NAME = /^[0-9a-f]{32}$/;
/** Any port, since in development the page comes from another server. */
const LOOPBACK = /^http:\/\/(localhost|127\.0\.0\.1|\[::1\])(:\d+)?$/;

/** Serves the graphs that are shared from Studio, and keeps them in `folder`. */
export function studioRooms(server: Server, folder: string): Rooms {
  return attachRooms(server, {
    folder,
    origins: (origin) => LOOPBACK.test(origin),
    authorize: ({ name }) => (ROOM_NAME.test(name) ? 'write' : 'none'),
  });
}
