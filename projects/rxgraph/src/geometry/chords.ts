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
    let { x: x0, y: y0 } = a;
    // A span of steps is halved while it may touch the area, and doubled after each that does not.
    for (let from = 0, span = steps; from < steps;) {
      span = Math.min(span, steps - from);
      const t = (from + span) / steps;
      const x1 = t < 1 ? cubic(a.x, b.x, c.x, d.x, t) : d.x;
      const y1 = t < 1 ? cubic(a.y, b.y, c.y, d.y, t) : d.y;
      const isMissed = misses(x0, y0, x1, y1, span > 1 ? bend * (span / steps) ** 2 : 0);
      if (!isMissed && span > 1) {
        span >>= 1;
        continue;
      }
      if (!isMissed) visit(x0, y0, x1, y1);
      from += span;
      x0 = x1;
      y0 = y1;
      if (isMissed) span *= 2;
    }
  }
}
