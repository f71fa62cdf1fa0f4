import { keyPress, pointerCancel, pointerDown, pointerMove, pointerUp, testGraph } from 'rxgraph/testing';
import { map, merge } from 'rxjs';
import { userOf } from '../../gestures/gestures.fixture';
import { block, detailsOf, marbles } from '../../graph.fixture';

describe('dragging blocks', () => {
  const blocks = [block('a', 100, 100), block('b', 400, 300)];
  const xOf = (graph, id = 'a') => graph.blocks.watch(id).pipe(map((one) => one?.x));
  const xsOf = (graph) => graph.blocks.all().map(({ x }) => x);
  const inputs = {
    d: pointerDown(110, 110),
    w: pointerMove(113, 110),
    m: pointerMove(150, 110),
    n: pointerMove(170, 110),
    u: pointerUp(170, 110),
    e: keyPress('Escape'),
    c: pointerCancel(),
    f: pointerDown(600, 600, { pointerId: 2, pointerType: 'touch' }),
  };
  const xs = { o: 100, p: 140, q: 160, _: undefined };

  it('starts past the threshold, follows the pointer, and stops on release', () => {
    marbles(({ cold, expectObservable }) => {
      const input$ = cold(' -d-w-m-n-u-m', inputs);
      const places = '      o----p-q----';
      const events = '      -----(sm)';
      const graph = testGraph({ blocks, input$ });
      expectObservable(xOf(graph)).toBe(places, xs);
      const names = ['start', 'move'].map((name) => graph.on(`drag-${name}`).pipe(map(() => name[0])));
      expectObservable(merge(...names), '^-----!').toBe(events);
      expectObservable(graph.on('drag-end').pipe(map(({ detail }) => detail))).toBe('---------e', {
        e: {
          blockIds: ['a'],
          groupIds: [],
          delta: { x: 60, y: 0 },
          world: { x: 170, y: 110 },
          cancelled: false,
        },
      });
    });
  });

  for (const [cause, key] of Object.entries({
    Escape: 'e',
    'a cancelled pointer': 'c',
    'a second finger': 'f',
  })) {
    it(`puts the blocks and the selection back on ${cause}`, () => {
      let graph;
      marbles(({ cold, expectObservable }) => {
        const input$ = cold(` -d-m-${key}-n-u`, inputs);
        const places = '      o--p-o----';
        graph = testGraph({ blocks, input$ });
        graph.selection.blocks.select('b');
        expectObservable(xOf(graph)).toBe(places, xs);
      });
      expect([...graph.selection.blocks.ids]).toEqual(['b']);
    });
  }

  it('does not bring back a block that is removed meanwhile', () => {
    marbles(({ cold, expectObservable }) => {
      const input$ = cold(' -d-m---n-e', inputs);
      const remove$ = cold('-----r----');
      const places = '      o--p-_----';
      const graph = testGraph({ blocks, input$ });
      remove$.subscribe(() => graph.blocks.remove('a'));
      expectObservable(xOf(graph)).toBe(places, xs);
    });
  });

  it('pans on each frame near an edge, carrying the block, until the pointer leaves it', () => {
    marbles(({ animate, cold, expectObservable }) => {
      animate('             ---x---------x---------x---------x');
      const input$ = cold(' -de-----------------------m-------', { ...inputs, e: pointerMove(1000, 110) });
      const places = '      o-p----------q---------r--s-------';
      expectObservable(xOf(testGraph({ blocks, input$ }))).toBe(places, {
        o: 100,
        p: 990,
        q: 999,
        r: 1008,
        s: 158,
      });
    });
  });

  it('measures the threshold in screen pixels, and the move in world units', () => {
    const { graph, drag } = userOf({ blocks });
    graph.camera.set({ x: 0, y: 0, scale: 0.5 });
    drag([60, 60], [63, 60]);
    expect(xsOf(graph)).toEqual([100, 400]);
    drag([60, 60], [70, 60]);
    expect(xsOf(graph)).toEqual([120, 400]);
  });

  it('moves the whole selection, or selects a block outside it and moves that alone', () => {
    const { graph, drag } = userOf({ blocks: [...blocks, block('c', 700, 500)] });
    graph.selection.blocks.select(['a', 'b']);
    drag([110, 110], [120, 110]);
    drag([710, 510], [730, 510]);
    expect([xsOf(graph), [...graph.selection.blocks.ids]]).toEqual([[110, 410, 720], ['c']]);
  });

  const rules = [
    [{ canDrag: 'selected' }, [100, 410]],
    [{ canDrag: 'none' }, [100, 400]],
    [{ readonly: true }, [100, 400]],
  ];
  for (const [settings, expected] of rules) {
    it(`obeys ${JSON.stringify(settings)}`, () => {
      const { graph, drag } = userOf({ blocks, settings });
      graph.selection.blocks.select('b');
      drag([110, 110], [120, 110]);
      drag([410, 310], [420, 310]);
      expect(xsOf(graph)).toEqual(expected);
    });
  }

  it('changes nothing when its start is vetoed', () => {
    const { graph, drag } = userOf({ blocks });
    graph.on('drag-start').subscribe((event) => event.preventDefault());
    const ends = detailsOf(graph, 'drag-end');
    drag([110, 110], [200, 110]);
    expect([xsOf(graph), graph.selection.blocks.ids.size, ends]).toEqual([[100, 400], 0, []]);
  });

  it('skips a vetoed step and catches up on the next', () => {
    marbles(({ cold, expectObservable }) => {
      const input$ = cold(' -d-m-n-u', inputs);
      const places = '      o----q--';
      const graph = testGraph({ blocks, input$ });
      graph.on('drag-move').subscribe((event) => event.detail.delta.x === 40 && event.preventDefault());
      expectObservable(xOf(graph)).toBe(places, xs);
    });
  });

  it('keeps what a feed wrote meanwhile when it is cancelled', () => {
    const { graph, hold, press } = userOf({ blocks });
    hold([110, 110], [200, 110]);
    graph.blocks.update({ id: 'a', meta: 'failed' });
    press('Escape');
    expect(graph.blocks.get('a')).toEqual(block('a', 100, 100, { meta: 'failed' }));
  });

  it('does not run away from the pointer under camera constraints', () => {
    const { graph, drag } = userOf({
      blocks: [block('a', 0, 0)],
      settings: { constrainCameraToGraph: true },
    });
    drag([500, 400], [600, 400]);
    expect(xsOf(graph)).toEqual([100]);
  });

  it('lets a finger wobble twice as far as a mouse before a press becomes a drag', () => {
    const movedBy = (pointerType, pixels) => {
      const { graph, drag } = userOf({ blocks: [block('a', 100, 100)], settings: { longPress: false } });
      drag([150, 130], [150 + pixels, 130], { pointerType });
      return graph.blocks.get('a').x - 100;
    };
    expect([movedBy('mouse', 7), movedBy('touch', 7), movedBy('touch', 9)]).toEqual([7, 0, 9]);
  });
});
