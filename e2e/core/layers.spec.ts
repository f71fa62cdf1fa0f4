import { block, expect, test } from '../support/graph-page';

test.beforeEach(({ view }) => view.open({ blocks: [block('a', 100, 100)] }));

test('a canvas layer paints in the world or on the screen, over or under the graph', async ({ view }) => {
  await view.run(() => {
    const square = (colour, x, options) => ({
      type: 'canvas',
      ...options,
      paint: (canvas) => Object.assign(canvas, { fillStyle: colour }).fillRect(x, 90, 40, 40),
    });
    window.world = graph.addLayer(square('#ff0000', 90));
    graph.addLayer(square('#00ff00', 230, { zIndex: -1 }));
    graph.addLayer(square('#0000ff', 600, { space: 'screen' }));
    graph.camera.set({ x: 200 });
  });
  const colours = () =>
    Promise.all(
      [
        [115, 115],
        [245, 115],
        [265, 115],
        [410, 115],
      ].map((point) => view.colourAt(point)),
    );
  expect(await colours()).toEqual(['#ff0000', '#ffffff', '#00ff00', '#0000ff']);
  await view.run(() => world.remove());
  expect((await colours())[0]).toBe('#ffffff');
});

test('an HTML layer follows the camera, and a press on it is its own', async ({ view, page }) => {
  await view.run(() => {
    const html =
      '<div id="pin" style="position: absolute; left: 400px; top: 300px; width: 40px; height: 40px; pointer-events: auto"></div>';
    graph.addLayer({ type: 'html', attach: ({ element }) => void (element.innerHTML = html) });
    graph.camera.set({ x: 20, y: 0, scale: 0.5 });
  });
  expect(await page.locator('#pin').boundingBox()).toEqual({ x: 260, y: 180, width: 20, height: 20 });
  await view.drag([410, 310], [600, 500]);
  expect((await view.camera()).x).toBe(20);
});

test('a behaviour is cleaned up on detach and removal, and comes back with attach', async ({
  view,
  page,
}) => {
  await view.run(() => {
    window.log = [];
    window.handle = graph.addLayer({
      type: 'behavior',
      setup: () => (log.push('setup'), () => log.push('removed')),
      attach: ({ listen }) => {
        listen('pointerdown').subscribe({
          next: () => log.push('press'),
          complete: () => log.push('detached'),
        });
      },
    });
  });
  await view.click([500, 500]);
  await view.run(() => graph.attach(document.querySelector('#host')));
  await view.click([500, 500]);
  await view.run(() => handle.remove());
  await view.click([500, 500]);
  expect(await page.evaluate(() => log)).toEqual([
    'setup',
    'press',
    'detached',
    'press',
    'detached',
    'removed',
  ]);
});

test('a layer or a template that throws is reported once, and the rest goes on', async ({ view }) => {
  const errors = await view.run(async () => {
    const errors = [];
    graph.errors$.subscribe(({ code }) => errors.push(code));
    graph.addLayer({ type: 'canvas', paint: () => null.field });
    graph.addLayer(rxgraph.htmlBlocks({ '*': () => null.field }));
    for (const x of [1, 2]) await (graph.camera.set({ x }), graph.whenSettled());
    return errors;
  });
  expect([errors, await view.colourAt([120, 120])]).toEqual([
    ['callback-failed', 'callback-failed'],
    '#ffffff',
  ]);
});
