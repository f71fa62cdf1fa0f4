import { bendOf, cubic, type Path, type Rect, stepsFor } from 'rxgraph/toolkit';

export type ChordVisitor = (x0: number, y0: number, x1: number, y1: number) => void;

/**
 * Visits, in order, those pieces of `flatten(path, tolerance)` whose box touches `area`. Of a long curve that
 * merely passes through, the rest is never worked out.
 */
export function chordsIn({ shape, points }: Path, tolerance: number, area: Rect, visit: ChordVisitor): void {
  const { x: left, y: top } = area;
  const right = left + area.width;
  const bottom = top + area.height;
  const misses = (x0: number, y0: number, x1: number, y1: number, slack: number) =>
    Math.max(x0, x1) + slack < left ||
    Math.min(x0, x1) - slack > right ||
    Math.max(y0, y1) + slack < top ||
    Math.min(y0, y1) - slack > bottom;

  if (shape === 'line') {
    for (let i = 1; i < points.length; i++) {
      const a = points[i - 1];
      const b = points[i];
      if (!misses(a.x, a.y, b.x, b.y, 0)) visit(a.x, a.y, b.x, b.y);
    }
    return;
  }
  for (let i = 0; i + 3 < points.length; i += 3) {
    const a = points[i];
    const b = points[i + 1];
    const c = points[i + 2];
    const d = points[i + 3];
    const bend = bendOf(a, b, c, d);
    const steps = stepsFor(bend, tolerance);
    const halve = (from: number, x0: number, y0: number, to: number, x1: number, y1: number): void => {
      const span = to - from;
      if (misses(x0, y0, x1, y1, span > 1 ? bend * (span / steps) ** 2 : 0)) return;
      if (span === 1) return visit(x0, y0, x1, y1);
      const middle = (from + to) >> 1;
      const x = cubic(a.x, b.x, c.x, d.x, middle / steps);
      const y = cubic(a.y, b.y, c.y, d.y, middle / steps);
      halve(from, x0, y0, middle, x, y);
      halve(middle, x, y, to, x1, y1);
    };
    halve(0, a.x, a.y, steps, d.x, d.y);
  }
}
