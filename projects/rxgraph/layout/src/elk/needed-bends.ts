import type { Point, Rect } from 'rxgraph';

/** A curve strays from the straight line between its points, so that line keeps this far from blocks. */
const CLEARANCE = 12;

function crosses(a: Point, b: Point, { x, y, width, height }: Rect): boolean {
  const span = (from: number, to: number, start: number, length: number) => {
    const [enters, leaves] = [
      (start - CLEARANCE - from) / (to - from),
      (start + length + CLEARANCE - from) / (to - from),
    ];
    return enters < leaves ? [enters, leaves] : [leaves, enters];
  };
  if (Math.max(a.x, b.x) < x - CLEARANCE || Math.min(a.x, b.x) > x + width + CLEARANCE) return false;
  if (Math.max(a.y, b.y) < y - CLEARANCE || Math.min(a.y, b.y) > y + height + CLEARANCE) return false;
  const [across, down] = [span(a.x, b.x, x, width), span(a.y, b.y, y, height)];
  return Math.max(across[0], down[0], 0) < Math.min(across[1], down[1], 1);
}

/** The bends of a route that keep it off `obstacles`. The rest would only get in the way of later editing. */
export function neededBends(route: readonly Point[], obstacles: readonly Rect[]): Point[] {
  const kept = [route[0]];
  for (let i = 1; i < route.length - 1; i++) {
    if (obstacles.some((rect) => crosses(kept[kept.length - 1], route[i + 1], rect))) kept.push(route[i]);
  }
  return kept.slice(1);
}
