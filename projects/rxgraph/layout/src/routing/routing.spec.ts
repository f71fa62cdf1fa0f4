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

  it('takes its kind away when it is removed', () => {
    const graph = new Graph({ ...pair, settings: { connectionKind: 'routed' } });
    graph.addLayer(routeAroundBlocks()).remove();
    expect(graph.geometry.pathOf('a>b').shape).toBe('curve');
  });
});
