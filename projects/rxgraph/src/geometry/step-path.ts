import { NORMALS, type Path, type PathEnd, type PathRequest, type Point, type Rect } from 'rxgraph/toolkit';

/** How far a line runs straight out of its side before it may turn. */
const STUB = 20;

/** Horizontal and vertical runs only, through any waypoints. */
export function stepPath(request: PathRequest): Path {
  // Every case is solved for a source that leaves horizontally; a vertical one is transposed first.
  const isVertical = NORMALS[request.source.side].x === 0;
  const corners = isVertical
    ? horizontalCorners(transposeRequest(request)).map(transpose)
    : horizontalCorners(request);
  return { shape: 'line', points: withoutRedundantPoints([request.source, ...corners, request.target]) };
}

function horizontalCorners({ source, target, points, offset }: PathRequest): Point[] {
  const [out, into] = [NORMALS[source.side], NORMALS[target.side]];
  const facing = into.x === -out.x && (target.x - source.x) * out.x > 0;
  const stub = facing && !points.length ? Math.min(STUB, Math.abs(target.x - source.x) / 2) : STUB;
  const from = { x: source.x + out.x * stub, y: source.y };
  const to = { x: target.x + into.x * stub, y: target.y + into.y * stub };
  const viaRow = (y: number) => [from, { x: from.x, y }, { x: to.x, y }, to];
  const viaColumn = (x: number) => [from, { x, y: from.y }, { x, y: to.y }, to];

  if (points.length) return throughWaypoints(from, points, to, into.x === 0);
  if (facing) {
    const [dx, dy] = [to.x - from.x, to.y - from.y];
    if (!offset) return viaColumn(from.x + dx / 2);
    // Parallel lines separate after the stub and stay nested, so they never cross.
    const [shift, x] = [offset * out.x, from.x + dx / 2 - offset * Math.sign(dy)];
    const [y0, y1] = [from.y + shift, to.y + shift];
    return [from, { x: from.x, y: y0 }, { x, y: y0 }, { x, y: y1 }, { x: to.x, y: y1 }, to];
  }
  if (into.x === out.x) return viaColumn(out.x * (Math.max(from.x * out.x, to.x * out.x) + Math.abs(offset)));
  if (into.x !== 0) return viaRow(freeRow(source.rect, target.rect) + offset);

  const needsOneCorner = (to.x - from.x) * out.x >= 0 && (from.y - to.y) * into.y >= 0;
  if (needsOneCorner) return offset ? viaRow(from.y + offset) : viaColumn(to.x);
  return viaRow(to.y + into.y * Math.abs(offset));
}

/** A height at which a line can run back: between the two blocks, or else below both. */
function freeRow(a: Rect, b: Rect): number {
  const upperBottom = Math.min(a.y + a.height, b.y + b.height);
  const lowerTop = Math.max(a.y, b.y);
  return lowerTop - upperBottom >= STUB
    ? (upperBottom + lowerTop) / 2
    : Math.max(a.y + a.height, b.y + b.height) + STUB;
}

function throughWaypoints(
  from: Point,
  waypoints: readonly Point[],
  to: Point,
  endsVertically: boolean,
): Point[] {
  const corners = [from];
  for (const point of waypoints) corners.push({ x: point.x, y: corners[corners.length - 1].y }, point);
  const last = corners[corners.length - 1];
  corners.push(endsVertically ? { x: to.x, y: last.y } : { x: last.x, y: to.y }, to);
  return corners;
}

/** Drops repeated points and those in the middle of a straight run. */
function withoutRedundantPoints(points: readonly Point[]): Point[] {
  const kept = [points[0]];
  for (let i = 1; i < points.length - 1; i++) {
    const [a, b, c] = [kept[kept.length - 1], points[i], points[i + 1]];
    const straightOn = (b.x - a.x) * (c.y - b.y) === (b.y - a.y) * (c.x - b.x);
    const turnsBack = (b.x - a.x) * (c.x - b.x) + (b.y - a.y) * (c.y - b.y) < 0;
    if (!straightOn || turnsBack) kept.push(b);
  }
  return [...kept, points[points.length - 1]];
}

const MIRRORED = { top: 'left', left: 'top', bottom: 'right', right: 'bottom' } as const;

function transpose({ x, y }: Point): Point {
  return { x: y, y: x };
}

function transposeRequest({ source, target, points, offset }: PathRequest): PathRequest {
  const end = ({ x, y, side, rect }: PathEnd): PathEnd => ({
    x: y,
    y: x,
    side: MIRRORED[side],
    rect: { x: rect.y, y: rect.x, width: rect.height, height: rect.width },
  });
  return { source: end(source), target: end(target), points: points.map(transpose), offset: -offset };
}
