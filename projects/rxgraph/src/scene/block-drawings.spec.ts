import { Graph } from '../graph';
import { block, collect, expectGraphError } from '../graph.fixture';

const textsOf = (graph) => graph.toDrawings().flatMap(({ items }) => items.flatMap(({ text }) => text ?? []));

describe('a look', () => {
  const list = () => ({
    draw: jasmine.createSpy().and.callFake(({ width, meta }) => ({
      items: meta.map((text, i) => ({ type: 'text', text, x: 0, y: 20 * i, width, height: 20 })),
      parts: meta.map((_, index) => ({ name: 'row', index, x: 0, y: 20 * index, width, height: 20 })),
    })),
    measure: ({ meta, width }) => ({
      height: 20 * meta.length,
      anchors: new Map(meta.map((id, i) => [id, { x: width, y: 20 * i + 10 }])),
    }),
  });
  const entity = block('a', 0, 0, {
    is: 'list',
    autoSize: 'height',
    meta: ['x', 'y'],
    anchors: [{ id: 'y', type: 'OUT' }],
  });

  it('sizes its blocks and places their anchors in the edit itself, which one undo takes back', () => {
    const graph = new Graph({ blocks: [entity], settings: { looks: { list: list() } } });
    const facts = () => [graph.blocks.get('a').height, graph.geometry.anchorOf('a', 'y').y];
    const changes = collect(graph.changes$);
    expect(facts()).toEqual([40, 30]);
    graph.perform({ blocks: { update: [{ id: 'a', meta: ['w', 'x', 'y'] }] } });
    expect([facts(), changes.length]).toEqual([[60, 50], 1]);
    graph.history.undo();
    expect(facts()).toEqual([40, 30]);
    graph.setEntities({ blocks: [entity] });
    expect(changes.length).toBe(2);
  });

  it('measures the blocks that were there before it, and leaves an anchor that the app placed', () => {
    const anchors = [{ id: 'y', type: 'OUT', offset: { x: 5, y: 5 } }];
    const graph = new Graph({ blocks: [{ ...entity, anchors }] });
    graph.updateSettings({ looks: { '*': list() } });
    expect([graph.blocks.get('a').height, graph.blocks.get('a').anchors]).toEqual([40, anchors]);
  });

  it('is asked again when its block or the theme changes, and not when the block moves', () => {
    const look = list();
    const graph = new Graph({ blocks: [entity], settings: { looks: { list: look } } });
    const drawn = () => [textsOf(graph).join(), look.draw.calls.count()];
    expect(drawn()).toEqual(['x,y', 1]);
    graph.blocks.update({ id: 'a', x: 50 });
    expect(drawn()).toEqual(['x,y', 1]);
    graph.blocks.update({ id: 'a', meta: ['z'] });
    expect(drawn()).toEqual(['z', 2]);
    graph.updateSettings({ theme: 'dark' });
    expect(drawn()).toEqual(['z', 3]);
  });

  it('names the part that is hit', () => {
    const graph = new Graph({
      blocks: [entity, block('plain', 200, 0)],
      settings: { looks: { list: list() } },
    });
    expect([30, 230].map((x) => graph.hitTest({ x, y: 25 }))).toEqual([
      [{ kind: 'block', id: 'a', part: { name: 'row', index: 1 } }],
      [{ kind: 'block', id: 'plain' }],
    ]);
  });

  const FAULTS = {
    throws: { draw: () => JSON.parse('{') },
    'returns no drawing': { draw: () => undefined },
    'returns a broken item': { draw: () => ({ items: [null] }) },
    'misnames a field': {
      draw: () => ({ items: [{ type: 'group', items: [{ type: 'path', d: 'M0 0L9 9' }] }] }),
    },
    'draws at no place': { draw: () => ({ items: [{ type: 'rect', x: 0, y: 0, width: NaN, height: 9 }] }) },
    'draws an unknown type': { draw: () => ({ items: [{ type: 'circle' }] }) },
    'gives a size that cannot be': {
      draw: (one, { drawDefault }) => drawDefault(one),
      measure: () => ({ height: NaN }),
    },
  };
  for (const [fault, look] of Object.entries(FAULTS)) {
    it(`that ${fault} is reported once, and its blocks are drawn in the default way`, () => {
      const graph = new Graph({ settings: { looks: { list: look } } });
      const errors = collect(graph.errors$, ({ code }) => code);
      graph.blocks.add(['a', 'b'].map((id) => ({ ...entity, id, name: id })));
      graph.paint(document.createElement('canvas').getContext('2d'), { x: 0, y: 0, scale: 1 });
      expect([textsOf(graph), errors]).toEqual([['a', 'b'], ['callback-failed']]);
    });
  }
});

describe('a name that is set out in lines', () => {
  it('keeps its indents and blank lines while it fits, and is wrapped when it does not', () => {
    const linesIn = (height) =>
      textsOf(new Graph({ blocks: [block('a', 0, 0, { name: 'if x:\n  go\n\nend', height })] }));
    expect([linesIn(100), linesIn(70)]).toEqual([
      ['if x:', '  go', '', 'end'],
      ['if x:', 'go', 'end'],
    ]);
  });
});

describe('measure', () => {
  it('refuses a lone id, which would be read as its letters', async () => {
    const error = await new Graph().measure('abc').catch((thrown) => thrown);
    expectGraphError(
      () => {
        throw error;
      },
      'invalid-argument',
      'list of ids',
    );
  });
});
