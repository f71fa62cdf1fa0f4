import { block, expect, link, test } from '../support/graph-page';

/** Keeps the share of the graph's canvas that each frame clears in `window.shares`. */
function recordShares() {
  const context = document.querySelector('canvas').getContext('2d');
  const clear = context.clearRect.bind(context);
  window.shares = [];
  context.clearRect = (x, y, width, height) => {
    shares.push((width * height) / (context.canvas.width * context.canvas.height));
    clear(x, y, width, height);
  };
}

test('an edit draws only its part of the canvas again, and one out of view draws nothing', async ({
  view,
}) => {
  await view.open({ blocks: [block('near', 100, 100), block('far', 5000, 100)] });
  await view.run(recordShares);
  await view.run(() => void graph.blocks.update({ id: 'far', y: 200 }));
  await view.run(() => void graph.blocks.update({ id: 'near', y: 120 }));
  await view.run(() => graph.updateSettings({ showGrid: false }));
  expect(await view.run(() => shares)).toEqual([expect.closeTo(0.05, 1), 1]);
});

for (const [scale, deviceScaleFactor] of [
  [1, 1],
  [0.5, 1.5],
  [0.2, 1],
  [0.02, 2],
]) {
  test.describe(`at scale ${scale} and pixel ratio ${deviceScaleFactor}`, () => {
    test.use({ deviceScaleFactor });

    test('random edits, one to a frame, leave the picture of a fresh graph', async ({ view }) => {
      await view.open({ grid: [40, 40] });
      await view.run((scale) => graph.camera.set({ x: 0, y: 0, scale }), scale);
      await view.run(recordShares);
      const differences = await view.run(async () => {
        let seed = 5;
        const random = (below) => (seed = (seed * 48271) % 2147483647) % below;
        const differences = [];
        for (let edit = 1; edit <= 200; edit++) {
          randomEdit(graph, random, 700);
          await new Promise(requestAnimationFrame);
          if (edit % 10 === 0) differences.push(await differenceFromFresh(graph));
        }
        return differences;
      });
      expect(Math.max(...differences), String(differences)).toBeLessThan(12);
      expect(await view.run(() => shares.filter((share) => share < 1).length)).toBeGreaterThan(20);
    });
  });
}

test('a drag and a hover leave no trail, not even of an anchor outside its block', async ({ view, page }) => {
  const anchors = [{ id: 'out', type: 'OUT', offset: { x: 80, y: 130 } }];
  await view.open({
    blocks: [block('a', 100, 100, { anchors, group: 'g' }), block('b', 360, 100)],
    connections: [link('a', 'b', { label: 'to b' })],
    groups: [{ id: 'g', name: 'Group' }],
  });
  await view.run(recordShares);
  await view.hover([400, 140]);
  await view.hold([120, 120], [130, 110]);
  await view.hover([60, 60], 8);
  await view.settle();
  expect([await view.colourAt([180, 230]), await view.colourAt([190, 220])]).toEqual(['#f7f8fa', '#f7f8fa']);
  await view.release();
  await view.run(() => graph.selection.clear());
  await view.hover([400, 140]);
  await view.settle();
  await page.mouse.move(990, 690);
  await view.settle();
  expect(await view.run(() => [Math.max(...shares) < 1, shares.length > 5])).toEqual([true, true]);
  expect(await view.run(() => differenceFromFresh(graph))).toBe(0);
});
