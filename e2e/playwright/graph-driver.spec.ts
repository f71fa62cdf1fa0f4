// `rxgraph/playwright` as an app's tests use it. No page here exposes its graph.
import { GraphDriver } from 'rxgraph/playwright';
import { block, expect, link, PATIENT, test } from '../support/graph-page';

const PORTS = {
  anchors: [
    { id: 'in', type: 'IN' },
    { id: 'out', type: 'OUT' },
  ],
};
const DOCUMENT = {
  blocks: [
    block('a', 60, 60),
    block('b', 400, 60),
    block('c', 100, 300, { ...PORTS, group: 'g' }),
    block('d', 460, 300, PORTS),
    block('far', 5000, 3000),
    block('hidden', 0, 0, { hidden: true }),
  ],
  connections: [link('b', 'd', { targetAnchorId: 'in' })],
  groups: [{ id: 'g' }],
  settings: { guides: false },
};

/** Attaches a graph. `prepare` runs in the page first, and may return a host. */
async function attach(frame, { html = false, prepare = () => undefined, ...options } = {}) {
  await frame.evaluate(
    ([host, options, html]) => {
      const graph = new rxgraph.Graph(options);
      if (html) graph.addLayer(rxgraph.htmlBlocks({ '*': card }));
      graph.attach(host ?? document.querySelector('#host'));
    },
    [await frame.evaluateHandle(prepare), { ...DOCUMENT, ...options }, html],
  );
}

async function open(page, options) {
  await attach(page, options);
  return new GraphDriver(page, PATIENT);
}

const impatient = (scope) => new GraphDriver(scope, { timeout: 200 });
const near = (x, y) => ({ x: expect.closeTo(x, 1), y: expect.closeTo(y, 1) });
const lastConnection = async (graph) => (await graph.document()).connections.at(-1);

test.beforeEach(({ page }) => page.goto('/harness.html'));

for (const html of [false, true]) {
  test.describe(html ? 'on HTML blocks' : 'on painted blocks', () => {
    test('it clicks, double-clicks, right-clicks and hovers each kind of target', async ({ page }) => {
      const graph = await open(page, { html });
      await graph.click({ block: 'a' });
      await graph.click({ connection: 'b>d' }, { modifiers: ['Shift'] });
      await graph.click({ group: 'g' }, { modifiers: ['Shift'] });
      expect(await graph.selection()).toEqual({ blocks: ['a'], connections: ['b>d'], groups: ['g'] });
      await graph.click({ x: 700, y: 520 });
      expect(await graph.selection()).toEqual({ blocks: [], connections: [], groups: [] });

      await graph.evaluate(
        (graph, names) => {
          window.log = [];
          for (const name of names)
            graph.on(name).subscribe(({ detail }) => log.push(`${name} ${detail.target.id}`));
        },
        ['enter', 'dblclick', 'contextmenu'],
      );
      await graph.hover({ block: 'c', anchor: 'out' });
      await graph.dblclick({ block: 'b' });
      await graph.click({ block: 'b' }, { button: 'right' });
      expect(await page.evaluate(() => log)).toEqual(['enter out', 'enter b', 'dblclick b', 'contextmenu b']);
    });

    test('it drags by a distance, however short, and to a point', async ({ page }) => {
      const graph = await open(page, { html });
      await graph.dragBy({ block: 'a' }, { x: 30, y: 40 });
      await graph.dragBy({ block: 'a' }, { x: 1, y: 0 });
      expect(await graph.block('a')).toMatchObject(near(91, 100));
      await graph.drag({ block: 'a' }, { x: 600, y: 500 });
      expect(await graph.block('a')).toMatchObject(near(520, 460));
      await graph.dragBy({ group: 'g' }, { x: 0, y: 50 });
      expect(await graph.block('c')).toMatchObject(near(100, 350));
      await graph.drag({ x: 350, y: 45 }, { x: 600, y: 170 }, { modifiers: ['Shift'] });
      expect((await graph.selection()).blocks).toEqual(['b']);
    });

    test('it connects anchors, and blocks that have none, even out of view', async ({ page }) => {
      const graph = await open(page, { html });
      await graph.connect({ block: 'c', anchor: 'out' }, { block: 'd', anchor: 'in' });
      expect(await lastConnection(graph)).toMatchObject({ sourceAnchorId: 'out', targetBlockId: 'd' });
      for (const target of ['b', 'far']) {
        await graph.connect({ block: 'a' }, { block: target });
        expect(await lastConnection(graph)).toMatchObject({ sourceBlockId: 'a', targetBlockId: target });
      }
    });
  });
}

test('a gesture can be checked and cancelled halfway, and keys reach the graph', async ({ page }) => {
  const graph = await open(page);
  await graph.mouseDown({ block: 'a' });
  await graph.mouseMove({ x: 200, y: 200 });
  expect(await graph.block('a')).toMatchObject(near(120, 160));
  await graph.press('Escape');
  await graph.mouseUp();
  expect(await graph.block('a')).toMatchObject(near(60, 60));

  await page.evaluate(() => document.activeElement.blur());
  await graph.press('ControlOrMeta+a', 'Delete');
  expect(await graph.block('a')).toBeUndefined();
});

test('it zooms about a target and pans, whatever the wheel is set to do', async ({ page }) => {
  const graph = await open(page, { html: true, settings: { wheel: 'pan' } });
  await graph.zoomTo(0.5, { x: 300, y: 200 });
  expect(await graph.camera()).toMatchObject({ ...near(150, 100), scale: 0.5 });
  await graph.panBy({ x: -4000, y: 100 });
  expect(await graph.camera()).toMatchObject(near(-1850, 150));
  await expect(graph.zoomTo(3)).rejects.toThrow('the camera stops at 1');
  await expect(graph.zoomTo(0)).rejects.toThrow('Give a finite scale above 0');
});

test('it pans to a target that is out of view or under a widget, and a drag to an edge is exact', async ({
  page,
}) => {
  const graph = await open(page);
  await graph.evaluate((graph) => {
    graph.addLayer(rxgraph.minimap());
    graph.blocks.add({ id: 'under', x: 700, y: 520, width: 40, height: 30 });
  });
  for (const id of ['under', 'far']) {
    await graph.click({ block: id });
    expect((await graph.selection()).blocks).toEqual([id]);
  }
  await graph.dragBy({ block: 'far' }, { x: 390, y: 0 });
  await graph.dragBy({ block: 'far' }, { x: 0, y: -2000 });
  expect(await graph.block('far')).toMatchObject(near(5390, 1000));
});

const PLACES = {
  'under a scaled ancestor': () =>
    void (document.body.style.cssText = 'scale: 1.7 0.6; transform-origin: 0 0'),
  'under CSS zoom': () => void (document.body.style.zoom = '0.8'),
  'far down the page': () => void (document.body.style.padding = '2000px'),
  'in a small scrolling panel': () => {
    const panel = document.body.appendChild(document.createElement('div'));
    panel.style.cssText = 'width: 300px; height: 200px; overflow: auto';
    panel.append(document.querySelector('#host'));
  },
  'in a shadow root': () => {
    const shadow = document.querySelector('#host').attachShadow({ mode: 'open' });
    shadow.innerHTML = '<div style="height: 100%"></div>';
    return shadow.firstChild;
  },
};

async function expectExactInput(graph) {
  await graph.dragBy({ block: 'd' }, { x: 40, y: 150 });
  expect(await graph.block('d')).toMatchObject(near(500, 450));
  await graph.connect({ block: 'a' }, { block: 'b' });
  expect(await lastConnection(graph)).toMatchObject({ sourceBlockId: 'a', targetBlockId: 'b' });
  expect(await graph.camera()).toMatchObject({ x: 0, y: 0 });
}

for (const [place, prepare] of Object.entries(PLACES)) {
  test(`${place}, input is exact and the camera stays`, async ({ page }) => {
    await expectExactInput(await open(page, { html: true, prepare }));
  });
}

test('it finds a graph in a scaled frame that is scrolled out of sight', async ({ page }) => {
  await page.evaluate(async () => {
    document.body.innerHTML = `<iframe name="inner" src="/harness.html" width="900" height="680"
      style="margin-top: 1500px; border: 7px solid; scale: 0.8"></iframe>`;
    await new Promise((resolve) => (document.querySelector('iframe').onload = resolve));
  });
  await attach(page.frame('inner'));
  await expectExactInput(new GraphDriver(page, PATIENT));
  for (const scope of [page.frame('inner'), page.frameLocator('iframe')])
    expect(await new GraphDriver(scope).block('d')).toMatchObject(near(500, 450));
});

test('it waits for a graph and for a block, and ignores a timeline and a hidden graph', async ({ page }) => {
  await expect(impatient(page).camera()).rejects.toThrow('Found no visible graph');
  const graph = new GraphDriver(page, PATIENT);
  const clicked = graph.click({ block: 'late' });
  await page.evaluate(() => {
    document.body.insertAdjacentHTML('beforeend', '<p style="height: 50px"></p><p hidden></p>');
    const [shown, hidden] = document.querySelectorAll('p');
    new Timeline().attach(shown);
    new rxgraph.Graph().attach(hidden);
  });
  await attach(page);
  await graph.evaluate((graph, late) => graph.blocks.add(late), block('late', 600, 480));
  await clicked;
  expect((await graph.selection()).blocks).toEqual(['late']);
});

test('of several graphs, a locator picks one', async ({ page }) => {
  await attach(page);
  await attach(page, {
    prepare: () => {
      const other = document.body.appendChild(document.querySelector('#host').cloneNode());
      other.id = 'other';
      return other;
    },
  });
  await expect(impatient(page).camera()).rejects.toThrow('Found 2 graphs');
  await new GraphDriver(page.locator('#other')).click({ block: 'b' });
  const selectedIn = async (index) =>
    (await new GraphDriver(page.locator('[data-rxg-root]').nth(index)).selection()).blocks;
  expect([await selectedIn(0), await selectedIn(1)]).toEqual([[], ['b']]);
});

test('it says why it cannot reach a target, and leaves nothing pressed', async ({ page }) => {
  await attach(page, { blocks: [...DOCUMENT.blocks, block('lid', 390, 50, { width: 200, height: 100 })] });
  const graph = impatient(page);
  const failures = [
    [{ block: 'nope' }, 'Cannot reach block "nope": the graph has none with that id'],
    [{ connection: 7 }, 'Cannot reach connection 7: the graph has none'],
    [{ block: 'hidden' }, 'it is not drawn'],
    [{ block: 'c', anchor: 'side' }, 'the anchors of that block are ["in","out"]'],
    [{ block: 'b' }, 'it is covered by block "lid"'],
  ];
  for (const [target, message] of failures) await expect(graph.click(target)).rejects.toThrow(message);
  await expect(graph.drag({ block: 'a' }, { group: 'nope' })).rejects.toThrow('group "nope"');
  await expect(graph.connect({ block: 'c' }, { block: 'a' })).rejects.toThrow('Name one of ["in","out"]');
  await graph.zoomTo(0.1);
  await expect(graph.connect({ block: 'a' }, { block: 'far' })).rejects.toThrow('Zoom in');
  await expect(graph.hover({ block: 'c', anchor: 'in' })).rejects.toThrow('Zoom in');
  await page.evaluate(() => document.body.appendChild(document.createElement('dialog')).showModal());
  await expect(graph.click({ block: 'a' })).rejects.toThrow('it is covered by <dialog');
  expect(await graph.block('a')).toMatchObject({ x: 60, y: 60 });
});

test('a click may remove the graph or leave the page', async ({ page }) => {
  const graph = await open(page);
  await graph.evaluate((graph) => void graph.on('click').subscribe(() => graph.destroy()));
  await graph.click({ block: 'a' });
  await attach(page);
  await graph.evaluate((graph) => void graph.on('click').subscribe(() => (location.search = 'next')));
  await graph.click({ block: 'a' });
  await expect(page).toHaveURL(/next/);
});
