import { block, expect, link, test } from '../support/graph-page';

const red = (id, x, y, more) => block(id, x, y, { style: { fill: '#ff0000' }, ...more });

test.describe('the minimap', () => {
  const blocks = [
    red('a', 0, 0, { width: 400, height: 400, is: 'counted' }),
    red('b', 3600, 1600, { width: 400, height: 400 }),
  ];
  /** The map is 200 × 130 and fits 4000 × 2000 at 0.042, about its middle. */
  const onMap = (x, y) => ({ x: 100 + (x - 2000) * 0.042, y: 65 + (y - 1000) * 0.042 });
  const isInked = (page, x, y) =>
    page
      .locator('[data-rxg-minimap] canvas')
      .evaluate(
        (canvas, at) => canvas.getContext('2d').getImageData(at.x, at.y, 1, 1).data[3] > 0,
        onMap(x, y),
      );
  test.beforeEach(async ({ view }) => {
    await view.open({ blocks });
    await view.run(() => void graph.addLayer(rxgraph.minimap()));
  });

  test('moves the camera on a click and a drag', async ({ view, page }) => {
    const middle = () =>
      page.evaluate(() =>
        Object.values(graph.camera.toWorld({ x: 400, y: 300 })).map((value) => Math.round(value / 100) * 100),
      );
    const { x, y } = await page.locator('[data-rxg-minimap]').boundingBox();
    await page.mouse.move(x + onMap(3000, 1000).x, y + onMap(3000, 1000).y);
    await page.mouse.down();
    expect(await middle()).toEqual([3000, 1000]);
    await page.mouse.move(x + onMap(1000, 1500).x, y + onMap(1000, 1500).y, { steps: 3 });
    await view.release();
    expect(await middle()).toEqual([1000, 1500]);
  });

  test('follows a drag and a removal, and repaints no block for a camera move', async ({ view, page }) => {
    await view.hold([100, 100], [550, 100]);
    await view.settle();
    expect([await isInked(page, 100, 200), await isInked(page, 700, 200)]).toEqual([false, true]);
    await view.release();

    const calls = await view.run(async () => {
      let calls = 0;
      const counted = (context) => void (calls += context.canvas.closest('[data-rxg-minimap]') ? 1 : 0);
      graph.updateSettings({ painters: { counted } });
      await graph.whenSettled();
      const first = calls;
      for (const scale of [0.5, 0.1]) await (graph.camera.set({ scale }), graph.whenSettled());
      return [first, calls];
    });
    expect(calls).toEqual([1, 1]);
    await view.run(
      (b) => graph.apply({ blocks: { remove: ['b'], add: [{ ...b, id: 'c', y: 1000 }] } }),
      blocks[1],
    );
    expect([await isInked(page, 3800, 1800), await isInked(page, 3800, 1200)]).toEqual([false, true]);
  });

  test('repaints with a new group painter', async ({ view }) => {
    const calls = await view.run(async () => {
      graph.apply({ groups: { add: [{ id: 'g', rect: { x: 0, y: 0, width: 900, height: 600 } }] } });
      await graph.whenSettled();
      let calls = 0;
      graph.updateSettings({
        groupPainter: (context) => void (calls += context.canvas.closest('[data-rxg-minimap]') ? 1 : 0),
      });
      await graph.whenSettled();
      return calls;
    });
    expect(calls).toBe(1);
  });
});

test('the zoom buttons zoom and fit', async ({ view, page }) => {
  await view.open({ blocks: [block('a', 5000, 5000)] });
  await view.run(() => void graph.addLayer(rxgraph.zoomControls()));
  for (const [name, scale] of [
    ['Zoom out', '63%'],
    ['Zoom out', '39%'],
    ['Zoom in', '63%'],
    ['Fit to view', '100%'],
  ]) {
    await page.getByRole('button', { name }).click();
    await view.settle();
    await expect(page.locator('[data-rxg-zoom-controls]')).toHaveText(scale);
  }
  expect(await view.camera()).toMatchObject({ x: -4680, y: -4740 });
});

test('rulers number the world, and the crosshair gives the coordinates under the pointer', async ({
  view,
  page,
}) => {
  await view.open();
  const numbers = await view.run(async () => {
    const numbers = [];
    CanvasRenderingContext2D.prototype.fillText = (text, x) => numbers.push(`${text} at ${Math.abs(x)}`);
    graph.camera.set({ x: 300, y: 0, scale: 0.25 });
    graph.addLayer(rxgraph.rulers());
    await graph.whenSettled();
    return numbers;
  });
  expect(numbers.slice(0, 3)).toEqual(['-1000 at 50', '-500 at 175', '0 at 300']);
  await view.hover([-400, 1200]);
  await expect(page.locator('[data-rxg-coordinates]')).toHaveText('-400, 1200');
});

test('a toolbar follows the selection at its own size, and hides during a gesture', async ({
  view,
  page,
}) => {
  await view.open({ blocks: [block('a', 200, 200)] });
  await view.run(() => {
    const content = document.createElement('div');
    content.style.cssText = 'width: 100px; height: 30px';
    graph.addLayer(rxgraph.selectionToolbar(content));
  });
  const toolbar = page.locator('[data-rxg-toolbar]');
  await expect(toolbar).toBeHidden();
  await view.click([220, 220]);
  expect(await toolbar.boundingBox()).toEqual({ x: 270, y: 184, width: 100, height: 30 });
  await view.run(() => graph.camera.set({ x: 0, y: -90, scale: 0.5 }));
  expect(await toolbar.boundingBox()).toEqual({ x: 130, y: 96, width: 100, height: 30 });
  await view.hold([240, 230], [500, 500]);
  await expect(toolbar).toBeHidden();
  await view.release();
  await expect(toolbar).toBeVisible();
});

test('a highlight dims the rest, on the canvas at each level and in HTML', async ({ view }) => {
  await view.open({
    blocks: [red('a', 100, 100), red('b', 400, 100), red('c', 400, 300)],
    connections: [link('a', 'b')],
    settings: { showGrid: false },
  });
  await view.run(() => graph.highlight.upstream('b'));
  for (const scale of [0.05, 0.2, 1]) {
    await view.run((scale) => graph.camera.set({ x: 0, y: 0, scale }), scale);
    expect([await view.colourAt([180, 140]), await view.colourAt([480, 340])]).toEqual([
      '#ff0000',
      expect.stringMatching(/^#f.c.c.$/),
    ]);
  }
  await view.run(() => void graph.addLayer(rxgraph.htmlBlocks({ '*': card })));
  await expect(view.element('c')).toHaveCSS('opacity', '0.22');
  await view.run(() => graph.highlight.clear());
  await expect(view.element('c')).toHaveCSS('opacity', '1');
});

test('groups take their style, their selected style and a custom painter', async ({ view }) => {
  const style = { background: '#ff0000', selectedBackground: '#00ff00', padding: [10, 10, 10, 60] };
  await view.open({ blocks: [block('a', 200, 200, { group: 'g' })], groups: [{ id: 'g', style }] });
  expect([await view.colourAt([150, 230]), await view.colourAt([130, 230])]).toEqual(['#ff0000', '#f7f8fa']);
  await view.click([150, 230]);
  expect([await view.selected(), await view.colourAt([150, 230])]).toEqual([['g'], '#00ff00']);
  await view.run(() =>
    graph.updateSettings({
      groupPainter: (context, group, { height }) =>
        Object.assign(context, { fillStyle: '#0000ff' }).fillRect(0, 0, 20, height),
    }),
  );
  expect([await view.colourAt([150, 230]), await view.colourAt([170, 230])]).toEqual(['#0000ff', '#f7f8fa']);
});
