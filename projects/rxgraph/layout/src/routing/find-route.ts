import type { PathEnd, PathRequest, Point, Rect } from 'rxgraph';
import { inflate } from 'rxgraph/toolkit';
import { boxOf, corners, overlaps } from './runs';
import { shortestWay, type Stop } from './shortest-way';

/** The blocks that touch an area. The same block must be the same object each time. */
export type BlocksIn = (area: Rect) => readonly Rect[];

/** How far to keep from blocks: the first that leaves a way. */
export const MARGINS = [16, 6, 1];
/** The search grows with the square of this. A route that meets more blocks is left as it is by then. */
const MAX_OBSTACLES = 1200;
const OUTWARD = { top: [0, -1], right: [1, 0], bottom: [0, 1], left: [-1, 0] } as const;

/** An orthogonal route from end to end through the waypoints, round every block if there is a way. */
export function findRoute({ source, target, points }: PathRequest, blocksIn: BlocksIn): Point[] {
  const join = (margin: number, leg: (from: Stop, to: Stop) => Point[] | undefined) => {
    const stops = [stubOf(source, margin), ...points, stubOf(target, margin)];
    const route: Point[] = [source];
    for (let i = 1; i < stops.length; i++) {
      const way = leg(stops[i - 1], stops[i]);
      if (!way) return undefined;
      route.push(...way);
    }
    return corners([...route, target]);
  };
  for (const margin of MARGINS) {
    const route = join(margin, (from, to) => wayAround(from, to, margin, blocksIn));
    if (route) return route;
  }
  return join(MARGINS[0], (from, to) => shortestWay(from, to, [])) as Point[];
}

/** Where the line, going straight out of its side, is `margin` clear of its own block. */
function stubOf({ x, y, side, rect }: PathEnd, margin: number): Stop {
  const [dx, dy] = OUTWARD[side];
  const clear = inflate(rect, margin);
  return {
    x: dx ? (dx > 0 ? clear.x + clear.width : clear.x) : x,
    y: dy ? (dy > 0 ? clear.y + clear.height : clear.y) : y,
    sideways: dx !== 0,
  };
}

/** Most blocks never matter, so the search starts with none and learns of those that each attempt runs into. */
function wayAround(from: Stop, to: Stop, margin: number, blocksIn: BlocksIn): Point[] | undefined {
  const isHit = (block: Rect, run: Rect) => overlaps(inflate(block, margin), run);
  if (
    [from, to].some((stop) =>
      blocksIn(boxOf(stop, stop, margin)).some((block) => isHit(block, boxOf(stop, stop))),
    )
  )
    return undefined;

  const known = new Set<Rect>();
  for (let attempt = 0; ; attempt++) {
    const way = shortestWay(
      from,
      to,
      Array.from(known, (block) => inflate(block, margin)),
    );
    if (!way || known.size > MAX_OBSTACLES) return way;
    const hit = way
      .slice(1)
      .flatMap((point, i) =>
        blocksIn(boxOf(way[i], point, margin)).filter((block) => isHit(block, boxOf(way[i], point))),
      );
    const before = known.size;
    // Going round a block tends to meet its neighbours, the more so the longer it has taken.
    for (const block of hit)
      for (const near of attempt ? blocksIn(inflate(block, 40 * attempt)) : [block]) known.add(near);
    if (known.size === before) return way;
  }
}
