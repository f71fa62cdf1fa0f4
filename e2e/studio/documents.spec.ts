import { readFileSync } from 'node:fs';
import { GRAPHS, realFiles } from '../support/shared-files';
import { expect, test } from '../support/studio-page';

const edgeList = (count) =>
  ['source,target', ...Array.from({ length: count }, (_, i) => `n${i + 1},n${i >> 1}`)].join('\n');

test('a layout runs in a worker, turns the anchors, and is undone by one key', async ({ studio, page }) => {
  const before = await studio.save();
  await Promise.all([page.waitForEvent('worker'), studio.pick('Layout', 'Layers, going down')]);
  await expect(studio.button('Undo')).toBeEnabled();
  const { blocks, connections } = await studio.save();
  const yOf = (id) => blocks.find((block) => block.id === id).y;
  expect(connections.filter((c) => yOf(c.sourceBlockId) >= yOf(c.targetBlockId))).toEqual([]);
  expect(blocks[0].anchors[0].side).toBe('bottom');
  await page.keyboard.press('Control+z');
  expect(await studio.save()).toEqual(before);
});

test('a long layout shows its progress, and cancelling ends its worker and keeps the document', async ({
  studio,
  page,
}) => {
  const [worker] = await Promise.all([
    page.waitForEvent('worker'),
    studio.drop('tree.csv', edgeList(60_000)),
  ]);
  await expect(page.getByRole('progressbar')).toHaveAttribute('value', /^0\./);
  await studio.block('orders').getByLabel('Retries').fill('5');
  await Promise.all([worker.waitForEvent('close'), studio.button('Cancel').click()]);
  await expect(page.getByRole('progressbar')).toHaveCount(0);
  await expect(studio.summary).toContainText('10 blocks');
});

test('our own dependencies open as a graph', async ({ studio, page }) => {
  await studio.choose('Our dependencies');
  await expect(page.getByRole('combobox', { name: 'Document' })).toHaveValue('Our dependencies');
  const { blocks, connections } = await studio.save();
  expect(blocks.some(({ name }) => name.startsWith('rxjs'))).toBe(true);
  expect(connections.length).toBeGreaterThan(blocks.length);
});

test('each export downloads, and those that are graphs open again', async ({ studio, page }) => {
  const exported = async (format) => {
    const [download] = await Promise.all([page.waitForEvent('download'), studio.pick('Export', format)]);
    return [download.suggestedFilename(), readFileSync(await download.path())];
  };
  expect((await exported('PNG'))[1].subarray(1, 4).toString()).toBe('PNG');
  expect((await exported('SVG'))[1].toString()).toMatch(/<text[^>]*>(<tspan[^>]*>)?Orders</);
  const original = await studio.save();
  for (const format of ['JSON Canvas', 'Graphviz DOT', 'GraphML']) {
    const [name, content] = await exported(format);
    await studio.drop(name, content);
    await expect(page.getByRole('combobox', { name: 'Document' })).toHaveValue(name);
    expect(await studio.save()).toEqual(original);
  }
});

test('menus close from their button, scroll in a short window, and leave the keys to the graph', async ({
  studio,
  page,
}) => {
  await page.setViewportSize({ width: 1000, height: 360 });
  await studio.button('Add Source').click();
  await studio.button('Export').click();
  await page.getByRole('menuitem').last().scrollIntoViewIfNeeded();
  await expect(page.getByRole('menuitem').last()).toBeInViewport({ ratio: 1 });
  await studio.button('Export').click();
  await expect(page.getByRole('menu')).toHaveCount(0);
  await studio.button('Add Source').click();
  await expect(studio.summary).toContainText('12 blocks');
  await page.keyboard.press('Delete');
  await expect(studio.summary).toContainText('11 blocks');
});

// Each real file's counts are checked with no browser. This follows one of each format to the screen.
for (const format of ['dot', 'graphml', 'reactflow', 'cytoscape', 'nodelink', 'edgelist']) {
  test(`a real ${format} file becomes a diagram`, async ({ studio, page }) => {
    const [smallest] = realFiles(format).sort((a, b) => a.nodes - b.nodes);
    test.skip(!smallest, `There is none in ${GRAPHS}.`);
    const name = smallest.file.split('/')[1];
    await studio.drop(name, readFileSync(GRAPHS + smallest.file));
    await expect(page.getByRole('combobox', { name: 'Document' })).toHaveValue(name);
    const { blocks, connections } = await studio.save();
    expect(connections).toHaveLength(+smallest.edges);
    expect(new Set(blocks.map(({ x, y }) => `${x},${y}`)).size).toBe(blocks.length);
  });
}
