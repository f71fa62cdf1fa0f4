import { expect } from '@playwright/test';
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join as joinPath } from 'node:path';
import { folderStore } from '../public-api.js';
import { stateOf, storedIn, test, until } from '../rooms.fixture.js';

const filesIn = (folder) =>
  readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => joinPath(entry.parentPath, entry.name));
const textsOf = (updates) => updates.map((update) => Buffer.from(update).toString());

/** A finished file with two records, and the path that it would have after a crash. */
async function twoRecords(folder) {
  const store = folderStore(folder);
  for (const text of ['one', 'two']) await store.append('room', Buffer.from(text));
  await store.unload('room');
  const [path] = filesIn(folder);
  return { store, path, bytes: readFileSync(path), openPath: path.replace(/\d+\.log$/, 'open') };
}

test('a file has the documented format', async ({ folder }) => {
  const store = folderStore(folder);
  await store.append('room', Buffer.from('123456789'));
  await store.unload('room');
  const [path] = filesIn(folder);
  expect(path).toMatch(/room-1f1c5b2fad778434024f1537986346927917f475.[\da-f-]{36}\.29\.log$/);
  expect(readFileSync(path).toString('hex')).toBe(
    '525847524f4f4d01' + '00000009cbf43926a73a0754' + '313233343536373839',
  );
});

test('every name gets a folder of its own, directly inside, whatever the file system', async ({ folder }) => {
  const names = [
    'a',
    'A',
    '..',
    '../a',
    '/a',
    '..\\a',
    'a/b',
    'CON',
    'nul.txt',
    'a.',
    'a\0',
    'é',
    'e\u0301',
    '__proto__',
    '図'.repeat(256),
  ];
  const store = folderStore(folder);
  for (const name of names) await store.append(name, Buffer.from(name));
  for (const name of names) await store.unload(name);
  for (const name of names) expect(textsOf(await store.load(name))).toEqual([name]);
  expect(readdirSync(dirname(folder))).toEqual(['rooms']);
  expect(readdirSync(folder)).toEqual(names.map(() => expect.stringMatching(/^[a-z\d_]{1,24}-[\da-f]{40}$/)));
});

test('a crash at any byte leaves the whole records, and a finished file cut there is damaged', async ({
  folder,
}) => {
  const { store, path, bytes, openPath } = await twoRecords(folder);
  for (let length = 0; length < bytes.length; length++) {
    writeFileSync(path, bytes.subarray(0, length));
    await expect(store.load('room')).rejects.toMatchObject({ code: 'damaged' });
    rmSync(path);
    writeFileSync(openPath, bytes.subarray(0, length));
    expect(textsOf(await store.load('room'))).toEqual(length < 23 ? [] : ['one']);
  }
  writeFileSync(openPath, Buffer.concat([bytes, Buffer.alloc(40)]));
  await store.append('room', Buffer.from('three'));
  await store.unload('room');
  expect(textsOf(await store.load('room')).sort()).toEqual(['one', 'three', 'two']);
});

test('any changed byte is damage, also in a file that was never finished', async ({ folder }) => {
  const { store, path, bytes, openPath } = await twoRecords(folder);
  rmSync(path);
  for (let at = 0; at < bytes.length; at++) {
    writeFileSync(openPath, bytes.with(at, bytes[at] ^ 3));
    await expect(store.load('room')).rejects.toThrow(
      at === 7 ? 'has format 2, not 1' : `${openPath} is damaged at byte`,
    );
  }
});

test('stores that share a folder lose nothing while they all append, compact and load', async ({
  folder,
}) => {
  const all = (updates) => [...new Set(textsOf(updates).flatMap((text) => text.split(' ')))];
  const stored = [];
  let isDone = false;
  async function append(writer) {
    const store = folderStore(folder);
    for (let i = 0; i < 150; i++) {
      await store.append('room', Buffer.from(`${writer}${i}`));
      stored.push(`${writer}${i}`);
      if (i % 50 === 49) await store.unload('room');
    }
  }
  async function compact() {
    while (!isDone)
      await folderStore(folder).compact('room', (updates) => Buffer.from(all(updates).join(' ')));
  }
  async function load() {
    const before = [...stored];
    const loaded = new Set(all(await folderStore(folder).load('room')));
    expect(before.filter((text) => !loaded.has(text))).toEqual([]);
    if (!isDone) await load();
  }
  await Promise.all([
    compact(),
    compact(),
    load(),
    Promise.all([...'abc'].map(append)).finally(() => (isDone = true)),
  ]);
  await load();
  expect(stored).toHaveLength(450);
});

test('a damaged room is reported, refused and kept, while other rooms work', async ({
  serve,
  join,
  folder,
}) => {
  const first = await serve();
  const author = join(first);
  author.map.set('a', 1);
  await author.room.whenSaved();
  author.room.leave();
  await first.stop();
  const [path] = filesIn(folder);
  const sound = readFileSync(path);
  const damaged = Buffer.from(sound).fill(0, 24);
  writeFileSync(path, damaged);

  const server = await serve();
  const a = join(server);
  a.map.set('b', 2);
  await expect(a.room.synced).rejects.toMatchObject({ code: 'damaged' });
  expect(JSON.stringify(a.room.status)).not.toContain(folder);
  expect(server.errors).toMatchObject([{ code: 'damaged', message: expect.stringContaining(path) }]);
  await join(server, { name: 'other' }).room.synced;
  expect(filesIn(folder).map((file) => readFileSync(file))).toEqual([damaged]);

  writeFileSync(path, sound);
  a.room.reconnect();
  await a.room.synced;
  expect(a.map.toJSON()).toEqual({ a: 1, b: 2 });
});

test('a folder that cannot be written saves nothing until it can', async ({ serve, join, folder }) => {
  const server = await serve();
  const a = join(server);
  await a.room.whenSaved();
  writeFileSync(folder, 'in the way');
  a.map.set('a', 1);
  await until(() => server.errors.length).toBe(1);
  expect(stateOf(a)).toBe('saving');
  rmSync(folder);
  mkdirSync(folder);
  await a.room.whenSaved();
  expect(await storedIn(folder)).toEqual({ a: 1 });
});

test('a room that is rewritten again and again stays small on disk', async ({ serve, join, folder }) => {
  const server = await serve();
  const a = join(server);
  for (let i = 0; i < 40; i++) {
    a.map.set('text', `${i}`.repeat(25_000));
    await a.room.whenSaved();
  }
  await server.stop();
  expect(await storedIn(folder)).toEqual(a.map.toJSON());
  expect(Buffer.concat(filesIn(folder).map((file) => readFileSync(file))).length).toBeLessThan(900_000);
  expect(server.errors).toEqual([]);
});
