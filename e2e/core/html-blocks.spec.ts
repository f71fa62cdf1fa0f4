import { block, expect, test } from '../support/graph-page';

const blocks = [block('a', 100, 100, { width: 240, style: { fill: '#ff0000' } }), block('far', 5000, 100)];
test.beforeEach(({ view }) => view.open({ blocks }, { html: true }));

test('exist only at the detailed level and near the viewport, where the canvas would draw them', async ({
  view,
  page,
}) => {
  await view.run(() => graph.camera.set({ x: 10, y: 20, scale: 0.75 }));
  await expect(page.locator('[data-rxg-block]')).toHaveCount(1);
  expect(await view.element('a').boundingBox()).toEqual({ x: 125, y: 125, width: 180, height: 60 });
  await view.run(() => graph.camera.set({ scale: 0.69 }));
  await expect(page.locator('[data-rxg-block]')).toHaveCount(0);
});

test('are moved by one transform, with no write to any block', async ({ view }) => {
  const written = await view.run(async () => {
    const targets = new Set();
    new MutationObserver((records) => records.forEach(({ target }) => targets.add(target))).observe(
      document.querySelector('[data-rxg-block]').parentElement,
      { attributes: true, subtree: true },
    );
    graph.camera.panBy({ x: 30, y: 10 });
    await graph.whenSettled();
    return [...targets].map((target) => target.hasAttribute('data-rxg-block'));
  });
  expect(written).toEqual([false]);
});

test('swap with the canvas in one frame: never both, never neither', async ({ view }) => {
  const shown = await view.run(async () => {
    const context = document.querySelector('canvas').getContext('2d');
    const states = [];
    for (const scale of [0.6, 0.8, 0.9, 0.3, 1, 0.1, 0.7]) {
      graph.camera.set({ x: 0, y: 0, scale });
      await new Promise(requestAnimationFrame);
      const [red, green] = context.getImageData(150 * scale, 130 * scale, 1, 1).data;
      states.push(
        [red > 200 && green < 50 && 'canvas', document.querySelector('[data-rxg-block=a]') && 'html']
          .filter(Boolean)
          .join(),
      );
    }
    return states;
  });
  expect(shown).toEqual(['canvas', 'html', 'html', 'canvas', 'html', 'canvas', 'html']);
});

test('keep their inputs, buttons and text selection', async ({ view, page }) => {
  const card = view.element('a');
  await card.getByRole('button').click();
  await card.getByRole('textbox').click();
  await page.keyboard.type('hix');
  await page.keyboard.press('Backspace');
  await expect(card.getByRole('button')).toHaveText('done');
  await expect(card.getByRole('textbox')).toHaveValue('hi');

  const { x, y, height } = await card.locator('p').boundingBox();
  await page.mouse.move(x + 1, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + 150, y + height / 2, { steps: 3 });
  await page.mouse.up();
  expect(await page.evaluate(() => String(getSelection()))).toBe('selectable words');
  expect([await view.placeOf('a'), (await view.camera()).x]).toEqual([[100, 100], 0]);
});

test('scroll under the wheel, while a pinch there zooms the graph', async ({ view, page }) => {
  await view.element('a').locator('.scroller').hover();
  await page.mouse.wheel(0, 100);
  await page.waitForFunction(() => document.querySelector('.scroller').scrollTop > 0);
  expect((await view.camera()).scale).toBe(1);
  await page.keyboard.down('Control');
  await page.mouse.wheel(0, 5);
  await page.waitForFunction(() => graph.camera.state.scale < 1);
});

test('keep focus and typed text when panned out of view', async ({ view, page }) => {
  await view.element('a').getByRole('textbox').click();
  await page.keyboard.type('one');
  await view.run(() => graph.camera.set({ x: -3000 }));
  await page.keyboard.type(' two');
  await view.run(() => graph.camera.set({ x: 0 }));
  await expect(view.element('a').getByRole('textbox')).toHaveValue('one two');
  expect((await view.element('a').boundingBox()).x).toBe(140);
});

test('are all there after being cleared and refilled in one tick, and in the views of the selection', async ({
  view,
}) => {
  await view.run((blocks) => {
    graph.setEntities({ blocks: [] });
    graph.setEntities({ blocks: [...blocks, { ...blocks[0], id: 'b', y: 300, selected: true }] });
  }, blocks);
  await expect(view.element('a')).toBeVisible();
  expect(
    await view.run(
      async () => (await rxjs.firstValueFrom(graph.selection.blocks.views$))[0].element.dataset.rxgBlock,
    ),
  ).toBe('b');
});
