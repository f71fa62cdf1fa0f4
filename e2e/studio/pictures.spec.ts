import { readFile } from 'node:fs/promises';
import { expect, test } from '../support/studio-page';

async function svgOf(studio, page, item = 'SVG') {
  const [download] = await Promise.all([page.waitForEvent('download'), studio.pick('Export', item)]);
  return readFile(await download.path(), 'utf8');
}

test('an SVG shows the cards as their templates do, from any zoom', async ({ studio, page }) => {
  await studio.graph.zoomTo(0.1);
  const svg = await svgOf(studio, page);
  expect(svg).toContain('>postgres: shop.orders<');
  expect(svg.match(/>Retries</g)).toHaveLength(10);
  expect(svg.match(/>Failed</g)).toHaveLength(1);
  expect(svg).not.toContain('foreignObject');
});

test('a picture of very many cards shows plain blocks, and one of a few of them shows cards', async ({
  studio,
  page,
}) => {
  await studio.choose('10,000 blocks');
  await expect(studio.summary).toContainText('10,000 blocks');
  const all = await svgOf(studio, page);
  expect(all.match(/<title>/g)).toHaveLength(10_000);
  expect(all.includes('>Retries<')).toBe(false);

  await studio.graph.evaluate((graph) => graph.selection.select({ blocks: ['t0', 't9999'] }));
  expect((await svgOf(studio, page, 'Selection as SVG')).match(/>Retries</g)).toHaveLength(2);
});
