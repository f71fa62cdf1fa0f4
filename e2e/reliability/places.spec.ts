// The graph in the strange places where apps put it.
import { block, expect, link, test } from '../support/graph-page';

const RED = { style: { fill: '#ff0000' } };
const inline = { anchors: [{ id: 'out', type: 'OUT', inline: true }], autoSize: 'height' };

/** Opens a graph whose one template has its anchor 30 in and 45 down. `prepare` runs first, and may return a host. */
async function openMeasured(page, prepare) {
  await page.goto('/harness.html');
  const host = await page.evaluateHandle(prepare);
  await page.evaluate(
    ([host, blocks, connections]) => {
      window.graph = new rxgraph.Graph({ blocks, connections, settings: { guides: false } });
      const template = (element) => {
        element.innerHTML = `<div style="height: 90px"><i data-rxg-anchor="out"
          style="position: absolute; left: 25px; top: 40px; width: 10px; height: 10px"></i></div>`;
      };
      graph.addLayer(rxgraph.htmlBlocks({ '*': template }));
      graph.attach(host ?? document.querySelector('#host'));
    },
    [host, [block('a', 40, 40, inline), block('b', 300, 40)], [link('a', 'b', { sourceAnchorId: 'out' })]],
  );
  await page.evaluate(() => graph.whenSettled());
}

const startOfLine = (page) =>
  page.evaluate(() => ['x', 'y'].map((axis) => graph.geometry.pathOf('a>b').points[0][axis]));

const PLACES = {
  'under a scaled ancestor': () =>
    void (document.body.style.cssText = 'transform: scale(1.5); transform-origin: 0 0'),
  'under CSS zoom': () => void (document.body.style.zoom = '0.8'),
  'in a right-to-left page': () => void (document.dir = 'rtl'),
  'in a scrolled page': () => {
    document.body.style.padding = '900px';
    scrollTo(850, 850);
  },
  'in a shadow root': () => {
    const inner = document
      .querySelector('#host')
      .attachShadow({ mode: 'open' })
      .appendChild(document.createElement('div'));
    inner.style.height = '100%';
    return inner;
  },
  'in a modal dialog': () => {
    const dialog = document.body.appendChild(document.createElement('dialog'));
    dialog.append(document.querySelector('#host'));
    dialog.showModal();
  },
};

for (const [place, prepare] of Object.entries(PLACES)) {
  test(`${place}, anchors are measured exactly, a drag is exact, and keys work`, async ({ view, page }) => {
    await openMeasured(page, prepare);
    expect(await startOfLine(page)).toEqual([70, 85]);

    const { x, y, width } = await view.element('a').boundingBox();
    const unit = width / 160;
    await page.mouse.move(x + 100 * unit, y + 20 * unit);
    await page.mouse.down();
    await page.mouse.move(x + 130 * unit, y + 120 * unit, { steps: 3 });
    await view.release();
    expect(await view.placeOf('a')).toEqual([70, 140]);
    await view.press('Delete');
    await expect(view.element('a')).toHaveCount(0);
  });
}

test('mounted in a dialog while that animates open, connections meet their anchors', async ({
  view,
  page,
}) => {
  await openMeasured(page, () => {
    const frames = [{ transform: 'scale(0)' }, { transform: 'none' }];
    window.opening = document.querySelector('#host').animate(frames, { duration: 1000, fill: 'both' });
    opening.pause();
  });
  await view.run(() => opening.finish());
  await expect.poll(() => startOfLine(page)).toEqual([70, 85]);
});

test('in a frame of another document, it paints and drags', async ({ view, page }) => {
  await page.goto('/harness.html');
  await view.run(
    (blocks) => {
      const frame = document.body.insertBefore(document.createElement('iframe'), document.body.firstChild);
      frame.style.cssText = 'display: block; width: 600px; height: 400px; border: 0';
      frame.contentDocument.body.style.cssText = 'height: 400px; margin: 0';
      window.graph = new rxgraph.Graph({ blocks });
      graph.attach(frame.contentDocument.body);
    },
    [block('a', 40, 40)],
  );
  await page.mouse.move(100, 70);
  await page.mouse.down();
  await page.mouse.move(300, 170, { steps: 3 });
  await view.release();
  expect(await view.placeOf('a')).toEqual([240, 140]);
});

test('a release that the page never saw ends a drag and a pan at the next move', async ({ view, page }) => {
  await view.open({ blocks: [block('a', 100, 100)], settings: { autoPan: false } });
  const session = await page.context().newCDPSession(page);
  for (const [from, read] of [
    [[150, 150], () => view.placeOf('a')],
    [[600, 500], () => view.camera()],
  ]) {
    await view.hold(from, [from[0] + 40, from[1]]);
    const [x, y] = await view.toClient([from[0] + 40, from[1]]);
    await session.send('Input.dispatchMouseEvent', { type: 'mouseMoved', x: x + 1, y, buttons: 0 });
    const ended = await read();
    await session.send('Input.dispatchMouseEvent', { type: 'mouseMoved', x: x + 90, y, buttons: 0 });
    expect(await read()).toEqual(ended);
    await view.release();
  }
});

test('resized on every frame, it is never blank or stretched', async ({ view, page }) => {
  await view.open({ grid: [40, 40] });
  await view.run(() => graph.camera.set({ x: 0, y: 0, scale: 0.15 }));
  const faults = await page.evaluate(async () => {
    const [host, canvas, faults] = [document.querySelector('#host'), document.querySelector('canvas'), []];
    // It is told after the graph's own observer, and so sees what the user is about to.
    const observer = new ResizeObserver(() => {
      const [, , , alpha] = canvas.getContext('2d').getImageData(7, 4, 1, 1).data;
      if (!alpha || canvas.width !== host.clientWidth || canvas.clientWidth !== canvas.width)
        faults.push(host.clientWidth);
    });
    observer.observe(canvas.parentElement);
    for (let step = 0; step < 30; step++) {
      host.style.width = `${500 + ((step * 37) % 300)}px`;
      await new Promise(requestAnimationFrame);
    }
    return faults;
  });
  expect(faults).toEqual([]);
});

test('ten graphs on one page do not disturb each other', async ({ page }) => {
  await page.goto('/harness.html');
  await page.evaluate(
    (blocks) => {
      document.body.replaceChildren();
      window.graphs = Array.from({ length: 10 }, () => {
        const host = document.body.appendChild(document.createElement('div'));
        host.style.cssText = 'float: left; width: 200px; height: 300px';
        const graph = new rxgraph.Graph({ blocks });
        graph.attach(host);
        return graph;
      });
      graphs[0].errors$.subscribe();
      graphs[0].addLayer({ type: 'canvas', paint: () => null.fail });
      graphs[1].destroy();
    },
    [block('a', 20, 20, RED)],
  );
  await page.mouse.move(500, 60);
  await page.mouse.down();
  await page.mouse.move(500, 160, { steps: 3 });
  await page.mouse.up();
  await page.mouse.click(700, 60);
  await page.keyboard.press('Delete');
  await page.mouse.move(900, 250);
  await page.mouse.wheel(0, 120);
  await page.waitForFunction(() => graphs[4].camera.state.scale < 1);
  const states = await page.evaluate(() =>
    graphs.map(({ blocks, camera }) => `${blocks.get('a')?.y} ${camera.state.scale < 1}`),
  );
  expect(states).toEqual(
    Array(10).fill('20 false').with(2, '120 false').with(3, 'undefined false').with(4, '20 true'),
  );
});

for (const [name, style] of Object.entries({
  'has flex: 1 in a column with a min-height': 'flex: 1',
  'has only a min-height': 'min-height: calc(100vh - 100px)',
})) {
  test(`a graph fills a host that ${name}, and shrinks with it`, async ({ view, page }) => {
    await view.open();
    await view.run((style) => {
      document.body.style.cssText +=
        'display: flex; flex-direction: column; min-height: 100vh; box-sizing: border-box; padding-top: 100px';
      host.style.cssText = `box-sizing: border-box; padding: 10px; ${style}`;
      graph.attach(host);
    }, style);
    expect(await page.locator('[data-rxg-root]').boundingBox()).toEqual({
      x: 10,
      y: 110,
      width: 980,
      height: 580,
    });
    await page.setViewportSize({ width: 900, height: 500 });
    await expect.poll(() => view.camera()).toMatchObject({ width: 880, height: 380 });
    await view.run(() => graph.detach());
    expect(await page.evaluate(() => host.style.position)).toBe('');
  });
}

test('inside a draggable element, blocks, the minimap and a palette item can be dragged', async ({
  view,
}) => {
  await view.open(
    { blocks: [block('a', 100, 100), block('far', 3000, 2000)] },
    { before: () => (document.body.draggable = true) },
  );
  await view.drag([150, 130], [250, 330]);
  expect(await view.placeOf('a')).toEqual([200, 300]);

  await view.run(() => {
    const item = document.body.appendChild(
      Object.assign(document.createElement('div'), { textContent: 'item' }),
    );
    graph.addPaletteItem(item, () => ({ id: 'new', width: 100, height: 60 }));
    graph.addLayer(rxgraph.minimap());
  });
  await view.drag([-30, 640], [500, 130]);
  expect(await view.placeOf('new')).toEqual([450, 100]);
  await view.drag([620, 480], [760, 560]);
  expect((await view.camera()).x).toBeLessThan(-2000);
});
