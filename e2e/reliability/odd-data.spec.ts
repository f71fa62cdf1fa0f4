// Data and moments that have tripped other editors.
import { block, expect, link, test } from '../support/graph-page';

test('a fit with nothing to show leaves the camera as it is', async ({ view }) => {
  await view.open({ blocks: [block('a', 900, 900, { hidden: true })] });
  const before = await view.camera();
  await view.run(() =>
    ['all', [], ['a'], ['nobody']].forEach((target) => graph.camera.zoomTo(target, { duration: 50 })),
  );
  expect(await view.camera()).toEqual(before);
});

test('Ctrl and one notch of the wheel is one modest step', async ({ view, page }) => {
  await view.open({ blocks: [block('a', 100, 100)] });
  await page.keyboard.down('Control');
  await view.wheel([400, 300], 0, 120);
  expect((await view.camera()).scale).toBeCloseTo(0.82, 1);
});

for (const html of [false, true]) {
  const level = html ? 'in HTML' : 'on canvas';

  test(`a block that is removed while it is dragged does not come back, ${level}`, async ({ view }) => {
    await view.open({ blocks: [block('a', 100, 100)] }, { html });
    await view.hold([110, 170], [200, 200]);
    await view.run(() => graph.blocks.remove('a'));
    await view.hover([300, 300], 2);
    await view.release();
    expect(await view.run(() => graph.blocks.size)).toBe(0);
  });

  test(`frozen blocks with odd ids are dragged, connected, copied and undone, ${level}`, async ({
    view,
    page,
  }) => {
    const ids = [0, '0', '', '__proto__', 'toString', 'a"] b'];
    await view.open({ settings: { guides: false } }, { html });
    await view.run((ids) => {
      const frozen = (value) => (
        typeof value === 'object' && Object.values(Object.freeze(value)).forEach(frozen),
        value
      );
      const blocks = ids.map((id, i) => ({
        id,
        is: id.toString(),
        x: 60,
        y: 40 + i * 90,
        width: 160,
        height: 80,
        style: { fill: 'pink' },
      }));
      const connections = ids.slice(1).map((id, i) => ({ id, sourceBlockId: ids[i], targetBlockId: id }));
      graph.setEntities(frozen({ blocks, connections, groups: [{ id: '__proto__' }] }));
    }, ids);
    for (const i of ids.keys()) await view.drag([75, 60 + i * 90], [175 + i * 10, 60 + i * 90]);
    const xs = () => page.evaluate(() => graph.blocks.all().map(({ x }) => x));
    expect(await xs()).toEqual([160, 170, 180, 190, 200, 210]);
    await view.press('Control+a', 'Control+d');
    expect(await page.evaluate(() => [graph.connections.size, graph.dangling.length])).toEqual([10, 0]);
    await view.press(...Array(7).fill('Control+z'));
    expect(await xs()).toEqual(Array(6).fill(60));
  });
}

for (const kind of ['bezier', 'straight', 'step']) {
  test(`${kind} twins and loops are each visible and can be picked`, async ({ view, page }) => {
    const style = { stroke: '#ff0000', width: 4 };
    const ends = { one: ['a', 'b'], two: ['a', 'b'], back: ['b', 'a'], loop: ['a', 'a'], again: ['a', 'a'] };
    const connections = Object.entries(ends).map(([id, [from, to]]) => link(from, to, { id, kind, style }));
    await view.open({ blocks: [block('a', 100, 200), block('b', 550, 200)], connections });
    for (const { id } of connections) {
      const { x, y } = await view.run(
        (id) => (
          graph.connections.update({ id, label: '.' }),
          [graph.geometry.labelOf(id), graph.connections.update({ id, label: undefined })][0]
        ),
        id,
      );
      await page.mouse.move(0, 0);
      await view.run(() => graph.selection.clear());
      expect(await view.colourAt([x, y]), id).toBe('#ff0000');
      await view.click([x, y]);
      expect(await view.selected()).toEqual([id]);
    }
  });
}

test('a subscriber that throws is reported, and the others and the picture go on', async ({ view, page }) => {
  await view.open({ blocks: [block('a', 100, 100)] });
  const seen = await page.evaluate(async () => {
    const seen = [];
    addEventListener('error', (event) => (event.preventDefault(), seen.push(event.error.message)));
    for (const [name, stream$] of Object.entries({
      changes: graph.changes$,
      proposal: graph.on('block-change'),
      frame: graph.on('blocks-geometry-change'),
    })) {
      stream$.subscribe(() => {
        throw new Error(`${name} threw`);
      });
      stream$.subscribe(() => seen.push(name));
    }
    graph.blocks.update({ id: 'a', x: 300, style: { fill: '#ff0000' } });
    await graph.whenSettled();
    await new Promise((resolve) => setTimeout(resolve));
    return seen.sort();
  });
  expect(seen).toEqual(['changes', 'changes threw', 'frame', 'frame threw', 'proposal', 'proposal threw']);
  expect(await view.colourAt([350, 150])).toBe('#ff0000');
});

test('a lost canvas is repainted, whether it is the picture, a tile or a layer', async ({ view, page }) => {
  await view.open(
    { grid: [40, 40] },
    {
      before: () => {
        const { getContext } = HTMLCanvasElement.prototype;
        window.canvases = new Set();
        HTMLCanvasElement.prototype.getContext = function (...args) {
          canvases.add(this);
          return getContext.apply(this, args);
        };
      },
    },
  );
  await view.run(() => {
    graph.addLayer(rxgraph.minimap());
    graph.addLayer(rxgraph.rulers());
    graph.camera.zoomTo('all');
  });
  const before = await page.screenshot();
  for (const inPage of [true, false]) {
    await view.run((inPage) => {
      const lost = [...canvases].filter(({ isConnected, width }) => isConnected === inPage && width > 1);
      for (const canvas of lost) canvas.getContext('2d').reset();
      for (const canvas of lost) canvas.dispatchEvent(new Event('contextrestored'));
      graph.camera.setInsets({});
    }, inPage);
    expect((await page.screenshot()).equals(before)).toBe(true);
  }
});
