import { Graph } from '../graph';
import { block, collect, idsOf } from '../graph.fixture';

describe('groups by a function of all the blocks', () => {
  const blocksOf = (...ids) => ids.map((id) => block(id, 0, 0));
  const inPairs = (blocks) => Object.groupBy(blocks, (_, i) => `pair ${i >> 1}`);
  const make = (groupBlocks = inPairs, more = {}) =>
    new Graph({ blocks: blocksOf('a', 'b', 'c'), settings: { groupBlocks, ...more } });
  const membersOf = (graph) =>
    Object.fromEntries(
      graph.groups
        .all()
        .map(({ id }) => [id, idsOf(graph.blocks.all().filter(({ group }) => group === id)).join('')]),
    );

  it('are made and described, in place of those of groupBy', () => {
    const graph = make(inPairs, { groupBy: () => 'other', describeGroup: (id) => ({ name: `The ${id}` }) });
    expect(membersOf(graph)).toEqual({ 'pair 0': 'ab', 'pair 1': 'c' });
    expect(graph.groups.get('pair 1')).toEqual({ id: 'pair 1', name: 'The pair 1', automatic: true });
  });

  const EDITS = {
    removal: [(graph) => graph.blocks.remove('a'), { 'pair 0': 'bc' }],
    addition: [
      (graph) => graph.blocks.add(blocksOf('d', 'e')),
      { 'pair 0': 'ab', 'pair 1': 'cd', 'pair 2': 'e' },
    ],
    'move to the front': [
      (graph) => graph.apply({ blocks: { toFront: ['a'] } }),
      { 'pair 0': 'bc', 'pair 1': 'a' },
    ],
    'move to the back': [
      (graph) => graph.apply({ blocks: { toBack: ['c'] } }),
      { 'pair 0': 'ca', 'pair 1': 'b' },
    ],
  };
  for (const [name, [edit, members]] of Object.entries(EDITS)) {
    it(`follow a ${name} in the same change, and are undone and redone with it`, () => {
      const graph = make();
      const [before, changes] = [graph.toJSON(), collect(graph.changes$)];
      edit(graph);
      expect([membersOf(graph), changes.length]).toEqual([members, 1]);
      graph.history.undo();
      expect(graph.toJSON()).toEqual(before);
      graph.history.redo();
      expect(membersOf(graph)).toEqual(members);
    });
  }

  it('follow the order of a new list, and survive the same list unchanged', () => {
    const graph = make();
    graph.setEntities({ blocks: blocksOf('c', 'x', 'a') });
    expect(membersOf(graph)).toEqual({ 'pair 0': 'cx', 'pair 1': 'a' });
    const changes = collect(graph.changes$);
    graph.setEntities({ blocks: blocksOf('c', 'x', 'a'), groups: [] });
    expect(changes).toEqual([]);
  });

  it('take a Map, leave out its key undefined, and move blocks that were not edited', () => {
    const aboveMean = (blocks) => {
      const mean = blocks.reduce((sum, { x }) => sum + x, 0) / blocks.length;
      return Map.groupBy(blocks, ({ x }) => (x > mean ? 1 : undefined));
    };
    const graph = make(aboveMean);
    graph.blocks.update({ id: 'a', x: -300 });
    expect([idsOf(graph.groups.all()), membersOf(graph)]).toEqual([[1], { 1: 'bc' }]);
  });

  it('are not asked about an edit of no block, and go with the function', () => {
    const asked = jasmine.createSpy().and.callFake(inPairs);
    const graph = make(asked);
    asked.calls.reset();
    graph.connections.add({ sourceBlockId: 'a', targetBlockId: 'b' });
    expect(asked).not.toHaveBeenCalled();
    graph.updateSettings({ groupBlocks: undefined });
    expect(graph.groups.size).toBe(0);
  });

  for (const [words, answer] of Object.entries({
    'Return a Map or an object': (blocks) => [blocks],
    'Give an array of blocks': (blocks) => ({ all: idsOf(blocks) }),
    'Give a block one group': (blocks) => ({ one: blocks, two: blocks }),
    'Give a string or a finite number': (blocks) => new Map([[NaN, blocks]]),
  })) {
    it(`stay as they are after a bad answer, which is reported: ${words}`, () => {
      const graph = make((blocks) => (blocks.length > 3 ? answer(blocks) : inPairs(blocks)));
      const errors = collect(graph.errors$);
      graph.blocks.add(blocksOf('d'));
      expect([graph.blocks.size, membersOf(graph)]).toEqual([4, { 'pair 0': 'ab', 'pair 1': 'c' }]);
      expect(errors.map(({ message }) => message)).toEqual([jasmine.stringContaining(words)]);
    });
  }
});
