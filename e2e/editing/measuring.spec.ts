import { block, expect, link, test } from '../support/graph-page';

const anchors = [{ id: 'out', type: 'OUT', inline: true }];
const entities = {
  blocks: [
    block('a', 100, 100, { autoSize: 'height', anchors, meta: 3 }),
    block('b', 500, 100, { autoSize: 'both', meta: 1 }),
  ],
  connections: [link('a', 'b', { sourceAnchorId: 'out', label: 'words' })],
};

/** Blocks of `meta` rows of 50 pixels, with the anchor at the end of the last. */
function addRows() {
  const rows = (element, first) => {
    const update = ({ meta }) => {
      const anchor =
        '<i data-rxg-anchor="out" style="position: absolute; right: -5px; top: 20px; width: 10px; height: 10px"></i>';
      element.innerHTML = `${'<div style="height: 50px"></div>'.repeat(meta - 1)}<div style="position: relative; height: 50px; min-width: 90px">${anchor}</div>`;
    };
    update(first);
    return { update };
  };
  graph.addLayer(rxgraph.htmlBlocks({ '*': rows }));
}

const measuresIn = (page) =>
  page.evaluate(() => {
    const [a, b, [start]] = [
      graph.blocks.get('a'),
      graph.blocks.get('b'),
      graph.geometry.pathOf('a>b').points,
    ];
    return { a: [a.width, a.height], b: [b.width, b.height], start: [start.x, start.y] };
  });
const measured = { a: [160, 150], b: [90, 50], start: [260, 225] };

test('blocks take their size and anchors from their HTML, and follow it, with nothing to undo', async ({
  view,
  page,
}) => {
  await view.open(entities);
  await view.run(addRows);
  expect(await measuresIn(page)).toEqual(measured);
  expect(await page.evaluate(() => graph.history.canUndo)).toBe(false);

  await view.run(() => graph.blocks.update({ id: 'a', meta: 2 }));
  expect(await measuresIn(page)).toMatchObject({ a: [160, 100], start: [260, 175] });
  await page.addStyleTag({ content: '[data-rxg-block=a] > :first-child { padding-top: 30px }' });
  await expect.poll(() => measuresIn(page)).toMatchObject({ a: [160, 130], start: [260, 205] });
});

test('nothing jumps when the level changes, even for blocks that have never been HTML', async ({
  view,
  page,
}) => {
  await view.open(entities, {
    before: () => (document.body.style.cssText += 'transform: scale(1.2); transform-origin: 0 0'),
  });
  await view.run(() => graph.camera.set({ x: 0, y: 0, scale: 0.37 }));
  await view.run(addRows);
  await expect(page.locator('[data-rxg-block]')).toHaveCount(0);
  expect(await measuresIn(page)).toEqual(measured);

  await page.evaluate(() => graph.changes$.subscribe(() => (window.changed = true)));
  for (const scale of [0.83, 0.1, 1])
    await view.run((scale) => graph.camera.set({ x: 0, y: 0, scale }), scale);
  expect(await page.evaluate(() => window.changed)).toBeUndefined();
});

test('an HTML label takes the place of the painted one, follows its connection, and selects it', async ({
  view,
  page,
}) => {
  await view.open({
    blocks: [block('a', 100, 100), block('b', 500, 100)],
    connections: [link('a', 'b', { label: 'words', style: { stroke: '#ff0000', width: 4 } })],
  });
  expect(await view.colourAt([362, 140])).not.toBe('#ff0000');
  await view.run(() =>
    graph.addLayer(
      rxgraph.htmlLabels(
        (element) => void (element.innerHTML = '<div style="width: 20px; height: 100px"></div>'),
      ),
    ),
  );
  expect(await view.colourAt([362, 140])).toBe('#ff0000');

  await view.run(() => graph.blocks.update({ id: 'b', x: 600 }));
  expect(await page.locator('[data-rxg-label]').boundingBox()).toEqual({
    x: 460,
    y: 120,
    width: 20,
    height: 100,
  });
  await view.click([430, 100]);
  expect(await view.selected()).toEqual(['a>b']);
});

const ROW_MOVES = {
  'the rows swap in the DOM': () => rows.append(rows.firstChild),
  'a style reorders them': () => (rows.firstChild.style.order = 1),
  'a style sheet fills the gap above': () =>
    document.head.insertAdjacentHTML('beforeend', '<style>#gap { height: 40px }</style>'),
};
for (const [cause, move] of Object.entries(ROW_MOVES)) {
  test(`an inline anchor follows its row when ${cause}, though the block keeps its size`, async ({
    view,
    page,
  }) => {
    await view.open({ blocks: [block('a', 100, 100, { anchors, height: 200 })] });
    await view.run(() => {
      const html = `<div id="gap"></div><div id="rows" style="display: grid; grid-auto-rows: 40px"><i data-rxg-anchor="out"></i><i></i></div>`;
      graph.addLayer(rxgraph.htmlBlocks({ '*': (element) => void (element.innerHTML = html) }));
    });
    const anchorY = () => page.evaluate(() => graph.geometry.anchorOf('a', 'out').y);
    expect(await anchorY()).toBe(120);
    await view.run(move);
    await expect.poll(anchorY).toBe(160);
  });
}

for (const target of ['all', ['tall']]) {
  test(`a fit to ${target} at the start holds a block whose size is yet to be measured, and only then`, async ({
    view,
    page,
  }) => {
    await view.open();
    await view.run((target) => {
      graph.destroy();
      window.graph = new rxgraph.Graph({
        blocks: [{ id: 'tall', x: 0, y: 0, width: 160, height: 40, autoSize: 'height' }],
      });
      graph.camera.zoomTo(target);
      graph.addLayer(
        rxgraph.htmlBlocks({
          '*': (element) => void (element.innerHTML = '<div id="body" style="height: 600px"></div>'),
        }),
      );
      graph.attach(host);
    }, target);
    const fitted = await view.camera();
    expect([fitted.y, fitted.scale * 600].map(Math.round)).toEqual([40, 520]);

    await view.run(() => (body.style.height = '900px'));
    await expect.poll(() => page.evaluate(() => graph.blocks.get('tall').height)).toBe(900);
    expect(await view.camera()).toEqual(fitted);
  });
}
