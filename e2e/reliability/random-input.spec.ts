import { block, expect, test } from '../support/graph-page';

for (const seed of [1, 2, 3, 4]) {
  test(`random input with seed ${seed} throws nothing and leaves no gesture stuck`, async ({
    view,
    page,
  }) => {
    await view.open({}, { html: seed % 2 === 0 });
    const gestures = await page.evaluate((seed) => playAtRandom(graph, seed, 2500), seed);
    expect(gestures).toBeGreaterThan(30);

    await view.run(
      (blocks) => {
        document.querySelector('#host').style.cssText = 'width: 800px; height: 600px';
        graph.updateSettings({ readonly: false });
        graph.setEntities({ blocks, connections: [], groups: [] });
        graph.selection.clear();
        graph.highlight.clear();
        graph.camera.set({ x: 0, y: 0, scale: 1 });
      },
      [block('last', 100, 100)],
    );
    await view.hover([600, 500], 3);
    expect(await view.camera()).toMatchObject({ x: 0, y: 0 });
    expect(await page.evaluate(() => rxjs.firstValueFrom(graph.gesturing$))).toBe(false);
    await view.drag([115, 170], [215, 270]);
    await view.drag([600, 500], [620, 510]);
    expect([await view.placeOf('last'), await view.camera()]).toMatchObject([[200, 200], { x: 20, y: 10 }]);
  });
}
