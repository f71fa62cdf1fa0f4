import { brightnessesOf } from '../support/graph-page';
import { block, expect, link, test } from './traced-page';

const RED = { fill: '#dc2626' };
const open = (view, blocks) =>
  view.run((blocks) => start(blocks, { card: counted }, { scale: 1, traceHtml: false }), blocks);
const CARD = block('card', 100, 100, { is: 'card', width: 300, height: 200 });

test('a painted block shows over an HTML block that is lower, and under one that is higher', async ({
  view,
  page,
}) => {
  await open(view, [block('under', 40, 160, { style: RED }), CARD, block('over', 340, 160, { style: RED })]);
  expect([await view.colourAt([150, 170]), await view.colourAt([370, 170])]).toEqual(['#2563eb', '#dc2626']);
  await view.run(() => graph.geometry.raise(['card', 'under']));
  expect(await view.colourAt([370, 170])).toBe('#2563eb');
  await expect(page.locator('[data-rxg-painted]')).toHaveCount(0);
  expect(await view.colourAt([450, 170])).toBe('#dc2626');
});

test('it takes the pointer inside its outline and at its ports, and can be dragged off', async ({
  view,
  page,
}) => {
  const anchors = [{ id: 'out', type: 'OUT' }];
  await open(view, [
    CARD,
    block('over', 150, 160, { style: { ...RED, shape: 'diamond' }, anchors }),
    block('far', 600, 160),
  ]);
  await view.drag([314, 200], [680, 200]);
  expect(await view.wiring()).toEqual(['over.out far']);
  await view.click([230, 200]);
  expect(await view.selected()).toEqual(['over']);
  await view.hold([230, 200], [260, 250]);
  await view.settle();
  expect([await view.colourAt([260, 270]), await view.colourAt([230, 180])]).toEqual(['#dc2626', '#2563eb']);
  await view.hover([260, 450], 3);
  await view.release();
  expect(await view.placeOf('over')).toEqual([180, 410]);
  await expect(page.locator('[data-rxg-painted]')).toHaveCount(0);

  await view.run(() => graph.blocks.update({ id: 'over', x: 150, y: 160 }));
  await view.click([160, 165]);
  expect(await view.selected()).toEqual(['card']);
});

test('it is as sharp over HTML as on the canvas', async ({ view, page }) => {
  await open(view, [CARD, block('over', 390, 160, { name: 'Sharp text' })]);
  await view.run(() => graph.camera.set({ x: 3.3, y: 7.6, scale: 1.37 }));
  const [x, y] = await view.toClient([410, 150]);
  const picture = () => page.screenshot({ clip: { x, y, width: 210, height: 140 } });
  await expect(page.locator('[data-rxg-painted]')).toHaveCount(1);
  const raised = await picture();
  await view.run(() => graph.blocks.update({ id: 'card', hidden: true }));
  const [a, b] = [await brightnessesOf(page, raised), await brightnessesOf(page, await picture())];
  expect(Math.max(...a.map((value, i) => Math.abs(value - b[i])))).toBeLessThan(12);
});

test('with `unlabelled`, a connection with no label has a template whose button works', async ({
  view,
  page,
}) => {
  const blocks = [block('a', 0, 100), block('b', 560, 100), block('c', 0, 300), block('d', 560, 300)];
  const connections = [link('a', 'b'), link('c', 'd', { kind: 'straight', style: { labelPosition: 0.25 } })];
  await view.run(
    ([blocks, connections]) => {
      start(blocks, {}, { scale: 1, connections });
      window.plus = (element) =>
        void (element.innerHTML = `<button onclick="this.textContent = 'added'">+</button>`);
      graph.addLayer(rxgraph.htmlLabels(plus));
    },
    [blocks, connections],
  );
  await expect(page.locator('[data-rxg-label]')).toHaveCount(0);
  await view.run(() => void graph.addLayer(rxgraph.htmlLabels(plus, { unlabelled: true })));
  await view.click([360, 140]);
  await view.click([260, 340]);
  await expect(page.locator('[data-rxg-label]')).toHaveText(['added', 'added']);
});
