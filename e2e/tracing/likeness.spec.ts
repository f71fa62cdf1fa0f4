import { expect, test, zoom } from './traced-page';

/**
 * Runs in the page. For each card, the share of its pixels whose colour is plainly not within a pixel of that place in the
 * other picture. The canvas lays edges on whole pixels, and the browser does not.
 */
async function differences([first, second, scale]) {
  const contexts = await Promise.all(
    [first, second].map(async (src) => {
      const image = Object.assign(new Image(), { src });
      await image.decode();
      const context = new OffscreenCanvas(1000, 600).getContext('2d', { willReadFrequently: true });
      context.fillStyle = graph.theme.background;
      context.fillRect(0, 0, 1000, 600);
      context.drawImage(image, 0, 0);
      return context;
    }),
  );
  return cardBlocks.map(({ id, x, y, width, height }) => {
    const area = [x - 10, y - 10, width + 20, height + 20].map((length) => Math.round(length * scale));
    const [a, b] = contexts.map((context) => context.getImageData(...area).data);
    const around = [-area[2], 0, area[2]].flatMap((row) => [row - 1, row, row + 1]);
    const isForeign = (own, other, at) => {
      if (Math.abs(own[at] - other[at]) <= 40) return false;
      const near = around.map((step) => other[at + 4 * step] ?? other[at]);
      return own[at] < Math.min(...near) - 40 || own[at] > Math.max(...near) + 40;
    };
    let count = 0;
    for (let i = 0; i < a.length; i += 4)
      if ([i, i + 1, i + 2].some((at) => isForeign(a, b, at) || isForeign(b, a, at))) count++;
    return { id, share: count / (a.length / 4) };
  });
}

const screenOf = async (page) =>
  `data:image/png;base64,${(await page.locator('#host').screenshot()).toString('base64')}`;
const over = (limit, shares) => shares.filter(({ share }) => share > limit);

for (const theme of ['light', 'dark']) {
  test(`${theme}: cards look the same on each side of detailedScale`, async ({ view, page }) => {
    await view.run((theme) => start(cardBlocks, cards, { theme, scale: 0.7 }), theme);
    const html = await screenOf(page);
    await zoom(view, 0.6999);
    await view.run(() => graph.measure());
    await expect(page.locator('[data-rxg-block]')).toHaveCount(0);
    expect(over(0.02, await page.evaluate(differences, [html, await screenOf(page), 0.7]))).toEqual([]);

    // The same comparison does tell the default blocks from the cards.
    await view.run(() => graph.updateSettings({ traceHtml: false }));
    expect(over(0.05, await page.evaluate(differences, [html, await screenOf(page), 0.7]))).toHaveLength(7);
  });

  test(`${theme}: the SVG and the PNG look like the HTML`, async ({ view, page }) => {
    await view.run((theme) => start(cardBlocks, cards, { theme, scale: 1 }), theme);
    const html = await screenOf(page);
    const [svg, png] = await view.run(async () => {
      // These put the origin of the picture at that of the world.
      graph.blocks.add({ id: 'corner', x: 0, y: 0, width: 1, height: 1 });
      const options = { padding: 0, scale: 1, background: graph.theme.background };
      return [io.exportSvg(graph, options), URL.createObjectURL(await io.exportPng(graph, options))];
    });
    expect(svg).not.toContain('foreignObject');
    expect(svg).toContain('>customer</text>');
    for (const picture of [`data:image/svg+xml,${encodeURIComponent(svg)}`, png])
      expect(over(0.02, await page.evaluate(differences, [html, picture, 1]))).toEqual([]);
  });
}

test('text is read as it shows: cut, clamped, transformed, generated and slotted', async ({ view }) => {
  await view.run(() => start(cardBlocks, cards));
  const [task, person, form, panel] = await view.run(() => ['task', 'person', 'form', 'panel'].map(textsOf));
  expect(task).toEqual([
    'Extract',
    'DONE',
    expect.stringMatching(/^Reads every order[^w]*…$/),
    'Ran 3 minutes ago',
  ]);
  expect(person).toEqual(
    expect.arrayContaining(['🎉', '3', 'שלום עולם (2024) abc!', expect.stringMatching(/engine.*…$/)]),
  );
  expect(person.join()).not.toContain('arithmetic');
  expect(form).toEqual(['Host', ' *', 'db.local', 'Mode', 'Append', 'On', 'Run', 'Optional']);
  expect(panel[0]).toBe('Traffic');
});

test('a drawing has the radius, name and colour of its card, and no clip that it can do without', async ({
  view,
}) => {
  await view.run(() => start(cardBlocks, cards));
  const table = await view.run(() => graph.geometry.drawingOf('table'));
  expect(table).toMatchObject({ radius: 10, includes: 'ports', parts: [{ name: 'name', x: 13, y: 7 }] });
  expect(table.items.filter(({ clip }) => clip)).toEqual([]);
  expect(table.items).toContainEqual(expect.objectContaining({ fill: '#0369a1', radius: [9, 9, 0, 0] }));
  expect(table.items.find(({ maxFontSize }) => maxFontSize)).toMatchObject({
    text: 'orders',
    maxScale: 0.55,
  });
  await zoom(view, 0.05);
  expect(await view.colourAt([400, 80])).toBe('#0369a1');
});

test('a name with no room round it does not grow, and a password is not given away', async ({ view }) => {
  await view.run(() =>
    start([{ id: 'a', x: 0, y: 0, width: 200, height: 60 }], {
      '*': (element) =>
        void (element.innerHTML = '<b data-rxg-name>Key</b> of it<input type="password" value="secret">'),
    }),
  );
  expect(await view.run(() => itemsOf('a').flatMap(({ text }) => text ?? []))).toEqual([
    'Key',
    'of it',
    '••••••',
  ]);
});

test('from afar a name grows clear of the line set close under it, and a pale card keeps a border', async ({
  view,
}) => {
  await view.run(() =>
    start([{ id: 'a', x: 0, y: 0, width: 240, height: 70 }], {
      '*': (element) =>
        void (element.innerHTML = `<div style="height: 100%; box-sizing: border-box; padding: 20px; background: white; font: 14px/0.9 sans-serif">
          <div data-rxg-name>A longer name</div><div>kind</div></div>`),
    }),
  );
  const items = await view.run(() => graph.measure().then(() => graph.geometry.drawingOf('a').items));
  const [grown, below] = [
    items.find(({ maxFontSize }) => maxFontSize),
    items.find(({ text }) => text === 'kind'),
  ];
  expect(grown.y + grown.height).toBeLessThanOrEqual(below.y + 2);
  expect(
    items.filter(({ type }) => type === 'rect').map(({ stroke, maxScale }) => [!!stroke, maxScale]),
  ).toEqual([
    [false, undefined],
    [true, 0.4],
  ]);
});
