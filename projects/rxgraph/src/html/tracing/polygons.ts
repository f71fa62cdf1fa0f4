import { between, type Point, type Rect, rectOfEdges } from 'rxgraph/toolkit';
import { rounded } from './css-values';

/** How far a point is to the right of the line from `a` to `b`, which is inside a clockwise polygon. */
function depthOf(point: Point, a: Point, b: Point): number {
  const length = Math.hypot(b.x - a.x, b.y - a.y);
  return length < 1e-6 ? 0 : ((b.x - a.x) * (point.y - a.y) - (b.y - a.y) * (point.x - a.x)) / length;
}

/** The part of a polygon that is inside a convex, clockwise one, by Sutherland and Hodgman's method. */
export function intersection(subject: readonly Point[], convex: readonly Point[]): readonly Point[] {
  return convex.reduce((points, a, edge) => {
    const depths = points.map((point) => depthOf(point, a, convex[(edge + 1) % convex.length]));
    if (depths.every((depth) => depth >= 0)) return points;
    const kept: Point[] = [];
    points.forEach((point, i) => {
      const next = (i + 1) % points.length;
      if (depths[i] >= 0) kept.push(point);
      if (depths[i] * depths[next] < 0)
        kept.push(between(point, points[next], depths[i] / (depths[i] - depths[next])));
    });
    return kept;
  }, subject);
}

/** SVG path data. */
export function polygonPath(points: readonly Point[]): string {
  return points.length > 2 ? `M${points.map(({ x, y }) => `${rounded(x)} ${rounded(y)}`).join(' ')}z` : '';
}

export function boundsOfPoints(points: readonly Point[]): Rect {
  const [xs, ys] = [points.map(({ x }) => x), points.map(({ y }) => y)];
  return rectOfEdges(Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys));
}
