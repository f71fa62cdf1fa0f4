import { Graph } from 'rxgraph';
import { block, link } from '../../../src/graph.fixture';
import { routeAroundBlocks, whenRouted } from './route-around-blocks';

describe('routing in a page', () => {
  let graph, host;

  /** Rows of three blocks, each with a connection that must go round the middle one. */
  function attached(count) {
    const cornerOf = (id) => [(id % 80) * 800, Math.floor(id / 80) * 200];
    const ids = [...Array(count).keys()];
    graph = new Graph({
      blocks: ids.flatMap((id) => {
        const [x, y] = cornerOf(id);
        return [0, 1, 2].map((i) => block(3 * id + i, x + 250 * i, y));
      }),
      connections: ids.map((id) => link(3 * id, 3 * id + 2, { id })),
    });
    host = document.body.appendChild(document.createElement('div'));
    host.style.cssText = 'width: 600px; height: 400px';
    const layer = graph.addLayer(routeAroundBlocks());
    graph.attach(host);
    graph.updateSettings({ connectionKind: 'routed' });
    return layer;
  }
  const isRouted = (id) => graph.geometry.pathOf(id).points.length === 6;
  const show = (id) => {
    const { x, y } = graph.blocks.get(3 * id);
    graph.camera.set({ x: -x, y: -y, scale: 1 });
  };

  afterEach(() => {
    graph.destroy();
    host.remove();
  });

  it('gives a graph of some thousands its routes on the line after an edit', () => {
    attached(2000);
    expect(graph.connections.all().filter(({ id }) => !isRouted(id))).toEqual([]);
  });

  it('routes a large graph where it is seen, and the rest on request', async () => {
    attached(6400);
    show(6000);
    expect(graph.geometry.pathOf(6000).points.length).toBe(2);
    await graph.whenSettled();
    expect([6000, 3000, 5000].map(isRouted)).toEqual([true, false, false]);
    show(3000);
    await graph.whenSettled();
    expect([3000, 5000].map(isRouted)).toEqual([true, false]);
    expect(graph.geometry.connectionsIn(graph.geometry.boundsOf('blocks', 9001))).toEqual([]);

    graph.connections.remove(4000);
    graph.blocks.update({ id: 3 * 4001, hidden: true });
    await whenRouted(graph);
    expect(graph.connections.all().filter(({ id }) => id !== 4001 && !isRouted(id))).toEqual([]);
  }, 120_000);

  it('stops waiting for routes when the layer goes', async () => {
    const layer = attached(6400);
    const waiting = whenRouted(graph);
    layer.remove();
    await waiting;
    expect(graph.geometry.pathOf(5000).shape).toBe('curve');
  }, 120_000);

  it('puts off one very hard route, and finds it over several frames', async () => {
    attached(0);
    // Each post of the wall adds its own grid lines, and the only way is round an end.
    const posts = Array.from({ length: 400 }, (_, i) =>
      block(i, 3000 + i * 3, i * 30 - 6000, { width: 1000, height: 37 }),
    );
    graph.setEntities({
      blocks: [block('a', 0, 0), block('b', 9000, 0), ...posts],
      connections: [link('a', 'b')],
    });
    const isCrossed = () => posts.some((post) => graph.geometry.connectionsIn(post).length);
    expect(isCrossed()).toBe(true);
    await graph.whenSettled();
    expect(isCrossed()).toBe(false);
  }, 120_000);
});
