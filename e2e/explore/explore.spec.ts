import AxeBuilder from '@axe-core/playwright';
import { block, brightnessesOf, expect, link, test } from '../support/graph-page';

const names = (view) => view.run(() => explore.shownNames(graph));
const addOverview = (view, options) =>
  view.run((options) => void graph.addLayer(explore.overview(options)), options);
const shown = (view) => view.run(() => graph.geometry.blocksIn(graph.usableRect).sort().join(''));

/** 60 blocks on a ring, each connected to every other. */
function tangle() {
  const blocks = Array.from({ length: 60 }, (_, id) =>
    block(id, 1000 * Math.cos(id / 9.55), 1000 * Math.sin(id / 9.55), { width: 60, height: 40 }),
  );
  const connections = blocks.flatMap(({ id }) => blocks.slice(0, id).map((other) => link(other.id, id)));
  return { blocks, connections, settings: { connectionKind: 'straight' } };
}

for (const scale of [0.1, 0.25]) {
  test(`a tangle is lighter at scale ${scale}, and a selected block's lines stand out`, async ({
    page,
    view,
  }) => {
    await view.open(tangle());
    await view.run((scale) => graph.camera.zoomTo('all', { maxScale: scale, padding: 0 }), scale);
    const [x, y] = await view.toClient([-400, -400]);
    const picture = async () =>
      brightnessesOf(
        page,
        await page.screenshot({ clip: { x, y, width: 800 * scale, height: 800 * scale } }),
      );
    const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;
    const plain = await picture();
    await addOverview(view);
    const toned = await picture();
    expect(mean(toned)).toBeGreaterThan(mean(plain) + 20);
    expect(mean(toned)).toBeLessThan(240);
    await view.run(() => graph.selection.blocks.select(0));
    const dark = (values) => values.filter((value) => value < 160).length;
    expect(dark(await picture())).toBeGreaterThan(dark(toned) + 200);
  });
}

test('a name is hovered and clicked as its block, and any hovered block is named', async ({ page, view }) => {
  await view.open({ grid: [40, 40] });
  await addOverview(view);
  await view.run(() => graph.camera.zoomTo('all'));
  const before = await names(view);
  const [{ id, rect }] = before;
  const host = await page.locator('#host').boundingBox();
  await page.mouse.click(host.x + rect.x + 2, host.y + rect.y + 2);
  expect(await view.run(() => graph.selection.ids.blocks)).toEqual([id]);

  const other = await view.run((before) => {
    const isClear = ({ x, y }) =>
      before.every(
        ({ rect }) => Math.abs(rect.y + 9 - y) > 14 || x < rect.x - 6 || x > rect.x + rect.width + 6,
      );
    return graph.blocks.all().find(({ x, y }) => isClear(graph.camera.toScreen({ x: x + 40, y: y + 20 })));
  }, before);
  await view.hover([other.x + 40, other.y + 20]);
  expect((await names(view)).map(({ id }) => id)).toContain(other.id);
});

test('names and folded groups leave no trail when blocks move', async ({ page, view }) => {
  await view.open({
    blocks: [
      block('a', 0, 0, { group: 'g' }),
      block('b', 0, 200, { group: 'g' }),
      block('c', 3000, 0),
      block('d', 3000, 2500),
    ],
    connections: [link('a', 'c'), link('b', 'c'), link('c', 'd')],
    groups: [{ id: 'g', name: 'Group' }],
  });
  await addOverview(view);
  await view.run(() => graph.camera.set({ x: 100, y: 100, scale: 0.1 }));
  await view.run(() => graph.blocks.update({ id: 'c', x: 2000, y: 900 }));
  await view.run(() => graph.blocks.update({ id: 'b', x: 500 }));
  await view.run(() => graph.blocks.update({ id: 'd', name: 'Renamed' }));
  const patched = await brightnessesOf(page, await page.screenshot());
  await view.run(() => graph.attach(document.querySelector('#host')));
  const fresh = await brightnessesOf(page, await page.screenshot());
  expect(patched.filter((value, i) => Math.abs(value - fresh[i]) > 24)).toHaveLength(0);

  await view.click([300, 140], { clickCount: 2 });
  expect(
    await view.run(() => [graph.display.folded.size, graph.geometry.blocksIn(graph.camera.visibleRect)]),
  ).toEqual([0, ['a', 'b']]);
});

test('an isolation glides, its buttons bring in neighbours, and Escape puts everything back', async ({
  page,
  view,
}) => {
  await view.open(
    {
      blocks: [...'abcde'].map((id, i) => block(id, i * 4000, (i % 2) * 3000, { name: id.toUpperCase() })),
      connections: [link('a', 'b'), link('b', 'c'), link('b', 'd'), link('d', 'e')],
    },
    { html: true },
  );
  await view.run(() => graph.camera.zoomTo('all'));
  const camera = await view.run(() => graph.camera.state);
  const places = await view.run(async () => {
    const places = [];
    graph.display.changed$.subscribe(() => places.push(graph.geometry.shownBlock('b').x));
    explore.isolate(graph, { around: ['a'], duration: 1000 });
    await graph.whenSettled();
    return places;
  });
  expect(places.filter((x) => x < 4000 && x > places.at(-1)).length).toBeGreaterThan(0);
  expect(await view.run(() => [...'abc'].map((id) => !!graph.htmlElements.get('blocks', id)))).toEqual([
    true,
    true,
    false,
  ]);
  expect((await new AxeBuilder({ page }).include('#host').analyze()).violations).toEqual([]);

  const button = page.getByRole('button', { name: 'Show 2 more downstream of B' });
  await expect(button).toHaveText('+2');
  await button.click();
  expect(await shown(view)).toBe('abcd');
  await expect(page.locator('[data-rxg-expand]')).toHaveText(['+1']);

  await page.keyboard.press('Escape');
  expect(await shown(view)).toBe('abcde');
  await expect(page.locator('[data-rxg-expand]')).toHaveCount(0);
  const back = await view.run(() => graph.camera.state);
  for (const field of ['x', 'y', 'scale']) expect(back[field]).toBeCloseTo(camera[field], 3);
});
