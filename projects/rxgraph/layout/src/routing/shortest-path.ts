import type { Point, Rect } from 'rxgraph';
import { MinHeap } from '../min-heap';
import type { Search } from './search';
import { simplify } from './segments';

/** A corner counts as this many world units of detour. */
const BEND_COST = 50;
/** Weighted A*: overestimating a little finds a nearly shortest path in far fewer steps. */
const HEURISTIC_WEIGHT = 1.3;
/** The steps that it takes to set a search up, and that are taken between two pauses. */
const [SETUP_STEPS, STEPS_PER_PAUSE] = [40, 500];
/** Marking a crossing, or looking past a line, is this many times as quick as a step. */
const MARKS_PER_STEP = 50;
const [HORIZONTAL, VERTICAL] = [0, 1];

/** An end of a path, and whether the line is horizontal there; `undefined` if it may be either. */
export interface Waypoint extends Point {
  readonly horizontal?: boolean;
}

/**
 * A short path with few corners that avoids the obstacles, or `undefined` if there is none. If any path exists,
 * one follows the lines through the obstacles' edges and the two ends, so A* searches only those.
 */
export function* shortestPath(
  from: Waypoint,
  to: Waypoint,
  obstacles: readonly Rect[],
): Search<Point[] | undefined> {
  const linesOf = (values: number[]) => Float64Array.from(new Set(values)).sort();
  const xs = linesOf([from.x, to.x, ...obstacles.flatMap(({ x, width }) => [x, x + width])]);
  const ys = linesOf([from.y, to.y, ...obstacles.flatMap(({ y, height }) => [y, y + height])]);
  const columns = xs.length;
  yield SETUP_STEPS + 4 * obstacles.length;

  // A state is a crossing and an axis. It is blocked if the step from it to the right, or down, enters an obstacle.
  const blocked = new Uint8Array(2 * columns * ys.length);
  let steps = 0;
  for (const { x, y, width, height } of obstacles) {
    const [left, right, top, bottom] = [
      xs.indexOf(x),
      xs.indexOf(x + width),
      ys.indexOf(y),
      ys.indexOf(y + height),
    ];
    for (let row = top; row < bottom; row++) {
      for (let column = left; column < right; column++) {
        if (row > top) blocked[2 * (row * columns + column) + HORIZONTAL] = 1;
        if (column > left) blocked[2 * (row * columns + column) + VERTICAL] = 1;
      }
    }
    steps += ((right - left) * (bottom - top) + right + bottom) / MARKS_PER_STEP;
    if (steps < STEPS_PER_PAUSE) continue;
    yield steps;
    steps = 0;
  }

  const [start, goal] = [from, to].map(({ x, y }) => ys.indexOf(y) * columns + xs.indexOf(x));
  const costs = new Float64Array(blocked.length);
  /** The state that each was reached from, plus 2: 0 is not reached, and 1 is the start. */
  const cameFrom = new Int32Array(blocked.length);
  const done = new Uint8Array(blocked.length);
  const open = new MinHeap();
  const bendAt = ({ horizontal }: Waypoint, axis: number) =>
    horizontal === (axis === VERTICAL) ? BEND_COST : 0;
  const relax = (crossing: number, axis: number, cost: number, previous: number) => {
    const state = 2 * crossing + axis;
    if (done[state] || (cameFrom[state] && costs[state] <= cost)) return;
    costs[state] = cost;
    cameFrom[state] = previous + 2;
    const left = Math.abs(xs[crossing % columns] - to.x) + Math.abs(ys[(crossing / columns) | 0] - to.y);
    open.push(state, cost + left * HEURISTIC_WEIGHT + bendAt(to, axis));
  };
  for (const axis of [HORIZONTAL, VERTICAL]) relax(start, axis, bendAt(from, axis), -1);

  for (let state = open.pop(); state !== undefined; state = open.pop()) {
    if (done[state]) continue;
    done[state] = 1;
    if (++steps >= STEPS_PER_PAUSE) {
      yield steps;
      steps = 0;
    }
    const crossing = state >> 1;
    if (crossing === goal) {
      const path: Point[] = [];
      for (let at = state; at >= 0; at = cameFrom[at] - 2)
        path.push({ x: xs[(at >> 1) % columns], y: ys[((at >> 1) / columns) | 0] });
      yield steps;
      return simplify(path.reverse());
    }
    const column = crossing % columns;
    const row = (crossing / columns) | 0;
    const horizontalCost = costs[state] + ((state & 1) === HORIZONTAL ? 0 : BEND_COST);
    const verticalCost = costs[state] + ((state & 1) === VERTICAL ? 0 : BEND_COST);
    if (column + 1 < columns && !blocked[2 * crossing])
      relax(crossing + 1, HORIZONTAL, horizontalCost + xs[column + 1] - xs[column], state);
    if (column > 0 && !blocked[2 * crossing - 2])
      relax(crossing - 1, HORIZONTAL, horizontalCost + xs[column] - xs[column - 1], state);
    if (row + 1 < ys.length && !blocked[2 * crossing + 1])
      relax(crossing + columns, VERTICAL, verticalCost + ys[row + 1] - ys[row], state);
    if (row > 0 && !blocked[2 * (crossing - columns) + 1])
      relax(crossing - columns, VERTICAL, verticalCost + ys[row] - ys[row - 1], state);
  }
  yield steps;
  return undefined;
}
