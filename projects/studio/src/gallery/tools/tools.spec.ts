import { keyPress, pointerDown, pointerMove, pointerUp, testGraph } from 'rxgraph/testing';
import { map } from 'rxjs';
import { TestScheduler } from 'rxjs/testing';
import { knife } from './knife';
import { lasso } from './lasso';

const marbles = (test) => new TestScheduler((actual, expected) => expect(actual).toEqual(expected)).run(test);
const block = (id, x, y) => ({ id, x, y, width: 100, height: 60 });
const alt = { altKey: true };
const entities = {
  blocks: [block('a', 100, 100), block('b', 500, 100), block('c', 100, 300), block('d', 500, 300)],
  connections: [
    { id: 'ab', sourceBlockId: 'a', targetBlockId: 'b' },
    { id: 'cd', sourceBlockId: 'c', targetBlockId: 'd' },
  ],
};

describe('the lasso', () => {
  // A triangle round the middles of a, b and c. That of d is inside its bounds, but not inside it.
  const inputs = {
    d: pointerDown(60, 60, alt),
    D: pointerDown(60, 60),
    m: pointerMove(760, 60),
    n: pointerMove(60, 500),
    u: pointerUp(60, 500),
    e: keyPress('Escape'),
  };
  const cases = [
    ['selects what its loop holds, on release', '-d-m-n-u', '_------s'],
    ['selects nothing after Escape', '           -d-m-neu', '_-------'],
    ['leaves a drag without Alt to the camera', '-D-m-n-u', '_-------'],
  ];
  for (const [title, input, expected] of cases) {
    it(title, () => {
      marbles(({ cold, expectObservable }) => {
        const graph = testGraph({ ...entities, settings: { readonly: true }, input$: cold(input, inputs) });
        graph.addGesture(lasso(graph));
        expectObservable(graph.selection.blocks.ids$.pipe(map((ids) => [...ids].join('')))).toBe(expected, {
          _: '',
          s: 'abc',
        });
      });
    });
  }
});

describe('the knife', () => {
  const inputs = {
    d: pointerDown(350, 60, alt),
    m: pointerMove(350, 200),
    n: pointerMove(350, 400),
    U: pointerUp(350, 200),
    u: pointerUp(350, 400),
    e: keyPress('Escape'),
    z: keyPress('z', { ctrlKey: true }),
  };
  const cases = [
    ['cuts only what its stroke has crossed', '  -d-m-U', '    -----1', {}],
    ['cuts on release, as one undo step', '      -d-m-n-u-z', '-------0-2', {}],
    ['cuts nothing after Escape', '              -d-m-neu', '  --------', {}],
    ['cuts nothing under readonly', '            -d-m-n-u', '  --------', { readonly: true }],
  ];
  for (const [title, input, expected, settings] of cases) {
    it(title, () => {
      marbles(({ cold, expectObservable }) => {
        const graph = testGraph({ ...entities, settings, input$: cold(input, inputs) });
        graph.addGesture(knife(graph));
        expectObservable(graph.changes$.pipe(map(() => String(graph.connections.size)))).toBe(expected);
      });
    });
  }
});
