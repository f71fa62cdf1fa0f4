import { openAngularApp } from '../support/angular-page';
import { expect, test } from '../support/graph-page';
import { countHolders, leftoversOf } from '../support/leaks';

const ROUNDS = 200;

/** Leaves the graph in the middle of a drag or a pan, with a flight, an edit and a feed still to come. */
function defineUse() {
  window.use = (graph, round) => {
    const target = document.querySelector('[data-rxg-root]');
    const { x, y } = target.getBoundingClientRect();
    const start = round % 2 ? 70 : 20;
    graph.selection.blocks.select(graph.blocks.all()[0].id);
    for (const [type, by] of [
      ['down', start],
      ['move', start + 30],
    ]) {
      const init = { clientX: x + by, clientY: y + by, view: window, bubbles: true, pointerType: 'mouse' };
      target.dispatchEvent(new PointerEvent(`pointer${type}`, init));
      target.dispatchEvent(new MouseEvent(`mouse${type}`, init));
    }
    graph.camera.zoomTo('all', { duration: 500 });
    graph.blocks.update({ id: graph.blocks.all()[1].id, name: 'renamed' });
    void graph.whenSettled();
  };
}

async function expectNoLeftovers(page, round) {
  await page.evaluate(defineUse);
  // The first rounds make what is made once: styles, and the canvas that reads colours.
  await page.evaluate(round, 2);
  const before = await leftoversOf(page);
  await page.evaluate(round, ROUNDS);
  expect(await page.evaluate(() => watched.length)).toBeGreaterThan(ROUNDS);
  expect(await leftoversOf(page)).toEqual({ ...before, frames: 0, alive: 0 });
}

test(`${ROUNDS} rounds of create, use and destroy leave nothing behind`, async ({ page }) => {
  await page.goto('/harness.html');
  await page.evaluate(countHolders);
  await expectNoLeftovers(page, async (rounds) => {
    const { Graph, htmlBlocks, minimap, rulers, selectionToolbar, zoomControls } = rxgraph;
    window.endless$ ??= new rxjs.Subject();
    for (let round = 0; round < rounds; round++) {
      const blocks = ['a', 'b'].map((id, i) => ({
        id,
        x: 50 + 250 * i,
        y: 50,
        width: 160,
        height: 80,
        autoSize: 'height',
      }));
      const graph = new Graph({ blocks, connections: [{ sourceBlockId: 'a', targetBlockId: 'b' }] });
      const toolbar = selectionToolbar(document.createElement('p'));
      const template = (element) => void (element.textContent = 'view');
      for (const layer of [htmlBlocks({ '*': template }), minimap(), rulers(), zoomControls(), toolbar])
        graph.addLayer(layer);
      graph.attach(document.querySelector('#host'));
      graph.feed(endless$);
      await graph.whenSettled();
      use(graph, round);
      graph.destroy();
      watched.push(new WeakRef(graph));
    }
  });
});

test('and so do as many in Angular', async ({ page }) => {
  await openAngularApp(page, 'toggling-app', { before: countHolders });
  await expectNoLeftovers(page, async (rounds) => {
    const app = await started;
    for (let round = 0; round < rounds; round++) {
      shown.set(true);
      app.tick();
      while (!window.graph) await new Promise(requestAnimationFrame);
      use(graph, round);
      shown.set(false);
      app.tick();
      window.graph = undefined;
    }
  });
});

test('a feed into a tab that gets no frames holds bounded memory', async ({ view, page }) => {
  await view.open({ grid: [30, 30] }, { html: true });
  await view.run(() => {
    graph.addLayer(rxgraph.minimap());
    graph.on('blocks-geometry-change').subscribe();
    graph.feed((window.patches = new rxjs.Subject()));
  });
  const session = await page.context().newCDPSession(page);
  const heapAfter = async (count) => {
    await page.evaluate((count) => {
      window.requestAnimationFrame = () => 0;
      for (window.n ??= 0; count--; n++) {
        const added = {
          id: `new${n}`,
          x: n % 999,
          y: 0,
          width: 50,
          height: 50,
          group: `g${n}`,
          autoSize: 'height',
        };
        patches.next({
          blocks: {
            add: [added],
            remove: [`new${n - 5}`],
            update: [{ id: n % 900, x: n % 4000, style: { fill: `#${100000 + n}` } }],
          },
          connections: { add: [{ sourceBlockId: added.id, targetBlockId: `missing${n}` }] },
        });
      }
    }, count);
    await session.send('HeapProfiler.collectGarbage');
    const { usedSize, backingStorageSize } = await session.send('Runtime.getHeapUsage');
    return usedSize + backingStorageSize;
  };
  const early = await heapAfter(10_000);
  // Holding so much as one number for each patch would show.
  expect((await heapAfter(60_000)) - early).toBeLessThan(200_000);
  expect(await view.run(() => graph.blocks.size)).toBe(905);
});
