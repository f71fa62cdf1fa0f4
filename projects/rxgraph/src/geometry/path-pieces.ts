import { type Path, pathBounds, type Point, type Rect } from 'rxgraph/toolkit';

/** Told of a part of a path. It stays within `slack` of a diagonal of its box: the one that `rises` to the right, or the other. */
export type PieceVisitor = (box: Rect, rises: boolean, slack: number) => void;

type MovablePoint = { x: number; y: number };

/** Visits pieces that cover the path between them: about `count`, and at least one per segment. */
export function forEachPiece({ shape, points }: Path, count: number, visit: PieceVisitor): void {
  const stride = shape === 'curve' ? 3 : 1;
  const perSegment = Math.ceil((count * stride) / (points.length - 1));
  for (let i = 0; i + stride < points.length; i += stride) {
    const copy = () => points.slice(i, i + stride + 1).map(({ x, y }) => ({ x, y }));
    const [head, rest] = [copy(), copy()];
    const piece = { shape, points: head };
    for (let left = perSegment; left > 0; left--) {
      cut(rest, 1 / left, head);
      const box = pathBounds(piece);
      const rises = (head[stride].x - head[0].x) * (head[stride].y - head[0].y) < 0;
      visit(box, rises, slackOf(head, box, rises));
    }
  }
}

/** A curve stays within the convex hull of its control points. */
function slackOf(points: readonly Point[], { x: left, y: top, width, height }: Rect, rises: boolean): number {
  let max = 0;
  for (let i = 0; i < points.length; i++) {
    const { x, y } = points[i];
    max = Math.max(max, Math.abs((x - left) * height - (rises ? top + height - y : y - top) * width));
  }
  return max / (Math.sqrt(width * width + height * height) || 1);
}

/** De Casteljau's cut of a line or a cubic at `t`, in place: the part before goes to `head`, and `points` keeps the rest. */
function cut(points: readonly MovablePoint[], t: number, head: readonly MovablePoint[]): void {
  for (let round = 0; round < points.length; round++) {
    head[round].x = points[0].x;
    head[round].y = points[0].y;
    for (let i = 0; i + round + 1 < points.length; i++) {
      points[i].x += (points[i + 1].x - points[i].x) * t;
      points[i].y += (points[i + 1].y - points[i].y) * t;
    }
  }
}
