import { between, type Path, pathBounds, type Point, type Rect } from 'rxgraph/toolkit';

/** A part of a path. It stays within `slack` of a diagonal of its box: the one that `rises` to the right, or the other. */
export interface Piece {
  readonly box: Rect;
  readonly rises: boolean;
  readonly slack: number;
}

/** Pieces that cover the path between them: about `count`, and at least one per segment. */
export function pathPieces({ shape, points }: Path, count: number): Piece[] {
  const stride = shape === 'curve' ? 3 : 1;
  const perSegment = Math.ceil((count * stride) / (points.length - 1));
  const pieces: Piece[] = [];
  for (let i = 0; i + stride < points.length; i += stride) {
    let rest = points.slice(i, i + stride + 1);
    for (let left = perSegment; left > 0; left--) {
      const [head, tail] = split(rest, 1 / left);
      pieces.push(pieceOf({ shape, points: head }));
      rest = tail;
    }
  }
  return pieces;
}

function pieceOf(path: Path): Piece {
  const { points } = path;
  const box = pathBounds(path);
  const last = points[points.length - 1];
  const rises = (last.x - points[0].x) * (last.y - points[0].y) < 0;
  // A curve stays within the convex hull of its control points.
  let max = 0;
  for (const { x, y } of points)
    max = Math.max(
      max,
      Math.abs((x - box.x) * box.height - (rises ? box.y + box.height - y : y - box.y) * box.width),
    );
  return { box, rises, slack: max / (Math.hypot(box.width, box.height) || 1) };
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
