import { block, expect, test } from '../support/graph-page';

const pixelsIn = (page, [x, y, width, height]) =>
  page.evaluate(
    (area) =>
      host
        .querySelector('canvas')
        .getContext('2d')
        .getImageData(...area)
        .data.join(),
    [x, y, width, height],
  );

for (const direction of ['rtl', 'ltr']) {
  test(`in an ${direction} page, mixed text has one order on screen, under the pointer and in exports`, async ({
    view,
    page,
  }) => {
    await view.open({ blocks: [block('a', 100, 100, { name: 'שרת API ראשי!' })] });
    await view.run((direction) => {
      document.documentElement.dir = direction;
      const { fillText } = CanvasRenderingContext2D.prototype;
      window.directions = new Set();
      CanvasRenderingContext2D.prototype.fillText = function (...call) {
        directions.add(this.direction);
        fillText.apply(this, call);
      };
    }, direction);
    await view.run(() => graph.camera.panBy({ x: 1, y: 0 }));
    const atRest = await pixelsIn(page, [110, 120, 140, 40]);
    await view.hover([150, 130]);
    await view.settle();
    expect(await pixelsIn(page, [110, 120, 140, 40])).toBe(atRest);
    await page.evaluate(() => io.exportPng(graph));
    expect(await page.evaluate(() => [...directions])).toEqual(['rtl']);
    expect(await page.evaluate(() => io.exportSvg(graph))).toMatch(/<text[^>]*direction="rtl"/);
  });
}

test('an app’s painter has the page’s direction on the screen, in tiles and in exports', async ({
  view,
  page,
}) => {
  await view.open({ grid: [30, 30] });
  await view.run(() => {
    window.directions = new Set();
    graph.blocks.update({ id: 0, is: 'own' });
    graph.updateSettings({ painters: { own: (context) => directions.add(context.direction) } });
  });
  await page.evaluate(() => (directions.clear(), (host.dir = 'rtl')));
  await expect.poll(() => page.evaluate(() => [...directions])).toEqual(['rtl']);
  await view.run(() => graph.camera.set({ x: 0, y: 0, scale: 0.3 }));
  await page.evaluate(() => io.exportPng(graph, { scale: 0.5 }));
  expect(await page.evaluate(() => [...directions])).toEqual(['rtl']);
});

const USES = {
  'the page’s font': () => (document.body.style.fontFamily = 'Late, serif'),
  'a font that only a painter uses': () => {
    const paint = (context) =>
      Object.assign(context, { font: '20px Late, serif' }).fillText('Extract', 20, 45);
    graph.updateSettings({ painters: { own: paint } });
  },
};
for (const [name, use] of Object.entries(USES)) {
  test(`text is painted again when a script adds ${name}, already loaded`, async ({ view, page }) => {
    await view.open({ blocks: [block('a', 100, 100, { name: 'Extract', is: 'own' })] });
    await view.run(use);
    await view.frames(5);
    const before = await pixelsIn(page, [110, 120, 140, 40]);
    await page.evaluate(async () => {
      const monospaced = ['DejaVu Sans Mono', 'Liberation Mono', 'Menlo', 'Consolas'].map(
        (name) => `local("${name}")`,
      );
      document.fonts.add(await new FontFace('Late', monospaced.join()).load());
    });
    await expect.poll(() => pixelsIn(page, [110, 120, 140, 40])).not.toBe(before);
  });
}
