import { block, expect, test } from '../support/graph-page';

const rows = ['id', 'owner', 'total'].map((text) => ({ text, detail: 'int', anchors: [text] }));
const table = (id, x, y, meta, more) =>
  block(id, x, y, {
    name: id,
    is: 'table',
    width: 200,
    autoSize: 'height',
    meta: { rows, ...meta },
    ...more,
  });
const card = (id, x, y, meta) => block(id, x, y, { name: id, is: 'card', width: 220, height: 60, meta });
const GREEN =
  '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><path d="M0 0h9v9H0z" fill="#0f0"/></svg>';

async function open(view, blocks, settings) {
  await view.open({ blocks, settings });
  await view.run(() => {
    const describe = ({ meta }) => meta;
    graph.updateSettings({ looks: { card: looks.cardLook(describe), table: looks.tableLook(describe) } });
  });
}

const channelsOf = (hex) => [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16));
const apart = (a, b) => Math.max(...channelsOf(a).map((value, i) => Math.abs(value - channelsOf(b)[i])));
const zoomTo = (view, scale) => view.run((scale) => graph.camera.set({ scale, x: 20, y: 20 }), scale);

test('a click tells which row or part it hit', async ({ view }) => {
  await open(view, [table('orders', 100, 100), card('send', 400, 100, { icon: '★', badge: 'new' })]);
  await view.run(() => {
    window.hits = [];
    graph
      .on('click')
      .subscribe(({ detail: { target } }) => hits.push([target.id, ...Object.values(target.part)].join()));
  });
  for (const point of [
    [140, 119],
    [200, 151],
    [200, 203],
    [430, 130],
    [595, 130],
  ])
    await view.click(point);
  expect(await view.run(() => hits)).toEqual([
    'orders,name',
    'orders,row,0',
    'orders,row,2',
    'send,icon',
    'send,badge',
  ]);
});

test('the user connects one row to another', async ({ view }) => {
  const anchorsOf = (type) => ({ anchors: rows.map(({ text }) => ({ id: text, type })) });
  await open(view, [table('a', 50, 100, {}, anchorsOf('OUT')), table('b', 400, 100, {}, anchorsOf('IN'))]);
  await view.drag([250, 151], [400, 177]);
  expect(await view.wiring()).toEqual(['a.id b.owner']);
});

test('a slow image holds nothing up, and shows when it arrives', async ({ page, view }) => {
  const asked = new Promise((resolve) => page.route('**/slow.svg', resolve));
  await open(view, [card('Ada', 100, 100, { image: '/slow.svg', accent: '#ff0000' })]);
  expect(apart(await view.colourAt([116, 130]), '#ffd1d1')).toBeLessThan(3);
  expect(await view.contrastIn([158, 115], [220, 145])).toBeGreaterThan(150);
  await (await asked).fulfill({ contentType: 'image/svg+xml', body: GREEN });
  await expect.poll(() => view.colourAt([116, 130])).toBe('#00ff00');
});

test('a broken image leaves the first letter in its place, in SVG too', async ({ page, view }) => {
  await page.route('**/broken.png', (route) =>
    route.fulfill({ contentType: 'image/png', body: 'no picture' }),
  );
  await open(view, [card('Ada', 100, 100, { image: '/broken.png', accent: '#ff0000' })]);
  const svg = await view.run(async () => (await graph.measure(), io.exportSvg(graph)));
  expect(svg).toContain('>A</text>');
  expect(svg).not.toContain('<image');
  expect(await view.contrastIn([120, 120], [140, 140])).toBeGreaterThan(100);
});

test('an icon given as markup is painted in the accent', async ({ view }) => {
  const icon = '<svg viewBox="0 0 9 9"><path d="M0 0h9v9H0z" fill="currentColor"/></svg>';
  await open(view, [card('a', 100, 100, { icon, accent: '#0000ff' })]);
  await expect.poll(() => view.colourAt([130, 130])).toBe('#0000ff');
});

for (const [scheme, background] of [
  ['light', '#f7f8fa'],
  ['dark', '#12141a'],
]) {
  test(`from afar, short and tall blocks keep one colour, which shows on a ${scheme} background`, async ({
    page,
    view,
  }) => {
    const accent = '#e11d48';
    const many = Array.from({ length: 30 }, () => '');
    await open(view, [
      table('short', 0, 0, { accent, title: '', rows: ['', ''].map((text) => ({ text })) }),
      table('tall', 400, 0, { accent, title: '', rows: many.map((text) => ({ text })) }),
      { ...card('card', 800, 0, { accent, title: '' }), height: 90 },
      { ...card('plain', 1200, 0, { title: '' }), height: 90 },
    ]);
    await page.addStyleTag({ content: `html { color-scheme: ${scheme} }` });
    await expect
      .poll(() => view.colourAt([300, 300]).then((colour) => apart(colour, background)))
      .toBeLessThan(50);
    const seen = [];
    for (const scale of [0.12, 0.11, 0.05]) {
      await zoomTo(view, scale);
      seen.push([]);
      for (const x of [100, 500, 900, 1300]) seen.at(-1).push(await view.colourAt([x, 45]));
    }
    const [[tinted, , , plain]] = seen;
    for (const colours of seen)
      colours.forEach((colour, i) => expect(apart(colour, i < 3 ? tinted : plain)).toBeLessThan(6));
    for (const colour of [tinted, plain]) expect(apart(colour, background)).toBeGreaterThan(60);
    expect(apart(tinted, plain)).toBeGreaterThan(40);
  });
}

test('an edit to one card repaints only its part of the canvas, and leaves no trace', async ({ view }) => {
  const meta = { icon: '★', subtitle: 'Sub', progress: 0.1 };
  await open(view, [card('a', 20, 20, meta), card('b', 500, 450, meta)]);
  const [cleared, different] = await view.run(async () => {
    const context = document.querySelector('canvas').getContext('2d');
    const cleared = [];
    context.clearRect = (...area) => {
      cleared.push(area[2] * area[3]);
      CanvasRenderingContext2D.prototype.clearRect.apply(context, area);
    };
    graph.apply({ blocks: { update: [{ id: 'a', meta: { badge: 'done', progress: 1 } }] } });
    await graph.whenSettled();
    return [[...cleared], await differenceFromFresh(graph)];
  });
  expect(cleared).toEqual([expect.any(Number)]);
  expect(cleared[0]).toBeLessThan(300 * 140);
  expect(different).toBe(0);
});
