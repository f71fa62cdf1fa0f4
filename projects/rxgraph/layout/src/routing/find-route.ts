import type { PathEnd, PathRequest, Point, Rect } from 'rxgraph';
import { inflate } from 'rxgraph/toolkit';
import type { ObstaclesIn } from './obstacles';
import type { Search } from './search';
import { boxOf, overlaps, simplify } from './segments';
import { shortestPath, type Waypoint } from './shortest-path';

/** Distances to keep from obstacles. The first for which a route exists is used. */
export const MARGINS = [16, 6, 1];
/** The search is quadratic in the obstacles. Past this many, the best route so far is used. */
const MAX_OBSTACLES = 1200;
/** The steps that it takes to look for obstacles, and to look at each that is found. */
export const [QUERY_STEPS, OBSTACLE_STEPS] = [20, 2];
const OUTWARD = { top: [0, -1], right: [1, 0], bottom: [0, 1], left: [-1, 0] } as const;

/** An orthogonal route through the waypoints. It avoids the first of the `choices` of obstacles that it can, if any. */
export function* findRoute(
  request: PathRequest,
  choices: readonly ObstaclesIn[],
): Search<{ route: Point[]; obstaclesIn: ObstaclesIn }> {
  for (const obstaclesIn of choices) {
    for (const margin of MARGINS) {
      const route = yield* routeAround(request, margin, obstaclesIn);
      if (route) return { route, obstaclesIn };
    }
  }
  const route = (yield* routeAround(request, MARGINS[0], () => [])) as Point[];
  return { route, obstaclesIn: choices[choices.length - 1] };
}

function* routeAround(
  { source, target, points }: PathRequest,
  margin: number,
  obstaclesIn: ObstaclesIn,
): Search<Point[] | undefined> {
  const waypoints = [stubOf(source, margin), ...points, stubOf(target, margin)];
  const route: Point[] = [source];
  for (let i = 1; i < waypoints.length; i++) {
    const path = yield* pathAround(waypoints[i - 1], waypoints[i], margin, obstaclesIn);
    if (!path) return undefined;
    route.push(...path);
  }
  return simplify([...route, target]);
}

/** Where the line, going straight out of its side, is `margin` clear of its own block. */
function stubOf({ x, y, side, rect }: PathEnd, margin: number): Waypoint {
  const [dx, dy] = OUTWARD[side];
  const clear = inflate(rect, margin);
  return {
    x: dx ? (dx > 0 ? clear.x + clear.width : clear.x) : x,
    y: dy ? (dy > 0 ? clear.y + clear.height : clear.y) : y,
    horizontal: dx !== 0,
  };
}

/** Most obstacles are irrelevant, so the search starts with none and adds those that each attempt crosses. */
function* pathAround(
  from: Waypoint,
  to: Waypoint,
  margin: number,
  obstaclesIn: ObstaclesIn,
): Search<Point[] | undefined> {
  const hitBy = (a: Point, b: Point) =>
    obstaclesIn(boxOf(a, b, margin)).filter((obstacle) => overlaps(inflate(obstacle, margin), boxOf(a, b)));
  yield 2 * QUERY_STEPS;
  if (hitBy(from, from).length || hitBy(to, to).length) return undefined;

  const obstacles = new Set<Rect>();
  for (let attempt = 0; ; attempt++) {
    const path = yield* shortestPath(
      from,
      to,
      Array.from(obstacles, (obstacle) => inflate(obstacle, margin)),
    );
    if (!path || obstacles.size > MAX_OBSTACLES) return path;
    const before = obstacles.size;
    for (let i = 1; i < path.length; i++) {
      for (const hit of hitBy(path[i - 1], path[i])) {
        // A detour tends to hit the obstacle's neighbours, so each attempt adds them from a wider area.
        const found = attempt ? obstaclesIn(inflate(hit, 40 * attempt)) : [hit];
        for (const near of found) obstacles.add(near);
        // One more search is made past the limit, but not one of any size.
        if (obstacles.size > 2 * MAX_OBSTACLES) return path;
        yield (attempt && QUERY_STEPS) + OBSTACLE_STEPS * found.length;
      }
      yield QUERY_STEPS;
    }
    if (obstacles.size === before) return path;
  }
}

/** A straight line has no inner segment to shift, so a parallel connection gets an offset one. */
export function withRoomToSpread(route: Point[], offset: number): Point[] {
  const [a, b] = route;
  const length = route.length === 2 ? Math.abs(b.x - a.x) + Math.abs(b.y - a.y) : 0;
  if (!offset || length < 3 * MARGINS[0]) return route;
  const [dx, dy] = [(b.x - a.x) / length, (b.y - a.y) / length];
  // Within the margin, which is all the room that the route is known to have.
  const aside = Math.max(Math.min(offset / 3, MARGINS[0] - 1), 1 - MARGINS[0]);
  const at = (along: number, across: number) => ({
    x: a.x + dx * along - dy * across,
    y: a.y + dy * along + dx * across,
  });
  return [
    a,
    at(MARGINS[0], 0),
    at(MARGINS[0], aside),
    at(length - MARGINS[0], aside),
    at(length - MARGINS[0], 0),
    b,
  ];
}
