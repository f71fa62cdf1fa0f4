import { pointOnSide } from './rect';
import type { PathEnd, Rect, Side } from './shapes';

/** With a smaller gap between two blocks, a horizontal connection would be squeezed into a vertical S. */
const MIN_HORIZONTAL_GAP = 24;

/** The side of `from` that faces `to`. Left and right win, since most diagrams read that way. */
export function facingSide(from: Rect, to: Rect): Side {
  const right = to.x - (from.x + from.width);
  const left = from.x - (to.x + to.width);
  const below = to.y - (from.y + from.height);
  const above = from.y - (to.y + to.height);
  const horizontal = Math.max(right, left);
  if (horizontal >= MIN_HORIZONTAL_GAP || horizontal >= Math.max(below, above))
    return right >= left ? 'right' : 'left';
  return below >= above ? 'bottom' : 'top';
}

export function endOnSide(rect: Rect, side: Side, fraction = 0.5): PathEnd {
  const { x, y } = pointOnSide(rect, side, fraction);
  return { x, y, side, rect };
}
