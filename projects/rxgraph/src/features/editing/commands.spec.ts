import { testGraph } from 'rxgraph/testing';
import { block, collect, expectGraphError, idsOf, link } from '../../graph.fixture';

describe('commands', () => {
  let graph, commands, selection;
  const blocks = [block('a', 0, 0), block('b', 150, 100, { width: 200, height: 100 }), block('c', 700, 300)];
  const field = (name) => graph.blocks.all().map((one) => one[name]);
  beforeEach(() => {
    let made = 0;
    ({ commands, selection } = graph = testGraph({
      blocks,
      connections: [link('a', 'b'), link('b', 'c')],
      settings: { createId: (kind) => `${kind}${++made}` },
    }));
    commands.selectAll();
  });

  const alignments = {
    left: [0, 0, 0],
    center: [350, 300, 350],
    right: [700, 600, 700],
    top: [0, 0, 0],
    middle: [150, 130, 150],
    bottom: [300, 260, 300],
  };
  for (const [i, [alignment, places]] of Object.entries(alignments).entries()) {
    it(`align ${alignment}`, () => {
      commands.align(alignment);
      expect([field(i < 3 ? 'x' : 'y'), field(i < 3 ? 'y' : 'x')]).toEqual([
        places,
        i < 3 ? [0, 100, 300] : [0, 150, 700],
      ]);
    });
  }

  it('distribute with equal gaps, a selected group counting as one thing', () => {
    commands.distribute('vertical');
    expect(field('y')).toEqual([0, 130, 300]);
    graph.apply({
      groups: { add: [{ id: 'g', selected: true }] },
      blocks: { update: [{ id: 'b', group: 'g' }] },
    });
    commands.distribute('horizontal');
    expect(field('x')).toEqual([0, 300, 700]);
    expectGraphError(() => commands.align('diagonal'), 'invalid-argument', 'middle');
  });

  it('hide, which deselects and takes the connections from view, and show', () => {
    selection.blocks.select('b');
    commands.hide();
    expect([field('hidden'), selection.blocks.ids.size, graph.geometry.pathOf('a>b')]).toEqual([
      [undefined, true, undefined],
      0,
      undefined,
    ]);
    commands.show();
    expect(graph.blocks.all()).toEqual(blocks);
  });

  it('group inside the group that holds the selection, and ungroup', () => {
    commands.group('Outer');
    selection.select({ blocks: ['a', 'b'] });
    commands.group();
    expect([graph.groups.all(), field('group')]).toEqual([
      [
        { id: 'groups1', name: 'Outer' },
        { id: 'groups2', group: 'groups1' },
      ],
      ['groups2', 'groups2', 'groups1'],
    ]);
    commands.ungroup();
    expect([field('group'), [...selection.blocks.ids]]).toEqual([Array(3).fill('groups1'), ['a', 'b']]);
    commands.ungroup();
    expect(field('group')).toEqual([undefined, undefined, 'groups1']);
  });

  it('delete a group with all that is in it', () => {
    selection.select({ blocks: ['a', 'b'] });
    commands.group();
    commands.delete();
    expect([idsOf(graph.blocks.all()), graph.connections.size, graph.groups.size]).toEqual([['c'], 0, 0]);
  });

  it('delete a wrapping group with its last block, but not a fixed one', () => {
    graph.groups.add([
      { id: 'fixed', rect: { x: 0, y: 0, width: 9, height: 9 } },
      { id: 'outer', group: 'fixed' },
      { id: 'inner', group: 'outer' },
    ]);
    graph.blocks.update({ id: 'a', group: 'inner' });
    commands.delete();
    expect(idsOf(graph.groups.all())).toEqual(['fixed']);
  });

  it('add in the middle of the view, and not twice on one spot', () => {
    const ids = [1, 2].map(() => commands.add({ width: 100, height: 60 }));
    expect(ids.map((id) => graph.blocks.get(id))).toEqual([
      block('blocks1', 450, 370),
      block('blocks2', 474, 394),
    ]);
  });

  it('are each proposed, and do nothing when vetoed or read-only', () => {
    const all = () => [
      commands.delete(),
      commands.duplicate(),
      commands.nudge({ x: 1, y: 0 }),
      commands.align('top'),
      commands.hide(),
      commands.group(),
    ];
    const actions = collect(graph.on('edit'), (event) => (event.preventDefault(), event.detail.action));
    expect(all()).not.toContain(true);
    graph.updateSettings({ readonly: true });
    expect(all()).not.toContain(true);
    expect([actions, graph.history.canUndo]).toEqual([
      ['delete', 'duplicate', 'move', 'align', 'hide', 'group'],
      false,
    ]);
  });
});

describe('the clipboard', () => {
  let graph, text;
  const entities = {
    blocks: [
      block('a', 100, 100, { group: 'g', meta: { own: 1 } }),
      block('b', 300, 100, { group: 'g' }),
      block('c', 500, 100),
    ],
    connections: [link('a', 'b', { points: [{ x: 250, y: 50 }] }), link('b', 'c')],
    groups: [{ id: 'g' }],
  };
  beforeEach(() => {
    spyOn(navigator.clipboard, 'writeText').and.callFake(async (written) => void (text = written));
    spyOn(navigator.clipboard, 'readText').and.callFake(async () => text);
    graph = testGraph(entities);
    graph.selection.groups.select('g');
  });

  it('pastes into another graph with fresh ids, and the inner connections alone', async () => {
    let made = 0;
    const other = testGraph({ settings: { createId: () => ++made } });
    await graph.clipboard.copy();
    await other.clipboard.paste({ x: 1250, y: 130 });
    expect(other.toJSON()).toEqual({
      format: 'rxgraph',
      version: 1,
      blocks: [block(1, 1100, 100, { group: 3, meta: { own: 1 } }), block(2, 1300, 100, { group: 3 })],
      connections: [{ id: 4, sourceBlockId: 1, targetBlockId: 2, points: [{ x: 1250, y: 50 }] }],
      groups: [{ id: 3 }],
    });
    expect([...other.selection.groups.ids]).toEqual([3]);
  });

  it('puts each paste a little further on, and one after a cut where it was', async () => {
    await graph.clipboard.cut();
    for (let i = 0; i < 3; i++) await graph.clipboard.paste();
    expect(
      graph.blocks
        .all()
        .filter(({ meta }) => meta)
        .map(({ x }) => x),
    ).toEqual([100, 124, 148]);
  });

  it('ignores foreign content, and reports a damaged graph', async () => {
    const errors = collect(graph.errors$, ({ code }) => code);
    for (text of [
      'words',
      'null',
      '{"blocks": [{}]}',
      '{"format": "rxgraph", "version": 1, "blocks": [{"id": 1}]}',
    ])
      expect(await graph.clipboard.paste()).toBeFalse();
    expect([errors, graph.blocks.size]).toEqual([['missing-field'], 3]);
  });

  it('still works within the graph where the system refuses', async () => {
    for (const spy of [navigator.clipboard.writeText, navigator.clipboard.readText])
      spy.and.rejectWith(new Error('denied'));
    await graph.clipboard.copy();
    expect([await graph.clipboard.paste(), graph.blocks.size]).toEqual([true, 5]);
  });

  it('can be switched off', async () => {
    await graph.clipboard.copy();
    graph.updateSettings({ clipboard: false });
    expect([await graph.clipboard.cut(), await graph.clipboard.paste(), graph.blocks.size]).toEqual([
      false,
      false,
      3,
    ]);
  });
});

describe('the highlight', () => {
  const make = () =>
    testGraph({
      blocks: [...'abcde'].map((id, i) => block(id, i * 200)),
      connections: ['ab', 'bc', 'cb', 'cd', 'ed'].map((ends) => link(...ends)),
    });
  const textOf = (lit) => lit && [[...lit.blocks].sort().join(''), ...[...lit.connections].sort()].join(' ');

  it('lights a set with the connections inside it, or what is up or down stream, cycles and all', () => {
    const { highlight } = make();
    const seen = collect(highlight.lit$, textOf);
    highlight.set({ blocks: ['a', 'b', 'e'] });
    highlight.upstream('b');
    highlight.downstream('c');
    highlight.clear();
    expect(seen).toEqual([undefined, 'abe a>b', 'abc a>b b>c c>b', 'bcd b>c c>b c>d', undefined]);
  });

  it('follows edits, and ends with its block', () => {
    const graph = make();
    graph.highlight.downstream('e');
    const seen = collect(graph.highlight.lit$, textOf);
    graph.connections.update({ id: 'e>d', sourceBlockId: 'a' });
    graph.blocks.remove('e');
    expect(seen).toEqual(['de e>d', 'e', undefined]);
  });
});
