import type { Point, Rect } from 'rxgraph';

export type Axis = 'x' | 'y';

export const LENGTH = { x: 'width', y: 'height' } as const;
export const other = (axis: Axis): Axis => (axis === 'x' ? 'y' : 'x');

export function boxOf(a: Point, b: Point, margin = 0): Rect {
  return {
    x: Math.min(a.x, b.x) - margin,
    y: Math.min(a.y, b.y) - margin,
    width: Math.abs(a.x - b.x) + 2 * margin,
    height: Math.abs(a.y - b.y) + 2 * margin,
  };
}

/** Whether two boxes share more than an edge. Either may be a line or a point. */
export function overlaps(a: Rect, b: Rect): boolean {
  const epsilon = 1e-6;
  return (
    a.x + epsilon < b.x + b.width &&
    b.x + epsilon < a.x + a.width &&
    a.y + epsilon < b.y + b.height &&
    b.y + epsilon < a.y + a.height
  );
}

/** Removes repeated points, and points in the middle of a straight segment. */
export function simplify(points: readonly Point[]): Point[] {
  const kept: Point[] = [];
  for (const { x, y } of points) {
    const [a, b] = [kept.at(-2), kept.at(-1)];
    if (b?.x === x && b.y === y) continue;
    const isCollinear =
      a &&
      b &&
      ((a.x === b.x && b.x === x && (b.y - a.y) * (y - b.y) > 0) ||
        (a.y === b.y && b.y === y && (b.x - a.x) * (x - b.x) > 0));
    if (isCollinear) kept.pop();
    kept.push({ x, y });
  }
  return kept;
}
