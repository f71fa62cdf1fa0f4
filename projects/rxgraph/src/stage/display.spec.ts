import { Graph } from '../graph';
import { block, collect, expectGraphError, link, seeded } from '../graph.fixture';

const EVERYWHERE = { x: -1e6, y: -1e6, width: 2e6, height: 2e6 };
const shownIn = ({ blocksIn, connectionsIn, groupsIn }) => [
  blocksIn(EVERYWHERE).sort(),
  connectionsIn(EVERYWHERE).sort(),
  groupsIn(EVERYWHERE).sort(),
];
const nested = () =>
  new Graph({
    blocks: [
      block('a', 0, 0, { group: 'inner' }),
      block('b', 300, 0, { group: 'outer' }),
      block('c', 900, 0),
    ],
    connections: [link('a', 'b'), link('b', 'c'), link('a', 'c')],
    groups: [{ id: 'outer' }, { id: 'inner', group: 'outer' }],
  });

describe('display.showOnly', () => {
  const only = (blocks, connections = []) => ({ blocks: new Set(blocks), connections: new Set(connections) });

  it('shows a subset and no group, with no edit, and then everything again', () => {
    const graph = nested();
    const [before, changes] = [shownIn(graph.geometry), collect(graph.changes$)];
    graph.display.showOnly(only(['a', 'b'], ['a>b', 'b>c']));
    expect(shownIn(graph.geometry)).toEqual([['a', 'b'], ['a>b'], []]);
    expect(graph.usableRect).toEqual({ x: 0, y: 0, width: 400, height: 60 });
    expect(graph.hitTest({ x: 950, y: 30 })).toEqual([]);
    expect(graph.toDrawings().map(({ id }) => id)).toEqual(['a>b', 'a', 'b']);
    graph.display.showOnly(only(['a', 'b', 'c'], ['b>c']));
    expect(shownIn(graph.geometry)).toEqual([['a', 'b', 'c'], ['b>c'], []]);
    graph.display.showOnly(undefined);
    expect([shownIn(graph.geometry), changes]).toEqual([before, []]);
  });

  it('shows a block that is in a collapsed group, and deselects what it hides', () => {
    const graph = nested();
    graph.groups.update({ id: 'outer', collapsed: true });
    graph.selection.blocks.select('c');
    graph.display.showOnly(only(['a']));
    expect([shownIn(graph.geometry), graph.selection.size]).toEqual([[['a'], [], []], 0]);
  });

  it('keeps the whole graph in step with the edits made meanwhile', () => {
    const random = seeded(3);
    const graph = new Graph({ groups: [{ id: 'g' }] });
    for (let step = 0; step < 400; step++) {
      const [id, other] = [random(20), random(20)];
      const moved = { x: random(2000), y: random(2000), group: random(3) ? undefined : 'g' };
      if (!graph.blocks.has(id)) graph.blocks.add(block(id, 0, 0, moved));
      else if (!random(6)) graph.blocks.remove(id);
      else if (random(2)) graph.blocks.update({ id, ...moved });
      else graph.connections.add(link(id, other, { id: `c${step}` }));
      const connections = graph.connections.all().map(({ id }) => id);
      if (!random(10))
        graph.display.showOnly(random(3) ? only([id, other, random(20)], connections) : undefined);
      const { subset } = graph.display;
      const { blocks, groups, ...all } = graph.toJSON();
      const fresh = new Graph(
        subset
          ? {
              blocks: blocks.filter(({ id }) => subset.blocks.has(id)),
              connections: all.connections.filter(({ id }) => subset.connections.has(id)),
            }
          : graph.toJSON(),
      );
      const picture = ({ geometry }) => [
        blocks.map(({ id }) => geometry.boundsOf('blocks', id)),
        groups.map(({ id }) => geometry.boundsOf('groups', id)),
        connections.map((id) => geometry.pathOf(id)),
      ];
      if (!random(3)) expect(picture(graph)).withContext(`step ${step}`).toEqual(picture(fresh));
    }
  });

  it('refuses what is no set of ids', () => {
    expectGraphError(() => nested().display.showOnly({ blocks: 'a' }), 'invalid-argument', 'showOnly');
  });
});

describe('display.fold', () => {
  it('hides what is inside a group at any depth, except from geometry.unfolded', () => {
    const graph = nested();
    const before = shownIn(graph.geometry);
    graph.display.fold(['outer']);
    expect(shownIn(graph.geometry)).toEqual([['c'], [], ['outer']]);
    expect(graph.geometry.blocksIn(EVERYWHERE, 1)).toEqual(['c']);
    expect(graph.hitTest({ x: 50, y: 30 })).toEqual([{ kind: 'group', id: 'outer' }]);
    expect([graph.geometry.boundsOf('blocks', 'a'), graph.geometry.pathOf('b>c')]).toEqual([
      undefined,
      undefined,
    ]);
    expect(shownIn(graph.geometry.unfolded)).toEqual(before);
    graph.display.fold(['inner']);
    expect(shownIn(graph.geometry)).toEqual([['b', 'c'], ['b>c'], ['inner', 'outer']]);
  });

  it('follows blocks and groups that come, go and change groups', () => {
    const graph = nested();
    graph.display.fold(['outer']);
    graph.groups.update({ id: 'inner', group: undefined });
    graph.blocks.add(block('d', 300, 100, { group: 'outer' }));
    expect(shownIn(graph.geometry)[0]).toEqual(['a', 'c']);
    graph.blocks.update({ id: 'c', group: 'outer' });
    expect(shownIn(graph.geometry)[0]).toEqual(['a']);
    graph.groups.remove('outer');
    expect(shownIn(graph.geometry)[0]).toEqual(['a', 'b', 'c', 'd']);
  });

  it('leaves the selection, select all and pictures whole', () => {
    const graph = nested();
    const drawn = graph.toDrawings();
    graph.display.fold(['outer']);
    graph.runCommand('selectAll');
    graph.blocks.update({ id: 'c', group: 'inner' });
    expect(graph.selection.blocks.ids.size).toBe(3);
    graph.blocks.update({ id: 'c', group: undefined });
    expect(graph.toDrawings().length).toBe(drawn.length);
  });
});

describe('showAt with outlastsEdits', () => {
  it('keeps a block at its place when an edit moves it', () => {
    const graph = nested();
    const shown = graph.showAt({ blocks: [{ id: 'c', x: 5, y: 500 }] }, { outlastsEdits: true });
    graph.blocks.update({ id: 'c', x: 70, width: 10 });
    expect(graph.geometry.boundsOf('blocks', 'c')).toEqual({ x: 5, y: 500, width: 10, height: 60 });
    shown.end();
    expect(graph.geometry.boundsOf('blocks', 'c').x).toBe(70);
  });
});
