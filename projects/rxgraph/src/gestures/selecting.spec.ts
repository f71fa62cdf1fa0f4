import { keyPress, pointerDown, pointerMove, pointerUp, testGraph } from 'rxgraph/testing';
import { map, merge } from 'rxjs';
import { block, detailsOf, link, marbles } from '../graph.fixture';
import { userOf } from './gestures.fixture';

const entities = {
  blocks: [block('a', 100, 100), block('b', 400, 100), block('c', 400, 400)],
  connections: [link('a', 'b')],
};
const selectedIn = ({ selection }) => [...selection.blocks.ids, ...selection.connections.ids].join(' ');

describe('a click', () => {
  it('selects one thing, toggles with Ctrl or Cmd, and clears on the background', () => {
    const { graph, click } = userOf(entities);
    const after = (...args) => (click(...args), selectedIn(graph));
    expect([
      after(110, 110),
      after(410, 110, { ctrlKey: true }),
      after(300, 130, { metaKey: true }),
      after(110, 110, { ctrlKey: true }),
      after(800, 700, { ctrlKey: true }),
      after(410, 410),
      after(800, 700),
    ]).toEqual(['a', 'a b', 'a b a>b', 'b a>b', 'b a>b', 'c', '']);
  });

  it('names its target, and a veto keeps the selection', () => {
    const { graph, click } = userOf(entities);
    const clicks = detailsOf(graph, 'click');
    graph.on('click').subscribe((event) => event.preventDefault());
    click(110, 110);
    expect(clicks).toEqual([
      jasmine.objectContaining({ target: { kind: 'block', id: 'a' }, world: { x: 110, y: 110 } }),
    ]);
    expect(selectedIn(graph)).toBe('');
  });

  it('is not made by a pan or by another button', () => {
    const { graph, click, drag } = userOf(entities);
    const clicks = detailsOf(graph, 'click');
    drag([800, 700], [850, 700]);
    click(110, 110, { button: 2 });
    expect(clicks).toEqual([]);
  });
});

describe('the marquee', () => {
  const inputsWith = (keys) => ({
    d: pointerDown(50, 50, keys),
    m: pointerMove(420, 200, keys),
    u: pointerUp(420, 200, keys),
    e: keyPress('Escape'),
  });
  const cases = [
    ['replaces the selection with Shift', { shiftKey: true }, '-d-m-u', 'c----p'],
    ['adds to it with Ctrl', { ctrlKey: true }, '             -d-m-u', 'c----q'],
    ['adds to it with Cmd', { metaKey: true }, '              -d-m-u', 'c----q'],
    ['selects nothing after Escape', { shiftKey: true }, '    -d-meu', 'c-----'],
  ];
  for (const [title, keys, input, expected] of cases) {
    it(title, () => {
      marbles(({ cold, expectObservable }) => {
        const graph = testGraph({ ...entities, input$: cold(input, inputsWith(keys)) });
        graph.selection.blocks.select('c');
        expectObservable(graph.selection.blocks.ids$.pipe(map((ids) => [...ids].join('')))).toBe(expected, {
          c: 'c',
          p: 'ab',
          q: 'cab',
        });
      });
    });
  }
});

describe('hover', () => {
  const crossings = (graph) =>
    merge(
      ...['enter', 'leave'].map((name) =>
        graph.on(name).pipe(map(({ detail }) => `${name} ${detail.target.id}`)),
      ),
    );
  const values = { A: 'enter a', a: 'leave a', B: 'enter b', b: 'leave b' };

  it('enters and leaves with the pointer', () => {
    marbles(({ cold, expectObservable }) => {
      const moves = {
        p: pointerMove(110, 110),
        q: pointerMove(120, 110),
        r: pointerMove(410, 110),
        s: pointerMove(900, 20),
      };
      const input$ = cold(' -p-q-r----s', moves);
      const expected = '    -A---(aB)-b';
      expectObservable(crossings(testGraph({ ...entities, input$ }))).toBe(expected, values);
    });
  });

  it('follows, on the next frame, a camera or a block that moves under a still pointer', () => {
    marbles(({ animate, cold, expectObservable }) => {
      animate('             -----x-------x');
      const input$ = cold(' -p------------', { p: pointerMove(110, 110) });
      const shifts$ = cold('---c------r---');
      const expected = '    -A---(aB)----b';
      const graph = testGraph({ ...entities, input$ });
      shifts$.subscribe((shift) =>
        shift === 'c' ? graph.camera.set({ x: -300 }) : graph.blocks.remove('b'),
      );
      expectObservable(crossings(graph)).toBe(expected, values);
    });
  });
});
