import { block, expect, NO_LONG_PRESS, test } from '../support/graph-page';

const blocks = [block('a', 100, 100)];
const tallPage = () => (document.body.style.height = '3000px');

test('dragging the background pans, and so does the middle button on a block', async ({ view }) => {
  await view.open({ blocks });
  await view.drag([500, 400], [550, 430]);
  expect(await view.camera()).toMatchObject({ x: 50, y: 30 });
  await view.drag([110, 110], [90, 110], { button: 'middle' });
  expect(await view.camera()).toMatchObject({ x: 30, y: 30 });
  expect(await view.placeOf('a')).toEqual([100, 100]);
});

test('a mouse wheel zooms at the pointer', async ({ view }) => {
  await view.open({ blocks });
  const before = await view.toClient([300, 200]);
  await view.wheel([300, 200], 0, 120);
  expect((await view.camera()).scale).toBeCloseTo(0.82, 2);
  expect((await view.toClient([300, 200])).map(Math.round)).toEqual(before);
});

test('two fingers on a trackpad pan, and a setting makes them zoom', async ({ view }) => {
  await view.open({ blocks });
  await view.wheel([300, 200], 7, 12);
  expect(await view.camera()).toMatchObject({ x: -7, y: -12, scale: 1 });
  await view.run(() => graph.updateSettings({ wheel: 'zoom' }));
  await view.wheel([300, 200], 0, 12);
  expect((await view.camera()).scale).toBeLessThan(1);
});

test('the page does not scroll at the zoom limit, unless a setting asks for it', async ({ view, page }) => {
  await view.open({ blocks, settings: { scaleMin: 1 } }, { before: tallPage });
  await view.wheel([300, 200], 0, 120);
  expect(await page.evaluate(() => scrollY)).toBe(0);
  await view.run(() => graph.updateSettings({ scrollPageAtZoomLimit: true }));
  await view.wheel([320, 220], 0, 120);
  await page.waitForFunction(() => scrollY > 0);
});

test('a vetoed move leaves the picture where it is', async ({ view }) => {
  await view.open({ blocks: [block('a', 100, 100, { style: { fill: '#ff0000' } })] });
  await view.run(() => void graph.on('camera-change').subscribe((event) => event.preventDefault()));
  await view.drag([500, 400], [700, 550]);
  expect(await view.camera()).toMatchObject({ x: 0, y: 0 });
  expect(await view.colourAt([110, 110])).toBe('#ff0000');
});

test('the wheel interrupts a flight', async ({ view, page }) => {
  await view.open({ blocks: [block('far', 90000, 0)] });
  await page.evaluate(() => graph.camera.zoomTo('all', { duration: 600_000 }));
  await view.frames(3);
  await view.wheel([300, 200], 3, 0);
  const landed = await view.camera();
  await view.frames(3);
  expect(await view.camera()).toEqual(landed);
  expect(landed.x).toBeGreaterThan(-1000);
});

test("the app's outside-click listeners see a press that pans", async ({ view, page }) => {
  await view.open({ blocks });
  await page.evaluate(() => {
    window.seen = [];
    for (const type of ['mousedown', 'mouseup']) document.addEventListener(type, () => seen.push(type));
  });
  await view.drag([500, 400], [550, 430]);
  expect(await page.evaluate(() => seen)).toEqual(['mousedown', 'mouseup']);
});

test('a pan and a drag are exact under a scaled ancestor', async ({ view }) => {
  await view.open(
    { blocks },
    { before: () => (document.body.style.cssText += 'transform: scale(1.5); transform-origin: 0 0') },
  );
  await view.drag([400, 300], [440, 320]);
  expect(await view.camera()).toMatchObject({ x: 40, y: 20, width: 800 });
  await view.drag([110, 110], [210, 150]);
  expect(await view.placeOf('a')).toEqual([200, 140]);
});

test.describe('on a touch screen', () => {
  test.use({ hasTouch: true });

  test('one finger pans the background and drags a block', async ({ view }) => {
    await view.open({ blocks, settings: NO_LONG_PRESS });
    await view.touch([[[110, 110]], [[150, 110]], [[210, 160]]]);
    await view.touch([[[500, 400]], [[530, 400]], [[560, 420]]]);
    expect(await view.placeOf('a')).toEqual([200, 150]);
    expect(await view.camera()).toMatchObject({ x: 60, y: 20 });
  });

  test('a second finger takes a drag back and pinches, even past the level that had the HTML', async ({
    view,
  }) => {
    await view.open({ blocks, settings: NO_LONG_PRESS }, { html: true });
    // prettier-ignore
    await view.touch([
      [[110, 170]],
      [[150, 170]],
      [[150, 170], [550, 170]],
      [[250, 170], [450, 170]],
      [[300, 170], [400, 170]],
    ]);
    expect(await view.placeOf('a')).toEqual([100, 100]);
    expect((await view.camera()).scale).toBeCloseTo(0.25, 2);
    await expect(view.element('a')).toHaveCount(0);
  });
});
