import { block, expect, test, zoom } from './traced-page';

const PAIR = [block('a', 100, 100), block('b', 400, 100)];

test('a block is traced again when it or the theme changes, and not when it moves', async ({
  view,
  page,
}) => {
  await view.run((blocks) => start(blocks, { '*': counted }), PAIR);
  const renderedBy = async (act) => {
    await page.evaluate(() => (rendered.length = 0));
    await view.run(act);
    return page.evaluate(() => rendered.sort());
  };
  expect(await renderedBy(() => graph.blocks.update({ id: 'a', x: 120 }))).toEqual([]);
  expect(await renderedBy(() => graph.selection.blocks.select(['a']))).toEqual([]);
  expect(await renderedBy(() => graph.blocks.update({ id: 'a', name: 'New' }))).toEqual(['a']);
  expect(await page.evaluate(() => [textsOf('a'), itemsOf('a')[0].fill])).toEqual([['New'], '#2563eb']);
  expect(await renderedBy(() => graph.updateSettings({ theme: 'dark' }))).toEqual(['a', 'b']);
  await expect(page.locator('[data-rxg-block]')).toHaveCount(0);
});

test('a view that is dropped leaves its own state, without its selection or hover', async ({
  view,
  page,
}) => {
  await view.run(() => start(cardBlocks, cards, { scale: 1 }));
  await view.run(() => graph.selection.blocks.select(['form']));
  await page.getByPlaceholder('Optional').fill('typed');
  await page.evaluate(() => document.activeElement.blur());
  await view.hover([30, 190]);
  expect(await view.run(() => io.exportSvg(graph))).toMatch(/^(?![^]*#ff00ff)[^]*>typed</);
  await expect(view.element('form')).toHaveAttribute('data-selected');
  await page.getByPlaceholder('Optional').fill('again');
  await page.evaluate(() => document.activeElement.blur());
  await zoom(view, 0.5);
  const items = await page.evaluate(() => itemsOf('form'));
  expect(items).toContainEqual(expect.objectContaining({ text: 'again' }));
  expect(items).toContainEqual(expect.objectContaining({ fill: '#ffffff', stroke: '#cbd5e1', width: 230 }));
});

test('no frame on the way out shows a block as anything but its HTML or its tracing', async ({
  view,
  page,
}) => {
  await view.run(() => start(grid(8, 9).blocks, { '*': cards.task }, { scale: 0.7 }));
  const gaps = await page.evaluate(async () => {
    const ids = graph.geometry.blocksIn(graph.camera.visibleRect);
    const isShown = (id) => graph.htmlElements.get('blocks', id) ?? textsOf(id).includes('DONE');
    const gaps = [];
    graph.camera.set({ x: 0, y: 0, scale: 0.69 });
    do {
      await new Promise(requestAnimationFrame);
      gaps.push(...ids.filter((id) => !isShown(id)));
    } while (document.querySelector('[data-rxg-block]'));
    return gaps;
  });
  expect(gaps).toEqual([]);
});

test('a swapped template is traced, and a removed one gives the default block back', async ({
  view,
  page,
}) => {
  await view.run((blocks) => ((window.current = counted), start(blocks, () => current)), PAIR);
  await view.run(() => ((window.current = cards.table), layer.invalidate()));
  expect(await view.colourAt([240, 110])).toBe('#0369a1');
  await view.run(() => ((window.current = undefined), layer.invalidate()));
  expect(await view.colourAt([240, 110])).toBe('#ffffff');
  expect(await page.evaluate(() => graph.geometry.drawingOf('a').includes)).toBeUndefined();
});

test('a function that makes a new template each time still settles', async ({ view, page }) => {
  await view.run(
    (blocks) =>
      start(
        blocks,
        () =>
          (...given) =>
            counted(...given),
      ),
    PAIR,
  );
  expect(await page.evaluate(() => [textsOf('a'), rendered.length])).toEqual([['a'], 2]);
});

test('a template that renders later is waited for, and one that fades in is read as it ends', async ({
  view,
  page,
}) => {
  await view.run((blocks) => {
    window.elements = {};
    start(blocks, {
      '*': (element, { id }) => {
        elements[id] = element;
        if (id === 'b') element.innerHTML = '<p aria-busy="true">Loading</p>';
      },
    });
  }, PAIR);
  expect(await page.evaluate(() => textsOf('b'))).toEqual(['Loading']);
  await view.run(() => {
    for (const element of Object.values(elements)) {
      element.innerHTML = '<p>Ready</p>';
      element.firstChild.animate({ opacity: [0, 1] }, 60_000);
    }
  });
  expect(await page.evaluate(() => ['a', 'b'].map(itemsOf))).toMatchObject([
    [{ text: 'Ready' }],
    [{ text: 'Ready' }],
  ]);
  expect(await page.evaluate(() => itemsOf('a')[0].opacity)).toBeUndefined();
});

test('a template that throws is reported once, and its block stays painted', async ({ view, page }) => {
  await view.run((blocks) => {
    window.errors = [];
    start(blocks, { '*': (element) => element.missing() });
    graph.errors$.subscribe(({ message }) => errors.push(message));
  }, PAIR);
  await view.run(() => graph.measure());
  expect(await page.evaluate(() => errors)).toEqual([expect.stringContaining('the HTML template for block')]);
  expect(await view.colourAt([120, 110])).toBe('#ffffff');
});

test('blocks with a look or a painter are not traced for the screen', async ({ view, page }) => {
  await view.run(
    (blocks) =>
      start(
        blocks,
        { '*': counted },
        { looks: { look: { draw: () => ({ items: [] }) } }, painters: { paint: () => {} } },
      ),
    [block('a', 0, 0, { is: 'look' }), block('b', 200, 0, { is: 'paint' }), block('c', 400, 0)],
  );
  expect(await page.evaluate(() => rendered)).toEqual(['c']);
});

test('of 100,000 blocks, a few are traced from afar, and closer in only those near the view', async ({
  view,
  page,
}) => {
  await view.run(() => start(grid(400, 250).blocks, { '*': counted }, { scale: 0.02 }));
  expect(await page.evaluate(() => rendered.length)).toBe(6);
  await zoom(view, 0.5);
  const { missing, count, inView } = await page.evaluate(() => {
    const ids = graph.geometry.blocksIn(graph.camera.visibleRect);
    return {
      missing: ids.filter((id) => !rendered.includes(id)),
      count: rendered.length,
      inView: ids.length,
    };
  });
  expect(missing).toEqual([]);
  expect(count).toBeLessThan(2 * inView);
  // One that has not had its turn is an empty card of its kind.
  expect(await page.evaluate(() => itemsOf(99_999))).toMatchObject([{ fill: '#2563eb' }, { text: 'n99999' }]);
});

test('liveHtmlLimit keeps HTML at the schematic level, and does not flicker at the limit', async ({
  view,
  page,
}) => {
  const row = Array.from({ length: 11 }, (_, id) =>
    block(id, id * 100, 100, { width: 80, hidden: id === 10 }),
  );
  await view.run((blocks) => start(blocks, { '*': counted }, { liveHtmlLimit: 10 }), row);
  const countWith = async (count) => {
    await view.run(
      (count) =>
        graph.apply({
          blocks: { update: graph.blocks.all().map(({ id }) => ({ id, hidden: id >= count })) },
        }),
      count,
    );
    return page.locator('[data-rxg-block]').count();
  };
  expect([
    await countWith(10),
    await countWith(11),
    await countWith(10),
    await countWith(8),
    await countWith(10),
  ]).toEqual([10, 0, 0, 8, 10]);
  await zoom(view, 0.1);
  await expect(page.locator('[data-rxg-block]')).toHaveCount(0);
});

test('tracing a block that is on screen leaves no second view of it in the page', async ({ view }) => {
  const counts = await view.run(async () => {
    await start([{ id: 'a', x: 0, y: 0, width: 200, height: 60 }], {
      '*': (element) => void (element.textContent = 'Card'),
    });
    graph.camera.set({ scale: 1 });
    await graph.whenSettled();
    let most = 0;
    const observer = new MutationObserver(
      () => (most = Math.max(most, document.querySelectorAll('[data-rxg-block=a]').length)),
    );
    observer.observe(document.body, { subtree: true, childList: true });
    await graph.measure(['a']);
    return [most, graph.geometry.drawingOf('a').items.map(({ text }) => text)];
  });
  expect(counts).toEqual([1, ['Card']]);
});
