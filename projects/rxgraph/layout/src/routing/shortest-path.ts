import type { Point, Rect } from 'rxgraph';
import { MinHeap } from './min-heap';
import { corners } from './runs';

/** A corner counts as this many world units of detour. */
const BEND_COST = 50;
/** Trusting the estimate a little too much finds a way nearly as short in far fewer steps. */
const GREED = 1.3;
const [ACROSS, DOWN] = [0, 1];

/** An end of a way, and whether the line runs sideways there; `undefined` if it may do either. */
export interface Stop extends Point {
  readonly sideways?: boolean;
}

/**
 * A short way with few corners that enters none of the obstacles, or `undefined` if there is none. If any way
 * exists, one runs along the lines through the obstacles' edges and the two ends, so A* searches only those.
 */
export function shortestWay(from: Stop, to: Stop, obstacles: readonly Rect[]): Point[] | undefined {
  const linesOf = (values: number[]) => Float64Array.from(new Set(values)).sort();
  const xs = linesOf([from.x, to.x, ...obstacles.flatMap(({ x, width }) => [x, x + width])]);
  const ys = linesOf([from.y, to.y, ...obstacles.flatMap(({ y, height }) => [y, y + height])]);
  const columns = xs.length;

  // A state is a crossing and an axis. It is shut if the step from it to the right, or down, enters an obstacle.
  const shut = new Uint8Array(2 * columns * ys.length);
  for (const { x, y, width, height } of obstacles) {
    const [left, right, top, bottom] = [
      xs.indexOf(x),
      xs.indexOf(x + width),
      ys.indexOf(y),
      ys.indexOf(y + height),
    ];
    for (let row = top; row < bottom; row++) {
      for (let column = left; column < right; column++) {
        if (row > top) shut[2 * (row * columns + column) + ACROSS] = 1;
        if (column > left) shut[2 * (row * columns + column) + DOWN] = 1;
      }
    }
  }

  const [start, goal] = [from, to].map(({ x, y }) => ys.indexOf(y) * columns + xs.indexOf(x));
  const costs = new Float64Array(shut.length);
  /** The state that each was reached from, plus 2: 0 is not reached, and 1 is the start. */
  const cameFrom = new Int32Array(shut.length);
  const done = new Uint8Array(shut.length);
  const open = new MinHeap();
  const bendAt = ({ sideways }: Stop, axis: number) => (sideways === (axis === DOWN) ? BEND_COST : 0);
  const reach = (crossing: number, axis: number, cost: number, previous: number) => {
    const state = 2 * crossing + axis;
    if (done[state] || (cameFrom[state] && costs[state] <= cost)) return;
    costs[state] = cost;
    cameFrom[state] = previous + 2;
    const left = Math.abs(xs[crossing % columns] - to.x) + Math.abs(ys[(crossing / columns) | 0] - to.y);
    open.push(state, cost + left * GREED + bendAt(to, axis));
  };
  for (const axis of [ACROSS, DOWN]) reach(start, axis, bendAt(from, axis), -1);

  for (let state = open.pop(); state !== undefined; state = open.pop()) {
    if (done[state]) continue;
    done[state] = 1;
    const crossing = state >> 1;
    if (crossing === goal) {
      const way: Point[] = [];
      for (let at = state; at >= 0; at = cameFrom[at] - 2)
        way.push({ x: xs[(at >> 1) % columns], y: ys[((at >> 1) / columns) | 0] });
      return corners(way.reverse());
    }
    const column = crossing % columns;
    const row = (crossing / columns) | 0;
    const across = costs[state] + ((state & 1) === ACROSS ? 0 : BEND_COST);
    const down = costs[state] + ((state & 1) === DOWN ? 0 : BEND_COST);
    if (column + 1 < columns && !shut[2 * crossing])
      reach(crossing + 1, ACROSS, across + xs[column + 1] - xs[column], state);
    if (column > 0 && !shut[2 * crossing - 2])
      reach(crossing - 1, ACROSS, across + xs[column] - xs[column - 1], state);
    if (row + 1 < ys.length && !shut[2 * crossing + 1])
      reach(crossing + columns, DOWN, down + ys[row + 1] - ys[row], state);
    if (row > 0 && !shut[2 * (crossing - columns) + 1])
      reach(crossing - columns, DOWN, down + ys[row] - ys[row - 1], state);
  }
  return undefined;
}
