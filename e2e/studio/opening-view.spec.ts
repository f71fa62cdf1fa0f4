import { existsSync, readFileSync } from 'node:fs';
import { GRAPHS } from '../support/shared-files';
import { expect, test } from '../support/studio-page';

test.use({ viewport: { width: 1280, height: 720 } });

test('the minimap covers no block of the first sample', async ({ studio, page }) => {
  await expect(studio.block('features')).toBeInViewport({ ratio: 1 });
  expect(await studio.blocksUnder(page.locator('[data-rxg-minimap]'))).toBe(0);
});

test('a layout ends with the whole graph in view', async ({ studio }) => {
  await studio.pick('Layout', 'Layers, going down');
  await expect.poll(() => studio.zoom()).toBeLessThan(60);
});

test('a modest sample opens at a readable size, and a large one whole', async ({ studio }) => {
  await studio.choose('100 blocks');
  await expect(studio.summary).toContainText('100 blocks');
  await expect.poll(() => studio.zoom()).toBe(60);
  await studio.choose('1,000 blocks');
  await expect(studio.level).toHaveText('minimalistic');
});

test('a tall run opens at a readable size', async ({ studio, page }) => {
  const leaves = Array.from({ length: 40 }, (_, i) => [`model.p.leaf${i}`, ['model.p.root']]);
  const parent_map = Object.fromEntries([['model.p.root', []], ...leaves]);
  await studio.drop('manifest.json', JSON.stringify({ parent_map }));
  await expect(page.getByTestId('counts')).toContainText('41 waiting');
  await expect.poll(() => studio.zoom()).toBe(60);
});

for (const file of ['workflow/dbt-jaffle-shop-build.json', 'graphml/yed-robot-architecture.graphml']) {
  test(`${file} opens at a readable size`, async ({ studio }) => {
    test.skip(!existsSync(GRAPHS + file), 'The real files are not here.');
    await studio.drop(file.split('/')[1], readFileSync(GRAPHS + file));
    await expect.poll(() => studio.zoom().catch(() => undefined)).toBe(60);
  });
}
