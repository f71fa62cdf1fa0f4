import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { importTypeScript } from '../../.scripts/import-typescript.js';
import { root } from '../../.scripts/run.js';
import { expect, test as base } from './studio-page';

/** Studio as `npm run serve` gives it. A test fails if anything breaks the page's policy. */
export const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- the runner reads from this pattern what a fixture needs
  server: async ({}, use) => {
    const { startExample } = await importTypeScript('projects/rxgraph-server/example/start.ts');
    const roomsFolder = mkdtempSync(join(tmpdir(), 'rooms-'));
    const start = (port) => startExample({ root, port, roomsFolder, withStudio: true, pace: 500 });
    let running = await start(0);
    const { url } = running;
    await use({
      url,
      stop: () => running.close(),
      restart: async () => (running = await start(Number(new URL(url).port))),
    });
    await running.close();
    rmSync(roomsFolder, { recursive: true });
  },
  expectedErrors: /^(Failed to load resource: net::|WebSocket connection to)/,
  baseURL: ({ server }, use) => use(server.url),
  page: async ({ page }, use) => {
    const violations = [];
    await page.exposeFunction('violated', (what) => violations.push(what));
    await page.addInitScript(() =>
      addEventListener('securitypolicyviolation', (event) =>
        window.violated(`${event.violatedDirective} ${event.blockedURI} ${event.sample}`),
      ),
    );
    await use(page);
    expect(violations).toEqual([]);
  },
});
