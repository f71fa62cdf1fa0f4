import { Graph } from '../graph';
import { block, collect, idsOf } from '../graph.fixture';

describe('automatic groups', () => {
  let graph, asked;
  const blocks = ['red', 'red', 'blue', undefined].map((meta, id) => block(id, id * 200, 0, { meta }));
  const membership = () => graph.blocks.all().map(({ group }) => group);
  beforeEach(() => {
    asked = [];
    const groupBy = ({ id, meta }) => (asked.push(id), meta);
    graph = new Graph({
      blocks,
      settings: { groupBy, describeGroup: (id) => ({ name: `The ${id}`, style: { border: String(id) } }) },
    });
  });

  it('are made, described and wrapped round their blocks', () => {
    expect(membership()).toEqual(['red', 'red', 'blue', undefined]);
    expect(graph.groups.get('red')).toEqual({
      id: 'red',
      name: 'The red',
      style: { border: 'red' },
      automatic: true,
    });
    expect(graph.geometry.boundsOf('groups', 'red')).toEqual({ x: -20, y: -20, width: 340, height: 100 });
  });

  it('ask only about the block that changed, and come and go in the same change and undo step', () => {
    const [before, changes] = [graph.toJSON(), collect(graph.changes$)];
    asked = [];
    graph.blocks.update({ id: 2, meta: 'green' });
    expect([asked, changes.length, idsOf(graph.groups.all())]).toEqual([[2], 1, ['red', 'green']]);
    graph.history.undo();
    expect(graph.toJSON()).toEqual(before);
  });

  it('survive a load of the same data unchanged, collapsed or not', () => {
    graph.groups.update({ id: 'red', collapsed: true });
    const changes = collect(graph.changes$);
    graph.setEntities({ blocks, groups: [] });
    expect(changes).toEqual([]);
  });

  it('leave a manual group to a block that the function has none for', () => {
    graph.apply({
      groups: { add: [{ id: 'own' }] },
      blocks: {
        update: [
          { id: 3, group: 'own' },
          { id: 2, meta: undefined },
        ],
      },
    });
    expect([membership(), idsOf(graph.groups.all())]).toEqual([
      ['red', 'red', undefined, 'own'],
      ['red', 'own'],
    ]);
  });

  it('follow a new function, and go when there is none', () => {
    graph.updateSettings({ groupBy: ({ id }) => id % 2 });
    expect([membership(), idsOf(graph.groups.all())]).toEqual([
      [0, 1, 0, 1],
      [0, 1],
    ]);
    graph.updateSettings({ groupBy: undefined });
    expect([membership(), graph.groups.size]).toEqual([Array(4).fill(undefined), 0]);
  });
});
