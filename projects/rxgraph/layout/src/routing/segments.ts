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
  const slack = 1e-6;
  return (
    a.x + slack < b.x + b.width &&
    b.x + slack < a.x + a.width &&
    a.y + slack < b.y + b.height &&
    b.y + slack < a.y + a.height
  );
}

/** Without repeats, and without points in the middle of a straight run. */
export function corners(points: readonly Point[]): Point[] {
  const kept: Point[] = [];
  for (const { x, y } of points) {
    const [a, b] = [kept.at(-2), kept.at(-1)];
    if (b?.x === x && b.y === y) continue;
    const goesOn =
      a &&
      b &&
      ((a.x === b.x && b.x === x && (b.y - a.y) * (y - b.y) > 0) ||
        (a.y === b.y && b.y === y && (b.x - a.x) * (x - b.x) > 0));
    if (goesOn) kept.pop();
    kept.push({ x, y });
  }
  return kept;
}
