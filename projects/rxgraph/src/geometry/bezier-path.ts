import { distance, NORMALS, type Path, type PathEnd, type PathRequest, type Point } from 'rxgraph/toolkit';

/** A handle reaches at most half way ahead, or one part in this many of the distance between the ends. */
const REACH_PARTS = 2.5;

/** A smooth curve that leaves and arrives square to its sides, through any waypoints. */
export function bezierPath({ source, target, points, offset }: PathRequest): Path {
  if (points.length) return { shape: 'curve', points: throughWaypoints(source, points, target) };

  // Moving both handles by d moves the middle of a cubic by 3d/4.
  const push = offset && (offset * 4) / 3 / (distance(source, target) || 1);
  const dx = (source.y - target.y) * push;
  const dy = (target.x - source.x) * push;
  return {
    shape: 'curve',
    points: [source, handle(source, target, dx, dy), handle(target, source, dx, dy), target],
  };
}

/** Whether a curve between facing sides, so far `ahead` of and `aside` from each other, stays in the box of its ends. */
export function staysWithinEnds(ahead: number, aside: number): boolean {
  return ahead > 0 && ahead ** 2 + aside ** 2 <= (REACH_PARTS * ahead) ** 2;
}

function handle(end: PathEnd, other: Point, dx = 0, dy = 0): Point {
  const normal = NORMALS[end.side];
  const ahead = (other.x - end.x) * normal.x + (other.y - end.y) * normal.y;
  // An end that faces away needs room to turn round; the square root limits that room over a long distance.
  const reach = Math.max(
    ahead / 2,
    Math.min(6 * Math.sqrt(distance(end, other)), distance(end, other) / REACH_PARTS),
  );
  return { x: end.x + normal.x * reach + dx, y: end.y + normal.y * reach + dy };
}

function throughWaypoints(source: PathEnd, waypoints: readonly Point[], target: PathEnd): Point[] {
  const stops = [source, ...waypoints, target];
  const result = [source, handle(source, stops[1])];
  for (let i = 1; i < stops.length - 1; i++) {
    const [previous, stop, next] = [stops[i - 1], stops[i], stops[i + 1]];
    const span = 3 * (distance(previous, next) || 1);
    const along = (length: number): Point => ({
      x: stop.x + ((next.x - previous.x) * length) / span,
      y: stop.y + ((next.y - previous.y) * length) / span,
    });
    result.push(along(-distance(previous, stop)), stop, along(distance(stop, next)));
  }
  result.push(handle(target, stops[stops.length - 2]), target);
  return result;
}
