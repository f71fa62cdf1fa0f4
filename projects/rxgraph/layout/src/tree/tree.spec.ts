import { Graph } from 'rxgraph';
import { lastValueFrom, toArray } from 'rxjs';
import { block, link, seeded } from '../../../src/graph.fixture';
import { layout } from '../layout';
import { overlaps } from '../routing/segments';
import { radial } from './radial';
import { tree } from './tree';

const DIRECTIONS = ['right', 'down', 'left', 'up'];

async function laidOut(entities, options) {
  const graph = new Graph(entities);
  await lastValueFrom(layout(graph, { algorithm: 'tree', ...options }).pipe(toArray()));
  return graph;
}

function named(pairs, fields = {}) {
  const ends = pairs.split(' ').map((pair) => [...pair]);
  return {
    blocks: [...new Set<string>(ends.flat())].sort().map((id) => block(id, 0, 0, fields[id])),
    connections: ends.map(([source, target]) => link(source, target)),
  };
}

function randomTree(seed, count, fields = {}) {
  const random = seeded(seed);
  const size = () => ({ width: 30 + random(170), height: 20 + random(120) });
  return {
    blocks: Array.from({ length: count }, (_, id) => block(id, 0, 0, { ...size(), ...fields })),
    connections: Array.from({ length: count - 1 }, (_, id) => link(random(id + 1), id + 1, { id })),
  };
}

function centre(graph, id) {
  const { x, y, width, height } = graph.blocks.get(id);
  return { x: x + width / 2, y: y + height / 2 };
}

const orderOf = (graph, ids, axis) =>
  [...ids].sort((a, b) => centre(graph, a)[axis] - centre(graph, b)[axis]).join('');

const overlapping = (graph) =>
  graph.blocks
    .all()
    .filter((one) => graph.geometry.blocksIn(one).length > 1)
    .map(({ id }) => id);

const crossed = (graph) =>
  graph.blocks
    .all()
    .filter(
      ({ x, y, width, height }) =>
        graph.geometry.connectionsIn({ x: x + 3, y: y + 3, width: width - 6, height: height - 6 }).length,
    )
    .map(({ id }) => id);

describe('tree layout', () => {
  it('centres a parent on its children, in each direction', async () => {
    const places = [];
    for (const direction of DIRECTIONS) {
      const size = { width: 100, height: 40 };
      const graph = await laidOut(named('ab ac', { a: size, b: size, c: size }), { direction });
      const [a, b, c] = [...'abc'].map((id) => centre(graph, id));
      places.push([b.x - a.x, b.y - a.y, c.x - a.x, c.y - a.y]);
    }
    expect(places).toEqual([
      [164, -36, 164, 36],
      [-66, 104, 66, 104],
      [-164, -36, -164, 36],
      [-66, -104, 66, -104],
    ]);
  });

  it('orders children by their anchors, or else by their connections', async () => {
    expect(orderOf(await laidOut(named('ac ad ab'), {}), 'bcd', 'y')).toBe('cdb');
    const { blocks, connections } = named('ab ac ad', {
      a: { anchors: [...'dbc'].map((id) => ({ id, type: 'OUT' })) },
    });
    const entities = {
      blocks,
      connections: connections.map((one) => ({ ...one, sourceAnchorId: one.targetBlockId })),
    };
    for (const [i, direction] of DIRECTIONS.entries())
      for (const turnAnchors of [false, true])
        expect(orderOf(await laidOut(entities, { direction, turnAnchors }), 'bcd', 'yx'[i % 2])).toBe('dbc');
  });

  it('puts the root last where all connections run to it', async () => {
    const graph = await laidOut(named('ba ca db eb'), {});
    expect([orderOf(graph, 'abd', 'x'), crossed(graph)]).toEqual(['dba', []]);
  });

  it('keeps lines off blocks of any size, whatever their kind and their anchors', async () => {
    const anchors = [
      { id: 'in', type: 'IN' },
      { id: 'out', type: 'OUT' },
    ];
    for (const [seed, direction] of DIRECTIONS.entries()) {
      for (const connectionKind of ['bezier', 'step']) {
        for (const ends of [{}, { sourceAnchorId: 'out', targetAnchorId: 'in' }]) {
          const { blocks, connections } = randomTree(seed + 1, 60, { anchors });
          const graph = await laidOut(
            {
              blocks,
              connections: connections.map((one) => ({ ...one, ...ends })),
              settings: { connectionKind },
            },
            { direction },
          );
          expect([overlapping(graph), crossed(graph)])
            .withContext(`${direction} ${connectionKind} ${JSON.stringify(ends)}`)
            .toEqual([[], []]);
        }
      }
    }
  });
});

describe('radial layout', () => {
  it('puts each depth on a ring round the root, and makes curves straight', async () => {
    const graph = await laidOut(named('ab ac ad be bf cg'), { algorithm: 'radial' });
    const root = centre(graph, 'a');
    const [b, c, d, e, f, g] = [...'bcdefg'].map((id) =>
      Math.hypot(centre(graph, id).x - root.x, centre(graph, id).y - root.y),
    );
    expect(Math.max(...[c - b, d - b, f - e, g - e].map(Math.abs))).toBeLessThan(2);
    expect(e - b).toBeGreaterThan(100);
    expect([graph.connections.get('a>b').kind, crossed(graph)]).toEqual(['straight', []]);
  });
});

for (const [algorithm, solver] of Object.entries({ tree, radial })) {
  describe(`${algorithm} layout of any graph`, () => {
    it('leaves no overlap among forests, cycles and nested groups', async () => {
      for (let seed = 1; seed <= 8; seed++) {
        const random = seeded(seed);
        const groups = [
          { id: 'a', name: 'A' },
          { id: 'b', group: 'a' },
          { id: 'c' },
          { id: 'd', collapsed: true },
        ];
        const blocks = randomTree(seed, 80).blocks.map((one) => ({ ...one, group: groups[random(10)]?.id }));
        const connections = Array.from({ length: 20 * seed }, (_, id) =>
          link(random(80), random(80), { id }),
        );
        const graph = await laidOut(
          { blocks, groups, connections },
          { algorithm, direction: DIRECTIONS[seed % 4], spacing: seed % 3 ? 32 : 0 },
        );
        const boxes = (['blocks', 'groups'] as const).flatMap((kind) =>
          graph[kind].all().map(({ id, group }) => ({ id, group, rect: graph.geometry.boundsOf(kind, id) })),
        );
        const clashes = boxes.filter((a) =>
          boxes.some((b) => a !== b && a.group === b.group && a.rect && b.rect && overlaps(a.rect, b.rect)),
        );
        expect(clashes).withContext(`seed ${seed}`).toEqual([]);
      }
    });

    it('takes 30,000 nodes in a chain or under one parent, and reports rising progress', () => {
      for (const parentOf of [(node) => node, () => 0]) {
        const work = solver({
          direction: 'right',
          spacing: 32,
          layerSpacing: 64,
          nodes: Array.from({ length: 30_000 }, () => ({ parent: -1, width: 100, height: 40 })),
          edges: Array.from({ length: 29_999 }, (_, i) => ({ source: parentOf(i), target: i + 1 })),
        } as never);
        const progress = [];
        let step = work.next();
        for (; !step.done; step = work.next()) progress.push(step.value);
        const { rects } = step.value as { rects };
        expect(
          rects.filter((rect, i) => !isFinite(rect.x + rect.y) || (i && overlaps(rect, rects[i - 1]))),
        ).toEqual([]);
        expect(progress.length).toBeGreaterThan(10);
        expect(progress).toEqual(progress.toSorted((a, b) => a - b));
      }
    });
  });
}
