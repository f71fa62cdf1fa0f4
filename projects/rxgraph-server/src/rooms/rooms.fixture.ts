import { test as base, expect } from '@playwright/test';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import * as Y from 'yjs';
import { joinRoom } from './client/public-api.js';
import { attachRooms, folderStore } from './public-api.js';

export const until = (read) => expect.poll(read, { intervals: [10, 20, 50] });

export const stateOf = ({ room }) => room.status.reason ?? room.status.state;

/** What a store holds of a room's map. */
export async function storedIn(store, name = 'room') {
  const doc = new Y.Doc();
  for (const update of await (typeof store === 'string' ? folderStore(store) : store).load(name))
    Y.applyUpdate(doc, update);
  return doc.getMap('map').toJSON();
}

/** A store in memory, whose `before` can hold up or fail any call. */
export function memoryStore() {
  const store = {
    updates: [],
    before: (_method) => undefined,
    async load() {
      await store.before('load');
      return [...store.updates];
    },
    async append(_name, update) {
      await store.before('append');
      store.updates.push(update);
    },
  };
  return store;
}

export const test = base.extend({
  // eslint-disable-next-line no-empty-pattern
  defer: async ({}, use) => {
    const cleanups = [];
    await use((cleanup) => cleanups.unshift(cleanup));
    for (const cleanup of cleanups) await cleanup();
  },

  folder: async ({ defer }, use) => {
    const parent = mkdtempSync(join(tmpdir(), 'rooms-'));
    defer(() => rmSync(parent, { recursive: true }));
    await use(join(parent, 'rooms'));
  },

  /** Starts a server on loopback. Its clients' token is their access, which is `write` if they have none. */
  serve: ({ defer, folder }, use) =>
    use(async ({ port = 0, ...options } = {}) => {
      const server = createServer().listen(port, '127.0.0.1');
      await once(server, 'listening');
      const errors = [];
      const rooms = attachRooms(server, {
        authorize: ({ token }) => token || 'write',
        folder: options.store ? undefined : folder,
        onError: (error) => errors.push(error),
        ...options,
      });
      const stop = () => rooms.close().finally(() => server.close());
      defer(() => stop().catch(() => undefined));
      const address = server.address();
      return { server, rooms, errors, stop, port: address.port, url: `ws://127.0.0.1:${address.port}/rooms` };
    }),

  join: ({ defer }, use) =>
    use(({ url }, { doc = new Y.Doc(), ...options } = {}) => {
      const room = joinRoom({ url, name: 'room', doc, ...options });
      defer(() => room.leave());
      return { room, doc, map: doc.getMap('map') };
    }),
});
