import { expect, test } from '../support/graph-page';

test.beforeEach(({ page }) => page.goto('/harness.html'));

test('300 HTML tables that are laid out at the fitted zoom do not overlap', async ({ page }) => {
  const result = await page.evaluate(async () => {
    const blocks = Array.from({ length: 300 }, (_, id) => {
      return {
        id,
        x: (id % 20) * 400,
        y: Math.floor(id / 20) * 400,
        width: 160,
        height: 40,
        autoSize: 'height',
      };
    });
    const connections = blocks.slice(1).map(({ id }) => ({ sourceBlockId: id >> 2, targetBlockId: id }));
    const table = (element, { id }) =>
      void (element.innerHTML = '<div style="height: 20px"></div>'.repeat(3 + (id % 9)));
    const graph = new rxgraph.Graph({ blocks, connections, layers: [rxgraph.htmlBlocks({ '*': table })] });
    graph.attach(host);
    graph.camera.zoomTo('all');
    await rxjs.lastValueFrom(layouts.layout(graph, { algorithm: 'layered' }));
    const all = graph.blocks.all();
    return {
      unsized: all.filter(({ id, height }) => height !== 20 * (3 + (id % 9))).length,
      overlapping: all.filter((block) => graph.geometry.blocksIn(block).length > 1).length,
    };
  });
  expect(result).toEqual({ unsized: 0, overlapping: 0 });
});

test('the canvas and HTML views show blocks away from their places, and back again', async ({ page }) => {
  const result = await page.evaluate(async () => {
    const entities = grid(4, 4);
    const places = entities.blocks.map(({ id, x, y }) => ({ id, x: x + 7 * id, y: y + 40 }));
    const graph = new rxgraph.Graph(entities);
    graph.attach(host);
    await graph.whenSettled();
    const shown = graph.showAt({ blocks: places });
    const moved = {
      ...graph.toJSON(),
      blocks: entities.blocks.map((block, i) => ({ ...block, ...places[i] })),
    };
    const { settings, camera } = graph;
    const away = await differenceFromFresh({
      toJSON: () => moved,
      settings,
      camera,
      whenSettled: () => graph.whenSettled(),
    });
    shown.end();
    const back = await differenceFromFresh(graph);

    graph.addLayer(rxgraph.htmlBlocks({ '*': card }));
    await graph.whenSettled();
    graph.showAt({ blocks: places });
    await graph.whenSettled();
    return { away, back, transform: graph.htmlElements.get('blocks', 1).style.transform };
  });
  expect(result).toEqual({ away: 0, back: 0, transform: 'translate(7px, 130px)' });
});
