import { expect } from '@playwright/test';
import * as Y from 'yjs';
import { memoryStore, stateOf, storedIn, test, until } from './rooms.fixture.js';

/** Holds up a store's appends until the returned function is called. */
function hold(store) {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  store.before = (method) => method === 'append' && released;
  return release;
}

test('two clients share edits and presence, and the room outlives its server', async ({ serve, join }) => {
  const server = await serve();
  const [a, b] = [join(server), join(server)];
  const states = [];
  a.room.status$.subscribe(({ state }) => states.push(state));
  a.map.set('a', 1);
  a.room.awareness.setLocalState({ name: 'A' });
  await b.room.synced;
  b.map.set('b', 2);
  await until(() => [a.map.toJSON(), b.map.toJSON()]).toEqual(Array(2).fill({ a: 1, b: 2 }));
  await until(() => b.room.awareness.getStates().get(a.doc.clientID)).toEqual({ name: 'A' });
  await until(() => stateOf(a)).toBe('saved');
  expect(states.slice(0, 3)).toEqual(['connecting', 'saving', 'saved']);
  expect(a.room.access).toBe('write');

  a.room.leave();
  await until(() => b.room.awareness.getStates().has(a.doc.clientID)).toBe(false);
  await server.stop();
  await until(() => stateOf(b)).toBe('reconnecting');
  const later = join(await serve());
  await later.room.synced;
  expect(later.map.toJSON()).toEqual({ a: 1, b: 2 });
  expect(server.errors).toEqual([]);
});

test('neither the author nor a watcher is saved until a deletion is stored', async ({ serve, join }) => {
  const store = memoryStore();
  const server = await serve({ store });
  const [a, watcher] = [join(server), join(server, { token: 'read' })];
  a.map.set('a', 1);
  await until(() => [watcher.map.size, stateOf(a), stateOf(watcher)]).toEqual([1, 'saved', 'saved']);

  const release = hold(store);
  a.map.delete('a');
  expect(stateOf(a)).toBe('saving');
  await until(() => watcher.map.size).toBe(0);
  const saved = watcher.room.whenSaved();
  await roundTrip(watcher, a);
  expect([stateOf(a), stateOf(watcher)]).toEqual(['saving', 'saving']);
  release();
  await saved;
  expect(await storedIn(store)).toEqual({});
  await until(() => [stateOf(a), stateOf(watcher)]).toEqual(['saved', 'saved']);
});

/** Waits until the server has handled what each client has sent, and each has had its answers. */
async function roundTrip(a, b) {
  for (const [from, to] of [
    [a, b],
    [b, a],
    [a, b],
  ]) {
    const mark = Math.random();
    from.room.awareness.setLocalState({ mark });
    await until(() => to.room.awareness.getStates().get(from.doc.clientID)).toEqual({ mark });
  }
}

test('an offline deletion that comes in the handshake is not saved until stored', async ({ serve, join }) => {
  const store = memoryStore();
  const server = await serve({ store });
  const first = join(server);
  first.map.set('a', 1);
  await first.room.whenSaved();

  const doc = new Y.Doc();
  Y.applyUpdate(doc, Y.encodeStateAsUpdate(first.doc));
  doc.getMap('map').delete('a');
  const release = hold(store);
  const restored = join(server, { doc });
  await until(() => first.map.size).toBe(0);
  await roundTrip(first, restored);
  expect(stateOf(restored)).toBe('saving');
  release();
  await restored.room.whenSaved();
  expect(await storedIn(store)).toEqual({});
});

test('restored edits that waited for a missing one are stored once it comes', async ({
  serve,
  join,
  folder,
}) => {
  const author = new Y.Doc();
  const updates = [];
  author.on('update', (update) => updates.push(update));
  author.getMap('map').set('first', 1);
  author.getMap('map').set('second', 2);
  const server = await serve();
  const [a, b] = [join(server), join(server)];
  Y.applyUpdate(a.doc, updates[1]);
  await a.room.whenSaved();
  Y.applyUpdate(b.doc, updates[0]);
  await until(() => a.map.size).toBe(2);
  await a.room.whenSaved();
  expect(await storedIn(folder)).toEqual({ first: 1, second: 2 });
});

test('a failing store is reported once, saves nothing, and loses nothing', async ({ serve, join }) => {
  const store = memoryStore();
  const server = await serve({ store });
  const a = join(server);
  await a.room.whenSaved();
  let attempts = 0;
  store.before = () => Promise.reject(new Error(`Disk full ${++attempts}.`));
  a.map.set('a', 1);
  await until(() => attempts).toBeGreaterThan(2);
  expect(stateOf(a)).toBe('saving');
  expect(server.errors.map(({ message }) => message)).toEqual([expect.stringContaining('Disk full 1.')]);

  a.room.leave();
  store.before = () => undefined;
  await until(() => storedIn(store)).toEqual({ a: 1 });
});

test('a room that cannot be loaded is refused, not emptied, and joined when it can', async ({
  serve,
  join,
}) => {
  const store = memoryStore();
  store.before = () => Promise.reject(new Error('secret address'));
  const a = join(await serve({ store }));
  a.map.set('a', 1);
  await until(() => a.room.status).toMatchObject({ reason: 'unavailable', retrying: true });
  expect(a.room.status.message).not.toContain('secret');
  store.before = () => undefined;
  await a.room.whenSaved();
  expect(await storedIn(store)).toEqual({ a: 1 });
});

test('close() stores what is left, and rejects if it cannot', async ({ serve, join }) => {
  for (const recovers of [true, false]) {
    const store = memoryStore();
    const server = await serve({ store });
    store.before = (method) => method === 'append' && Promise.reject(new Error('No.'));
    join(server).map.set('a', 1);
    await until(() => server.errors.length).toBe(1);
    if (recovers) store.before = () => undefined;
    if (recovers) await server.stop();
    else await expect(server.stop()).rejects.toThrow('["room"] could not be stored');
    expect(await storedIn(store)).toEqual(recovers ? { a: 1 } : {});
  }
});

test('a document that leaves and joins again is seen at once', async ({ serve, join }) => {
  const server = await serve();
  const [a, b] = [join(server), join(server)];
  const seen = () => b.room.awareness.getStates().get(a.doc.clientID);
  await Promise.all([a.room.synced, b.room.synced]);
  for (let count = 1; count <= 50; count++) a.room.awareness.setLocalState({ count });
  await until(seen).toEqual({ count: 50 });
  a.room.leave();
  expect(stateOf(a)).toBe('left');
  await until(seen).toBeUndefined();

  join(server, { doc: a.doc }).room.awareness.setLocalState({ count: 1 });
  await until(seen).toEqual({ count: 1 });
});

test('edits and presence return after a restart', async ({ serve, join, folder }) => {
  const server = await serve();
  const [a, b] = [join(server), join(server)];
  await roundTrip(a, b);
  await server.stop();
  await until(() => a.room.awareness.getStates().size).toBe(1);
  a.map.set('offline', 1);
  const saved = a.room.whenSaved();
  await serve({ port: server.port });
  await saved;
  expect(await storedIn(folder)).toEqual({ offline: 1 });
  const sizes = () => [a, b].map(({ room }) => room.awareness.getStates().size);
  await until(sizes).toEqual([2, 2]);
  // Sooner than the 15 seconds after which presence is renewed anyway.
  a.room.reconnect();
  await expect.poll(sizes, { timeout: 8000 }).toEqual([2, 2]);
});

test('leaving rejects what is awaited, ends the streams, and works before connecting', async ({
  serve,
  join,
}) => {
  const { room, doc } = join(await serve());
  let isComplete = false;
  room.status$.subscribe({ complete: () => (isComplete = true) });
  const saved = room.whenSaved();
  doc.destroy();
  await expect(saved).rejects.toMatchObject({ code: 'left' });
  await expect(room.synced).rejects.toMatchObject({ code: 'left' });
  expect(isComplete).toBe(true);
});

test('a room of 100,000 blocks and connections is published and joined, and an edit appends only itself', async ({
  serve,
  join,
}) => {
  const store = memoryStore();
  const server = await serve({ store });
  const a = join(server);
  await a.room.synced;
  a.doc.transact(() => {
    for (let i = 0; i < 200_000; i++) a.map.set(`entity-${i}`, 'x'.repeat(180));
  });
  await a.room.whenSaved();
  const b = join(server);
  await b.room.synced;
  expect(b.map.size).toBe(200_000);
  b.map.set('entity-1', 'y');
  await b.room.whenSaved();
  expect(store.updates.map(({ length }) => (length > 40e6 ? 'all' : length < 100))).toEqual(['all', true]);
});
