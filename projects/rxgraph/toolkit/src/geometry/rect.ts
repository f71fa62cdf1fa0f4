import type { Point, Rect, Side } from './shapes';

export const EMPTY_RECT: Rect = /* @__PURE__ */ Object.freeze({ x: 0, y: 0, width: 0, height: 0 });

/** The outward direction of each side. */
export const NORMALS: Readonly<Record<Side, Point>> = {
  top: { x: 0, y: -1 },
  right: { x: 1, y: 0 },
  bottom: { x: 0, y: 1 },
  left: { x: -1, y: 0 },
};

/** Clockwise from the top. */
export const SIDES = /* @__PURE__ */ Object.keys(NORMALS) as readonly Side[];

export function clamp(value: number, min: number, max: number): number {
  return Math.min(Math.max(value, min), max);
}

export function distance(a: Point, b: Point): number {
  return Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2);
}

export function shift({ x, y }: Point, by: Point): Point {
  return { x: x + by.x, y: y + by.y };
}

export function rectOfEdges(left: number, top: number, right: number, bottom: number): Rect {
  return { x: left, y: top, width: right - left, height: bottom - top };
}

/** The rectangle with these two opposite corners. */
export function rectBetween(a: Point, b: Point): Rect {
  return rectOfEdges(Math.min(a.x, b.x), Math.min(a.y, b.y), Math.max(a.x, b.x), Math.max(a.y, b.y));
}

/** Just the geometry of anything that has one. */
export function rectOf({ x, y, width, height }: Rect): Rect {
  return { x, y, width, height };
}

export function squareAround({ x, y }: Point, reach: number): Rect {
  return { x: x - reach, y: y - reach, width: 2 * reach, height: 2 * reach };
}

/** Larger by `by` on every side. */
export function inflate({ x, y, width, height }: Rect, by: number): Rect {
  return { x: x - by, y: y - by, width: width + 2 * by, height: height + 2 * by };
}

export function centerOf(rect: Rect): Point {
  return { x: rect.x + rect.width / 2, y: rect.y + rect.height / 2 };
}

export function union(a: Rect | undefined, b: Rect): Rect {
  if (!a) return rectOf(b);
  return rectOfEdges(
    Math.min(a.x, b.x),
    Math.min(a.y, b.y),
    Math.max(a.x + a.width, b.x + b.width),
    Math.max(a.y + a.height, b.y + b.height),
  );
}

/** The bounds of all that are there, or `undefined` if none is. */
export function unionAll(rects: Iterable<Rect | undefined>): Rect | undefined {
  let bounds: Rect | undefined;
  for (const rect of rects) if (rect) bounds = union(bounds, rect);
  return bounds;
}

export function intersects(a: Rect, b: Rect): boolean {
  return a.x <= b.x + b.width && b.x <= a.x + a.width && a.y <= b.y + b.height && b.y <= a.y + a.height;
}

/** Whether the straight line from `a` to `b` has a point in `rect`. */
export function segmentTouches(a: Point, b: Point, rect: Rect): boolean {
  const [dx, dy, middle] = [b.x - a.x, b.y - a.y, centerOf(rect)];
  const offLine = Math.abs((middle.x - a.x) * dy - (middle.y - a.y) * dx);
  return (
    intersects(rectBetween(a, b), rect) &&
    offLine <= (rect.width * Math.abs(dy) + rect.height * Math.abs(dx)) / 2
  );
}

export function containsPoint(rect: Rect, { x, y }: Point): boolean {
  return x >= rect.x && x <= rect.x + rect.width && y >= rect.y && y <= rect.y + rect.height;
}

export function containsRect(outer: Rect, inner: Rect): boolean {
  return (
    containsPoint(outer, inner) &&
    containsPoint(outer, { x: inner.x + inner.width, y: inner.y + inner.height })
  );
}

export function sameRect(a: Rect | undefined, b: Rect | undefined): boolean {
  return a && b ? a.x === b.x && a.y === b.y && a.width === b.width && a.height === b.height : a === b;
}

/** The point `fraction` of the way along a side, from its top or left end. */
export function pointOnSide(rect: Rect, side: Side, fraction: number): Point {
  return side === 'left' || side === 'right'
    ? { x: side === 'left' ? rect.x : rect.x + rect.width, y: rect.y + rect.height * fraction }
    : { x: rect.x + rect.width * fraction, y: side === 'top' ? rect.y : rect.y + rect.height };
}
