import { Graph } from '../graph';
import { block, collect, idsOf } from '../graph.fixture';

describe('a veto of a block’s change of group', () => {
  function graphVetoing(ids, entities) {
    const graph = new Graph(entities);
    graph
      .on('block-change')
      .subscribe(({ detail, preventDefault }) => ids.includes(detail.block.id) && preventDefault());
    return graph;
  }
  const loose = { blocks: [block('a'), block('b', 200)] };

  it('leaves nothing of a new group whose members all stay out', () => {
    const graph = graphVetoing(['a', 'b'], loose);
    const changes = collect(graph.changes$);
    graph.commands.selectAll();
    expect(graph.commands.group()).toBeFalse();
    expect([changes, graph.groups.size, graph.history.canUndo]).toEqual([[], 0, false]);
    expect([...graph.selection.blocks.ids]).toEqual(['a', 'b']);
  });

  it('nor of the new groups round that one, nor of their connections', () => {
    const graph = graphVetoing(['a'], loose);
    graph.apply({
      blocks: { update: [{ id: 'a', group: 'inner' }] },
      groups: { add: [{ id: 'outer' }, { id: 'inner', group: 'outer' }, { id: 'meant empty' }] },
      connections: { add: [{ sourceBlockId: 'b', targetGroupId: 'outer' }] },
    });
    expect([idsOf(graph.groups.all()), graph.connections.size]).toEqual([['meant empty'], 0]);
  });

  it('keeps a new group that one member joins', () => {
    const graph = graphVetoing(['a'], loose);
    graph.commands.selectAll();
    expect(graph.commands.group()).toBeTrue();
    expect(graph.blocks.all().map(({ group }) => group)).toEqual([undefined, graph.groups.all()[0].id]);
  });

  it('keeps a group, with its connections, that a member may not leave', () => {
    const graph = graphVetoing(['a'], {
      blocks: [block('a', 0, 0, { group: 'g' }), block('b', 400)],
      groups: [{ id: 'g' }],
      connections: [{ sourceGroupId: 'g', targetBlockId: 'b' }],
    });
    const before = graph.toJSON();
    graph.selection.select({ groups: ['g'] });
    expect(graph.commands.ungroup()).toBeFalse();
    expect(graph.toJSON()).toEqual(before);
  });
});
