import { keyPress, pointerDown, pointerMove, pointerUp, testGraph } from 'rxgraph/testing';
import { map } from 'rxjs';
import { userOf } from '../../gestures/gestures.fixture';
import { block, collect, link, marbles } from '../../graph.fixture';

const placeOf = (graph, id) => `${graph.blocks.get(id).x},${graph.blocks.get(id).y}`;

describe('snapping', () => {
  const blocks = [block('a', 100, 100), block('b', 500, 303, { height: 100 })];
  const dropped = (to, settings, keys) => {
    const { graph, act } = userOf({ blocks, settings });
    act(
      pointerDown(120, 120),
      pointerMove(to[0] + 20, to[1] + 20, keys),
      pointerUp(to[0] + 20, to[1] + 20, keys),
    );
    return placeOf(graph, 'a');
  };

  it('lines up edges and middles with a near block, on each axis apart', () => {
    expect(
      [
        [203, 300],
        [203, 326],
        [203, 340],
        [497, 100],
        [203, 312],
      ].map((to) => dropped(to)),
    ).toEqual(['203,303', '203,323', '203,343', '500,100', '203,312']);
  });

  it('rounds to the grid where no guide pulls', () => {
    expect(dropped([213, 301], { snapToGrid: true })).toBe('220,303');
    expect(dropped([213, 301], { snapToGrid: true, guides: false })).toBe('220,300');
  });

  it('lets go while Ctrl is held', () => {
    expect(dropped([213, 301], { snapToGrid: true }, { ctrlKey: true })).toBe('213,301');
  });
});

describe('an Alt-drag', () => {
  const entities = {
    blocks: [block('a', 100, 100), block('b', 400, 100), block('c', 700, 100)],
    connections: [link('a', 'b'), link('b', 'c')],
  };
  const alt = { altKey: true };

  it('adds a copy as it starts, and takes it away on Escape', () => {
    marbles(({ cold, expectObservable }) => {
      const input$ = cold(' -d-m----e', {
        d: pointerDown(120, 120, alt),
        m: pointerMove(120, 320, alt),
        e: keyPress('Escape'),
      });
      const expected = '    ---(pq)-o';
      const graph = testGraph({ blocks: [entities.blocks[0]], input$ });
      expectObservable(graph.changes$.pipe(map(() => graph.blocks.all().map(({ y }) => y)))).toBe(expected, {
        o: [100],
        p: [100, 100],
        q: [100, 300],
      });
    });
  });

  it('moves copies of the selection with their inner connections, as one undo step', () => {
    const { graph, drag } = userOf(entities);
    graph.selection.blocks.select(['a', 'b']);
    drag([120, 120], [120, 320], alt);
    const copies = [...graph.selection.blocks.ids];
    expect(['a', ...copies].map((id) => placeOf(graph, id))).toEqual(['100,100', '100,300', '400,300']);
    expect(graph.connections.all().slice(2)).toEqual([
      { id: jasmine.any(String), sourceBlockId: copies[0], targetBlockId: copies[1] },
    ]);
    graph.history.undo();
    expect([graph.blocks.size, graph.history.canUndo]).toEqual([3, false]);
  });

  it('is a plain drag when switched off, and nothing when vetoed', () => {
    const { graph, drag } = userOf({ ...entities, settings: { canDuplicate: false } });
    drag([120, 120], [120, 320], alt);
    graph.updateSettings({ canDuplicate: true });
    graph.on('edit').subscribe((event) => event.preventDefault());
    drag([420, 120], [420, 320], alt);
    expect([graph.blocks.size, placeOf(graph, 'a'), placeOf(graph, 'b')]).toEqual([3, '100,300', '400,100']);
  });
});

describe('dragging in from a palette', () => {
  const offered = {
    pointer: { ...pointerDown(-50, 200).pointer, source: document.createElement('button') },
  };
  const inputs = {
    d: offered,
    i: pointerMove(300, 200),
    o: pointerMove(-20, 200),
    u: pointerUp(300, 200),
    U: pointerUp(-20, 200),
    e: keyPress('Escape'),
  };
  const cases = [
    ['shows the block over the graph and keeps it on release', '-d-i-o-i-u', '_--b-_-b--', true],
    ['adds nothing when let go outside', '                      -d-i-o-U', '_--b-_--', false],
    ['adds nothing after Escape', '                             -d-i-e-u', '_--b-_--', false],
  ];
  for (const [title, input, expected, canUndo] of cases) {
    it(title, () => {
      let graph;
      marbles(({ cold, expectObservable }) => {
        graph = testGraph({ input$: cold(input, inputs) });
        graph.addPaletteItem(offered.pointer.source, () => ({ id: 'new', width: 100, height: 60 }));
        expectObservable(graph.blocks.watch('new')).toBe(expected, {
          _: undefined,
          b: block('new', 250, 170),
        });
      });
      expect(graph.history.canUndo).toBe(canUndo);
    });
  }
});

describe('a long press', () => {
  const touch = { pointerType: 'touch' };
  const inputs = {
    d: pointerDown(110, 110, touch),
    w: pointerMove(113, 110, touch),
    m: pointerMove(160, 110, touch),
    u: pointerUp(113, 110, touch),
    D: pointerDown(110, 110),
  };
  const cases = [
    ['of a finger gives the context event, and no click', 'd w 600ms u', '500ms a', {}],
    ['does not come once the finger has moved', '          d m 600ms -', '', {}],
    ['does not come for a mouse', '                        D 600ms -', '', {}],
    ['can be switched off', '                              d 600ms -', '', { longPress: false }],
  ];
  for (const [title, input, expected, settings] of cases) {
    it(title, () => {
      let clicks;
      marbles(({ cold, expectObservable }) => {
        const graph = testGraph({ blocks: [block('a', 100, 100)], settings, input$: cold(input, inputs) });
        clicks = collect(graph.on('click'));
        expectObservable(graph.on('contextmenu').pipe(map(({ detail }) => detail.target.id))).toBe(expected);
      });
      expect(clicks).toEqual([]);
    });
  }
});
