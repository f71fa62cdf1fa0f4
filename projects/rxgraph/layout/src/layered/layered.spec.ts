import { Graph } from 'rxgraph';
import { lastValueFrom, toArray } from 'rxjs';
import { block, link, seeded } from '../../../src/graph.fixture';
import { centerOf, containsRect, inflate, intersects, NORMALS } from '../../../toolkit/src/geometry/rect';
import { layout } from '../layout';

const DIRECTIONS = { right: 'right', down: 'bottom', left: 'left', up: 'top' };
const run = (graph, options) => lastValueFrom(layout(graph, { algorithm: 'layered', ...options }));
const graphOf = (text, more) => {
  const pairs = text.split(' ').map((pair) => [...pair]);
  return new Graph({
    blocks: [...new Set(pairs.flat())].map((id) => block(id)),
    connections: pairs.map(([a, b]) => link(a, b)),
    ...more,
  });
};
const middle = (graph, id) => centerOf(graph.blocks.get(id));

function randomGraph(seed, { cycles, groups: hasGroups, anchors: hasAnchors, labels }) {
  const random = seeded(seed);
  const count = 3 + random(40);
  const groups = Array.from({ length: hasGroups ? 1 + random(5) : 0 }, (_, i) => ({
    id: `g${i}`,
    name: 'Group',
    group: i && random(2) ? `g${random(i)}` : undefined,
    collapsed: i === 4,
  }));
  const anchors = [
    { id: 0, type: 'IN' },
    { id: 1, type: 'OUT' },
    { id: 2, type: 'OUT' },
    { id: 3, type: 'OUT', side: 'bottom' },
    { id: 4, type: 'IN', side: 'top' },
  ];
  const blocks = Array.from({ length: count }, (_, id) =>
    block(id, 0, 0, {
      width: 30 + random(200),
      height: 20 + random(120),
      group: groups[random(groups.length + 2)]?.id,
      anchors: hasAnchors && random(4) ? anchors : undefined,
    }),
  );
  const connections = Array.from({ length: random(2 * count) }, (_, id) => {
    const ends = [random(count), random(count)];
    return {
      ...link(...(cycles ? ends : ends.sort((a, b) => a - b))),
      id,
      ...(hasAnchors && { sourceAnchorId: 1 + random(3), targetAnchorId: 4 * +!random(4) }),
      label: labels && !random(3) ? 'label '.repeat(1 + random(3)) : undefined,
    };
  });
  return { blocks, connections, groups };
}

/** All that is wrong with a laid-out graph, in words. */
function faultsOf(graph, direction, isAcyclic) {
  const { geometry } = graph;
  const faults = [];
  const isIn = (entity, id) =>
    entity.group !== undefined && (entity.group === id || isIn(graph.groups.get(entity.group), id));
  const boxes = ['blocks', 'groups'].flatMap((kind) =>
    graph[kind].all().flatMap((entity) =>
      geometry.boundsOf(kind, entity.id)
        ? {
            entity,
            rect: geometry.boundsOf(kind, entity.id),
            isSolid: kind === 'blocks' || entity.collapsed,
          }
        : [],
    ),
  );
  boxes.forEach((a, i) => {
    for (const b of boxes.slice(0, i)) {
      const isNested = isIn(a.entity, b.entity.id) || isIn(b.entity, a.entity.id);
      if (!isNested && intersects(inflate(a.rect, 8), b.rect))
        faults.push(`${a.entity.id} touches ${b.entity.id}`);
      if (isIn(b.entity, a.entity.id) && !containsRect(a.rect, b.rect))
        faults.push(`${b.entity.id} is outside its group`);
    }
  });
  for (const { entity, rect, isSolid } of boxes) {
    if (!isSolid) continue;
    for (const id of geometry.connectionsIn(inflate(rect, -1.5)))
      faults.push(`connection ${id} is under ${entity.id}`);
    for (const id of geometry.labelsIn(inflate(rect, -1))) {
      const { sourceBlockId, targetBlockId } = graph.connections.get(id);
      if (sourceBlockId !== targetBlockId) faults.push(`the label of ${id} is under ${entity.id}`);
    }
  }
  const way = NORMALS[DIRECTIONS[direction]];
  for (const { id, sourceBlockId: source, targetBlockId: target, label } of graph.connections.all()) {
    if (source === target || !geometry.pathOf(id)) continue;
    const [from, to] = [middle(graph, source), middle(graph, target)];
    if (isAcyclic && (to.x - from.x) * way.x + (to.y - from.y) * way.y <= 0)
      faults.push(`connection ${id} runs back`);
    const covering = label ? geometry.labelsIn({ ...geometry.labelOf(id), width: 0, height: 0 }) : [];
    if (covering.some((other) => other !== id && graph.connections.get(other).points))
      faults.push(`the label of ${id} is covered`);
  }
  return faults;
}

describe('the layered engine', () => {
  const MIXES = {
    'acyclic graphs': {},
    'graphs with cycles and labels': { cycles: true, labels: true },
    'graphs with nested and collapsed groups': { cycles: true, groups: true },
    'graphs with anchors on every side': { cycles: true, anchors: true },
    'graphs with all of it': { cycles: true, groups: true, anchors: true, labels: true },
  };
  for (const [name, mix] of Object.entries(MIXES)) {
    it(`keeps blocks, groups, labels and lines apart in random ${name}, also when run incrementally after edits`, async () => {
      for (let seed = 0; seed < 24; seed++) {
        const [direction, connectionKind] = [
          Object.keys(DIRECTIONS)[seed % 4],
          ['bezier', 'step', 'straight'][seed % 3],
        ];
        const graph = new Graph({ ...randomGraph(seed, mix), settings: { connectionKind } });
        const context = `seed ${seed}, ${direction}, ${connectionKind}`;
        await run(graph, { direction });
        expect(faultsOf(graph, direction, !mix.cycles))
          .withContext(context)
          .toEqual([]);

        graph.apply({
          blocks: {
            add: [block('new', graph.blocks.get(0).x, graph.blocks.get(0).y)],
            update: [{ id: 1, height: 300 }],
          },
          connections: { add: [link(0, 'new'), link('new', 2)] },
        });
        await run(graph, { direction, incremental: true });
        expect(faultsOf(graph, direction, !mix.cycles))
          .withContext(`${context}, incremental`)
          .toEqual([]);
      }
    }, 120_000);
  }

  it('gives the same result every time', async () => {
    const [a, b] = [0, 1].map(() => new Graph(randomGraph(7, MIXES['graphs with all of it'])));
    await Promise.all([run(a), run(b)]);
    expect(a.toJSON()).toEqual(b.toJSON());
  });

  it('keeps a chain straight past a shortcut, and centres a parent on its children, in their order', async () => {
    const graph = graphOf('ab bc cd ad de df dg dh');
    await run(graph);
    const [a, b, c, d, e, f, g, h] = [...'abcdefgh'].map((id) => middle(graph, id).y);
    expect([b, c, d, (e + h) / 2]).toEqual([a, a, a, a]);
    expect([f - e, g - f, h - g]).toEqual([92, 92, 92]);
  });

  it('turns round the connection that closes a cycle, and leads it round the blocks', async () => {
    const graph = graphOf('sa ab bc ca ct');
    await run(graph);
    expect([...'tcbas'].sort((one, other) => middle(graph, one).x - middle(graph, other).x).join('')).toBe(
      'sabct',
    );
    const { sourceSide, targetSide } = graph.connections.get('c>a');
    expect([sourceSide === targetSide, ['top', 'bottom'].includes(sourceSide)]).toEqual([true, true]);
  });

  it('gives two connections that run both ways between two blocks their own ends', async () => {
    for (const connectionKind of ['bezier', 'step']) {
      const graph = graphOf('ab ba', { settings: { connectionKind } });
      await run(graph);
      const ends = ['a>b', 'b>a'].flatMap((id) =>
        [0, -1].map((at) => graph.geometry.pathOf(id).points.at(at)),
      );
      expect(new Set(ends.map(({ x, y }) => `${x} ${y}`)).size).toBe(4);
    }
  });

  it('sets groups side by side when connections run both ways between them', async () => {
    const graph = graphOf('ab bc xy yz az xc', { groups: [{ id: 1 }, { id: 2 }] });
    graph.blocks.update(graph.blocks.all().map(({ id }) => ({ id, group: id < 'x' ? 1 : 2 })));
    await run(graph);
    const [one, other] = [1, 2].map((id) => graph.geometry.boundsOf('groups', id));
    expect([faultsOf(graph, 'right', true), Math.abs(one.x - other.x) < one.width / 2]).toEqual([[], true]);
  });

  it('puts a block after a group that a connection leads from', async () => {
    const graph = graphOf('ab bc sb', { groups: [{ id: 'g' }] });
    graph.apply({
      blocks: { add: [block('z')], update: [...'abc'].map((id) => ({ id, group: 'g' })) },
      connections: { add: [{ sourceGroupId: 'g', targetBlockId: 'z' }] },
    });
    await run(graph);
    const { x, width } = graph.geometry.boundsOf('groups', 'g');
    expect(graph.blocks.get('z').x).toBeGreaterThanOrEqual(x + width + 64);
  });

  it('packs components, and the loose members of a group, into the shape of a screen', async () => {
    const blocks = Array.from({ length: 200 }, (_, id) =>
      block(id, 0, 0, { group: id < 60 ? 'g' : undefined }),
    );
    const graph = new Graph({
      blocks,
      groups: [{ id: 'g' }],
      connections: blocks.filter(({ id }) => id >= 60 && id % 2).map(({ id }) => link(id - 1, id)),
    });
    await run(graph);
    for (const { width, height } of [graph.usableRect, graph.geometry.boundsOf('groups', 'g')])
      expect(Math.abs(Math.log(width / height / 1.6))).toBeLessThan(0.4);
  });

  it('lays out a chain far deeper than the call stack, reporting its progress', async () => {
    const blocks = Array.from({ length: 30_000 }, (_, id) => block(id));
    const graph = new Graph({
      blocks,
      connections: [...blocks.slice(1).map(({ id }) => link(id - 1, id)), link(29_999, 0)],
    });
    const reports = (await lastValueFrom(layout(graph).pipe(toArray()))).map(({ progress }) => progress);
    expect(graph.blocks.get(29_999)).toEqual(block(29_999, 29_999 * 164, 0));
    expect([reports.length > 3, reports]).toEqual([true, reports.toSorted((a, b) => a - b)]);
  }, 120_000);

  describe('run incrementally', () => {
    const placesOf = (graph) => graph.blocks.all().map(({ id, x, y }) => `${id} ${x} ${y}`);

    it('moves nothing in a graph that it has laid out, whichever way that runs', async () => {
      for (let seed = 0; seed < 16; seed++) {
        const direction = Object.keys(DIRECTIONS)[seed % 4];
        const graph = new Graph(randomGraph(seed, { cycles: seed > 3, labels: seed > 7, groups: seed > 11 }));
        await run(graph, { direction });
        const before = graph.blocks.all();
        await run(graph, { incremental: true });
        const moved = before.filter(
          ({ id, x, y }) => Math.hypot(graph.blocks.get(id).x - x, graph.blocks.get(id).y - y) > 2,
        );
        expect(moved.map(({ id }) => id))
          .withContext(`seed ${seed}`)
          .toEqual([]);
      }
    }, 120_000);

    it('keeps an order that the user made, though it has a crossing', async () => {
      const graph = graphOf('sa sb ax by');
      await run(graph);
      graph.blocks.update([
        { id: 'x', y: graph.blocks.get('y').y },
        { id: 'y', y: graph.blocks.get('x').y },
      ]);
      const before = placesOf(graph);
      await run(graph, { incremental: true });
      expect(placesOf(graph)).toEqual(before);
    });

    it('puts a new block beside its neighbour, and moves only what is in the way', async () => {
      const graph = graphOf('sa sb ax by');
      await run(graph);
      const before = placesOf(graph);
      graph.apply({
        blocks: { add: [block('n', graph.blocks.get('s').x, graph.blocks.get('s').y)] },
        connections: { add: [link('y', 'n')] },
      });
      await run(graph, { incremental: true });
      const { x, y } = graph.blocks.get('y');
      expect(placesOf(graph)).toEqual([...before, `n ${x + 164} ${y}`]);
    });
  });
});
