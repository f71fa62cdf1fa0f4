import { distance, type Path, type PathRequest, type Point } from 'rxgraph/toolkit';

/** The point midway between `a` and `b`, moved `offset` to the right of someone walking from `a`. */
export function bowPoint(a: Point, b: Point, offset: number): Point {
  const push = offset / (distance(a, b) || 1);
  return { x: (a.x + b.x) / 2 - (b.y - a.y) * push, y: (a.y + b.y) / 2 + (b.x - a.x) * push };
}

/** Straight lines from end to end, through any waypoints. */
export function straightPath({ source, target, points, offset }: PathRequest): Path {
  const middle = offset && !points.length ? [bowPoint(source, target, offset)] : points;
  return { shape: 'line', points: [source, ...middle, target] };
}
