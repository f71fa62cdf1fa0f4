import {
  containsRect,
  inflate,
  intersects,
  type Point,
  type Rect,
  rectOf,
  rectOfEdges,
} from 'rxgraph/toolkit';
import type { DrawingItem } from '../../model/drawing';
import { type Box, boxItem, boxOf, boxOfItem, insetBox, polygonOf } from './boxes';
import { argumentsOf, fourOf, lengthOf, splitValue } from './css-values';
import type { Piece } from './pieces';
import { boundsOfPoints, intersection, polygonPath } from './polygons';

/** What reaches no farther than this out of a clip is left whole. */
const SLACK = 0.3;

export function overlapOf(a: Rect, b: Rect): Rect {
  const [left, top] = [Math.max(a.x, b.x), Math.max(a.y, b.y)];
  const [right, bottom] = [Math.min(a.x + a.width, b.x + b.width), Math.min(a.y + a.height, b.y + b.height)];
  return rectOfEdges(left, top, Math.max(right, left), Math.max(bottom, top));
}

/**
 * Cuts pieces to a box, as `overflow` does. A clip is slow to paint, so what is inside gets none, and a plain fill is
 * given the shape that is left of it.
 */
export function clipToBox(pieces: readonly Piece[], box: Box): Piece[] {
  return pieces.flatMap((piece) => {
    const { item, bounds, escapes } = piece;
    // A line of text is taller than its letters.
    const slack = item.type === 'text' ? Math.min(bounds.height / 6, bounds.width / 2) : SLACK;
    const inner = inflate(bounds, -slack);
    if (escapes || (containsRect(box, inner) && !cutCorners(inner, box).includes(true))) return piece;
    if (!intersects(box, inner)) return [];
    return { ...piece, item: cut(item, box), bounds: overlapOf(bounds, box) };
  });
}

/** For each corner of the box, whether it rounds off some of `rect`. */
function cutCorners(rect: Rect, box: Box): boolean[] {
  return (box.corners ?? []).map((radii, i) => {
    const x = i % 3 ? box.x + box.width - rect.x - rect.width : rect.x - box.x;
    const y = i < 2 ? rect.y - box.y : box.y + box.height - rect.y - rect.height;
    return x < radii.x && y < radii.y && Math.hypot(1 - x / radii.x, 1 - y / radii.y) > 1;
  });
}

function cut(item: DrawingItem, box: Box): DrawingItem {
  if (
    item.type === 'image' &&
    containsRect(inflate(box, SLACK), item) &&
    !cutCorners(item, box).includes(false)
  )
    return { ...item, radius: Math.max(item.radius ?? 0, box.corners?.[0].x ?? 0) };
  if (item.type !== 'rect' || item.stroke) return clipped([item], polygonPath(polygonOf(box)));
  const { fill, opacity, minScale } = item;
  const rest = item.radius ? undefined : roundedOverlap(item, box);
  if (rest) return boxItem(rest, { fill, opacity, minScale });
  const path = polygonPath(intersection(polygonOf(boxOfItem(item)), polygonOf(box)));
  return { type: 'path', path, fill, opacity, minScale };
}

/** The overlap as a box, if it takes each corner whole or not at all, as a header does. */
function roundedOverlap(rect: Rect, box: Box): Box | undefined {
  const overlap = overlapOf(rect, box);
  const isCut = cutCorners(overlap, box);
  const [own, outer] = [polygonOf(overlap), polygonOf(rectOf(box))];
  const corners = box.corners?.map((radii, i) => (isCut[i] ? radii : { x: 0, y: 0 }));
  const isWhole = (radii: Point, i: number) =>
    Math.hypot(own[i].x - outer[i].x, own[i].y - outer[i].y) < SLACK &&
    radii.x + (corners?.[i ^ 1].x ?? 0) <= overlap.width &&
    radii.y + (corners?.[3 - i].y ?? 0) <= overlap.height;
  return corners?.some((radii, i) => isCut[i] && !isWhole(radii, i)) ? undefined : { ...overlap, corners };
}

function clipped(items: DrawingItem[], clip: string): DrawingItem {
  return { type: 'group', items, clip, minScale: items.length === 1 ? items[0].minScale : undefined };
}

/** Cuts pieces to a computed `clip-path`, if that is a polygon, an inset, a circle or an ellipse. */
export function clipToPath(pieces: Piece[], clipPath: string, rect: Rect): Piece[] {
  const [shape, values] = [clipPath.split('(')[0], argumentsOf(clipPath)];
  for (const piece of pieces) piece.escapes = false;
  if (shape === 'polygon') return clipToPolygon(pieces, pointsOf(values, rect));
  if (shape === 'inset') {
    const [sides, radius = ''] = values.split(' round ');
    const [top, right, bottom, left] = fourOf(sides).map((css, i) =>
      lengthOf(css, i % 2 ? rect.width : rect.height),
    );
    const inner = insetBox(rectOf(rect), { top, right, bottom, left });
    return inner.width && inner.height ? clipToBox(pieces, boxOf(inner, radius)) : [];
  }
  if (shape !== 'circle' && shape !== 'ellipse') return pieces;
  const [size, at = '50% 50%'] = values.split(/ ?\bat /);
  const [across = '50%', down = across] = splitValue(size, ' ').filter((css) => /\d/.test(css));
  const diagonal = Math.hypot(rect.width, rect.height) / Math.SQRT2;
  const x = lengthOf(across, shape === 'circle' ? diagonal : rect.width);
  const y = shape === 'circle' ? x : lengthOf(down, rect.height);
  const [centre] = pointsOf(at, rect);
  return clipToBox(pieces, boxOf({ x: centre.x - x, y: centre.y - y, width: 2 * x, height: 2 * y }, '50%'));
}

function pointsOf(list: string, rect: Rect): Point[] {
  return splitValue(list, ',')
    .map((pair) => splitValue(pair, ' '))
    .filter((pair) => pair.length === 2)
    .map(([x, y]) => ({ x: rect.x + lengthOf(x, rect.width), y: rect.y + lengthOf(y, rect.height) }));
}

function clipToPolygon(pieces: Piece[], polygon: readonly Point[]): Piece[] {
  if (polygon.length < 3) return [];
  const [clip, outer] = [polygonPath(polygon), boundsOfPoints(polygon)];
  return pieces.flatMap((piece) => {
    const { item, bounds } = piece;
    const isFill = item.type === 'rect' && !item.stroke;
    const shown = intersection(polygon, polygonOf(isFill ? boxOfItem(item) : rectOf(bounds)));
    if (areaOf(shown) > 0.995 * bounds.width * bounds.height) return piece;
    if (shown.length < 3) return [];
    const rest: DrawingItem = isFill
      ? { type: 'path', path: polygonPath(shown), fill: item.fill, opacity: item.opacity }
      : clipped([item], clip);
    return { ...piece, item: rest, bounds: overlapOf(bounds, outer) };
  });
}

function areaOf(points: readonly Point[]): number {
  const twice = points.reduce((sum, { x, y }, i) => {
    const next = points[(i + 1) % points.length];
    return sum + x * next.y - next.x * y;
  }, 0);
  return Math.abs(twice) / 2;
}
