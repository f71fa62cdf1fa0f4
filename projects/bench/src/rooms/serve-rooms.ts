// A server to measure, as a process of its own: ours if it is given a folder, or else bare Hocuspocus, which stores nothing.
import { Hocuspocus } from '@hocuspocus/server';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { attachRooms } from 'rxgraph-server/rooms';
import { WebSocketServer } from 'ws';

const [folder] = process.argv.slice(2);
const server = createServer();
if (folder) attachRooms(server, { folder, authorize: () => 'write' });
else {
  const hocuspocus = new Hocuspocus();
  new WebSocketServer({ server }).on('connection', (socket, request) =>
    hocuspocus.handleConnection(socket, request),
  );
}
server.listen(0, '127.0.0.1', () =>
  process.send?.(`ws://127.0.0.1:${(server.address() as AddressInfo).port}/rooms`),
);
process.on('disconnect', () => process.exit());
