// A server of rooms, to run as a process that can be killed.
import { createServer } from 'node:http';
import { attachRooms } from './public-api.js';

const { port = 0, ...options } = JSON.parse(process.argv[2]);
const server = createServer().listen(port, '127.0.0.1', () => process.send(server.address().port));
attachRooms(server, {
  authorize: () => 'write',
  onError: ({ message }) => process.send(message),
  ...options,
});
process.on('disconnect', () => process.exit());
