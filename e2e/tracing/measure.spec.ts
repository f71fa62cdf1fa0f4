import { block, expect, test } from './traced-page';

const FAR = ['a', 'b'].map((id, i) =>
  block(id, 50_000, 300 * i, { autoSize: 'height', meta: { height: 130 + i } }),
);

for (const traceHtml of [false, true]) {
  test(`${traceHtml ? 'with' : 'without'} traceHtml, it sizes blocks out of view before the first frame`, async ({
    view,
  }) => {
    const heights = await view.run(
      async ([blocks, traceHtml]) => {
        const heights = () => graph.blocks.all().map(({ height }) => height);
        start(blocks, { '*': counted }, { traceHtml });
        await graph.measure(['b', 'unknown']);
        const some = heights();
        await graph.measure();
        return [some, heights(), itemsOf('a')[0].fill === '#2563eb', itemsOf('a')[0].height, rendered];
      },
      [FAR, traceHtml],
    );
    expect(heights).toEqual([[80, 131], [130, 131], traceHtml, 130, ['b', 'a']]);
  });
}

test('it waits for an image that gives a block its height', async ({ view, page }) => {
  let answer;
  const requested = new Promise((resolve) => (answer = resolve));
  const image = {
    contentType: 'image/svg+xml',
    body: '<svg xmlns="http://www.w3.org/2000/svg" width="50" height="170"/>',
  };
  await page.route('**/tall.svg', async (route) => (await requested, route.fulfill(image)));
  await page.evaluate((blocks) => {
    start(blocks, {
      '*': (element) =>
        void (element.innerHTML = 'x<img src="/tall.svg" loading="lazy" style="display: block">'),
    });
    window.measured = graph.measure().then(() => [graph.blocks.get('a').height, itemsOf('a').at(-1).height]);
  }, FAR);
  await expect(view.element('a')).toBeAttached();
  answer();
  const [height, imageHeight] = await page.evaluate(() => measured);
  expect(imageHeight).toBe(170);
  expect(height).toBeGreaterThan(170);
});

test('it resolves with no frames, no layout, a detach or a destroy', async ({ view, page }) => {
  const heights = await page.evaluate(async (blocks) => {
    const host = document.querySelector('#host');
    const heightAfter = async (disturb) => {
      start(blocks, { '*': counted });
      const measured = graph.measure();
      disturb();
      await measured;
      const { height } = graph.blocks.get('a') ?? blocks[0];
      graph.destroy();
      host.style.display = '';
      return height;
    };
    const heights = [];
    for (const disturb of [() => (host.style.display = 'none'), () => graph.detach(), () => graph.destroy()])
      heights.push(await heightAfter(disturb));
    window.requestAnimationFrame = () => 0;
    return [...heights, await heightAfter(() => {})];
  }, FAR);
  expect(heights).toEqual([80, 80, 80, 130]);
  await expect(view.element('a')).toHaveCount(0);
});

test('an SVG has room for blocks whose size it is the first to need', async ({ view }) => {
  const svg = await view.run(
    (blocks) => (start(blocks, { '*': counted }), io.exportSvg(graph, { padding: 0 })),
    FAR,
  );
  expect(svg).toContain('viewBox="50000 0 160 431"');
});

test('it gives the page turns, and an export needs no call to it', async ({ view }) => {
  const [turns, svg] = await view.run(async () => {
    start(grid(30, 30).blocks, { '*': counted }, { scale: 1 });
    const svg = io.exportSvg(graph);
    const counts = new Set();
    const timer = setInterval(() => counts.add(rendered.length));
    await graph.measure(graph.blocks.all().map(({ id }) => id));
    clearInterval(timer);
    return [counts.size, svg];
  });
  expect(svg.match(/#2563eb/g)).toHaveLength(900);
  expect(turns).toBeGreaterThan(3);
});
