import { Graph } from 'rxgraph';
import { block, link, seeded } from '../../../src/graph.fixture';
import { routeAroundBlocks } from './route-around-blocks';
import { boxOf, overlaps } from './segments';

function routed(entities) {
  const graph = new Graph({ ...entities, settings: { connectionKind: 'routed' } });
  graph.addLayer(routeAroundBlocks());
  return graph;
}

const segmentsOf = (graph, id) =>
  graph.geometry.pathOf(id).points.flatMap((point, i, all) => (i ? [boxOf(all[i - 1], point)] : []));
const crossings = (graph) =>
  graph.connections
    .all()
    .filter(({ id }) =>
      segmentsOf(graph, id).some(
        (segment) =>
          (segment.width && segment.height) ||
          graph.geometry.blocksIn(segment).some((hit) => overlaps(graph.blocks.get(hit), segment)),
      ),
    )
    .map(({ id }) => id);

describe('routing round blocks', () => {
  const pair = { blocks: [block('a', 0, 200), block('b', 800, 200)], connections: [link('a', 'b')] };

  it('goes straight when it can, round a block that comes in the way, and back when that leaves', () => {
    const graph = routed(pair);
    expect(segmentsOf(graph, 'a>b').length).toBe(1);
    graph.blocks.add(block('wall', 400, 100, { height: 300 }));
    expect([segmentsOf(graph, 'a>b').length, crossings(graph)]).toEqual([5, []]);
    graph.blocks.update({ id: 'wall', y: 900 });
    expect(segmentsOf(graph, 'a>b').length).toBe(1);
  });

  it('finds the way out of a pocket, through a gap narrower than its usual margin', () => {
    const walls = [
      [-60, 100, 300, 20],
      [-60, 340, 300, 20],
      [220, 120, 20, 220],
      [-60, 120, 20, 100],
      [-60, 236, 20, 104],
    ];
    const graph = routed({
      ...pair,
      blocks: [...pair.blocks, ...walls.map(([x, y, width, height], id) => ({ id, x, y, width, height }))],
    });
    expect(crossings(graph)).toEqual([]);
    graph.blocks.update({ id: 4, y: 210, height: 130 });
    expect(crossings(graph)).toEqual(['a>b']);
  });

  it('keeps parallel runs apart', () => {
    const rows = [0, 1, 2, 3];
    const graph = routed({
      blocks: rows.flatMap((i) => [block(`s${i}`, 0, i * 80), block(`t${i}`, 300, 600 + i * 80)]),
      connections: rows.map((i) => link(`s${i}`, `t${i}`)),
    });
    const xs = graph.connections
      .all()
      .map(({ id }) => segmentsOf(graph, id)[1].x)
      .sort((a, b) => a - b);
    expect(Math.min(...xs.slice(1).map((x, i) => x - xs[i]))).toBeGreaterThanOrEqual(8);
  });

  it('parts connections between the same two blocks, and passes through waypoints', () => {
    const graph = routed({ ...pair, connections: [1, 2].map((id) => link('a', 'b', { id })) });
    expect(segmentsOf(graph, 1)[2].y).not.toBe(segmentsOf(graph, 2)[2].y);
    graph.connections.update({ id: 1, points: [{ x: 400, y: 500 }] });
    expect(graph.hitTest({ x: 400, y: 500 })).toEqual([{ kind: 'connection', id: 1 }]);
  });

  it('crosses no block in a layered graph of 1,000, before or after moves, and leaves far routes alone', () => {
    const random = seeded(4);
    const blocks = Array.from({ length: 1000 }, (_, id) =>
      block(id, Math.floor(id / 40) * 220 + random(30), (id % 40) * 110 + random(30), {
        width: 80 + random(50),
      }),
    );
    const connections = Array.from({ length: 1500 }, (_, id) => {
      const source = random(880);
      return link(
        source,
        random(50) ? source + 40 * (1 + random(3)) - Math.min(random(3), source % 40) : random(1000),
        { id },
      );
    });
    const graph = routed({ blocks, connections });
    expect(crossings(graph)).toEqual([]);

    const before = connections.map(({ id }) => graph.geometry.pathOf(id));
    for (let move = 0; move < 5; move++)
      graph.blocks.update({ id: 500 + move, x: blocks[500 + move].x + 45 });
    expect(crossings(graph)).toEqual([]);
    expect(connections.filter(({ id }) => graph.geometry.pathOf(id) !== before[id]).length).toBeLessThan(100);
  });

  it('goes round blocks where they are shown, which may not be where the document has them', () => {
    const graph = routed({ blocks: [...pair.blocks, block('wall', 400, 900, { height: 300 })] });
    graph.showAt({ blocks: [{ id: 'wall', x: 400, y: 100 }] });
    graph.connections.add(link('a', 'b'));
    expect(graph.geometry.connectionsIn(graph.geometry.boundsOf('blocks', 'wall'))).toEqual([]);
  });

  it('takes its kind away when it is removed', () => {
    const graph = new Graph({ ...pair, settings: { connectionKind: 'routed' } });
    graph.addLayer(routeAroundBlocks()).remove();
    expect(graph.geometry.pathOf('a>b').shape).toBe('curve');
  });
});

describe('routing round groups', () => {
  const entities = {
    blocks: [
      block('a', 0, 200),
      block('b', 900, 200),
      block('upper', 400, 0, { group: 'g' }),
      block('lower', 400, 400, { group: 'g' }),
    ],
    groups: [{ id: 'g', name: 'Group' }],
    connections: [link('a', 'b')],
  };
  const enters = (graph, id, group = 'g') =>
    segmentsOf(graph, id).some((segment) => overlaps(graph.geometry.outerBoundsOf('groups', group), segment));
  const runs = (graph) => segmentsOf(graph, 'a>b').length;

  it('goes round a group that it has no end in, and follows as members move, leave and join', () => {
    const graph = routed(entities);
    expect([runs(graph), enters(graph, 'a>b')]).toEqual([5, false]);
    graph.blocks.update({ id: 'upper', y: 600 });
    expect(runs(graph)).toBe(1);
    graph.blocks.update({ id: 'upper', y: -300 });
    expect([runs(graph), enters(graph, 'a>b')]).toEqual([5, false]);
    graph.blocks.update({ id: 'upper', group: undefined });
    expect(runs(graph)).toBe(1);
    graph.groups.update({ id: 'g', rect: { x: 300, y: 100, width: 300, height: 400 } });
    expect([runs(graph), enters(graph, 'a>b')]).toEqual([5, false]);
    graph.groups.remove('g');
    expect(runs(graph)).toBe(1);
  });

  it('enters the groups round an end or a waypoint, and no other', () => {
    const graph = routed({
      blocks: [...entities.blocks.map((one) => (one.id === 'b' ? { ...one, group: 'outer' } : one))],
      groups: [{ id: 'outer' }, { id: 'g', group: 'outer' }],
      connections: entities.connections,
    });
    expect([enters(graph, 'a>b', 'outer'), enters(graph, 'a>b'), crossings(graph)]).toEqual([
      true,
      false,
      [],
    ]);
    graph.connections.update({ id: 'a>b', points: [{ x: 450, y: 250 }] });
    expect([enters(graph, 'a>b'), crossings(graph)]).toEqual([true, []]);
  });

  it('goes round a collapsed group', () => {
    const graph = routed({ ...entities, groups: [{ id: 'g', collapsed: true }] });
    expect(runs(graph)).toBe(1);
    graph.blocks.update({ id: 'upper', y: graph.geometry.pathOf('a>b').points[0].y });
    expect([runs(graph), enters(graph, 'a>b')]).toEqual([5, false]);
  });

  it('does not cross the collapsed group that it starts on', () => {
    const graph = routed({
      blocks: [block('a', 100.1, 0.7, { group: 'g' }), block('b', -900, 0)],
      groups: [{ id: 'g', collapsed: true }],
      connections: [{ id: 'out', sourceGroupId: 'g', sourceSide: 'right', targetBlockId: 'b' }],
    });
    expect([segmentsOf(graph, 'out').length > 2, enters(graph, 'out')]).toEqual([true, false]);
  });

  it('still misses blocks where groups leave no way', () => {
    const walls = [
      [-100, 50, 400, 50],
      [-100, 400, 400, 50],
      [-100, 50, 50, 400],
      [250, 50, 50, 400],
    ];
    const graph = routed({
      blocks: [block('a', 0, 200), block('b', 900, 200), block('between', 500, 200)],
      groups: walls.map(([x, y, width, height], id) => ({ id, rect: { x, y, width, height } })),
      connections: entities.connections,
    });
    expect([runs(graph), crossings(graph)]).toEqual([5, []]);
  });
});
