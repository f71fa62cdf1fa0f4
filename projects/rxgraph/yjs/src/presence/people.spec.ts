import { keyPress, pointerDown, pointerMove, pointerUp } from 'rxgraph/testing';
import { block, collect, expectGraphError } from '../../../src/graph.fixture';
import { connect, replica } from '../replicas.fixture';

describe('presence', () => {
  let a, b, seen;
  const tick = () => jasmine.clock().tick(100);
  const latest = () => seen.at(-1)[0];
  const cornerOf = ({ graph }, id) => [graph.geometry.shownBlock(id).x, graph.geometry.shownBlock(id).y];
  beforeEach(() => {
    jasmine.clock().install();
    const blocks = [block('a', 100, 100, { anchors: [{ id: 'out', type: 'OUT' }] }), block('b', 600, 400)];
    a = replica(
      1,
      { blocks, settings: { autoPan: false, canResize: true } },
      { user: { name: 'One', color: '#123456' } },
    );
    b = replica(
      2,
      { size: { width: 500, height: 800 }, settings: { canResize: true } },
      { user: { name: 'Two' } },
    );
    connect(a, b);
    seen = collect(b.collaboration.presences$);
    tick();
  });
  afterEach(() => {
    for (const { graph, doc } of [a, b]) [graph, doc].forEach((one) => one.destroy());
    jasmine.clock().uninstall();
  });

  it('lists the others, and emits only when one comes, goes or is renamed', () => {
    const peers = collect(b.collaboration.peers$);
    a.graph.selection.select({ blocks: ['a'] });
    tick();
    a.collaboration.setUser({ name: 'Uno', color: 'url(x)' });
    a.handle.remove();
    expect(peers).toEqual([
      [{ id: 1, name: 'One', color: '#123456' }],
      [{ id: 1, name: 'Uno', color: '#2b8a3e' }],
      [],
    ]);
  });

  it('gives a person with no colour one that nobody else has', () => {
    a.collaboration.setUser({ name: 'One', color: b.awareness.getLocalState().user.color });
    expect(b.awareness.getLocalState().user).toEqual({ name: 'Two', color: '#d6336c' });
    expect(a.awareness.getLocalState().user.color).toBe('#d9480f');
  });

  it('shows a drag with no edit, and leaves no jump at the drop', () => {
    const changes = collect(b.graph.changes$);
    a.input(pointerDown(150, 130), pointerMove(200, 180), pointerMove(250, 230));
    tick();
    expect([cornerOf(b, 'a'), b.graph.blocks.get('a').x, changes, latest().selection.blocks]).toEqual([
      [200, 200],
      100,
      [],
      ['a'],
    ]);
    a.input(pointerUp(260, 240));
    expect(cornerOf(b, 'a')).toEqual([210, 210]);

    // The next drag starts before the end of the last has been sent.
    a.input(pointerDown(260, 240), pointerMove(300, 240));
    tick();
    expect(cornerOf(b, 'a')).toEqual([250, 210]);
    a.input(keyPress('Escape'));
    tick();
    expect(cornerOf(b, 'a')).toEqual([210, 210]);
  });

  it('offers no resize of a block that someone else is dragging', () => {
    b.graph.selection.select({ blocks: ['a'] });
    a.input(pointerDown(150, 130), pointerMove(450, 230));
    tick();
    b.input(pointerDown(200, 160), pointerMove(250, 200), pointerUp(250, 200));
    expect(b.graph.blocks.get('a').width).toBe(100);
  });

  it('puts a dragged block back when its person leaves', () => {
    a.input(pointerDown(150, 130), pointerMove(200, 180));
    tick();
    a.awareness.setLocalState(null);
    expect(cornerOf(b, 'a')).toEqual([100, 100]);
  });

  it('sends a draft connection, and the outline of a resized block', () => {
    a.input(pointerDown(200, 130), pointerMove(400, 300));
    tick();
    expect([latest().draft.points[0], latest().draft.points.at(-1)]).toEqual([
      jasmine.objectContaining({ x: 200, y: 130 }),
      jasmine.objectContaining({ x: 400, y: 300 }),
    ]);
    a.input(pointerUp(400, 300));
    a.graph.selection.select({ blocks: ['b'] });
    a.input(pointerDown(700, 460), pointerMove(750, 500));
    tick();
    expect([latest().draft, latest().outlines]).toEqual([
      undefined,
      [{ x: 600, y: 400, width: 150, height: 100 }],
    ]);
  });

  for (const count of [300, 3000])
    it(`sends a selection and a drag of ${count} blocks as one outline`, () => {
      a.graph.setEntities({ blocks: Array.from({ length: count }, (_, id) => block(id, id * 200, 100)) });
      a.graph.selection.select({ blocks: a.graph.blocks.all().map(({ id }) => id) });
      tick();
      const bounds = { x: 0, y: 100, width: count * 200 - 100, height: 60 };
      expect(latest().outlines).toEqual([bounds]);
      a.input(pointerDown(50, 130), pointerMove(60, 200), pointerMove(90, 330));
      tick();
      expect(latest().outlines).toEqual([{ ...bounds, x: 40, y: 300 }]);
      expect(JSON.stringify(a.awareness.getLocalState()).length).toBeLessThan(400);
    });

  it('sends at most one state in 40 ms, and none while idle', () => {
    let sent = 0;
    a.awareness.on('update', () => sent++);
    for (let i = 0; i < 100; i++) {
      a.graph.camera.panBy({ x: 1, y: 0 });
      jasmine.clock().tick(4);
    }
    jasmine.clock().tick(5000);
    expect([sent, latest().view.x]).toEqual([11, -100]);
  });

  it('ignores what is malformed in a state', () => {
    const junk = {
      cursor: { x: 'a' },
      view: 7,
      selection: { blocks: [{}, 'a'] },
      places: { blocks: [{ id: 'a', x: 1e99, y: 0 }], groups: 1 },
      draft: { points: [1] },
      outlines: [null],
    };
    a.awareness.setLocalState({ user: { name: { html: '<b>' }, color: 5 }, rxgraph: junk });
    expect(latest()).toEqual(
      jasmine.objectContaining({
        name: '',
        color: '#2b8a3e',
        cursor: undefined,
        view: undefined,
        draft: undefined,
        outlines: [],
      }),
    );
    expect([latest().selection.blocks, cornerOf(b, 'a'), b.errors]).toEqual([['a'], [100, 100], []]);
  });

  describe('following', () => {
    it('keeps all that the other sees in view, until I move', () => {
      const following = collect(b.collaboration.following$);
      b.collaboration.follow(1);
      a.graph.camera.set({ x: -1000, y: 0, scale: 1 });
      tick();
      expect(b.graph.camera.visibleRect).toEqual({ x: 1000, y: -400, width: 1000, height: 1600 });
      b.graph.camera.resize({ width: 1000, height: 800 });
      expect(b.graph.camera.visibleRect).toEqual(a.graph.camera.visibleRect);

      b.graph.camera.panBy({ x: 5, y: 0 });
      a.graph.camera.panBy({ x: 300, y: 0 });
      tick();
      expect([following, b.graph.camera.state.x]).toEqual([[undefined, 1, undefined], -995]);
    });

    it('ends when the other leaves', () => {
      const following = collect(b.collaboration.following$);
      b.collaboration.follow(1);
      a.handle.remove();
      expect(following).toEqual([undefined, 1, undefined]);
      expectGraphError(() => b.collaboration.follow('One'), 'invalid-argument', 'id of a peer');
    });

    it('does not zoom out without end when two follow each other', () => {
      b.collaboration.follow(1);
      a.collaboration.follow(2);
      jasmine.clock().tick(2000);
      expect(Math.min(a.graph.camera.state.scale, b.graph.camera.state.scale)).toBeGreaterThanOrEqual(0.25);
    });
  });
});
