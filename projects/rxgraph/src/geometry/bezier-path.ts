import {
  distance,
  lookUp,
  NORMALS,
  type Path,
  type PathEnd,
  type PathRequest,
  type Point,
  type Waypoint,
} from 'rxgraph/toolkit';

/** A handle reaches at most half way ahead, or one part in this many of the distance between the ends. */
const REACH_PARTS = 2.5;
/** The longest handle of a curve that turns round between two headings. */
const TURN_REACH = 30;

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

/** The handle of a stop that runs along `way`, on the piece that joins it to `other`. It never passes `other`, so the piece stays between them. */
function headedHandle(stop: Point, way: Point, other: Point): Point {
  const ahead = (other.x - stop.x) * way.x + (other.y - stop.y) * way.y;
  // With nothing ahead, the line is turning round.
  const reach = ahead > 1 ? ahead / 2 : Math.min(distance(stop, other) * 0.6, TURN_REACH);
  return { x: stop.x + way.x * reach, y: stop.y + way.y * reach };
}

function throughWaypoints(source: PathEnd, waypoints: readonly Waypoint[], target: PathEnd): Point[] {
  const stops: readonly Waypoint[] = [source, ...waypoints, target];
  const wayAt = ({ heading }: Waypoint) => lookUp(NORMALS, heading);
  const endHandle = (end: PathEnd, near: Waypoint) =>
    wayAt(near) ? headedHandle(end, NORMALS[end.side], near) : handle(end, near);
  const result = [source, endHandle(source, stops[1])];
  for (let i = 1; i < stops.length - 1; i++) {
    const [previous, stop, next] = [stops[i - 1], stops[i], stops[i + 1]];
    const way = wayAt(stop);
    if (way) {
      result.push(
        headedHandle(stop, { x: -way.x, y: -way.y }, previous),
        stop,
        headedHandle(stop, way, next),
      );
      continue;
    }
    const span = 3 * (distance(previous, next) || 1);
    const along = (length: number): Point => ({
      x: stop.x + ((next.x - previous.x) * length) / span,
      y: stop.y + ((next.y - previous.y) * length) / span,
    });
    result.push(along(-distance(previous, stop)), stop, along(distance(stop, next)));
  }
  result.push(endHandle(target, stops[stops.length - 2]), target);
  return result;
}
