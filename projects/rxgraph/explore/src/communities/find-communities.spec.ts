import { Graph } from 'rxgraph';
import { lastValueFrom } from 'rxjs';
import { block, collect, expectGraphError, link, seeded } from '../../../src/graph.fixture';
import { findCommunities } from './find-communities';
import { groupByCommunity } from './group-by-community';

/** Two triangles that are joined at `c` and `d`, a leaf on `d`, and a block with nothing but a loop. */
const triangles = (more = {}) =>
  new Graph({
    blocks: [...'abcdefgz'].map((id) => block(id, 0, 0, more)),
    connections: 'ab bc ca cd de ef fd dg zz'.split(' ').map(([source, target]) => link(source, target)),
  });
const find = (graph, options) => lastValueFrom(findCommunities(graph, options));
const fakeWorker = () =>
  Object.assign(new EventTarget(), { postMessage: jasmine.createSpy(), terminate: jasmine.createSpy() });

describe('findCommunities', () => {
  it('names each after its best-connected block, the largest first', async () => {
    const communities = await find(triangles());
    expect(communities.all).toEqual([
      { name: 'd', hubId: 'd', blockIds: [...'defg'] },
      { name: 'c', hubId: 'c', blockIds: [...'abc'] },
    ]);
    expect([communities.of('a').name, communities.of('z')]).toEqual(['c', undefined]);
  });

  it('tells communities apart whose hubs have one name', async () => {
    const { all } = await find(triangles({ name: 'Task' }));
    expect(all.map(({ name }) => name)).toEqual(['Task', 'Task (2)']);
  });

  it('finds none where there are no connections', async () => {
    for (const blocks of [[], [block('a'), block('b')]])
      expect((await find(new Graph({ blocks }))).all).toEqual([]);
  });

  it('repeats its result for a seed, and finds more at a higher resolution', async () => {
    const random = seeded(1);
    const graph = new Graph({
      blocks: Array.from({ length: 200 }, (_, id) => block(id)),
      connections: Array.from({ length: 500 }, (_, id) => link(random(200), random(200), { id })),
    });
    const { all } = await find(graph);
    expect((await find(graph)).all).toEqual(all);
    expect((await find(graph, { seed: 2 })).all).not.toEqual(all);
    expect((await find(graph, { resolution: 3 })).all.length).toBeGreaterThan(all.length);
  });

  it('ends its worker when it is unsubscribed, or the graph is destroyed', () => {
    const [graph, first, second] = [triangles(), fakeWorker(), fakeWorker()];
    findCommunities(graph, { worker: () => first })
      .subscribe()
      .unsubscribe();
    const results = collect(findCommunities(graph, { worker: () => second }));
    graph.destroy();
    expect([first.terminate.calls.count(), second.terminate.calls.count(), results]).toEqual([1, 1, []]);
  });

  it('fails clearly for a worker that does not load, and for bad options', async () => {
    const worker = fakeWorker();
    const result = find(triangles(), { worker: () => worker });
    worker.dispatchEvent(new Event('error'));
    await expectAsync(result).toBeRejectedWithError(/serveCommunities/);
    await expectAsync(find(triangles(), { resolution: 0 })).toBeRejectedWithError(/resolution/);
    await expectAsync(find(triangles(), { seed: 0.5 })).toBeRejectedWithError(/seed/);
  });
});

describe('groupByCommunity', () => {
  it('groups the blocks that are still there and loose, in one undo step', async () => {
    const graph = triangles();
    const communities = await find(graph);
    graph.apply({
      groups: { add: [{ id: 'mine', name: 'Mine' }] },
      blocks: { remove: ['g'], update: [{ id: 'a', group: 'mine' }] },
    });
    graph.perform(groupByCommunity(graph, communities));
    const members = graph.groups
      .all()
      .map(({ id, name }) => [name, graph.membersOf(id).blocks.toSorted().join('')]);
    expect(members).toEqual([
      ['Mine', 'a'],
      ['d', 'def'],
      ['c', 'bc'],
    ]);
    graph.history.undo();
    expect(graph.groups.size).toBe(1);
  });

  it('refuses the stream in place of its result', () => {
    const graph = triangles();
    expectGraphError(() => groupByCommunity(graph, findCommunities(graph)), 'invalid-argument', 'emits');
  });
});
