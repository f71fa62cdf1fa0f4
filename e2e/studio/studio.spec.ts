import { readFileSync } from 'node:fs';
import { GRAPHS, realFiles } from '../support/shared-files';
import { expect, test } from '../support/studio-page';

test('edits made in and to the Angular blocks are saved, and open again', async ({ studio, page }) => {
  await studio.block('orders').getByLabel('Retries').fill('5');
  await studio.block('orders').getByRole('button').click();
  await studio.graph.dragBy({ block: 'orders' }, { x: 0, y: -60 });
  const saved = await studio.save();
  expect(saved.blocks[0]).toMatchObject({ y: -60, meta: { retries: 5, status: 'running' } });

  await studio.choose('100 blocks');
  await page.locator('input[type=file]').setInputFiles({
    name: 'mine.json',
    mimeType: 'application/json',
    buffer: Buffer.from(JSON.stringify(saved)),
  });
  await expect(studio.block('orders')).toContainText('running');
  expect(await studio.save()).toEqual(saved);
});

test('100,000 blocks open, and zooming in turns them into templates', async ({ studio, page }) => {
  await studio.choose('100,000 blocks');
  await expect(studio.summary).toContainText('100,000 blocks');
  await expect(studio.level).toHaveText('minimalistic');
  await page.mouse.move(700, 450);
  for (let notch = 0; notch < 24; notch++) await page.mouse.wheel(0, -120);
  await expect(studio.level).toHaveText('detailed');
  await expect(page.locator('studio-task-card').first()).toBeAttached();
  await expect(page.locator('studio-frame-meter')).toContainText('fps');
  await studio.pick('Layout', 'Route round blocks');
  const kinds = await studio.graph.evaluate((graph) => [
    ...new Set(graph.connections.all().map(({ kind }) => kind)),
  ]);
  expect(kinds).toEqual(['routed']);
});

test('a broken file says why and leaves the document open; unsaved work is not replaced unasked', async ({
  studio,
  page,
}) => {
  await studio.drop('broken.canvas', '{"nodes": [\n{"id": }]}');
  await expect(page.getByRole('alert')).toContainText(/broken\.canvas.*line 2/);
  await studio.graph.dragBy({ block: 'orders' }, { x: 0, y: -60 });
  page.once('dialog', (dialog) => dialog.dismiss());
  await studio.choose('100 blocks');
  await expect(studio.summary).toContainText('10 blocks');
  await expect(page.getByRole('combobox', { name: 'Document' })).toHaveValue('Sample pipeline');
});

test('markup in a file stays text', async ({ studio }) => {
  const text = '**bold** <img src=x onerror=alert(1)> ![picture](/nowhere.png) [link](javascript:alert(1))';
  await studio.drop(
    'a.canvas',
    JSON.stringify({ nodes: [{ id: 'n', type: 'text', text, x: 0, y: 0, width: 400, height: 200 }] }),
  );
  await expect(studio.block('n')).toContainText('bold <img src=x onerror=alert(1)> picture link');
  await expect(studio.block('n').locator('img, a')).toHaveCount(0);
});

test('the theme switches for the page and the graph', async ({ studio, page }) => {
  await studio.button('Dark theme').click();
  await expect(page.locator('[data-rxg-root]')).toHaveCSS('background-color', 'rgb(18, 20, 26)');
});

test('the vanilla page runs the core and loads no Angular', async ({ page }) => {
  const scripts = [];
  page.on('response', (response) => response.url().endsWith('.js') && scripts.push(response.text()));
  await page.goto('/vanilla');
  await page.locator('[data-rxg-block=Search]:not([data-rxg-unseen])').click();
  await expect(page.getByRole('banner')).toContainText('Selected: Search');
  expect((await Promise.all(scripts)).join()).not.toContain('ng-version');
});

test.describe('real JSON Canvas files', () => {
  const files = realFiles('canvas');
  if (!files.length) test.skip(`are not in ${GRAPHS}`, () => undefined);

  for (const { file, nodes, edges, groups } of files) {
    test(`${file} opens as its author laid it out`, async ({ studio, page }) => {
      const content = readFileSync(GRAPHS + file);
      await studio.drop(file.split('/')[1], content);
      await expect(page.getByRole('combobox', { name: 'Document' })).toHaveValue(file.split('/')[1]);
      const saved = await studio.save();
      expect([saved.blocks, saved.connections, saved.groups].map(({ length }) => length)).toEqual([
        nodes - groups,
        +edges,
        +groups,
      ]);
      const placesOf = (list) =>
        list.map(({ id, x, y, width, height }) => [id, x, y, width, height].join()).sort();
      expect(placesOf([...saved.blocks, ...saved.groups.map(({ id, rect }) => ({ id, ...rect }))])).toEqual(
        placesOf(JSON.parse(content).nodes),
      );
    });
  }
});

test('the graph fills a window that is too narrow for the inspector', async ({ studio, page }) => {
  await page.setViewportSize({ width: 800, height: 600 });
  await expect(page.locator('studio-inspector')).toBeHidden();
  const { width, height } = await page.locator('studio-editor').boundingBox();
  expect(width).toBeGreaterThan(700);
  expect(height).toBeGreaterThan(400);
  await expect(studio.block('orders')).toBeInViewport();
});
