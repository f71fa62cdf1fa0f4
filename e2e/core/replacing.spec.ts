import { expect, test } from '../support/graph-page';

const WAYS = {
  'a load with the same ids': (blocks) => graph.setEntities({ blocks }),
  'a patch': (blocks) =>
    graph.apply({
      blocks: {
        remove: blocks.map(({ id }) => id),
        add: blocks.map((one) => ({ ...one, id: `new ${one.id}` })),
      },
    }),
};
for (const [way, replace] of Object.entries(WAYS)) {
  test(`no frame shows the old document once ${way} has replaced it`, async ({ view, page }) => {
    await view.open();
    await page.evaluate(`window.replace = ${replace}`);
    const redPixels = await page.evaluate(async () => {
      const coloured = (fill) => grid(40, 60).blocks.map((one) => ({ ...one, style: { fill } }));
      graph.setEntities({ blocks: coloured('#ff0000') });
      for (const scale of [0.1, 0.3]) {
        graph.camera.set({ x: 0, y: 0, scale });
        await graph.whenSettled();
      }
      const context = host.querySelector('canvas').getContext('2d');
      const countRed = () =>
        new Uint32Array(context.getImageData(0, 0, 800, 600).data.buffer).filter(
          (pixel) => pixel === 0xff0000ff,
        ).length;
      const counts = [countRed()];
      // A clock that races, so that each frame has time for one tile, as on a very large graph.
      let clock = 0;
      performance.now = () => (clock += 1000);
      replace(coloured('#0000ff'));
      for (let frame = 0; frame < 6; frame++) {
        if (frame === 3) graph.camera.set({ x: 0, y: 0, scale: 0.1 });
        await new Promise(requestAnimationFrame);
        counts.push(countRed());
      }
      return counts;
    });
    expect(redPixels[0]).toBeGreaterThan(10_000);
    expect(redPixels.slice(1)).toEqual([0, 0, 0, 0, 0, 0]);
  });
}
