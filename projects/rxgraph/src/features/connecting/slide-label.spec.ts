import { keyPress, pointerDown, pointerMove, pointerUp, testGraph } from 'rxgraph/testing';
import { map } from 'rxjs';
import { userOf } from '../../gestures/gestures.fixture';
import { block, link, marbles } from '../../graph.fixture';

describe('sliding a label', () => {
  const entities = (more) => ({
    blocks: [block('a', 100, 100), block('b', 600, 100)],
    connections: [link('a', 'b', { kind: 'straight', label: 'a long label', style: { width: 2 }, ...more })],
  });
  const settings = { canMoveLabels: true };

  it('keeps it on the line and under the grip, snaps it to the middle, and is taken back by Escape', () => {
    marbles(({ cold, expectObservable }) => {
      const inputs = {
        d: pointerDown(410, 130),
        m: pointerMove(510, 200),
        u: pointerUp(510, 200),
        D: pointerDown(500, 130),
        M: pointerMove(404, 130),
        e: keyPress('Escape'),
      };
      const input$ = cold(' -d-m-u-D-M-e', inputs);
      const expected = '    o--p-----q-p';
      const graph = testGraph({ ...entities(), settings, input$ });
      expectObservable(graph.connections.watch('a>b').pipe(map(({ style }) => style))).toBe(expected, {
        o: { width: 2 },
        p: { width: 2, labelPosition: 0.75 },
        q: { width: 2, labelPosition: 0.5 },
      });
    });
  });

  it('works on a selected connection too, whose handle for a new waypoint moves aside', () => {
    const { graph, drag } = userOf({ ...entities({ selected: true }), settings });
    drag([300, 130], [300, 140]);
    drag([400, 137], [450, 135]);
    const { points, style } = graph.connections.get('a>b');
    expect(points).toEqual([{ x: 300, y: 140 }]);
    expect(style.labelPosition).toBeCloseTo(0.625, 2);
  });

  it('is off by default, and under `readonly`', () => {
    for (const given of [{}, { ...settings, readonly: true }]) {
      const { graph, drag } = userOf({ ...entities(), settings: given });
      drag([410, 130], [510, 130]);
      expect(graph.geometry.labelOf('a>b')).toEqual({ x: 400, y: 130 });
    }
  });
});
