import { clamp, distance, rectOfEdges } from './rect';
import type { Path, Point, Rect } from './shapes';

export function cubic(a: number, b: number, c: number, d: number, t: number): number {
  const u = 1 - t;
  return u * u * (u * a + 3 * t * b) + t * t * (3 * u * c + t * d);
}

/** Wang's bound: a cubic is at most this far from its chord, and a fraction f of it at most f² times this. */
export function bendOf(a: Point, b: Point, c: Point, d: Point): number {
  return (
    0.75 *
    Math.max(
      Math.abs(a.x - 2 * b.x + c.x) + Math.abs(a.y - 2 * b.y + c.y),
      Math.abs(b.x - 2 * c.x + d.x) + Math.abs(b.y - 2 * c.y + d.y),
    )
  );
}

export function stepsFor(bend: number, tolerance: number): number {
  return clamp(Math.ceil(Math.sqrt(bend / tolerance)), 1, 4096);
}

/** The path as straight pieces that deviate from it by at most `tolerance`. */
export function flatten({ shape, points }: Path, tolerance: number): readonly Point[] {
  if (shape === 'line') return points;
  const result = [points[0]];
  for (let i = 0; i + 3 < points.length; i += 3) {
    const a = points[i];
    const b = points[i + 1];
    const c = points[i + 2];
    const d = points[i + 3];
    const steps = stepsFor(bendOf(a, b, c, d), tolerance);
    for (let step = 1; step < steps; step++) {
      result.push({ x: cubic(a.x, b.x, c.x, d.x, step / steps), y: cubic(a.y, b.y, c.y, d.y, step / steps) });
    }
    result.push(d);
  }
  return result;
}

/** The lowest value that one coordinate of a cubic takes. */
function cubicMin(a: number, b: number, c: number, d: number): number {
  let min = Math.min(a, d);
  if (b >= min && c >= min) return min;
  // The derivative, over 3, is square·t² + linear·t + constant.
  const square = d - a + 3 * (b - c);
  const linear = 2 * (a - 2 * b + c);
  const constant = b - a;
  const root = Math.sqrt(linear * linear - 4 * square * constant);
  const t = Math.abs(square) < 1e-9 ? -constant / linear : (root - linear) / (2 * square);
  if (t > 0 && t < 1) min = Math.min(min, cubic(a, b, c, d, t));
  return min;
}

/** The tight bounds of the line itself, which for a curve are smaller than those of its handles. */
export function pathBounds({ shape, points }: Path): Rect {
  let left = points[0].x;
  let top = points[0].y;
  let right = left;
  let bottom = top;
  if (shape === 'line') {
    for (const { x, y } of points) {
      left = Math.min(left, x);
      top = Math.min(top, y);
      right = Math.max(right, x);
      bottom = Math.max(bottom, y);
    }
  } else {
    for (let i = 0; i + 3 < points.length; i += 3) {
      const a = points[i];
      const b = points[i + 1];
      const c = points[i + 2];
      const d = points[i + 3];
      left = Math.min(left, cubicMin(a.x, b.x, c.x, d.x));
      top = Math.min(top, cubicMin(a.y, b.y, c.y, d.y));
      right = Math.max(right, -cubicMin(-a.x, -b.x, -c.x, -d.x));
      bottom = Math.max(bottom, -cubicMin(-a.y, -b.y, -c.y, -d.y));
    }
  }
  return rectOfEdges(left, top, right, bottom);
}

export function between(a: Point, b: Point, t: number): Point {
  return { x: a.x + (b.x - a.x) * t, y: a.y + (b.y - a.y) * t };
}

/** The distance from `point` to the nearest place on the line through `points`. */
export function distanceToLine(points: readonly Point[], point: Point): number {
  let nearest = Infinity;
  for (let i = 1; i < points.length; i++) {
    const a = points[i - 1];
    const b = points[i];
    const along = (point.x - a.x) * (b.x - a.x) + (point.y - a.y) * (b.y - a.y);
    const t = clamp(along / ((b.x - a.x) ** 2 + (b.y - a.y) ** 2 || 1), 0, 1);
    nearest = Math.min(nearest, distance(point, between(a, b, t)));
  }
  return nearest;
}

export function lineLength(points: readonly Point[]): number {
  let length = 0;
  for (let i = 1; i < points.length; i++) length += distance(points[i - 1], points[i]);
  return length;
}

/** The point half way along the path, where its label goes. */
export function pathMiddle(path: Path): Point {
  return pointAlong(flatten(path, 0.5), 0.5);
}

/** The point that is `fraction` of the way along the line through `points`. */
export function pointAlong(points: readonly Point[], fraction: number): Point {
  let left = lineLength(points) * fraction;
  for (let i = 1; i < points.length; i++) {
    const length = distance(points[i - 1], points[i]);
    if (length >= left) return between(points[i - 1], points[i], left / (length || 1));
    left -= length;
  }
  return points[points.length - 1];
}
