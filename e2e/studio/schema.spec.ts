import { readFileSync } from 'node:fs';
import { root } from '../../.scripts/run.js';
import { expect, test } from '../support/graph-page';

test.use({ viewport: { width: 1400, height: 900 } });
test.beforeEach(({ page }) => page.goto('/examples#schema'));

async function exported(page, format) {
  const download = page.waitForEvent('download');
  await page.getByRole('button', { name: `Export ${format}` }).click();
  expect((await download).suggestedFilename()).toBe(`schema.${format.toLowerCase()}`);
  return readFileSync(await (await download).path());
}

test('the schema has 300 tables in 100 lines, none overlapping, and each line ends on its rows', async ({
  view,
}) => {
  const source = readFileSync(`${root}projects/studio/src/gallery/examples/schema.ts`, 'utf8');
  expect(source.trimEnd().split('\n').length).toBeLessThanOrEqual(100);

  const { blocks, connections } = await view.driver.document();
  expect([blocks.length, connections.length]).toEqual([300, 295]);
  const overlap = (a, b) =>
    a !== b && a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
  expect(blocks.filter((a) => blocks.some((b) => overlap(a, b)))).toEqual([]);

  const rowAt = (blockId, anchorId) => {
    const { anchors, meta } = blocks.find(({ id }) => id === blockId);
    return meta.rows[(anchors.find(({ id }) => id === anchorId).offset.y - 51) / 26].text;
  };
  expect(
    connections.map((c) => [
      rowAt(c.sourceBlockId, c.sourceAnchorId),
      rowAt(c.targetBlockId, c.targetAnchorId),
    ]),
  ).toEqual(connections.map(({ sourceBlockId }) => ['id', `${sourceBlockId}_id`]));
});

test('a table keeps its colour at every scale, light and dark', async ({ page, view }) => {
  for (const isDark of [false, true]) {
    if (isDark) await page.getByRole('button', { name: 'Dark theme' }).click();
    await expect
      .poll(() => view.driver.evaluate(({ theme }) => theme.blockFill === 'rgb(255, 255, 255)'))
      .toBe(!isDark);
    for (const scale of [1, 0.5, 0.2, 0.05]) {
      await view.driver.evaluate(
        (graph, scale) => (graph.camera.set({ x: 40, y: 40, scale }), graph.whenSettled()),
        scale,
      );
      // In the header of the first table, which is blue, and past its title.
      const colour = await view.colourAt([225, 22]);
      const [red, , blue] = [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16));
      expect(blue - red, `${colour} at ${scale}`).toBeGreaterThan(35);
      expect(red < 128, `${colour} at ${scale}`).toBe(isDark);
    }
  }
});

test('its SVG has every column as text, and its PNG is of the same area', async ({ page }) => {
  const svg = (await exported(page, 'SVG')).toString();
  expect(svg.match(/>created_at<\/text>/g)).toHaveLength(300);
  expect(svg.match(/_id<\/text>/g)).toHaveLength(295);
  expect(svg).not.toContain('…');

  const [width, height] = /viewBox="\S+ \S+ (\S+) (\S+)"/.exec(svg).slice(1).map(Number);
  const png = await exported(page, 'PNG');
  expect(png.readUInt32BE(16) / png.readUInt32BE(20)).toBeCloseTo(width / height, 2);
  expect(png.readUInt32BE(16)).toBeGreaterThan(width * 0.7);
});

test('a click on a key highlights its lineage, a double click isolates it, and Escape goes back', async ({
  page,
  view,
}) => {
  await view.driver.evaluate(({ camera }) => camera.panBy({ x: -400, y: 0 }));
  const row = await view.driver.evaluate(({ geometry }) =>
    geometry.anchorOf('customer_file', 'customer_id:left'),
  );
  const shown = () =>
    view.driver.evaluate(({ geometry, usableRect }) => geometry.blocksIn(usableRect).sort());
  await view.click([row.x + 100, row.y]);
  expect(await view.driver.evaluate(({ highlight }) => [...highlight.lit.blocks].sort())).toEqual([
    'customer',
    'customer_file',
    'customer_file_log',
  ]);
  await view.click([row.x + 100, row.y], { clickCount: 2 });
  expect(await shown()).toEqual(['customer', 'customer_file', 'customer_file_log']);
  await page.keyboard.press('Escape');
  expect(await shown()).toHaveLength(300);
});
