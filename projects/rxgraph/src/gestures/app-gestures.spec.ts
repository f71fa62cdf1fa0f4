import { keyPress, pointerCancel, pointerDown, pointerMove, pointerUp, testGraph } from 'rxgraph/testing';
import { concat, ignoreElements, map, NEVER, of, switchMap, tap } from 'rxjs';
import { block, collect, detailsOf, expectGraphError, marbles } from '../graph.fixture';
import { followDrag } from './follow-drag';
import { userOf } from './gestures.fixture';

describe('an app’s gesture', () => {
  const blocks = [block('a', 100, 100)];
  const alt = { altKey: true };
  const moveTo = ({ world }) => ({ type: 'patch', patch: { blocks: { update: [{ id: 'a', ...world }] } } });
  const STYLES = {
    'built on followDrag': ({ presses$ }) => followDrag(presses$, () => ({ move: (step) => [moveTo(step)] })),
    'that never looks at the phase': ({ presses$ }) =>
      presses$.pipe(
        switchMap(({ drag$ }) =>
          concat(of({ type: 'begin' }), drag$.pipe(map(moveTo)), of({ type: 'finish', cancelled: false })),
        ),
      ),
  };
  const teleport = (run = STYLES['built on followDrag']) => ({ claims: (press) => press.altKey, run });
  const inputs = {
    d: pointerDown(120, 120, alt),
    m: pointerMove(300, 300),
    n: pointerMove(400, 300),
    u: pointerUp(400, 300),
    e: keyPress('Escape'),
    c: pointerCancel(),
    z: keyPress('z', { ctrlKey: true }),
  };

  for (const [style, run] of Object.entries(STYLES)) {
    const cases = [
      ['comes before the built-in ones, and is one undo step', '-d-m-n-u-z', '1--3-4---1', {}],
      ['is taken back by Escape', '                             -d-m-e-n-u', '1--3-1----', {}],
      ['is taken back when the pointer is lost', '              -d-m-c', '    1--3-1', {}],
      ['edits nothing under readonly', '                        -d-m-n-u', '  1-------', { readonly: true }],
    ];
    for (const [title, input, expected, settings] of cases) {
      it(`${style} ${title}`, () => {
        marbles(({ cold, expectObservable }) => {
          const graph = testGraph({ blocks, settings, input$: cold(input, inputs) });
          graph.addGesture(teleport(run));
          expectObservable(graph.blocks.watch('a').pipe(map(({ x }) => String(x / 100)))).toBe(expected);
        });
      });
    }
  }

  it('pans near an edge', () => {
    let graph;
    marbles(({ animate, cold }) => {
      animate('                          ----x-x-x');
      graph = testGraph({ blocks, input$: cold('-d-m------u', { ...inputs, m: pointerMove(999, 300) }) });
      graph.addGesture(teleport());
    });
    expect(graph.camera.state.x).toBeLessThan(0);
  });

  it('is proposed as an edit under its action, and is spoken', () => {
    const { graph, drag } = userOf({ blocks });
    graph.addGesture(
      teleport(({ presses$ }) =>
        followDrag(presses$, () => ({ action: 'teleport', move: (step) => [moveTo(step)] })),
      ),
    );
    const [edits, said] = [detailsOf(graph, 'edit'), collect(graph.announcements$)];
    drag([120, 120], [300, 300], alt);
    graph.on('edit').subscribe(({ preventDefault }) => preventDefault());
    drag([320, 320], [500, 500], alt);
    expect([edits.map(({ action }) => action), said, graph.blocks.get('a').x]).toEqual([
      ['teleport', 'teleport'],
      ['teleport'],
      300,
    ]);
  });

  it('is cancelled when it is removed, and leaves presses to the built-in ones', () => {
    const { graph, hold, act, drag } = userOf({ blocks });
    const added = graph.addGesture(teleport());
    hold([120, 120], [300, 300], alt);
    added.unsubscribe();
    expect([graph.blocks.get('a').x, graph.gesturing]).toEqual([100, false]);
    act(pointerUp(300, 300));
    drag([120, 120], [300, 300], alt);
    expect(graph.blocks.size).toBe(2);
  });

  it('is asked in order of priority, and then the latest first', () => {
    const { graph, click } = userOf({ blocks });
    const asked = [];
    for (const [name, priority] of [
      ['first', undefined],
      ['high', 5],
      ['latest', undefined],
      ['low', -100],
    ])
      graph.addGesture({ priority, claims: () => void asked.push(name), run: () => NEVER });
    click(120, 120);
    expect(asked).toEqual(['high', 'latest', 'first']);
  });

  it('that fails is reported and taken back, and works the next time', () => {
    const { graph, drag } = userOf({ blocks });
    const errors = collect(graph.errors$, ({ code, message }) => `${code} ${message}`);
    const drop = ({ world }) => {
      if (world.x === 300) throw new Error('no');
    };
    graph.addGesture(
      teleport(({ presses$ }) => followDrag(presses$, () => ({ move: (step) => [moveTo(step)], drop }))),
    );
    drag([120, 120], [300, 300], alt);
    expect([errors, graph.blocks.get('a').x, graph.gesturing]).toEqual([
      ['callback-failed a gesture threw: no'],
      100,
      false,
    ]);
    drag([120, 120], [400, 300], alt);
    expect(graph.blocks.get('a').x).toBe(400);
  });

  it('is told what it lacks', () => {
    const { graph, drag } = userOf({ blocks });
    const errors = collect(graph.errors$, ({ message }) => message);
    expectGraphError(() => graph.addGesture({ claims: () => true }), 'invalid-argument', 'run');
    graph.addGesture(teleport(({ presses$ }) => presses$.pipe(map(moveTo))));
    drag([120, 120], [300, 300], alt);
    expect(errors).toEqual([jasmine.stringContaining('Begin first')]);
  });

  it('gets the presses on its own handles', () => {
    const { graph, click } = userOf({ blocks });
    const pressed = [];
    graph.addGesture({
      handles: ({ blockId }) =>
        blockId ? [{ name: 'turn', owner: { kind: 'block', id: blockId }, at: { x: 180, y: 102 } }] : [],
      claims: ({ handle }) => handle?.name === 'turn',
      run: ({ presses$ }) =>
        presses$.pipe(
          tap(({ handle }) => pressed.push(handle.owner.id)),
          ignoreElements(),
        ),
    });
    click(150, 130);
    click(181, 99);
    expect(pressed).toEqual(['a']);
  });
});
