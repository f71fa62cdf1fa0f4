import { block, brightnessesOf, expect, link, test } from '../support/graph-page';

const BACKGROUND = '#f7f8fa';
const settings = { showGrid: false };
const diamond = (more) => block('d', 100, 100, { style: { shape: 'diamond', fill: '#ff0000' }, ...more });

/** Counts the frames in which the graph's canvas is painted whole or in part, from now on. */
const watchRepaints = (view) =>
  view.page.evaluate(() => {
    const context = document.querySelector('canvas').getContext('2d');
    const { clearRect } = context;
    window.repaints = { whole: 0, part: 0 };
    context.clearRect = (...area) => {
      repaints[area[2] === context.canvas.width ? 'whole' : 'part']++;
      clearRect.apply(context, area);
    };
  });

test('the screen, the PNG and the SVG show the same picture', async ({ view, page }) => {
  const anchors = [
    { id: 'in', type: 'IN', label: 'in', style: { shape: 'square', fill: 'teal' } },
    { id: 'out', type: 'OUT', label: 'out' },
  ];
  const cells = [0, 0.5].map((x) => ({ x, y: 0, width: 0.5, height: 1, label: `at ${x}` }));
  await view.open({
    settings: { ...settings, lineJumps: true },
    groups: [{ id: 'g', name: 'Group', rect: { x: 0, y: 28, width: 760, height: 540 } }],
    blocks: [
      diamond({ name: 'A name that has to wrap' }),
      block('p', 400, 100, { name: 'Ports', anchors }),
      block('c', 400, 400, {
        name: 'Store',
        style: { shape: 'cylinder', borderWidth: 3, dash: 'dashed', stroke: 'navy' },
      }),
      block('r', 60, 400, { style: { cells, radius: 12 } }),
      block('over', 440, 150, { name: 'Over', style: { fill: '#222222', fontSize: 22, align: 'left' } }),
    ],
    connections: [
      link('d', 'p', { targetAnchorId: 'in', label: 'yes', style: { sourceMarker: 'hollow-diamond' } }),
      link('r', 'c', {
        kind: 'step',
        targetLabel: '0..*',
        style: { sourceMarker: 'one', targetMarker: 'zero-or-many' },
      }),
      link('d', 'c', { kind: 'step', dashed: true, style: { width: 3 } }),
    ],
  });
  const clip = { x: 40, y: 30, width: 760, height: 568 };
  const screen = await brightnessesOf(page, await page.screenshot({ clip }));
  for (const format of ['png', 'svg']) {
    await page.evaluate(async (format) => {
      const options = { padding: 0, scale: 1 };
      const blob =
        format === 'png'
          ? await io.exportPng(graph, options)
          : new Blob([io.exportSvg(graph, options)], { type: 'image/svg+xml' });
      const image = Object.assign(new Image(), {
        src: URL.createObjectURL(blob),
        style: 'position: absolute; left: 40px; top: 30px; z-index: 99',
      });
      await document.body.appendChild(image).decode();
    }, format);
    const exported = await brightnessesOf(page, await page.screenshot({ clip }));
    const different = exported.filter((value, i) => Math.abs(value - screen[i]) > 90).length;
    // A single missing letter or marker is some tens of pixels, and a name some hundreds.
    expect(different, format).toBeLessThan(format === 'png' ? 10 : 250);
  }
});

for (const html of [false, true]) {
  test(`a click in the corner of a diamond goes past it, ${html ? 'as HTML' : 'on the canvas'}`, async ({
    view,
  }) => {
    await view.open({ blocks: [diamond()] }, { html });
    await view.click([106, 174]);
    expect(await view.selected()).toEqual([]);
    await view.click([200, 165]);
    expect(await view.selected()).toEqual(['d']);
  });
}

test('the rings and the far view follow the outline', async ({ view, page }) => {
  await view.open({
    blocks: [diamond({ width: 400, height: 400 })],
    settings: { ...settings, canResize: false },
  });
  await view.click([300, 300]);
  await view.run(() => graph.focus.set({ kind: 'block', id: 'd' }));
  expect(await view.colourAt([200, 200])).not.toBe(BACKGROUND);
  expect(await view.contrastIn([88, 88], [190, 190])).toBe(0);
  await expect(page.locator('[role=img] path')).toBeVisible();

  await view.click([20, 20]);
  await view.run(() => graph.camera.set({ scale: 0.1, x: 100, y: 100 }));
  expect([await view.colourAt([140, 140]), await view.colourAt([300, 300])]).toEqual([BACKGROUND, '#ff0000']);
});

test.describe('an animated connection', () => {
  const entities = {
    settings,
    blocks: [block('a', 100, 100), block('b', 500, 100)],
    connections: [link('a', 'b', { style: { animated: true } })],
  };
  const repaintsOver = async (view, frames) => {
    await watchRepaints(view);
    await view.frames(frames);
    return view.page.evaluate(() => repaints);
  };

  test('moves while in view, repainting only its own part, and lets the graph settle', async ({
    view,
    page,
  }) => {
    await view.open(entities);
    const picture = () => page.evaluate(() => document.querySelector('canvas').toDataURL());
    const first = await picture();
    await expect.poll(picture).not.toBe(first);
    const { whole, part } = await repaintsOver(view, 12);
    expect([whole, part > 2]).toEqual([0, true]);
  });

  test('costs no frame once it is out of view, too far away or no longer animated', async ({ view }) => {
    for (const change of [
      () => graph.camera.set({ y: -2000 }),
      () => graph.camera.set({ scale: 0.1 }),
      () => void graph.connections.update({ id: 'a>b', style: undefined }),
    ]) {
      await view.open(entities);
      await view.run(change);
      expect(await repaintsOver(view, 8)).toEqual({ whole: 0, part: 0 });
    }
  });

  test('shows still dashes to a user who prefers reduced motion', async ({ view, page }) => {
    await page.emulateMedia({ reducedMotion: 'reduce' });
    await view.open(entities);
    expect(await repaintsOver(view, 8)).toEqual({ whole: 0, part: 0 });
    expect(await view.contrastIn([300, 140], [400, 141])).toBeGreaterThan(25);
  });
});

test('only a painter that has painted something switches partial repaint off', async ({ view }) => {
  await view.open({ blocks: [block('a', 100, 100), block('b', 500, 100)] });
  await view.run(() => graph.updateSettings({ painters: { mine: rxgraph.paintBlock } }));
  await watchRepaints(view);
  await view.run(() => void graph.blocks.update({ id: 'a', name: 'A' }));
  expect(await view.run(() => repaints)).toEqual({ whole: 0, part: 1 });
  await view.run(() => void graph.blocks.update({ id: 'b', is: 'mine' }));
  expect((await view.run(() => repaints)).whole).toBe(1);
});

test('edits to shapes, markers, labels and jumps leave no trace in the cached picture', async ({ view }) => {
  await view.open({ grid: [22, 22], settings: { lineJumps: true, connectionKind: 'step' } });
  await view.run(() => graph.camera.set({ scale: 0.4 }));
  for (const step of [0, 1, 2]) {
    await view.run((step) => {
      const blocks = [24, 47, 70, 93].map((id, i) => ({
        id,
        y: graph.blocks.get(id).y + 170 * (step - 1),
        style: {
          shape: ['diamond', 'star', undefined][(step + i) % 3],
          borderWidth: 9 - 4 * step,
          stroke: 'black',
        },
        anchors:
          step === 1 ? [{ id: 1, type: 'OUT', label: 'a long port name', style: { size: 24 } }] : undefined,
      }));
      const connections = graph.connections
        .all()
        .slice(20, 60)
        .map(({ id }, i) => ({
          id,
          label: (i + step) % 3 ? undefined : 'label',
          targetLabel: (i + step) % 4 ? undefined : 'many of them',
          style: {
            stroke: 'black',
            width: 1 + step,
            targetMarker: ['hollow-arrow', 'one-or-many', 'none'][step],
            labelPosition: step / 3,
          },
        }));
      graph.apply({ blocks: { update: blocks }, connections: { update: connections } });
    }, step);
    expect(await view.run(() => differenceFromFresh(graph))).toBeLessThan(5);
  }
});

test('a refused port and the line show it, and the elements carry the state', async ({ view, page }) => {
  const blocks = [
    block('a', 100, 100, { anchors: [{ id: 'out', type: 'OUT' }] }),
    block('b', 500, 100, { height: 120, anchors: ['number', 'text'].map((id) => ({ id, type: 'IN' })) }),
  ];
  await view.open({ blocks });
  await view.run(() => {
    graph.updateSettings({ canConnect: ({ targetAnchorId }) => targetAnchorId === 'text' });
    graph.addLayer(
      rxgraph.htmlBlocks({
        '*': (element, { anchors }) =>
          void (element.innerHTML = anchors.map(({ id }) => `<i data-rxg-anchor="${id}"></i>`).join('')),
      }),
    );
  });
  const states = () =>
    view.run(() => [
      document.querySelector('[data-rxg-root]').dataset.rxgConnecting,
      ...['out', 'number', 'text'].map((id) => {
        const { rxgConnect, rxgConnectOver } = document.querySelector(`[data-rxg-anchor=${id}]`).dataset;
        return rxgConnectOver === undefined ? rxgConnect : `over ${rxgConnect}`;
      }),
    ]);

  await view.hold([260, 140], [380, 300]);
  expect(await states()).toEqual(['', 'from', 'refused', 'valid']);
  await view.hover([500, 140]);
  expect(await states()).toEqual(['refused', 'from', 'over refused', 'valid']);
  await expect(view.sketch('refused')).toHaveCSS('stroke', 'rgb(220, 38, 38)');
  await expect(view.sketch('refused-spot')).toBeVisible();
  await view.hover([500, 180]);
  expect(await states()).toEqual(['valid', 'from', 'refused', 'over valid']);
  await expect(view.sketch('refused')).toHaveCount(0);
  await page.keyboard.press('Escape');
  expect(await states()).toEqual([undefined, undefined, undefined, undefined]);
});

test('the minimap follows a change of looks', async ({ view }) => {
  await view.open({ blocks: [block('a', 100, 100)] });
  const middle = () => {
    const canvas = [...document.querySelectorAll('canvas')].at(-1);
    return [...canvas.getContext('2d').getImageData(canvas.width / 2, canvas.height / 2, 1, 1).data];
  };
  await view.run(() => void graph.addLayer(rxgraph.minimap()));
  await view.run(() =>
    graph.updateSettings({ looks: { '*': { draw: () => ({ items: [] }), colour: () => 'red' } } }),
  );
  expect(await view.run(middle)).toEqual([255, 0, 0, 255]);
});

test('reordering repaints what it moves in a tiled picture', async ({ view }) => {
  await view.open({ grid: [60, 60] });
  await view.run(() => {
    const fills = ['red', 'blue'];
    graph.blocks.add(
      fills.map((fill, i) => ({
        id: fill,
        x: 900 + i * 200,
        y: 900,
        width: 600,
        height: 600,
        style: { fill },
      })),
    );
    graph.camera.set({ x: 0, y: 0, scale: 0.15 });
  });
  for (const patch of [{ toFront: ['red'] }, { toBack: ['red', 'blue'] }]) {
    await view.run((blocks) => void graph.apply({ blocks }), patch);
    expect(await view.run(() => differenceFromFresh(graph))).toBeLessThan(5);
  }
});
