import type { PathEnd, PathRequest, Point, Rect } from 'rxgraph';
import { inflate } from 'rxgraph/toolkit';
import { boxOf, overlaps, simplify } from './segments';
import { shortestPath, type Waypoint } from './shortest-path';

/** The blocks that touch an area. The same block must be the same object each time. */
export type BlocksIn = (area: Rect) => readonly Rect[];

/** Distances to keep from blocks. The first for which a route exists is used. */
export const MARGINS = [16, 6, 1];
/** The search is quadratic in the obstacles. Past this many, the best route so far is used. */
const MAX_OBSTACLES = 1200;
const OUTWARD = { top: [0, -1], right: [1, 0], bottom: [0, 1], left: [-1, 0] } as const;

/** An orthogonal route through the waypoints, which avoids every block if that is possible. */
export function findRoute({ source, target, points }: PathRequest, blocksIn: BlocksIn): Point[] {
  const join = (margin: number, leg: (from: Waypoint, to: Waypoint) => Point[] | undefined) => {
    const waypoints = [stubOf(source, margin), ...points, stubOf(target, margin)];
    const route: Point[] = [source];
    for (let i = 1; i < waypoints.length; i++) {
      const path = leg(waypoints[i - 1], waypoints[i]);
      if (!path) return undefined;
      route.push(...path);
    }
    return simplify([...route, target]);
  };
  for (const margin of MARGINS) {
    const route = join(margin, (from, to) => pathAround(from, to, margin, blocksIn));
    if (route) return route;
  }
  return join(MARGINS[0], (from, to) => shortestPath(from, to, [])) as Point[];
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

/** Most blocks are irrelevant, so the search starts with no obstacles and adds those that each attempt crosses. */
function pathAround(from: Waypoint, to: Waypoint, margin: number, blocksIn: BlocksIn): Point[] | undefined {
  const isHit = (block: Rect, segment: Rect) => overlaps(inflate(block, margin), segment);
  if (
    [from, to].some((waypoint) =>
      blocksIn(boxOf(waypoint, waypoint, margin)).some((block) => isHit(block, boxOf(waypoint, waypoint))),
    )
  )
    return undefined;

  const obstacles = new Set<Rect>();
  for (let attempt = 0; ; attempt++) {
    const path = shortestPath(
      from,
      to,
      Array.from(obstacles, (block) => inflate(block, margin)),
    );
    if (!path || obstacles.size > MAX_OBSTACLES) return path;
    const hit = path
      .slice(1)
      .flatMap((point, i) =>
        blocksIn(boxOf(path[i], point, margin)).filter((block) => isHit(block, boxOf(path[i], point))),
      );
    const before = obstacles.size;
    // A detour tends to hit the block's neighbours, so each attempt adds them from a wider area.
    for (const block of hit)
      for (const near of attempt ? blocksIn(inflate(block, 40 * attempt)) : [block]) obstacles.add(near);
    if (obstacles.size === before) return path;
  }
}
