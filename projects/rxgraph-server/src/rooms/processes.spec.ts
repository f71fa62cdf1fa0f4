import { expect } from '@playwright/test';
import { build } from 'esbuild';
import { fork, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { createServer } from 'node:net';
import { fileURLToPath } from 'node:url';
import * as Y from 'yjs';
import { ensureRedis } from '../../../../.scripts/redis.js';
import { root } from '../../../../.scripts/run.js';
import { folderStore } from './public-api.js';
import { test as base, stateOf, storedIn, until } from './rooms.fixture.js';

const outfile = `${root}.cache/rooms/server-${process.pid}.js`;

async function kill(child) {
  if (child.kill('SIGKILL')) await once(child, 'exit');
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

const test = base.extend({
  start: ({ defer, folder }, use) =>
    use(async (options = {}) => {
      const child = fork(outfile, [JSON.stringify({ folder, ...options })], { execArgv: [] });
      defer(() => kill(child));
      const [port] = await once(child, 'message');
      const errors = [];
      child.on('message', (message) => errors.push(message));
      return { port, errors, url: `ws://127.0.0.1:${port}/rooms`, kill: () => kill(child) };
    }),

  redis: async ({ defer }, use) => {
    const [program, port] = [ensureRedis(), await freePort()];
    let child;
    async function start() {
      child = spawn(program, ['--bind', '127.0.0.1', '--port', `${port}`, '--save', '']);
      let output = '';
      child.stdout.on('data', (data) => (output += data));
      await until(() => output).toContain('Ready to accept connections');
    }
    defer(() => kill(child));
    await start();
    await use({ url: `redis://127.0.0.1:${port}`, start, kill: () => kill(child) });
  },
});

test.beforeAll(async () => {
  const entryPoints = [fileURLToPath(new URL('server-process.fixture.ts', import.meta.url))];
  await build({ entryPoints, outfile, bundle: true, format: 'esm', platform: 'node', packages: 'external' });
});

/** Has each client add and delete keys without pause, and notes what should be there and what was reported as stored. */
function keepEditing(clients, defer) {
  const [lasting, temporary] = [new Set(), new Set()];
  const saved = { added: new Set(), deleted: new Set() };
  let [turn, offlineTurns] = [0, 0];
  const timer = setInterval(() => {
    // A few edits are made offline, but not more for a server that is slow to start.
    offlineTurns = clients.some(({ room }) => room.status.state.startsWith('sav')) ? 0 : offlineTurns + 1;
    if (offlineTurns > 5) return;
    turn++;
    clients.forEach(({ room, map }, i) => {
      const [key, old] = [`${i}-${turn}`, `${i}-${turn - 20}`];
      // Long enough for compactions to be under way at some of the kills.
      map.set(key, 'x'.repeat(2000));
      if (turn % 10 === 0) {
        lasting.add(key);
        room.whenSaved().then(
          () => saved.added.add(key),
          () => undefined,
        );
      } else temporary.add(key);
      if (!temporary.delete(old)) return;
      map.delete(old);
      room.whenSaved().then(
        () => saved.deleted.add(old),
        () => undefined,
      );
    });
  }, 5);
  defer(() => clearInterval(timer));
  return { saved, stop: () => (clearInterval(timer), [...lasting, ...temporary].sort()) };
}

const keysOf = (object) => Object.keys(object).sort();

test('20 kills in the middle of edits lose nothing that was saved, and in the end nothing at all', async ({
  start,
  join,
  folder,
  defer,
}) => {
  test.slow();
  let server = await start();
  const clients = [join(server), join(server), join(server)];
  const { saved, stop } = keepEditing(clients, defer);
  for (let kills = 0; kills < 20; kills++) {
    const enough = saved.added.size + 3 + (kills % 7);
    await until(() => saved.added.size).toBeGreaterThan(enough);
    await server.kill();
    expect(server.errors).toEqual([]);
    await until(() => clients.map(stateOf)).toEqual(Array(3).fill('reconnecting'));

    const stored = await storedIn(folder);
    expect([...saved.added].filter((key) => !(key in stored))).toEqual([]);
    expect([...saved.deleted].filter((key) => key in stored)).toEqual([]);
    server = await start({ port: server.port });
    for (const { room } of clients) room.reconnect();
  }
  const expected = stop();
  await until(() => clients.map(({ map }) => keysOf(map.toJSON()))).toEqual(Array(3).fill(expected));
  await until(() => clients.map(stateOf)).toEqual(Array(3).fill('saved'));
  // No room was ever closed, so only a compaction can have finished a file.
  await until(() => readdirSync(folder, { recursive: true }).join()).toContain('.log');
  await server.kill();
  expect(keysOf(await storedIn(folder))).toEqual(expected);
  expect(saved.deleted.size).toBeGreaterThan(20);
});

test('three processes serve one room from one folder, through compactions and the death of one', async ({
  start,
  join,
  folder,
  redis,
  defer,
}) => {
  const servers = await Promise.all([0, 1, 2].map(() => start({ redis: redis.url })));
  const clients = servers.map((server) => join(server));
  clients.forEach(({ room }, i) => room.awareness.setLocalState({ i }));
  const present = () =>
    clients.map(
      ({ room }) => [...room.awareness.getStates().values()].filter((state) => 'i' in state).length,
    );
  await until(present).toEqual([3, 3, 3]);
  const { saved, stop } = keepEditing(clients, defer);
  await until(() => saved.added.size).toBeGreaterThan(60);
  await servers[2].kill();
  await until(() => saved.added.size).toBeGreaterThan(90);
  const expected = stop();
  clients[2].room.leave();
  clients[2] = join(servers[0], { doc: clients[2].doc });

  await until(() => clients.map(({ map }) => keysOf(map.toJSON()))).toEqual(Array(3).fill(expected));
  await until(() => clients.map(stateOf)).toEqual(Array(3).fill('saved'));
  expect(keysOf(await storedIn(folder))).toEqual(expected);
  expect(servers.flatMap(({ errors }) => errors)).toEqual([]);
});

/** Two servers with a client each, which have heard from each other. */
async function linked(serve, join, redis, options = {}) {
  const servers = [
    await serve({ redis: redis.url, ...options }),
    await serve({ redis: redis.url, ...options }),
  ];
  const [a, b] = servers.map((server) => join(server));
  a.map.set('a', 1);
  b.map.set('b', 1);
  for (const { room } of [a, b]) room.awareness.setLocalState({});
  await until(() => [a, b].flatMap(({ map, room }) => [map.size, room.awareness.getStates().size])).toEqual([
    2, 2, 2, 2,
  ]);
  return { servers, a, b };
}

test('while Redis is away edits are saved and rooms open, and after that everyone has everything', async ({
  serve,
  join,
  redis,
}) => {
  const { servers, a, b } = await linked(serve, join, redis);
  await redis.kill();
  a.map.delete('a');
  b.map.set('during', 1);
  const other = join(servers[0], { name: 'other' });
  await Promise.all([a, b, other].map(({ room }) => room.whenSaved()));
  await until(() => servers[0].errors.length).toBeGreaterThan(0);
  b.room.leave();

  await redis.start();
  await until(() => a.map.toJSON()).toEqual({ b: 1, during: 1 });
  join(servers[1], { name: 'other' }).map.set('after', 1);
  await until(() => other.map.toJSON()).toEqual({ after: 1 });
  expect(servers[0].errors.map(({ message }) => message)).toEqual([expect.stringContaining('Redis failed')]);
});

test('an edit that a process stored just before it died reaches the others', async ({
  start,
  join,
  redis,
  folder,
}) => {
  const { servers, a } = await linked(start, join, redis);
  const doc = new Y.Doc();
  doc.getMap('map').set('unpublished', 1);
  const store = folderStore(folder);
  await store.append('room', Y.encodeStateAsUpdate(doc));
  await store.unload('room');
  await servers[1].kill();
  await until(() => a.map.get('unpublished')).toBe(1);
});

test('small edits come through Redis and are stored once, and a large one comes through the store', async ({
  serve,
  join,
  redis,
  folder,
}) => {
  const calls = [];
  const disk = folderStore(folder);
  const store = {
    unload: disk.unload,
    load: (name) => (calls.push('load'), disk.load(name)),
    append: (name, update) => (calls.push('append'), disk.append(name, update)),
  };
  const { servers, a, b } = await linked(serve, join, redis, { store });
  // Reads that the meeting of the processes began may still be under way at first.
  await until(async () => {
    calls.length = 0;
    const value = Math.random();
    a.map.set('small', value);
    await until(() => b.map.get('small')).toBe(value);
    await b.room.whenSaved();
    return calls;
  }).toEqual(['append']);

  a.map.set('large', 'x'.repeat(40e6));
  await until(() => b.map.get('large')?.length).toBe(40e6);
  a.room.leave();
  await until(() => b.room.awareness.getStates().size).toBe(1);
  expect(servers.flatMap(({ errors }) => errors)).toEqual([]);
});
