import { existsSync, readFileSync } from 'node:fs';
import { DAGS, GRAPHS, realFiles } from '../support/shared-files';
import { expect, test } from '../support/studio-page';

/** Each block has two inputs from anywhere before it, which makes for a long layout. */
const edgeList = (count) =>
  [
    'source,target',
    ...Array.from(
      { length: 2 * count },
      (_, i) => `n${((i * 7919) % ((i >> 1) + 1)) >> (i % 2)},n${(i >> 1) + 1}`,
    ),
  ].join('\n');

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

test('the Layout menu makes trees, keeps the order, and lays out the selection or the rest', async ({
  studio,
  page,
}) => {
  const placesAfter = async (item) => {
    const [worker] = await Promise.all([page.waitForEvent('worker'), studio.pick('Layout', item)]);
    await expect.poll(() => page.workers().includes(worker)).toBe(false);
    await expect(page.getByRole('progressbar')).toHaveCount(0);
    return Object.fromEntries((await studio.save()).blocks.map(({ id, x, y }) => [id, `${x},${y}`]));
  };
  const [radial, tree, layers] = [
    await placesAfter('Radial tree'),
    await placesAfter('Tree'),
    await placesAfter('Layers, going right'),
  ];
  expect(new Set([radial, tree, layers].map((places) => JSON.stringify(places))).size).toBe(3);
  expect(await placesAfter('Layers, keeping the order')).toEqual(layers);

  await page.evaluate(() => {
    const graph = document.querySelector('[data-rxg-root]')[Symbol.for('rxgraph')];
    graph.blocks.update({ id: 'orders', x: -900, y: -700 });
    graph.selection.select({ blocks: ['orders'] });
  });
  expect(await placesAfter('Only the selection')).toEqual({ ...layers, orders: '-900,-700' });
  const around = await placesAfter('All but the selection');
  expect(Object.keys(around).filter((id) => around[id] !== layers[id]).length).toBeGreaterThan(1);
  expect(around.orders).toBe('-900,-700');
});

test('a history of 6,000 commits opens in layers', async ({ studio, page }) => {
  test.skip(!existsSync(DAGS), `There is no ${DAGS}.`);
  await studio.drop('git-express.tsv', readFileSync(`${DAGS}git-express.tsv`));
  await expect(page.getByRole('combobox', { name: 'Document' })).toHaveValue('git-express.tsv');
  const { blocks, connections } = await studio.save();
  const xOf = new Map(blocks.map(({ id, x }) => [id, x]));
  expect([
    blocks.length,
    connections.filter((c) => xOf.get(c.sourceBlockId) >= xOf.get(c.targetBlockId)),
  ]).toEqual([6158, []]);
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
