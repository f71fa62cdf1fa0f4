import { Graph, GraphCore } from 'rxgraph';
import { intersects } from 'rxgraph/toolkit';
import { block, collect, expectGraphError, link } from '../../../src/graph.fixture';
import { bundlesOf } from './bundles';
import { toneFor } from './density';
import { Folding } from './folding';
import { GroupLinks } from './group-links';
import { overview, shownNames } from './overview';

const HUB = 1230;
/** 50 × 50 blocks in rows, of which one has 40 more connections than the rest. */
function field() {
  const blocks = Array.from({ length: 2500 }, (_, id) =>
    block(id, (id % 50) * 200, Math.floor(id / 50) * 150, { name: `Task ${id}` }),
  );
  const connections = blocks.slice(1).map(({ id }) => link(id - 1, id));
  return { blocks, connections: [...connections, ...blocks.slice(0, 40).map(({ id }) => link(HUB, id))] };
}

/** Groups `x` and `y` of two blocks each, with `y` inside `outer`, and the loose block `c`. */
const grouped = () => ({
  blocks: [
    ...[0, 1].map((i) => block(`x${i}`, 0, i * 100, { group: 'x' })),
    ...[0, 1].map((i) => block(`y${i}`, 3000, i * 100, { group: 'y' })),
    block('far', 6000, 3000, { group: 'outer' }),
    block('c', 0, 3000),
  ],
  connections: [
    link('x0', 'y0'),
    link('x1', 'y1'),
    link('y0', 'x1'),
    link('x0', 'x1'),
    link('x0', 'c'),
    link('x1', 'far'),
  ],
  groups: [
    { id: 'x', name: 'X' },
    { id: 'y', name: 'Y', group: 'outer' },
    { id: 'outer', name: 'Outer' },
  ],
});

describe('overview', () => {
  let host, graph;
  async function open(entities, options?) {
    host = document.body.appendChild(document.createElement('div'));
    host.style.cssText = 'width: 800px; height: 600px';
    graph = new Graph({ ...entities, layers: [overview(options)] });
    graph.attach(host);
    graph.camera.zoomTo('all');
    await graph.whenSettled();
  }
  const named = async () => (await graph.whenSettled(), shownNames(graph).map(({ id }) => id));
  const overlaps = () =>
    shownNames(graph).flatMap((a, i, all) => all.slice(0, i).filter((b) => intersects(a.rect, b.rect)));
  afterEach(() => (graph?.destroy(), host?.remove()));

  it('names the best connected block first, with no overlap at any zoom, and none that shows its own name', async () => {
    await open(field());
    expect((await named())[0]).toBe(HUB);
    const shares = [];
    for (const scale of [0.02, 0.06, 0.11, 0.2]) {
      graph.camera.set({ scale });
      shares.push((await named()).length / graph.geometry.blocksIn(graph.camera.visibleRect).length);
      expect(overlaps()).toEqual([]);
    }
    expect(shares).toEqual([...shares].sort((a, b) => a - b));
    expect(shares[0]).toBeGreaterThan(0);
    graph.camera.set({ scale: 1 });
    expect(await named()).toEqual([]);
  });

  it('takes no name away that a pan leaves in view', async () => {
    await open(field());
    graph.camera.set({ scale: 0.15, x: 0, y: 0 });
    await graph.whenSettled();
    for (let step = 0; step < 14; step++) {
      const staying = shownNames(graph).filter(({ rect }) => rect.x > 50 && rect.y > 30);
      graph.camera.panBy({ x: -47, y: -23 });
      expect(staying.length).toBeGreaterThan(10);
      expect(await named()).toEqual(jasmine.arrayContaining(staying.map(({ id }) => id)));
    }
  });

  it('always names what is selected or highlighted, even side by side', async () => {
    await open(field());
    graph.selection.blocks.select([700, 701, 702, 750]);
    graph.highlight.set({ blocks: [703, 751] });
    expect(await named()).toEqual(jasmine.arrayContaining([700, 701, 702, 750, 703, 751]));
    expect(overlaps()).toEqual([]);
  });

  it('follows edits: a new hub, a new name, a move and a removal', async () => {
    await open(field());
    graph.connections.add(Array.from({ length: 60 }, (_, id) => link(2020, id)));
    expect((await named())[0]).toBe(2020);
    const { rect } = shownNames(graph)[0];
    graph.blocks.update({ id: 2020, name: 'Task 2021', y: 0 });
    await graph.whenSettled();
    expect(shownNames(graph)[0].text).toBe('Task 2021');
    expect(shownNames(graph)[0].rect.y).toBeLessThan(rect.y - 300);
    graph.blocks.remove(2020);
    expect((await named())[0]).toBe(HUB);
  });

  it("takes the app's importance and names, cuts a long one in the middle, and reports a function that throws", async () => {
    const nameOf = ({ id }) => (id === 7 ? `start ${'long '.repeat(40)}end` : id.missing.field);
    await open({}, { importance: ({ id }) => (id === 7 ? 9 : 0), nameOf });
    const errors = collect(graph.errors$);
    graph.setEntities(field());
    graph.camera.zoomTo('all');
    await graph.whenSettled();
    expect(shownNames(graph)[0].text).toMatch(/^start long.*….*long end$/);
    expect([shownNames(graph)[1].text.startsWith('Task'), errors.length]).toEqual([true, 1]);
  });

  it('folds small groups into named boxes with counts, and opens them on zooming in, with no edit', async () => {
    await open(grouped());
    const changes = collect(graph.changes$);
    const counts = () =>
      shownNames(graph)
        .flatMap(({ text, count }) => (count ? `${text} ${count}` : []))
        .sort();
    expect([counts(), await named()]).toEqual([['X 2', 'Y 2'], jasmine.arrayContaining(['outer', 'c'])]);
    expect(graph.hitTest({ x: 50, y: 30 })).toEqual([{ kind: 'group', id: 'x' }]);
    graph.camera.set({ scale: 0.025 });
    await graph.whenSettled();
    expect(counts()).toEqual(['Outer 3', 'X 2']);
    graph.camera.set({ scale: 0.5 });
    expect([graph.display.folded.size, graph.hitTest({ x: 50, y: 30 })[0].id, changes]).toEqual([
      0,
      'x0',
      [],
    ]);
  });

  it('leaves nothing behind when it is removed, and folds with no element', () => {
    const headless = new GraphCore(grouped());
    const layer = headless.addLayer(overview());
    headless.camera.set({ scale: 0.1 });
    expect([...headless.display.folded].sort()).toEqual(['x', 'y']);
    layer.remove();
    expect(headless.display.folded.size).toBe(0);
  });

  it('refuses an unknown or a wrong option', () => {
    expectGraphError(() => overview({ foldSize: -1 }), 'invalid-argument', 'foldSize', '-1');
    expectGraphError(() => overview({ importence: () => 1 }), 'invalid-argument', 'importence', 'importance');
  });
});

describe('bundlesOf', () => {
  it('makes one line for each pair of ends, and follows edits', () => {
    const graph = new GraphCore(grouped());
    graph.camera.set({ scale: 0.1 });
    const [folding, links] = [new Folding(graph, 140), new GroupLinks(graph)];
    folding.start();
    graph.changes$.subscribe((change) => links.follow(change));
    const counts = () =>
      [...bundlesOf(graph, folding, links.all()).values()].map(({ count }) => count).sort();
    expect(counts()).toEqual([1, 1, 3]);
    graph.blocks.update({ id: 'c', group: 'y' });
    expect(counts()).toEqual([1, 4]);
    graph.connections.remove('x0>y0');
    graph.blocks.update({ id: 'far', hidden: true });
    expect(counts()).toEqual([3]);
  });
});

describe('toneFor', () => {
  it('lightens lines where they crowd, more so from afar, and leaves a lone one as it is', () => {
    const chord = (y) => [
      { x: 0, y },
      { x: 1000, y },
    ];
    const tone = toneFor([...Array.from({ length: 300 }, (_, i) => chord(i / 3)), chord(1000)], 1);
    expect(tone(0, 1000, 1000, 1000, 0.5)).toBe(1);
    expect(tone(0, 50, 1000, 50, 0.5)).toBeLessThan(0.15);
    expect(tone(0, 50, 1000, 50, 0.25)).toBeLessThan(tone(0, 50, 1000, 50, 0.5));
  });
});
