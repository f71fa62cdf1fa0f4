import { block, expect, link, NO_LONG_PRESS, test } from '../support/graph-page';

for (const html of [false, true]) {
  test.describe(html ? 'on HTML blocks' : 'on canvas blocks', () => {
    const entities = {
      blocks: [block('a', 100, 100), block('b', 500, 100), block('c', 500, 400)],
      connections: [link('a', 'b')],
    };
    test.beforeEach(({ view }) => view.open(entities, { html }));

    test('pointer events name their target', async ({ view }) => {
      const log = await view.record('enter', 'leave', 'click', 'dblclick', 'contextmenu');
      await view.click([110, 110], { clickCount: 2 });
      await view.click([380, 143], { button: 'right' });
      await view.click([380, 300]);
      expect(await log()).toEqual([
        ...['enter block a', 'click block a', 'click block a', 'dblclick block a', 'leave block a'],
        ...['enter connection a>b', 'contextmenu connection a>b', 'leave connection a>b', 'click'],
      ]);
    });

    test('hover follows the camera under a still pointer', async ({ view }) => {
      const log = await view.record('enter', 'leave');
      await view.hover([110, 110]);
      await view.run(() => graph.camera.set({ x: -400 }));
      expect(await log()).toEqual(['enter block a', 'leave block a', 'enter block b']);
    });

    test('Ctrl-click and a marquee select, and the whole selection is dragged', async ({ view }) => {
      await view.drag([50, 50], [520, 200], { key: 'Shift' });
      await view.click([510, 410], { key: 'Control' });
      expect(await view.selected()).toEqual(['a', 'b', 'c']);
      await view.drag([110, 110], [130, 150]);
      expect([await view.placeOf('a'), await view.placeOf('c')]).toEqual([
        [120, 140],
        [520, 440],
      ]);
    });

    test('Escape takes a drag back', async ({ view, page }) => {
      await view.hold([110, 110], [300, 300]);
      expect(await view.placeOf('a')).toEqual([290, 290]);
      await page.keyboard.press('Escape');
      await view.hover([350, 350]);
      await view.release();
      expect([await view.placeOf('a'), await view.selected()]).toEqual([[100, 100], []]);
    });

    test('a drag near the edge pans, and one released outside the graph ends', async ({ view, page }) => {
      const log = await view.record('drag-end');
      await view.hold([110, 110], [900, 110]);
      await page.waitForFunction(() => graph.camera.state.x < -100);
      await view.release();
      expect((await view.placeOf('a'))[0]).toBeCloseTo(890 - (await view.camera()).x, -1);
      expect(await log()).toEqual(['drag-end']);
    });
  });
}

test('a pen drags', async ({ view, page }) => {
  await view.open({ blocks: [block('a', 100, 100)], settings: NO_LONG_PRESS });
  const session = await page.context().newCDPSession(page);
  for (const [type, x] of [
    ['mousePressed', 110],
    ['mouseMoved', 160],
    ['mouseReleased', 160],
  ]) {
    const [left, top] = await view.toClient([x, 110]);
    await session.send('Input.dispatchMouseEvent', {
      type,
      x: left,
      y: top,
      button: 'left',
      buttons: 1,
      clickCount: 1,
      pointerType: 'pen',
    });
  }
  await view.settle();
  expect(await view.placeOf('a')).toEqual([150, 100]);
});

test('a marquee shows, and goes on over a toolbar and an iframe', async ({ view, page }) => {
  await view.open({ blocks: [block('a', 100, 100)] });
  await page.evaluate(() =>
    document.body.insertAdjacentHTML(
      'beforeend',
      '<iframe style="position: fixed; left: 300px; top: 200px"></iframe>',
    ),
  );
  await page.keyboard.down('Shift');
  await view.hold([50, 50], [400, 250]);
  await expect(page.locator('[data-rxg-sketch=marquee]')).toBeVisible();
  await view.release();
  await expect(page.locator('[data-rxg-sketch=marquee]')).toHaveCount(0);
  expect(await view.selected()).toEqual(['a']);
});

for (const html of [false, true]) {
  test(`the block last touched stays on top, ${html ? 'in HTML' : 'on canvas'}`, async ({ view, page }) => {
    const tall = (id, x, y, height, fill) => block(id, x, y, { width: 150, height, style: { fill } });
    const blocks = [
      tall('A', 50, 100, 100, '#ff0000'),
      tall('B', 150, 50, 150, '#00ff00'),
      tall('C', 400, 100, 100, '#0000ff'),
    ];
    await view.open({ blocks, connections: [link('A', 'C')] }, { html });
    const topAt = async (point) => {
      if (!html) return { '#ff0000': 'A', '#00ff00': 'B', '#0000ff': 'C' }[await view.colourAt(point)];
      return page.evaluate(
        ([x, y]) => document.elementFromPoint(x, y).closest('[data-rxg-block]').dataset.rxgBlock,
        await view.toClient(point),
      );
    };

    await view.click([60, 190]);
    await view.click([700, 500]);
    expect(await topAt([170, 185])).toBe('A');
    await view.click([250, 150]);
    expect([await view.selected(), await topAt([170, 185])]).toEqual([['B'], 'B']);
    await view.click([410, 190]);
    await view.drag([250, 190], [500, 190]);
    expect(await topAt([450, 185])).toBe('B');
  });
}
