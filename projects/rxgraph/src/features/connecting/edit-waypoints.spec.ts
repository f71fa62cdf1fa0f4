import { keyPress, pointerDown, pointerMove, pointerUp, testGraph } from 'rxgraph/testing';
import { map } from 'rxjs';
import { userOf } from '../../gestures/gestures.fixture';
import { block, link, marbles } from '../../graph.fixture';

describe('waypoints', () => {
  const entitiesWith = (points) => ({
    blocks: [block('a', 100, 100), block('b', 600, 100)],
    connections: [link('a', 'b', { kind: 'straight', selected: true, points })],
  });
  const textOf = ({ points }) => points?.map(({ x, y }) => `${x},${y}`).join(' ');

  it('are pulled out of the middle of a span, moved, and put back on Escape', () => {
    marbles(({ cold, expectObservable }) => {
      const inputs = {
        d: pointerDown(400, 130),
        m: pointerMove(400, 230),
        u: pointerUp(400, 230),
        D: pointerDown(400, 230),
        M: pointerMove(350, 250),
        e: keyPress('Escape'),
      };
      const input$ = cold(' -d-m-u-D-M-e', inputs);
      const expected = '    o--p-----q-p';
      const graph = testGraph({ ...entitiesWith(undefined), input$ });
      expectObservable(graph.connections.watch('a>b').pipe(map(textOf))).toBe(expected, {
        o: undefined,
        p: '400,230',
        q: '350,250',
      });
    });
  });

  it('are inserted in the span that is pulled', () => {
    const { graph, drag } = userOf(entitiesWith([{ x: 400, y: 330 }]));
    drag([500, 230], [550, 300]);
    drag([300, 230], [250, 300]);
    expect(textOf(graph.connections.get('a>b'))).toBe('250,300 400,330 550,300');
  });

  it('move with their connection when both of its ends do', () => {
    const { graph, drag } = userOf(entitiesWith([{ x: 400, y: 330 }]));
    graph.selection.select({ blocks: ['a', 'b'] });
    drag([120, 120], [130, 160]);
    expect(textOf(graph.connections.get('a>b'))).toBe('410,370');
  });

  it('can be switched off', () => {
    const { graph, drag } = userOf({ ...entitiesWith(undefined), settings: { canEditWaypoints: false } });
    drag([400, 130], [400, 230]);
    expect(graph.connections.get('a>b').points).toBeUndefined();
  });
});
