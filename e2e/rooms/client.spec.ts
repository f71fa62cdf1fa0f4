import { expect } from '@playwright/test';
import { build } from 'esbuild';
import { root } from '../../.scripts/run.js';
import { test as base, storedIn } from '../../projects/rxgraph-server/src/rooms/rooms.fixture';

const SCRIPT = `
  import { joinRoom } from 'rxgraph-server/rooms/client';
  import { IndexeddbPersistence } from 'y-indexeddb';
  import { Doc } from 'yjs';

  const doc = new Doc();
  window.map = doc.getMap('map');
  window.local = new IndexeddbPersistence('room', doc);
  window.room = joinRoom({ url: '/rooms', name: 'room', doc });
  room.status$.subscribe(({ state, reason }) => (document.title = reason ?? state));
`;

const test = base.extend({
  /** Opens a page that the server of rooms serves itself. */
  open: ({ page, serve }, use) =>
    use(async (options) => {
      const stdin = { contents: SCRIPT, resolveDir: root };
      const { outputFiles } = await build({ stdin, bundle: true, format: 'esm', write: false });
      const { server, port, ...rest } = await serve(options);
      server.on('request', ({ url }, response) => {
        const isScript = url === '/main.js';
        response.writeHead(200, {
          'content-type': isScript ? 'text/javascript' : 'text/html',
          connection: 'close',
        });
        response.end(isScript ? outputFiles[0].text : '<script type="module" src="/main.js"></script>');
      });
      await page.goto(`http://127.0.0.1:${port}/`);
      await expect(page).toHaveTitle('saved');
      return rest;
    }),
});

test('a page follows the network, and an offline deletion survives a reload and is saved', async ({
  page,
  context,
  open,
  folder,
}) => {
  let isUp = true;
  await open({ origins: () => isUp });
  await page.evaluate(() => (map.set('a', 1), map.set('b', 2), room.whenSaved()));

  isUp = false;
  await context.setOffline(true);
  await expect(page).toHaveTitle('offline');
  await page.evaluate(() => (map.delete('a'), local.set('written', 1)));
  await context.setOffline(false);
  await expect(page).toHaveTitle('reconnecting');
  await page.reload();
  await page.evaluate(() => local.whenSynced.then(() => undefined));
  expect(await storedIn(folder)).toEqual({ a: 1, b: 2 });

  isUp = true;
  await expect(page).toHaveTitle('saved');
  expect(await storedIn(folder)).toEqual({ b: 2 });
});

test('a page is told that an edit is too large while it is still sending it', async ({ page, open }) => {
  await open({ limits: { messageBytes: 1000 } });
  await page.evaluate(() => void map.set('a', new Uint8Array(30e6)));
  await expect(page).toHaveTitle('message-too-large');
});
