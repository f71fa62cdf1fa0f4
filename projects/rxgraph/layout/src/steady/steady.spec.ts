import { Graph } from 'rxgraph';
import { lastValueFrom } from 'rxjs';
import { block, link, seeded } from '../../../src/graph.fixture';
import { layout } from '../layout';
import { overlaps } from './free-place';

const run = (graph, options) => lastValueFrom(layout(graph, options));
const overlapsIn = (rects) => rects.flatMap((a, i) => rects.slice(0, i).filter((b) => overlaps(a, b))).length;
const placesOf = (graph, ids) => [...ids].map((id) => `${graph.blocks.get(id).x},${graph.blocks.get(id).y}`);
const chainOf = (ids) => [...ids].slice(1).map((id, i) => link(ids[i], id));

describe('a layout with fixed blocks', () => {
  for (const algorithm of ['layered', 'organic', 'tree', 'radial']) {
    it(`${algorithm} leaves them exactly, with no overlap and the free groups whole`, async () => {
      for (let seed = 1; seed <= 6; seed++) {
        const random = seeded(seed);
        const blocks = Array.from({ length: 40 }, (_, id) =>
          block(id, id * 130.1, random(500) / 3, { group: id >= 34 ? 'g' : undefined }),
        );
        const connections = blocks.slice(1, 37).map(({ id }) => link(random(id), id));
        const graph = new Graph({ blocks, connections, groups: [{ id: 'g' }] });
        const fixed = [0, 1 + random(9), 10 + random(9)];
        const before = placesOf(graph, fixed);
        await run(graph, { algorithm, fixed });
        const outer = [...graph.blocks.all().slice(0, 34), graph.geometry.boundsOf('groups', 'g')];
        expect([placesOf(graph, fixed), overlapsIn(outer), overlapsIn(graph.blocks.all())]).toEqual([
          before,
          0,
          0,
        ]);
      }
    });
  }

  it('spreads a chain between two of them, and goes on beyond', async () => {
    const graph = new Graph({
      blocks: [block('a'), block('b', 1000, 500), block('c'), block('d', 2000, 900), block('e')],
      connections: chainOf('abcde'),
    });
    await run(graph, { algorithm: 'layered', fixed: new Set('bd') });
    expect(placesOf(graph, 'abcde')).toEqual(['836,500', '1000,500', '1500,700', '2000,900', '2164,900']);
  });

  it('keeps a group round one of them, and outsiders out of it', async () => {
    const graph = new Graph({
      blocks: [
        block('a', 500, 500, { group: 'g' }),
        block('b', 0, 0, { group: 'g' }),
        block('c'),
        block('d', 900, 500),
      ],
      connections: [link('a', 'c'), link('c', 'd')],
      groups: [{ id: 'g' }],
    });
    await run(graph, { algorithm: 'layered', fixed: ['a', 'd'] });
    const frame = graph.geometry.boundsOf('groups', 'g');
    expect([graph.geometry.blocksIn(frame), frame.width + frame.height < 500]).toEqual([['a', 'b'], true]);
  });

  it('does not stretch a group that holds one of them towards another', async () => {
    const graph = new Graph({
      blocks: [block('a', 0, 0, { group: 'g' }), block('b', 0, 0, { group: 'g' }), block('c', 3000, 2000)],
      connections: chainOf('abc'),
      groups: [{ id: 'g' }],
    });
    await run(graph, { algorithm: 'layered', fixed: ['a', 'c'] });
    expect(placesOf(graph, 'b')).toEqual(['164,0']);
  });

  it("removes waypoints that no longer fit, but not the user's own between two of them", async () => {
    const own = [{ x: 5, y: 500 }];
    const graph = new Graph({
      blocks: [block('a'), block('b'), block('c', 900, 300)],
      connections: [link('a', 'b', { points: own }), link('b', 'c'), link('a', 'c', { points: own })],
    });
    await run(graph, { algorithm: 'layered', fixed: ['a', 'c'] });
    expect(graph.connections.all().map(({ points }) => points)).toEqual([undefined, undefined, own]);
  });

  it('says what is wrong with a list', async () => {
    const graph = new Graph({ blocks: [block('a')] });
    await expectAsync(run(graph, { fixed: 'a' })).toBeRejectedWithError(/fixed is "a". Give it an array/);
    await expectAsync(run(graph, { fixed: ['b'] })).toBeRejectedWithError(/fixed holds "b"/);
    await expectAsync(run(graph, { selection: 1 })).toBeRejectedWithError(/selection is 1/);
  });
});

describe('a layout of the selection', () => {
  const entities = {
    blocks: [...[...'abc'].map((id) => block(id, 1000, 1000, { selected: true })), block('z', 1170, 990)],
    connections: [...chainOf('abc'), link('c', 'z', { points: [{ x: 0, y: 0, auto: true }] })],
  };

  it('stays about where it was, clear of the rest, which does not move', async () => {
    const graph = new Graph(entities);
    await run(graph, { selection: true });
    expect(placesOf(graph, 'abcz')).toEqual(['836,1082', '1000,1082', '1164,1082', '1170,990']);
    expect(graph.connections.get('c>z').points).toBeUndefined();
  });

  it('takes a list of ids, and does nothing with an empty one', async () => {
    const graph = new Graph(entities);
    await run(graph, { selection: [] });
    expect(graph.history.canUndo).toBeFalse();
    await run(graph, { selection: ['a', 'b'], fixed: ['a'], direction: 'down' });
    expect(placesOf(graph, 'ac')).toEqual(['1000,1000', '1000,1000']);
    expect(placesOf(graph, 'b')).toEqual(['1000,1124']);
  });
});
