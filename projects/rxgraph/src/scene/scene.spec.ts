import { Graph } from '../graph';
import { block, collect, idsOf, link, seeded } from '../graph.fixture';
import { randomEdit } from '../random-edits.fixture';

describe('usableRect', () => {
  it('is all zeros for an empty graph', () => {
    expect(new Graph().usableRect).toEqual({ x: 0, y: 0, width: 0, height: 0 });
  });

  it('is tight on the line after each edit, and leaves out what is hidden', () => {
    const graph = new Graph({
      blocks: [block('a', 10, 20), block('b', 500, 300)],
      connections: [link('a', 'b')],
    });
    const widths = collect(graph.usableRect$, ({ width }) => width);
    expect(graph.usableRect).toEqual({ x: 10, y: 20, width: 590, height: 340 });
    graph.blocks.update({ id: 'b', x: 300 });
    graph.blocks.update({ id: 'b', name: 'no change of place' });
    graph.blocks.update({ id: 'b', hidden: true });
    expect(widths).toEqual([590, 390, 100]);
  });

  it('takes in groups and waypoints', () => {
    const graph = new Graph({
      blocks: [block('a', 0, 0, { group: 'g' }), block('b', 300)],
      connections: [link('a', 'b', { kind: 'straight', points: [{ x: 200, y: 500 }] })],
      groups: [{ id: 'g', style: { padding: [1, 2, 3, 4] } }, { id: 'empty' }],
    });
    expect(graph.usableRect).toEqual({ x: -4, y: -1, width: 404, height: 501 });
  });
});

describe('hitTest', () => {
  let graph;
  const at = (x, y) => graph.hitTest({ x, y }).map(({ kind, id }) => `${kind} ${id}`);
  beforeEach(() => {
    graph = new Graph({
      blocks: [
        block('A', 50, 100, { width: 150, height: 100 }),
        block('B', 150, 50, { width: 150, height: 150 }),
        block('C', 400, 100, { width: 150, height: 100 }),
      ],
      connections: [link('A', 'C')],
      groups: [
        { id: 'inner', group: 'outer', rect: { x: 220, y: 0, width: 100, height: 300 } },
        { id: 'outer', rect: { x: 210, y: -50, width: 150, height: 400 } },
      ],
    });
  });

  it('puts blocks over connections over groups, the inner group first', () => {
    expect(at(250, 150)).toEqual(['block B', 'connection A>C', 'group inner', 'group outer']);
  });

  it('keeps the block last selected on top, also once it is deselected', () => {
    expect(at(160, 120)).toEqual(['block B', 'block A']);
    graph.selection.blocks.select('A');
    graph.selection.clear();
    expect(at(160, 120)).toEqual(['block A', 'block B']);
  });

  it('measures the tolerance in screen pixels', () => {
    expect([at(380, 155), at(380, 160)]).toEqual([['connection A>C'], []]);
    graph.camera.set({ scale: 0.5 });
    expect([at(380, 160), at(380, 165)]).toEqual([['connection A>C'], []]);
  });

  it('follows the real path of each kind', () => {
    const hitsBy = (kind, x, y) => {
      graph.setEntities({
        blocks: [block('a'), block('b', 500, 400)],
        connections: [link('a', 'b', { kind })],
        groups: [],
      });
      return at(x, y).length > 0;
    };
    const kinds = ['straight', 'bezier', 'step'];
    expect(kinds.filter((kind) => hitsBy(kind, 200, 130))).toEqual(['straight']);
    expect(kinds.filter((kind) => hitsBy(kind, 219, 92.5))).toEqual(['bezier']);
    expect(kinds.filter((kind) => hitsBy(kind, 300, 100))).toEqual(['step']);
  });

  it('finds a long diagonal on its line, and not elsewhere in its box', () => {
    graph.setEntities({
      blocks: [block('a'), block('b', 50100, 50000)],
      connections: [link('a', 'b', { kind: 'straight' })],
    });
    expect([at(20100, 20030), at(20100, 30000)]).toEqual([['connection a>b'], []]);
  });

  it('finds an anchor over its block, and names that block', () => {
    graph.blocks.update({ id: 'A', anchors: [{ id: 'in', type: 'IN' }] });
    expect(graph.hitTest({ x: 52, y: 150 })).toEqual([
      { kind: 'anchor', id: 'in', blockId: 'A' },
      { kind: 'block', id: 'A' },
    ]);
  });
});

describe('anchors', () => {
  it('spread evenly along their side, IN left and OUT right, in the order of their index', () => {
    const anchors = [
      { id: 'second', type: 'IN', index: 1 },
      { id: 'first', type: 'IN', index: 0 },
      { id: 'out', type: 'OUT' },
      { id: 'top', type: 'OUT', side: 'top' },
    ];
    const { geometry } = new Graph({ blocks: [block('a', 10, 0, { anchors })] });
    const places = idsOf(anchors)
      .map((id) => geometry.anchorOf('a', id))
      .map(({ x, y }) => [x, y].join());
    expect(places).toEqual(['10,40', '10,20', '110,30', '60,0']);
  });
});

describe('the index', () => {
  const answersOf = (graph, points) => ({
    usableRect: graph.usableRect,
    dangling: graph.dangling,
    hits: points.map((point) => graph.hitTest(point)),
    blocks: graph.geometry.blocksIn({ x: 500, y: 500, width: 4000, height: 4000 }),
    paths: graph.connections
      .all()
      .map(({ id }) => graph.geometry.pathOf(id)?.points.map(({ x, y }) => [x, y])),
    groups: graph.groups.all().map(({ id }) => graph.geometry.boundsOf('groups', id)),
  });

  for (const seed of [1, 2, 3, 4, 5, 6]) {
    it(`answers after random edits as a fresh one does (seed ${seed})`, () => {
      const [graph, random, span] = [new Graph(), seeded(seed), seed % 2 ? 1500 : 9000];
      for (let round = 0; round < 80; round++) {
        for (let edits = random(12); edits >= 0; edits--) randomEdit(graph, random, span);
        const points = Array.from({ length: 30 }, () => ({ x: random(span), y: random(span) }));
        const [own, fresh] = [graph, new Graph(graph.toJSON())].map((one) =>
          JSON.stringify(answersOf(one, points)),
        );
        if (own !== fresh)
          return expect(JSON.parse(own)).withContext(`round ${round}`).toEqual(JSON.parse(fresh));
      }
      expect(graph.connections.size).toBeGreaterThan(20);
    });
  }
});
