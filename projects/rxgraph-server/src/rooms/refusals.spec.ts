import { HocuspocusProvider } from '@hocuspocus/provider';
import { expect } from '@playwright/test';
import * as encoding from 'lib0/encoding';
import * as prng from 'lib0/prng';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer } from 'node:http';
import { WebSocket, WebSocketServer } from 'ws';
import * as Y from 'yjs';
import { joinRoom } from './client/public-api.js';
import { attachRooms } from './public-api.js';
import { test as base, memoryStore, stateOf, storedIn, until } from './rooms.fixture.js';

const [SYNC, AWARENESS, AUTH] = [0, 1, 2];
const [STEP_2, UPDATE] = [1, 2];

function encode(...parts) {
  return encoding.encode((encoder) => {
    for (const part of parts)
      if (typeof part === 'number') encoding.writeVarUint(encoder, part);
      else encoding.writeVarUint8Array(encoder, Buffer.from(part));
  });
}

const test = base.extend({
  /** A bare socket. `heard` is all that it has been sent, as text. */
  connect: ({ defer }, use) =>
    use(async ({ url }, options) => {
      const socket = new WebSocket(url, options);
      const client = { socket, heard: '', send: (...parts) => socket.send(encode(...parts)) };
      socket.on('message', (data) => (client.heard += data));
      await once(socket, 'open');
      defer(() => socket.terminate());
      return client;
    }),

  plain: ({ defer }, use) =>
    use(({ url }, options) => {
      const provider = new HocuspocusProvider({
        url,
        name: 'room',
        WebSocketPolyfill: WebSocket,
        ...options,
      });
      defer(() => provider.destroy());
      return provider;
    }),
});

test('options that could never work are refused at the start', () => {
  const attach = (options) => () => attachRooms(createServer(), { authorize: () => 'none', ...options });
  expect(attach({ authorize: undefined })).toThrow('give an `authorize` function');
  expect(attach({ path: 'rooms' })).toThrow('give a `path`');
  expect(attach({ folder: 'a', store: memoryStore() })).toThrow('not both');
  expect(attach({ store: {} })).toThrow('`load` and `append`');
  expect(attach({ origins: ['example.com'] })).toThrow('give `origins`');
  expect(attach({ origins: 'https://example.com' })).toThrow('give `origins`');
  expect(attach({ limits: { room: 1 } })).toThrow('there is no limits.room.');
  expect(attach({ limits: { rooms: NaN } })).toThrow('limits.rooms is NaN');
  expect(attach({ redis: '' })).toThrow('redis://');
  const doc = new Y.Doc();
  expect(() => joinRoom({ url: '/rooms', name: 'a', doc })).toThrow('is not a URL of rooms');
  for (const name of ['', 'a'.repeat(257), '\ud800', undefined])
    expect(() => joinRoom({ url: '', name, doc })).toThrow('1 to 256');
});

test('authorize sees the name, token and cookies, and is asked again when the app says so', async ({
  serve,
  join,
}) => {
  const asked = [];
  let access = 'write';
  const server = await serve({
    authorize: ({ name, token, request }) => (asked.push([name, token, request.headers.cookie]), access),
  });
  class WithCookie extends WebSocket {
    constructor(url) {
      super(url, { headers: { cookie: 'session=1' } });
    }
  }
  let tokens = 0;
  const a = join(server, {
    name: '../Plan 図',
    token: async () => `token ${++tokens}`,
    WebSocket: WithCookie,
  });
  await a.room.synced;
  access = 'read';
  server.rooms.reauthorize('../Plan 図');
  await until(() => a.room.access).toBe('read');
  expect(asked).toEqual([1, 2].map((n) => ['../Plan 図', `token ${n}`, 'session=1']));
});

test('without access nothing is loaded or stored, and the client does not ask again', async ({
  serve,
  join,
  folder,
}) => {
  const answers = ['none', undefined, true, 'admin'];
  const asked = [];
  const server = await serve({
    authorize: ({ token }) => (
      asked.push(token),
      token === 'late' ? Promise.reject(new Error('Down.')) : answers[token]
    ),
  });
  for (const token of answers.keys()) {
    const { room, map } = join(server, { token: `${token}` });
    map.set('a', 1);
    await expect(room.synced).rejects.toMatchObject({ code: 'forbidden' });
    expect(room.status).toMatchObject({ state: 'refused', reason: 'forbidden', retrying: false });
  }
  // A failure is tried again, later than any of those would have been.
  const late = join(server, { token: 'late' });
  await until(() => asked.length).toBeGreaterThan(5);
  expect(asked).toEqual(['0', '1', '2', '3', 'late', 'late']);
  expect(stateOf(late)).toBe('unavailable');
  expect(server.errors.slice(0, 3).map(({ code }) => code)).toEqual([
    'forbidden',
    'forbidden',
    'unavailable',
  ]);
  expect(existsSync(folder)).toBe(false);
});

test("a reader's edits and deletions are refused, live or in the handshake, and it goes on reading", async ({
  serve,
  join,
  folder,
}) => {
  const server = await serve();
  const writer = join(server);
  writer.map.set('gone', 1);
  writer.map.delete('gone');
  writer.map.set('a', 1);
  await writer.room.whenSaved();
  const readers = [join(server, { token: 'read' }), join(server, { token: 'read' })];
  await until(() => readers.map(stateOf)).toEqual(['saved', 'saved']);
  readers[0].room.reconnect();
  await readers[0].room.whenSaved();

  readers[0].map.set('b', 2);
  readers[1].map.delete('a');
  await until(() => readers.map(stateOf)).toEqual(['read-only', 'read-only']);
  for (const { room } of readers) room.reconnect();
  for (const { room } of readers) await expect(room.whenSaved()).rejects.toMatchObject({ code: 'read-only' });
  writer.map.set('c', 3);
  await writer.room.whenSaved();
  await until(() => readers.map(({ map }) => map.get('c'))).toEqual([3, 3]);
  expect([writer.map.toJSON(), await storedIn(folder)]).toEqual(Array(2).fill({ a: 1, c: 3 }));
});

test('a reader that kept an edit which the server lost is saved once its author is back', async ({
  serve,
  join,
}) => {
  const [author, copy] = [new Y.Doc(), new Y.Doc()];
  author.getMap('map').set('a', 1);
  Y.applyUpdate(copy, Y.encodeStateAsUpdate(author));
  const server = await serve();
  const reader = join(server, { doc: copy, token: 'read' });
  await until(() => stateOf(reader)).toBe('read-only');
  join(server, { doc: author });
  await until(() => stateOf(reader)).toBe('saved');
});

test("only the server's own pages connect, unless others are listed", async ({ serve, connect }) => {
  const own = await serve();
  await connect(own, { origin: `http://127.0.0.1:${own.port}` });
  for (const origin of ['https://example.com', 'http://127.0.0.1', 'null'])
    await expect(connect(own, { origin })).rejects.toThrow('403');
  expect(own.errors[0].message).toContain('"https://example.com" was refused');

  const listed = await serve({ origins: ['https://Example.com/'] });
  await connect(listed, { origin: 'https://example.com' });
  for (const origin of ['http://example.com', 'https://example.com.test'])
    await expect(connect(listed, { origin })).rejects.toThrow('403');
  const throwing = await serve({ origins: (origin) => !!new URL(origin) });
  await expect(connect(throwing, { origin: 'null' })).rejects.toThrow('403');
});

test("other paths are left to the app's own WebSockets", async ({ serve, connect }) => {
  const { server, url } = await serve();
  await expect(connect({ url: `${url}-chat` })).rejects.toThrow('404');
  const chat = new WebSocketServer({ noServer: true });
  server.on('upgrade', (request, socket, head) => {
    if (request.url === '/rooms-chat')
      chat.handleUpgrade(request, socket, head, (peer) => peer.send('hello'));
  });
  const client = await connect({ url: `${url}-chat` });
  await until(() => client.heard).toBe('hello');
  await connect({ url: `${url}/?version=1` });
});

test('a full room or server refuses, and admits the same client once there is space', async ({
  serve,
  join,
}) => {
  const server = await serve({ limits: { rooms: 1, connectionsPerRoom: 2 } });
  const clients = [join(server), join(server), join(server)];
  await until(() => clients.map(stateOf).sort()).toEqual(['room-full', 'saved', 'saved']);
  const other = join(server, { name: 'other' });
  await until(() => other.room.status).toMatchObject({ reason: 'too-many-rooms', retrying: true });
  for (const { room } of clients) room.leave();
  await other.room.synced;
});

test('what is too large is refused, and a full room can still be joined and emptied', async ({
  serve,
  join,
  folder,
}) => {
  const server = await serve({ limits: { messageBytes: 20_000, roomBytes: 10_000, presenceBytes: 100 } });
  const [a, b, c, d] = [0, 1, 2, 3].map(() => join(server));
  a.map.set('a', 'x'.repeat(9900));
  await a.room.whenSaved();
  b.map.set('b', 'x'.repeat(30_000));
  c.map.set('c', 'x'.repeat(200));
  d.room.awareness.setLocalState({ name: 'x'.repeat(100) });
  await until(() => [b, c, d].map(stateOf)).toEqual([
    'message-too-large',
    'room-too-large',
    'message-too-large',
  ]);
  expect(c.room.status.message).toContain('10000 bytes');

  a.room.reconnect();
  a.map.delete('a');
  await a.room.whenSaved();
  await until(() => (c.room.reconnect(), c.room.whenSaved().then(() => 'saved', String))).toBe('saved');
  expect(Object.keys(await storedIn(folder))).toEqual(['c']);
});

test('what the room has already does not count against its size when a client restores it', async ({
  serve,
  join,
  connect,
}) => {
  const server = await serve({ limits: { roomBytes: 10_000 } });
  const a = join(server);
  a.map.set('a', 'x'.repeat(9000));
  await a.room.whenSaved();
  const restored = new Y.Doc();
  Y.applyUpdate(restored, Y.encodeStateAsUpdate(a.doc));
  restored.getMap('map').set('b', 1);
  const client = await connect(server);
  client.send('room', AUTH, 0, '');
  client.send('room', SYNC, STEP_2, Y.encodeStateAsUpdate(restored));
  await until(() => a.map.get('b') ?? /room-too-large/.exec(client.heard)?.[0]).toBeDefined();
  expect(a.map.get('b')).toBe(1);
});

test('a client gets no edits before it has asked for the room, and never its own', async ({
  serve,
  join,
  connect,
}) => {
  const server = await serve();
  const [a, client] = [join(server), await connect(server)];
  client.send('room', AUTH, 0, '');
  await until(() => client.heard).toContain('read-write');
  a.map.set('early', 1);
  await a.room.whenSaved();
  client.send('room', SYNC, 0, Y.encodeStateVector(a.doc));
  client.send('room', SYNC, STEP_2, updateOf({ mine: 1 }));
  await until(() => a.map.has('mine')).toBe(true);
  a.map.set('late', 1);
  await until(() => client.heard).toContain('late');
  expect(client.heard).not.toMatch(/early|mine/);
});

test('a socket in no room changes nothing, and may send only a little', async ({
  serve,
  connect,
  folder,
}) => {
  const server = await serve();
  const client = await connect(server);
  client.socket.on('error', () => undefined);
  client.send('room', SYNC, UPDATE, updateOf({ a: 1 }));
  client.send('a'.repeat(257), AUTH, 0, '');
  await until(() => client.heard).toContain('invalid-name: ');
  client.socket.send(Buffer.alloc(2 ** 21), { fin: false });
  expect(String(await once(client.socket, 'close'))).toBe('1002,Join a room first.');
  await server.stop();
  expect(existsSync(folder)).toBe(false);
});

function updateOf(values, doc = new Y.Doc()) {
  const before = Y.encodeStateVector(doc);
  for (const [key, value] of Object.entries(values)) doc.getMap('map').set(key, value);
  return Y.encodeStateAsUpdate(doc, before);
}

test('a malformed message is refused whole, and disturbs nobody else', async ({
  serve,
  join,
  connect,
  folder,
}) => {
  const server = await serve();
  const watcher = join(server);
  await watcher.room.whenSaved();
  const states = [];
  watcher.room.status$.subscribe(({ state }) => states.push(state));
  const messages = [
    [SYNC],
    [SYNC, 9, ''],
    [SYNC, 0, [200]],
    [SYNC, UPDATE, updateOf({ half: 1 }).subarray(0, -1)],
    // An item that names itself as its neighbour.
    [SYNC, STEP_2, [1, 1, 7, 0, 0x84, 7, 0, 1, 0x78, 0]],
    [AWARENESS, encode(1, 7, 1, '{')],
    [AWARENESS, encode(1, 7, 1, '['.repeat(50_000) + ']'.repeat(50_000))],
  ];
  for (const message of messages) {
    const client = await connect(server);
    client.send('room', AUTH, 0, '');
    client.send('room', ...message);
    await until(() => client.heard).toContain('malformed: ');
  }
  const { socket } = await connect(server);
  socket.send(Buffer.from([200]));
  expect((await once(socket, 'close'))[0]).toBe(1002);

  await join(server).room.synced;
  expect([states, watcher.map.size, await storedIn(folder)]).toEqual([['saved'], 0, {}]);
});

test('an update that fails halfway reaches nobody, and the room is loaded afresh', async ({
  serve,
  join,
  connect,
  folder,
}) => {
  const server = await serve();
  const doc = new Y.Doc();
  doc.clientID = 1;
  updateOf({ list: Y.Array.from([1, 2]) }, doc);
  doc.getMap('map').delete('list');
  const watcher = join(server, { doc });
  await watcher.room.whenSaved();

  const sound = new Y.Doc();
  sound.clientID = 2;
  // It reads well, but Yjs throws on an item that continues what has been collected.
  const items = [1, 1, 1, 2, 0x08, 1, 1, 0x61, 2, 0x7d, 1, 0x7d, 2, 0];
  const client = await connect(server);
  client.send('room', AUTH, 0, '');
  client.send('room', SYNC, STEP_2, Y.mergeUpdates([updateOf({ half: 1 }, sound), Uint8Array.from(items)]));
  await until(() => client.heard).toContain('malformed: ');
  watcher.map.set('after', 1);
  await watcher.room.whenSaved();
  expect([watcher.map.toJSON(), await storedIn(folder)]).toEqual(Array(2).fill({ after: 1 }));
});

test('an update that builds on a missing one is not acknowledged', async ({ serve, connect }) => {
  const client = await connect(await serve());
  const doc = new Y.Doc();
  updateOf({ missing: 1 }, doc);
  client.send('room', AUTH, 0, '');
  client.send('room', SYNC, STEP_2, [0, 0]);
  await until(() => client.heard).toContain('room\x08\x01');
  client.heard = '';
  client.send('room', SYNC, UPDATE, updateOf({ b: 1 }, doc));
  expect((await once(client.socket, 'close'))[0]).toBe(1012);
  expect(client.heard).not.toContain('room\x08');
});

test('no update with random bytes changed leaves a room that cannot be joined and edited', async ({
  serve,
  join,
  connect,
}) => {
  const server = await serve();
  const doc = new Y.Doc();
  doc.clientID = 1;
  const first = updateOf({ kept: 1, text: new Y.Text('hello'), list: Y.Array.from([1, 2, 3]) }, doc);
  const before = Y.encodeStateVector(doc);
  doc.clientID = 2;
  doc.getMap('map').get('text').insert(2, 'abc', { bold: true });
  doc.getMap('map').get('list').delete(1);
  updateOf({ inner: new Y.Map([['a', { b: [1] }]]), text: 0, last: Y.Array.from([new Y.Text('x')]) }, doc);
  const second = Y.encodeStateAsUpdate(doc, before);

  const random = prng.create(1);
  async function corrupt(name) {
    const update = Buffer.from(second);
    for (let i = prng.int32(random, 1, 2); i > 0; i--)
      update[prng.int32(random, 0, update.length - 1)] = prng.int32(random, 0, prng.oneOf(random, [12, 255]));
    const client = await connect(server);
    client.send(name, AUTH, 0, '');
    for (const each of [first, update, second]) client.send(name, SYNC, STEP_2, each);
    client.socket.close();
    await once(client.socket, 'close');
  }
  const names = Array.from({ length: 150 }, (_, i) => `${i}`);
  for (const name of names) await corrupt(name);
  await server.stop();

  const next = await serve();
  for (const name of names) {
    const { room, map } = join(next, { name });
    await room.synced;
    map.set('after', 1);
    await room.whenSaved();
    room.leave();
  }
  expect([...server.errors, ...next.errors]).toEqual([]);
});

test('a plain provider syncs, is acknowledged only after storing, and hears why it is refused', async ({
  serve,
  join,
  plain,
}) => {
  const store = memoryStore();
  const server = await serve({ store });
  const provider = plain(server);
  provider.document.getMap('map').set('early', 1);
  provider.setAwarenessField('name', 'P');
  const other = join(server);
  await until(() => [other.map.size, provider.unsyncedChanges]).toEqual([1, 0]);
  await until(() => other.room.awareness.getStates().get(provider.document.clientID)).toEqual({ name: 'P' });

  store.before = () => Promise.reject(new Error('No.'));
  provider.document.getMap('map').set('late', 1);
  await until(() => server.errors.length).toBe(1);
  other.map.set('answer', 1);
  await until(() => provider.document.getMap('map').size).toBe(3);
  expect(provider.unsyncedChanges).toBe(1);
  store.before = () => undefined;
  await until(() => provider.unsyncedChanges).toBe(0);
  expect(await storedIn(store)).toMatchObject({ early: 1, late: 1 });

  const refusal = await new Promise((onAuthenticationFailed) =>
    plain(server, { token: 'none', onAuthenticationFailed }),
  );
  expect(refusal).toEqual({ reason: 'forbidden: You have no access to this room.' });
});
