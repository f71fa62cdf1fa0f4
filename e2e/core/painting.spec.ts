import { block, expect, link, test } from '../support/graph-page';

const red = (id, x, y, more) => block(id, x, y, { style: { fill: '#ff0000' }, ...more });

test('an idle graph asks for no frames', async ({ view }) => {
  await view.open({ grid: [40, 40] }, { html: true });
  await view.wheel([300, 200], 0, 120);
  const requests = await view.run(async () => {
    const request = requestAnimationFrame;
    let count = 0;
    window.requestAnimationFrame = (callback) => (count++, request(callback));
    for (let i = 0; i < 10; i++) await new Promise(request);
    return count;
  });
  expect(requests).toBe(0);
});

test('a painter draws its type, and one that throws is reported once', async ({ view }) => {
  await view.open({
    blocks: [
      block('a', 100, 100, { is: 'blue' }),
      red('b', 300, 100, { is: 'broken' }),
      red('c', 500, 100, { is: 'toString' }),
    ],
  });
  const errors = await view.run(async () => {
    const errors = [];
    graph.errors$.subscribe(({ message }) => errors.push(message));
    const blue = (context, { width, height }) => {
      context.fillStyle = '#0000ff';
      context.fillRect(0, 0, width, height);
    };
    graph.updateSettings({ painters: { blue, broken: () => null.field } });
    await graph.whenSettled();
    graph.camera.panBy({ x: 1, y: 0 });
    await graph.whenSettled();
    return errors;
  });
  expect(errors).toEqual([expect.stringContaining('the painter for "broken" threw')]);
  for (const [x, colour] of [
    [101, '#0000ff'],
    [320, '#ff0000'],
    [520, '#ff0000'],
  ])
    expect(await view.colourAt([x, 140])).toBe(colour);
});

test('connections have their colour, arrow, dashes and label; names are clipped to their block', async ({
  view,
}) => {
  const style = { stroke: '#ff0000', width: 4 };
  const blocks = [0, 1].flatMap((row) => [
    block(`s${row}`, 0, row * 200, { name: 'W'.repeat(500) }),
    block(`t${row}`, 600, row * 200),
  ]);
  await view.open({
    blocks,
    connections: [link('s0', 't0', { style, label: '   ' }), link('s1', 't1', { style, dashed: true })],
    settings: { showGrid: false },
  });
  const isRed = async (point) => (await view.colourAt(point)) === '#ff0000';
  expect([
    await isRed([250, 40]),
    await isRed([250, 44]),
    await isRed([588, 43]),
    await isRed([380, 40]),
  ]).toEqual([true, false, true, false]);
  expect([await isRed([168, 240]), await isRed([182, 240]), await isRed([196, 240])]).toEqual([
    true,
    false,
    true,
  ]);
  const inkBeside = await view.run(() =>
    document.querySelector('canvas').getContext('2d').getImageData(162, 0, 200, 30).data.some(Boolean),
  );
  expect(inkBeside).toBe(false);
});

test('a connection shows when both of its ends are off screen', async ({ view }) => {
  const connections = [link('a', 'b', { kind: 'straight', style: { stroke: '#ff0000', width: 6 } })];
  await view.open({ blocks: [block('a', -50160, -50040), block('b', 50000, 49960)], connections });
  expect(await view.colourAt([300, 300])).toBe('#ff0000');
});

test('the theme follows color-scheme, the setting and CSS variables', async ({ view, page }) => {
  await view.open({ blocks: [block('a', 100, 100)] });
  const colours = async () => [await view.colourAt([120, 120]), await view.colourAt([410, 410])];
  expect(await colours()).toEqual(['#ffffff', '#f7f8fa']);
  await view.run(() => (document.documentElement.style.colorScheme = 'dark'));
  expect(await colours()).toEqual(['#1e222c', '#12141a']);
  await view.run(() => graph.updateSettings({ theme: 'light' }));
  expect(await colours()).toEqual(['#ffffff', '#f7f8fa']);

  // Nothing tells the graph of this one, not even whenSettled.
  await page.addStyleTag({ content: '#host { --rxg-block-fill: rgb(0 255 0) }' });
  await expect.poll(() => view.colourAt([120, 120])).toBe('#00ff00');
});

test('a vetoed move leaves the picture as it was', async ({ view }) => {
  await view.open({ blocks: [red('a', 100, 100)] });
  await view.run(() => void graph.on('block-change').subscribe((event) => event.preventDefault()));
  await view.hold([110, 110], [410, 410]);
  await view.settle();
  expect([await view.colourAt([120, 120]), await view.colourAt([430, 430])]).toEqual(['#ff0000', '#f7f8fa']);
});

test('the canvas is sharp at a new pixel ratio, at the same CSS size', async ({ view, page }) => {
  await view.open({ blocks: [red('a', 100, 100)] });
  const session = await page.context().newCDPSession(page);
  await session.send('Emulation.setDeviceMetricsOverride', {
    width: 1001,
    height: 700,
    deviceScaleFactor: 2,
    mobile: false,
  });
  await page.waitForFunction(() => document.querySelector('canvas').width === 1600);
  const [width, edge] = await view.run(() => {
    const canvas = document.querySelector('canvas');
    return [
      canvas.offsetWidth,
      [199, 202].map((x) => canvas.getContext('2d').getImageData(x, 270, 1, 1).data.join()),
    ];
  });
  expect([width, edge]).toEqual([800, ['0,0,0,0', '255,0,0,255']]);
});

test.describe('with enough blocks to need tiles', () => {
  test('what is dragged leaves no ghost, and its way repaints no tile', async ({ view, page }) => {
    await view.open({ grid: [60, 60] });
    await view.run(() => {
      window.painted = [];
      const counted = (context, block, state) => (
        painted.push(block.id),
        rxgraph.paintBlock(context, block, state)
      );
      graph.blocks.update(graph.blocks.all().map(({ id }) => ({ id, is: 'counted' })));
      graph.updateSettings({ painters: { counted } });
      graph.camera.set({ x: 0, y: 0, scale: 0.25 });
    });
    await view.hold([850, 480], [1000, 700]);
    await view.run(() => graph.whenSettled().then(() => (painted.length = 0)));
    await view.hover([2000, 1500], 5);
    await view.settle();
    expect(await page.evaluate(() => [...new Set(painted)])).toEqual([305]);
    await view.release();
    await page.mouse.move(0, 0);
    await view.run(() => graph.selection.clear());
    await view.run(() =>
      graph.setEntities({
        blocks: [...graph.blocks.all().filter(({ id }) => id !== 305), graph.blocks.get(305)],
      }),
    );
    expect(await view.run(() => differenceFromFresh(graph))).toBe(0);
  });

  test('recolouring a block repaints no connection', async ({ view }) => {
    await view.open({ grid: [60, 60] });
    const routed = await view.run(async () => {
      let count = 0;
      const counted = ({ source, target }) => (count++, { shape: 'line', points: [source, target] });
      graph.updateSettings({ connectionKind: 'counted', connectionPaths: { counted } });
      graph.camera.set({ x: 0, y: 0, scale: 0.25 });
      await graph.whenSettled();
      count = 0;
      graph.blocks.update({ id: 305, style: { fill: '#ff0000' } });
      await graph.whenSettled();
      return count;
    });
    expect([routed, await view.colourAt([810, 460])]).toEqual([0, '#ff0000']);
  });

  test('recolouring two far corners of a tile repaints no block between them', async ({ view }) => {
    await view.open({ grid: [60, 60] });
    const [painted, difference] = await view.run(async () => {
      const painted = new Set();
      const counted = (context, block, state) => (
        painted.add(block.id),
        rxgraph.paintBlock(context, block, state)
      );
      graph.blocks.update(graph.blocks.all().map(({ id }) => ({ id, is: 'counted' })));
      graph.updateSettings({ painters: { counted } });
      graph.camera.set({ x: 0, y: 0, scale: 0.2 });
      await graph.whenSettled();
      painted.clear();
      graph.blocks.update([0, 6 * 60 + 12].map((id) => ({ id, style: { fill: '#ff0000' } })));
      await graph.whenSettled();
      return [[...painted], await differenceFromFresh(graph)];
    });
    expect(painted).toEqual(expect.arrayContaining([0, 6 * 60 + 12]));
    expect(painted).not.toContain(3 * 60 + 6);
    expect(difference).toBe(0);
  });

  test('scattered changes to dots leave the pixels of a whole repaint', async ({ view }) => {
    await view.open({ grid: [150, 150] });
    const differences = await view.run(async () => {
      const canvas = document.querySelector('canvas');
      // Premultiplied, since the colour of a nearly clear pixel means little.
      const pixels = () =>
        canvas
          .getContext('2d')
          .getImageData(200, 200, 600, 400)
          .data.map((value, i, data) => (value * data[i | 3]) / 255);
      const differences = [];
      for (const scale of [0.004, 0.011, 0.03]) {
        graph.camera.set({ x: 200, y: 200, scale });
        await graph.whenSettled();
        const some = graph.blocks.all().filter(({ id }) => id % 1009 === Math.round(scale * 1000));
        graph.blocks.update(some.map(({ id }) => ({ id, style: { fill: '#ff0000' } })));
        await graph.whenSettled();
        const edited = pixels();
        for (const theme of ['dark', 'light']) {
          graph.updateSettings({ theme });
          await graph.whenSettled();
        }
        differences.push(pixels().reduce((most, value, i) => Math.max(most, Math.abs(value - edited[i])), 0));
      }
      return differences;
    });
    // Coverage is rounded a little differently in a part.
    expect(Math.max(...differences), String(differences)).toBeLessThan(4);
  });

  test('every frame of a zoom shows the blocks, with an edit made as it began', async ({ view }) => {
    await view.open({ grid: [100, 100] });
    const [colours, difference] = await view.run(async () => {
      const context = document.querySelector('canvas').getContext('2d');
      const colours = new Set();
      // The middle of block 0 stays at (100, 100).
      const show = (scale) => graph.camera.set({ x: 100 - 50 * scale, y: 100 - 30 * scale, scale });
      const frame = () => new Promise(requestAnimationFrame);
      show(0.08);
      await graph.whenSettled();
      graph.blocks.update({ id: 0, name: '', style: { fill: '#ff0000' } });
      for (let i = 1; i <= 20; i++) {
        show(0.08 * 1.07 ** i);
        await frame();
        colours.add(context.getImageData(100, 100, 1, 1).data.join());
      }
      show(0.08);
      return [[...colours], await differenceFromFresh(graph)];
    });
    expect([colours, difference]).toEqual([['255,0,0,255'], 0]);
  });

  test('connections stay in view as a zoom reaches HTML, however slow tiles are', async ({ view }) => {
    await view.open({ grid: [30, 30] }, { html: true });
    const corners = await view.run(async () => {
      const context = document.querySelector('canvas').getContext('2d');
      const connections = Array.from({ length: 2400 }, (_, i) => ({
        sourceBlockId: i % 800,
        targetBlockId: (i % 800) + 60 + Math.floor(i / 800),
        style: { stroke: '#ff0000', width: 6 },
      }));
      graph.setEntities({ connections });
      graph.camera.set({ x: 0, y: 0, scale: 0.5 });
      await graph.whenSettled();
      // Each reading is a second later, so a frame has time for one tile.
      let time = performance.now();
      performance.now = () => (time += 1000);
      const corners = [];
      for (let scale = 0.55; scale < 0.95; scale += 0.05) {
        graph.camera.set({ scale });
        await new Promise(requestAnimationFrame);
        const { data } = context.getImageData(700, 500, 100, 100);
        corners.push(data.some((red, i) => i % 4 === 0 && red > 200 && data[i + 1] < 60));
      }
      return corners;
    });
    expect(corners).not.toContain(false);
  });

  test('a long pan after a zoom reuses canvases', async ({ view }) => {
    await view.open({ grid: [150, 150] });
    const sizes = await view.run(async () => {
      const sizes = [];
      for (const [i, scale] of [0.03, 0.2, 0.2, 0.2, 0.2, 0.2].entries()) {
        graph.camera.set({ x: -i * 256, y: 0, scale });
        await graph.whenSettled();
        sizes.push(graph.tileCacheBytes);
      }
      return sizes;
    });
    expect(sizes[5]).toBe(sizes[4]);
  });

  test('the cache keeps to its cap', async ({ view }) => {
    await view.open({ grid: [150, 150], settings: { tileCacheBytes: 12 * 2 ** 20 } });
    const most = await view.run(async () => {
      let most = 0;
      for (let i = 0; i < 20; i++) {
        graph.camera.set({ x: -i * 150, y: 0, scale: 0.1 + i / 100 });
        await graph.whenSettled();
        most = Math.max(most, graph.tileCacheBytes);
      }
      return most / 2 ** 20;
    });
    expect(most).toBeGreaterThan(6);
    expect(most).toBeLessThanOrEqual(12);
  });

  for (const deviceScaleFactor of [1, 1.5]) {
    test.describe(`at pixel ratio ${deviceScaleFactor}`, () => {
      test.use({ deviceScaleFactor });

      test('the settled picture after random edits and moves is that of a fresh graph', async ({ view }) => {
        await view.open({ grid: [50, 60] });
        const differences = await view.run(async () => {
          let seed = 11;
          const random = (below) => Math.floor(((seed = (seed * 48271) % 2147483647) / 2147483647) * below);
          const differences = [];
          for (const scale of [0.02, 0.06, 0.15, 0.27, 0.45, 0.8, 0.27, 0.06, 0.02]) {
            graph.camera.set({ x: -random(200), y: -random(200), scale });
            for (let step = 0; step < 12; step++) {
              for (let edits = 0; edits < 5; edits++) randomEdit(graph, random, 2500);
              if (step % 4 === 0) graph.camera.panBy({ x: random(90), y: random(90) });
              await new Promise(requestAnimationFrame);
            }
            differences.push(await differenceFromFresh(graph));
          }
          return differences;
        });
        // The rasteriser smooths a clipped curve a little differently; a stale block or line would be hundreds.
        expect(Math.max(...differences), String(differences)).toBeLessThan(12);
      });
    });
  }
});

for (const html of [false, true]) {
  test(`a clicked ${html ? 'HTML' : 'canvas'} block that is sent back shows under its neighbour again`, async ({
    view,
    page,
  }) => {
    const blocks = [
      block('a', 100, 100, { style: { fill: '#ff0000' } }),
      block('b', 200, 130, { style: { fill: '#0000ff' } }),
    ];
    await view.open({ blocks }, { html });
    await page.addStyleTag({
      content:
        '[data-rxg-block=a] * { background: #f00 !important } [data-rxg-block=b] * { background: #00f !important }',
    });
    await view.click([110, 170]);
    expect(await view.colourAt([245, 168])).toBe('#ff0000');
    await view.run(() => graph.commands.sendToBack());
    expect(await view.colourAt([245, 168])).toBe('#0000ff');
  });
}
