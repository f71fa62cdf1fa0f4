import type { Path, Point, Rect } from '../model/shapes';
import { between, pathBounds } from './path-measures';
import { rectBetween } from './rect';

/** Boxes that cover the path between them: about `count`, and at least one per segment. */
export function pathPieces({ shape, points }: Path, count: number): Rect[] {
  const stride = shape === 'curve' ? 3 : 1;
  const perSegment = Math.ceil((count * stride) / (points.length - 1));
  const pieces: Rect[] = [];
  for (let i = 0; i + stride < points.length; i += stride) {
    let rest = points.slice(i, i + stride + 1);
    for (let left = perSegment; left > 0; left--) {
      const [head, tail] = split(rest, 1 / left);
      pieces.push(shape === 'curve' ? pathBounds({ shape, points: head }) : rectBetween(head[0], head[1]));
      rest = tail;
    }
  }
  return pieces;
}

/** De Casteljau's cut of a line or a cubic at `t`. */
function split(points: readonly Point[], t: number): [Point[], Point[]] {
  const [a, b, c, d] = points;
  const ab = between(a, b, t);
  if (points.length === 2) {
    return [
      [a, ab],
      [ab, b],
    ];
  }
  const bc = between(b, c, t);
  const cd = between(c, d, t);
  const abc = between(ab, bc, t);
  const bcd = between(bc, cd, t);
  const cut = between(abc, bcd, t);
  return [
    [a, ab, abc, cut],
    [cut, bcd, cd, d],
  ];
}
