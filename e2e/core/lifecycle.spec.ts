import { block, expect, test } from '../support/graph-page';

const blocks = [block('a', 3000, 3000, { style: { fill: '#ff0000' } })];

test('whenSettled resolves in every state', async ({ view }) => {
  await view.open({ blocks });
  const settled = await view.run(async () => {
    const host = document.querySelector('#host');
    const states = {
      unchanged: () => graph.setEntities(graph.toJSON()),
      empty: () => graph.setEntities({ blocks: [] }),
      hidden: () => (host.hidden = true),
      'out of the page': () => host.remove(),
      'with no frames': () => (window.requestAnimationFrame = () => 1),
      detached: () => graph.detach(),
      destroyed: () => queueMicrotask(() => graph.destroy()),
    };
    const names = [];
    for (const [name, enter] of Object.entries(states)) {
      if (name !== 'unchanged') graph.camera.zoomBy(0.9, { duration: 20 });
      enter();
      await graph.whenSettled();
      names.push(name);
    }
    return names;
  });
  expect(settled).toHaveLength(7);
});

test('a fit asked for while hidden happens once the host is shown', async ({ view, page }) => {
  await view.open({ blocks }, { before: () => (document.querySelector('#host').hidden = true) });
  await view.run(() => graph.camera.zoomTo('all'));
  await page.evaluate(() => (document.querySelector('#host').hidden = false));
  await page.waitForFunction(() => graph.camera.state.x === -2680);
  expect(await view.colourAt([3020, 3020])).toBe('#ff0000');
});

test('a resized host is painted in the same frame, unstretched', async ({ view }) => {
  await view.open({ blocks: [block('a', 100, 100, { width: 900, style: { fill: '#ff0000' } })] });
  const seen = await view.run(async () => {
    const [host, canvas] = ['#host', 'canvas'].map((selector) => document.querySelector(selector));
    const seen = [];
    for (const width of [700, 850, 900]) {
      host.style.width = `${width}px`;
      // Observers run in the order made, so this one sees what the browser is about to show.
      await new Promise((resolve) => new ResizeObserver(resolve).observe(host.firstElementChild));
      seen.push(
        [
          canvas.width,
          canvas.offsetWidth,
          canvas.getContext('2d').getImageData(width - 2, 130, 1, 1).data[0],
        ].join(),
      );
    }
    return seen;
  });
  expect(seen).toEqual(['700,700,255', '850,850,255', '900,900,255']);
});

for (const [gesture, from] of Object.entries({ pan: [500, 400], drag: [110, 110] })) {
  test(`destroyed in the middle of a ${gesture}, it leaves no listener or element`, async ({
    view,
    page,
  }) => {
    const session = await page.context().newCDPSession(page);
    const listeners = async () => {
      const { result } = await session.send('Runtime.evaluate', { expression: 'window' });
      return (
        await session.send('DOMDebugger.getEventListeners', { objectId: result.objectId })
      ).listeners.map(({ type }) => type);
    };
    await view.open({ blocks: [block('a', 100, 100)] }, { html: true });
    // Playwright adds listeners of its own when a locator is first used.
    await view.hover(from);
    const before = await listeners();
    await view.hold(from, [300, 300]);
    expect(await listeners()).not.toEqual(before);
    await view.run(() => graph.destroy());
    expect(await listeners()).toEqual(before);
    await page.mouse.up();
    expect(await page.locator('#host').innerHTML()).toBe('');
    expect(await view.run(() => graph.blocks.get('a'))).toMatchObject({ x: 100, y: 100 });
  });
}

test('a handler that detaches in the middle of a drag cancels it, and the next drag works', async ({
  view,
}) => {
  await view.open({ blocks: [block('a', 100, 100)] });
  const log = await view.record('drag-end');
  await view.run(() => {
    const once = graph.on('drag-move').subscribe(() => {
      once.unsubscribe();
      graph.attach(document.querySelector('#host'));
    });
  });
  await view.drag([120, 120], [320, 320]);
  expect([await view.placeOf('a'), await log()]).toEqual([[100, 100], ['drag-end']]);
  await view.drag([120, 120], [320, 320]);
  expect(await view.placeOf('a')).toEqual([300, 300]);
});
