import { expect, test } from '../support/graph-page';

const RED = '#ff0000';

/** A grid in which the first 600 blocks, ten columns, are selected. */
async function openSelected(view, scale, html = false) {
  await view.open({ grid: [30, 60], settings: { guides: false, autoPan: false } }, { html });
  await view.run((scale) => {
    graph.blocks.update({ id: 61, style: { fill: '#ff0000' } });
    graph.selection.blocks.select(Array.from({ length: 600 }, (_, id) => id));
    graph.camera.set({ x: 20, y: 20, scale });
  }, scale);
}

test('many blocks are shown moving, edited once on the drop, and leave a true picture', async ({ view }) => {
  await openSelected(view, 0.3);
  await view.hold([50, 30], [90, 475]);
  await view.settle();
  expect([await view.colourAt([215, 545]), await view.placeOf(61)]).toEqual([RED, [160, 90]]);
  expect(await view.colourAt([175, 100])).not.toBe(RED);

  await view.run(() =>
    graph.feed(rxjs.of({ blocks: { update: [{ id: 61, style: { fill: '#0000ff' } }], remove: [62] } })),
  );
  expect(await view.colourAt([215, 545])).toBe('#0000ff');
  await view.release();
  expect(await view.placeOf(61)).toEqual([200, 535]);
  await view.press('Control+z', 'Escape');
  await view.page.mouse.move(0, 0);
  expect(await view.run(() => [graph.blocks.get(61).y, graph.blocks.has(62)])).toEqual([90, false]);
  expect(await view.run(() => differenceFromFresh(graph))).toBeLessThan(12);
});

test('their HTML views go along, and Escape puts all back', async ({ view }) => {
  await openSelected(view, 1, true);
  const before = await view.element(61).boundingBox();
  await view.hold([10, 50], [60, 120]);
  await view.settle();
  expect(await view.element(61).boundingBox()).toMatchObject({ x: before.x + 50, y: before.y + 70 });
  await view.press('Escape');
  await view.release();
  expect([await view.element(61).boundingBox(), await view.placeOf(61)]).toEqual([before, [160, 90]]);
});
