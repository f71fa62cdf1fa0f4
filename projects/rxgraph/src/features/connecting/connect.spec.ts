import { keyPress, pointerDown, pointerMove, pointerUp, testGraph } from 'rxgraph/testing';
import { map } from 'rxjs';
import { userOf } from '../../gestures/gestures.fixture';
import { block, collect, detailsOf, link, marbles } from '../../graph.fixture';

const anchors = [
  { id: 'in', type: 'IN' },
  { id: 'out', type: 'OUT' },
];
// Each has `in` at (x, y + 30) and `out` at (x + 100, y + 30).
const blocks = [
  block('a', 100, 100, { anchors }),
  block('b', 400, 100, { anchors }),
  block('c', 400, 300, { anchors }),
  block('plain', 700, 500),
];
const end = (id, anchor) => (anchor ? `${id}.${anchor}` : id);
const textOf = (c) => `${end(c.sourceBlockId, c.sourceAnchorId)} ${end(c.targetBlockId, c.targetAnchorId)}`;
const wiring = (graph) => graph.connections.all().map(textOf);
const added$ = (graph) => graph.changes$.pipe(map(({ connections }) => textOf(connections[0].after)));

describe('connecting', () => {
  const inputs = {
    d: pointerDown(200, 130),
    r: pointerUp(200, 130),
    m: pointerMove(385, 140),
    D: pointerDown(385, 140),
    u: pointerUp(385, 140),
    e: keyPress('Escape'),
  };
  const cases = [
    ['by a drag, snapping to a near anchor', '    -d-m-u', '-----c', 'f--t-f'],
    ['by two clicks', '                           -dr-mDu', '------c', 'f-t---f'],
    ['not at all after Escape in a drag', '       -d-me-u', '-------', 'f--tf--'],
    ['not at all after Escape between clicks', '  -dr-meDu', '--------', 'f-t--f--'],
  ];
  for (const [title, input, expected, busy] of cases) {
    it(`works ${title}`, () => {
      marbles(({ cold, expectObservable }) => {
        const graph = testGraph({ blocks, input$: cold(input, inputs) });
        expectObservable(added$(graph)).toBe(expected, { c: 'a.out b.in' });
        expectObservable(graph.gesturing$).toBe(busy, { t: true, f: false });
      });
    });
  }

  it('reverses one drawn from IN to OUT, and takes the fitting anchor of a block that it is dropped on', () => {
    const { graph, drag } = userOf({ blocks });
    drag([400, 130], [200, 130]);
    drag([200, 130], [490, 330]);
    expect(wiring(graph)).toEqual(['a.out b.in', 'a.out c.in']);
  });

  it('starts from a side of a block with no anchors, and keeps that side only if it is not the natural one', () => {
    const { graph, drag } = userOf({ blocks: [block('a', 100, 100), block('b', 400, 100)] });
    drag([200, 130], [450, 120]);
    drag([150, 160], [450, 120]);
    expect(graph.connections.all().map(({ sourceSide }) => sourceSide)).toEqual([undefined, 'bottom']);
    expect([wiring(graph), graph.blocks.get('a').x]).toEqual([['a b', 'a b'], 100]);
  });

  it('makes a loop only on an anchor of its own block, not anywhere on it', () => {
    const { graph, drag } = userOf({ blocks });
    drag([200, 130], [160, 130]);
    drag([200, 130], [102, 130]);
    expect(wiring(graph)).toEqual(['a.out a.in']);
  });

  it('obeys the rule, which sees the connection as it would be', () => {
    const canConnect = ({ sourceBlockId, targetBlockId }) => sourceBlockId === 'a' && targetBlockId === 'c';
    const { graph, drag } = userOf({ blocks, settings: { canConnect } });
    drag([200, 130], [400, 130]);
    drag([400, 330], [200, 130]);
    expect(wiring(graph)).toEqual(['a.out c.in']);
  });

  it('obeys the limit of an anchor at either end', () => {
    const limited = anchors.map((anchor) => ({ ...anchor, maxConnections: 1 }));
    const { graph, drag } = userOf({ blocks: [blocks[0], { ...blocks[1], anchors: limited }, blocks[2]] });
    drag([200, 130], [400, 130]);
    drag([500, 330], [400, 130]);
    drag([400, 130], [500, 330]);
    expect(wiring(graph)).toEqual(['a.out b.in']);
  });

  it('tells of a drop on empty space, after the gesture', () => {
    const { graph, drag } = userOf({ blocks });
    const drops = detailsOf(graph, 'connect-drop');
    drag([400, 130], [250, 600]);
    drag([200, 130], [400, 130]);
    expect(drops).toEqual([
      {
        from: { blockId: 'b', anchorId: 'in' },
        role: 'target',
        world: { x: 250, y: 600 },
        screen: { x: 250, y: 600 },
      },
    ]);
  });

  for (const name of ['connect-start', 'edit']) {
    it(`is stopped by a veto of ${name}`, () => {
      const { graph, drag } = userOf({ blocks });
      graph.on(name).subscribe((event) => event.preventDefault());
      drag([200, 130], [400, 130]);
      expect([wiring(graph), graph.history.canUndo]).toEqual([[], false]);
    });
  }

  it('can be switched off, and then an anchor drags its block', () => {
    const { graph, drag } = userOf({ blocks, settings: { canConnect: false } });
    drag([200, 130], [400, 530]);
    expect([wiring(graph), graph.blocks.get('a').x]).toEqual([[], 300]);
  });

  it('makes nothing if its block is removed meanwhile', () => {
    const { graph, hold, act } = userOf({ blocks });
    hold([200, 130], [400, 130]);
    graph.blocks.remove('a');
    act(pointerMove(401, 130), pointerUp(401, 130));
    expect(wiring(graph)).toEqual([]);
  });

  it('works by keys: C, an arrow, Space for the next pair of anchors, and Enter', () => {
    marbles(({ cold, expectObservable }) => {
      const keys = {
        c: keyPress('c'),
        r: keyPress('ArrowRight'),
        l: keyPress('ArrowLeft'),
        s: keyPress(' '),
        n: keyPress('Enter'),
        e: keyPress('Escape'),
      };
      const input$ = cold(' -crn-clsn-cre', keys);
      const expected = '    ---p----q----';
      const graph = testGraph({ blocks, input$ });
      graph.focus.set({ kind: 'block', id: 'a' });
      expectObservable(added$(graph)).toBe(expected, { p: 'a.out b.in', q: 'a.out b.in' });
    });
  });
});

describe('reconnecting', () => {
  const connections = [link('a', 'b', { sourceAnchorId: 'out', targetAnchorId: 'in', label: 'kept' })];

  it('moves the end that is dragged, on release, and keeps the rest of the connection', () => {
    marbles(({ cold, expectObservable }) => {
      const input$ = cold(' -d-m-u', {
        d: pointerDown(380, 130),
        m: pointerMove(400, 330),
        u: pointerUp(400, 330),
      });
      const expected = '    p----q';
      const graph = testGraph({ blocks, connections, input$ });
      expectObservable(graph.connections.watch('a>b')).toBe(expected, {
        p: connections[0],
        q: { ...connections[0], targetBlockId: 'c' },
      });
    });
  });

  it('takes the end of a selected connection rather than the anchor under it', () => {
    const { graph, drag } = userOf({ blocks, connections });
    graph.selection.connections.select('a>b');
    drag([200, 130], [750, 530]);
    expect(wiring(graph)).toEqual(['plain b.in']);
  });

  it('leaves the connection as it was when let go over nothing, or switched off', () => {
    const { graph, drag } = userOf({ blocks, connections });
    const drops = collect(graph.on('connect-drop'), ({ detail }) => detail.connection.id);
    drag([380, 130], [300, 600]);
    graph.updateSettings({ canReconnect: false });
    drag([380, 130], [400, 330]);
    expect([wiring(graph), drops]).toEqual([['a.out b.in'], ['a>b']]);
  });
});

describe('an anchor far outside its block', () => {
  const outside = (id, x, type, offset) => block(id, x, 100, { anchors: [{ id: 'far', type, offset }] });

  it('can be hit, dragged from and dropped on', () => {
    const { graph, drag } = userOf({
      blocks: [outside('a', 100, 'OUT', { x: 160, y: 30 }), outside('b', 600, 'IN', { x: 50, y: 200 })],
    });
    expect(graph.hitTest({ x: 260, y: 130 })).toEqual([{ kind: 'anchor', id: 'far', blockId: 'a' }]);
    drag([260, 130], [655, 305]);
    expect(wiring(graph)).toEqual(['a.far b.far']);
  });

  it('does not pass from a port that the rule refuses, when let go right on it, to its neighbour', () => {
    const typed = block('t', 400, 100, { anchors: ['number', 'text'].map((id) => ({ id, type: 'IN' })) });
    const canConnect = ({ targetAnchorId }) => targetAnchorId === 'text';
    const { graph, drag } = userOf({ blocks: [blocks[0], typed], settings: { canConnect } });
    const drops = detailsOf(graph, 'connect-drop');
    drag([200, 130], [397, 120]);
    expect([wiring(graph), drops]).toEqual([[], []]);
    drag([200, 130], [450, 110]);
    expect(wiring(graph)).toEqual(['a.out t.text']);
  });
});
