import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { attachRooms } from 'rxgraph-server/rooms';
import { joinRoom } from 'rxgraph-server/rooms/client';
import * as Y from 'yjs';

/** Starts a server, adds to its room, and stops everything. */
async function visit(word: string): Promise<string> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const rooms = attachRooms(server, { authorize: ({ token }) => (token === 'key' ? 'write' : 'none') });
  const doc = new Y.Doc();
  const url = `ws://127.0.0.1:${(server.address() as AddressInfo).port}/rooms`;
  const room = joinRoom({ url, name: 'notes', doc, token: 'key' });
  await room.synced;
  doc.getArray<string>('words').push([word]);
  await room.whenSaved();
  room.leave();
  await rooms.close();
  server.close();
  return doc.getArray<string>('words').toArray().join(' ');
}

await visit('stored');
console.log(await visit('twice'));

try {
  attachRooms(createServer(), { authorize: () => 'none', redis: 'redis://127.0.0.1:0' });
} catch (error) {
  console.log(String(error));
}
