import { keyPress, pointerDown, pointerMove, pointerUp, testGraph } from 'rxgraph/testing';
import { from, Subject } from 'rxjs';

/** A graph, and functions that act on it at once, for tests in which timing plays no part. */
export function userOf(options) {
  const input$ = new Subject();
  const graph = testGraph({ ...options, input$ });
  const act = (...inputs) => from(inputs).subscribe((input) => input$.next(input));
  const hold = ([x, y], to, keys) => act(pointerDown(x, y, keys), pointerMove(...to, keys));
  return {
    graph,
    act,
    hold,
    click: (x, y, keys) => act(pointerDown(x, y, keys), pointerUp(x, y, keys)),
    drag: (start, to, keys) => {
      hold(start, to, keys);
      act(pointerUp(...to, keys));
    },
    press: (key, keys) => act(keyPress(key, keys)),
  };
}
