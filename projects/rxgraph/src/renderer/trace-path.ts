import { between, distance, inflate, type Path, pathBounds, type Point, type Rect } from 'rxgraph/toolkit';
import { chordsIn } from '../geometry/chords';
import type { Surface } from './surface';

/** A path longer than this many pixels is cut down to what shows, or the canvas would work through all of it. */
const MAX_UNCLIPPED_LENGTH = 1200;

/** The path in the surface's pixels. */
export function projectPath({ shape, points }: Path, { zoom, originX, originY }: Surface): Path {
  return { shape, points: points.map(({ x, y }) => ({ x: x * zoom + originX, y: y * zoom + originY })) };
}

/** Strokes a projected path in the context's current style. Dashes fall the same whichever part is painted. */
export function strokePath({ context, clip }: Surface, path: Path, dashOffset: number): void {
  const { points } = path;
  context.beginPath();
  if (
    points.some(({ x, y }) => Math.abs(x - points[0].x) + Math.abs(y - points[0].y) > MAX_UNCLIPPED_LENGTH)
  ) {
    strokeWithin(context, path, inflate(clip, context.lineWidth + 2), dashOffset);
    return;
  }
  context.moveTo(points[0].x, points[0].y);
  if (path.shape === 'line') {
    for (let i = 1; i < points.length; i++) context.lineTo(points[i].x, points[i].y);
  } else {
    for (let i = 1; i + 2 < points.length; i += 3) {
      context.bezierCurveTo(
        points[i].x,
        points[i].y,
        points[i + 1].x,
        points[i + 1].y,
        points[i + 2].x,
        points[i + 2].y,
      );
    }
  }
  if (dashOffset) context.lineDashOffset = dashOffset;
  context.stroke();
  if (dashOffset) context.lineDashOffset = 0;
}

function strokeWithin(context: CanvasRenderingContext2D, path: Path, area: Rect, dashOffset: number): void {
  const period = context.getLineDash().reduce((sum, length) => sum + length, 0);
  let travelled = dashOffset;
  let pen: Point | undefined;
  // Dashes depend on all that went before.
  chordsIn(path, 0.1, period ? inflate(pathBounds(path), 1) : area, (x0, y0, x1, y1) => {
    const a = { x: x0, y: y0 };
    const b = { x: x1, y: y1 };
    const length = period && distance(a, b);
    const inside = partInside(a, b, area);
    if (inside) {
      const [from, to] = [between(a, b, inside[0]), between(a, b, inside[1])];
      if (!pen || distance(pen, from) > 0.01) {
        if (pen) context.stroke();
        context.beginPath();
        context.moveTo(from.x, from.y);
        if (period) context.lineDashOffset = (travelled + inside[0] * length) % period;
      }
      context.lineTo(to.x, to.y);
      pen = to;
    }
    travelled += length;
  });
  if (pen) context.stroke();
  context.lineDashOffset = 0;
}

/** From where to where, as fractions of its length, the line from `a` to `b` is in `area`. */
function partInside(a: Point, b: Point, { x, y, width, height }: Rect): [number, number] | undefined {
  const [right, bottom] = [x + width, y + height];
  if (
    (a.x < x && b.x < x) ||
    (a.x > right && b.x > right) ||
    (a.y < y && b.y < y) ||
    (a.y > bottom && b.y > bottom)
  ) {
    return undefined;
  }
  const [x0, x1] = a.x === b.x ? [0, 1] : [(x - a.x) / (b.x - a.x), (right - a.x) / (b.x - a.x)];
  const [y0, y1] = a.y === b.y ? [0, 1] : [(y - a.y) / (b.y - a.y), (bottom - a.y) / (b.y - a.y)];
  const from = Math.max(0, Math.min(x0, x1), Math.min(y0, y1));
  const to = Math.min(1, Math.max(x0, x1), Math.max(y0, y1));
  return from < to ? [from, to] : undefined;
}
