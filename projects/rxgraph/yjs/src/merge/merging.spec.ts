import { Graph } from 'rxgraph';
import { block, idsOf, link } from '../../../src/graph.fixture';
import { converged, pair } from '../replicas.fixture';

/** Each order of the two client ids, since ties go by those. Checks what two concurrent edits add up to. */
function merges(title, entities, first, second, check) {
  for (const swapped of [false, true])
    it(`${title}${swapped ? ', from the other side' : ''}`, () => {
      const replicas = pair(entities);
      const [a, b] = swapped ? replicas.toReversed() : replicas;
      first(a.graph);
      second(b.graph);
      const document = converged(a, b);
      check(new Graph(document), a, b);
      expect([...a.errors, ...b.errors]).toEqual([]);
    });
}

const update = (fields) => (graph) => graph.blocks.update({ id: 'a', ...fields });
const three = { blocks: [block('a'), block('b', 200), block('c', 400)] };
const order = (graph) => idsOf(graph.blocks.all()).join('');

describe('merging', () => {
  merges('keeps a move and a rename', three, update({ x: 5, y: 6 }), update({ name: 'A' }), ({ blocks }) =>
    expect(blocks.get('a')).toEqual(block('a', 5, 6, { name: 'A' })),
  );

  merges(
    'keeps edits to different fields deep inside meta, a removal among them',
    { blocks: [block('a', 0, 0, { meta: { job: { retries: 1, owner: 'ops', old: true } } })] },
    update({ meta: { job: { retries: 2, owner: 'ops' } } }),
    update({ meta: { job: { retries: 1, owner: 'data', old: true }, note: null } }),
    ({ blocks }) => expect(blocks.get('a').meta).toEqual({ job: { retries: 2, owner: 'data' }, note: null }),
  );

  merges(
    'keeps both fields when each starts the same object',
    three,
    update({ style: { fill: 'red' } }),
    update({ style: { stroke: 'blue' } }),
    ({ blocks }) => expect(blocks.get('a').style).toEqual({ fill: 'red', stroke: 'blue' }),
  );

  merges(
    'keeps a field that is added to an object which the other removes',
    { blocks: [block('a', 0, 0, { style: { fill: 'red' } })] },
    update({ style: undefined }),
    update({ style: { fill: 'red', stroke: 'blue' } }),
    ({ blocks }) => expect(blocks.get('a').style).toEqual({ stroke: 'blue' }),
  );

  merges(
    'takes __proto__ and dots as plain names',
    three,
    update({ meta: JSON.parse('{"__proto__":{"x":1},"a.b":1}') }),
    update({ meta: { a: { b: 2 }, constructor: 3 } }),
    ({ blocks }) => {
      const { meta } = blocks.get('a');
      expect(Object.entries(meta).sort()).toEqual([
        ['__proto__', { x: 1 }],
        ['a', { b: 2 }],
        ['a.b', 1],
        ['constructor', 3],
      ]);
      expect(meta.x).toBeUndefined();
    },
  );

  merges(
    'gives one field, and an array, one whole value',
    three,
    update({ meta: [1, 2] }),
    update({ meta: [3] }),
    ({ blocks }) => expect([[1, 2], [3]]).toContain(blocks.get('a').meta),
  );

  merges(
    'lets a delete beat an edit',
    three,
    (graph) => graph.blocks.remove('a'),
    update({ name: 'A' }),
    (graph) => expect(order(graph)).toBe('bc'),
  );

  merges(
    'keeps an edit of a deleted block from a new one with its id',
    three,
    ({ blocks }) => (blocks.remove('a'), blocks.add(block('a', 9))),
    update({ name: 'Old' }),
    ({ blocks }) => expect(blocks.get('a')).toEqual(block('a', 9)),
  );

  merges(
    'drops a connection that is made to a deleted block, until the delete is undone',
    three,
    (graph) => graph.blocks.remove('a'),
    (graph) => graph.connections.add(link('a', 'b')),
    (graph, a, b) => {
      expect(graph.connections.size).toBe(0);
      a.graph.history.undo();
      expect(converged(a, b).connections).toEqual([link('a', 'b')]);
    },
  );

  merges(
    'keeps a connection that waits for a block which nobody has had',
    three,
    (graph) => graph.connections.add(link('a', 'later')),
    update({ group: 'later' }),
    (graph) => expect([idsOf(graph.dangling), graph.blocks.get('a').group]).toEqual([['a>later'], 'later']),
  );

  const join = (label) => (graph) => graph.connections.add({ sourceBlockId: 'a', targetBlockId: 'b', label });
  merges(
    'keeps two connections that are made between the same blocks with no id',
    three,
    join('one'),
    join('two'),
    ({ connections }) =>
      expect(
        connections
          .all()
          .map(({ label }) => label)
          .sort(),
      ).toEqual(['one', 'two']),
  );

  merges(
    'never mixes two ends of a connection',
    { ...three, groups: [{ id: 'g' }], connections: [link('a', 'b', { id: 'c', targetAnchorId: 'in' })] },
    ({ connections }) =>
      connections.update({
        id: 'c',
        targetBlockId: undefined,
        targetAnchorId: undefined,
        targetGroupId: 'g',
      }),
    ({ connections }) => connections.update({ id: 'c', targetBlockId: 'c' }),
    ({ connections }) =>
      expect([
        { id: 'c', sourceBlockId: 'a', targetGroupId: 'g' },
        link('a', 'c', { id: 'c', targetAnchorId: 'in' }),
      ]).toContain(connections.get('c')),
  );

  merges(
    'takes a block out of a group that is deleted meanwhile',
    { ...three, groups: [{ id: 'g' }] },
    (graph) => graph.groups.remove('g'),
    update({ group: 'g' }),
    ({ blocks }) => expect(blocks.get('a')).toEqual(block('a')),
  );

  merges(
    'breaks a cycle of groups at its lowest id, and does not put that back when the other leaves',
    { groups: [{ id: 'g' }, { id: 'h' }] },
    ({ groups }) => groups.update({ id: 'g', group: 'h' }),
    ({ groups }) => groups.update({ id: 'h', group: 'g' }),
    ({ groups }, a, b) => {
      expect(groups.all()).toEqual([{ id: 'g' }, { id: 'h', group: 'g' }]);
      a.graph.groups.update({ id: 'h', group: undefined });
      expect(converged(a, b).groups).toEqual([{ id: 'g' }, { id: 'h' }]);
    },
  );

  const chain = (name) =>
    Array.from({ length: 40 }, (_, i) => ({ id: name + i, ...(i && { group: name + (i - 1) }) }));
  merges(
    'cuts a nesting that has become too deep',
    { groups: ['a', 'b', 'c'].flatMap(chain) },
    ({ groups }) => groups.update({ id: 'b0', group: 'a39' }),
    ({ groups }) => groups.update({ id: 'c0', group: 'b39' }),
    ({ groups }) => expect(idsOf(groups.all().filter(({ group }) => !group))).toEqual(['a0', 'c20']),
  );

  merges(
    'keeps one reordering to the front and one to the back',
    { blocks: [...'abcde'].map((id) => block(id)) },
    (graph) => graph.apply({ blocks: { toFront: ['b'] } }),
    (graph) => graph.apply({ blocks: { toBack: ['d'] } }),
    (graph) => expect(order(graph)).toBe('daceb'),
  );

  merges(
    'puts blocks that are added at once in one order',
    three,
    (graph) => graph.blocks.add(block('y')),
    (graph) => graph.blocks.add(block('x')),
    (graph) => expect(order(graph)).toBe('abcxy'),
  );

  merges(
    'keeps two reorderings that each only swap neighbours',
    three,
    (graph) => graph.apply({ blocks: { toFront: ['b'] } }),
    (graph) => graph.apply({ blocks: { toBack: ['c'] } }),
    (graph) => expect(order(graph)).toBe('cab'),
  );

  merges(
    "keeps someone's own block when another with its id is added and deleted unseen",
    three,
    ({ blocks }) => (
      blocks.add([block('n'), block('m')]),
      blocks.update({ id: 'n', name: 'Gone' }),
      blocks.remove('n')
    ),
    ({ blocks }) => blocks.add(block('n', 7)),
    ({ blocks }, a, b) => {
      expect(blocks.get('n')).toEqual(block('n', 7));
      a.graph.blocks.remove('n');
      expect(idsOf(converged(a, b).blocks)).toEqual([...'abcm']);
      a.graph.history.undo();
      expect(converged(a, b).blocks).toContain(block('n', 7));
    },
  );

  for (const count of [3, 700, 3000])
    it(`puts a block that was added offline before ${count} that were added meanwhile`, () => {
      const [a, b] = pair(three);
      a.graph.blocks.add(block(-1));
      b.graph.blocks.add(Array.from({ length: count }, (_, id) => block(id)));
      expect(idsOf(converged(a, b).blocks).slice(2, 6)).toEqual(['c', -1, 0, 1]);
    });

  it('does not read the whole list for blocks that are added at once', () => {
    const [a, b] = pair({ blocks: Array.from({ length: 3000 }, (_, id) => block(id)) });
    const reads = [a, b].map(({ graph }) => spyOn(graph.blocks, 'all').and.callThrough());
    for (const id of 'wy') a.graph.blocks.add(block(id));
    for (const id of 'xz') b.graph.blocks.add(block(id));
    expect(idsOf(converged(a, b).blocks).slice(-4)).toEqual([...'wxyz']);
    for (const read of reads) expect(read).not.toHaveBeenCalled();
  });

  it('shares the order that setEntities gives, however often a block is put between the same two', () => {
    const [a, b] = pair(three);
    for (let i = 0; i < 80; i++)
      a.graph.setEntities({ blocks: a.graph.blocks.all().toSpliced(1, 0, block(i)) });
    expect(idsOf(converged(a, b).blocks)).toEqual([
      'a',
      ...Array.from({ length: 80 }, (_, i) => 79 - i),
      'b',
      'c',
    ]);
  });

  it('tells the one whose block gave way when an app gives two people one id', () => {
    const [a, b] = pair();
    a.graph.blocks.add([block('same'), block('n', 1)]);
    b.graph.blocks.add([block('same'), block('n', 2)]);
    expect(converged(a, b).blocks).toEqual([block('same'), block('n', 1)]);
    expect(a.errors).toEqual([]);
    expect(b.errors.map(({ code, cause }) => [code, cause])).toEqual([['duplicate-id', block('n', 2)]]);
  });

  it('makes one automatic group of two that are made at once', () => {
    const [a, b] = pair(three, { groupBy: ({ meta }) => meta });
    a.graph.blocks.update({ id: 'a', meta: 'team' });
    b.graph.blocks.update({ id: 'b', meta: 'team' });
    const { groups, blocks } = converged(a, b);
    expect([idsOf(groups), blocks.map(({ group }) => group)]).toEqual([
      ['team'],
      ['team', 'team', undefined],
    ]);
  });
});
