import type { Point, Rect } from 'rxgraph';
import { centerOf, shift, unionAll } from 'rxgraph/toolkit';
import type { LayoutInput } from './layout-input';
import type { Problem, Solution } from './problem';
import { moved, shiftToFreePlace } from './steady/free-place';
import { keepFixed } from './steady/keep-fixed';

/** Puts a solution in the world: round its fixed nodes, where the selection was, or else at the graph's top left corner. */
export function placeSolution(found: Solution, problem: Problem, input: LayoutInput): Solution {
  const { scope, nodes, nodeSources } = input;
  if (input.fixed.size)
    return keepFixed(problem, shifted(found, { x: 0, y: 0 }), input.fixed, scope?.obstaclesIn ?? (() => []));

  const keepsPlaces = problem.algorithm === 'layered' && problem.engine !== 'elk' && input.keepsPlaces;
  const originOf = (rects: readonly (Rect | undefined)[]) => {
    const bounds = unionAll(rects.filter((_, node) => !nodes[node].padding)) as Rect;
    return scope ? centerOf(bounds) : bounds;
  };
  const [from, to] = [originOf(found.rects), originOf(nodeSources.map(({ rect }) => rect))];
  const aligned = keepsPlaces
    ? found
    : shifted(found, { x: Math.round(to.x - from.x), y: Math.round(to.y - from.y) });
  if (!scope) return aligned;
  const pieces = aligned.rects.filter((_, node) => !input.isPartial(node));
  return shifted(aligned, shiftToFreePlace(pieces, scope.obstaclesIn, problem.spacing));
}

/** Moves a solution, and rounds its nodes to whole units. */
function shifted(solution: Solution, by: Point): Solution {
  return {
    ...solution,
    rects: solution.rects.map((rect) => {
      const { x, y } = shift(rect, by);
      return { x: Math.round(x) + 0, y: Math.round(y) + 0, width: rect.width, height: rect.height };
    }),
    // Not rounded, since a waypoint may have to be level with an anchor.
    routes: solution.routes?.map((route) => ({
      ...route,
      points: route.points.map((point) => moved(point, by)),
    })),
  };
}
