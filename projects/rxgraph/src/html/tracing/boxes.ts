import { type Insets, type Point, type Rect, rectOf } from 'rxgraph/toolkit';
import type { FillAndStroke, PathItem, RectItem } from '../../model/drawing';
import { fourOf, lengthOf, rounded } from './css-values';
import { polygonPath } from './polygons';

/** A CSS box. */
export interface Box extends Rect {
  /** The two radii of each corner, clockwise from the top left; `undefined` if all are square. */
  readonly corners?: readonly Point[];
}

/** @param radius A computed `border-radius`. */
export function boxOf(rect: Rect, radius: string): Box {
  if (!radius || radius === '0px') return rect;
  const [across, down = across] = radius.split(' / ').map(fourOf);
  const radii = across.map((x, i) => ({ x: lengthOf(x, rect.width), y: lengthOf(down[i], rect.height) }));
  const room = radii.map(({ x, y }, i) => {
    const next = radii[(i + 1) % 4];
    return i % 2 ? rect.height / (y + next.y) : rect.width / (x + next.x);
  });
  const fit = Math.min(1, ...room.filter((share) => share >= 0));
  return { ...rect, corners: radii.map(({ x, y }) => ({ x: rounded(x * fit), y: rounded(y * fit) })) };
}

/** The box inside these insets, with its corners as CSS rounds them. */
export function insetBox(box: Box, { top, right, bottom, left }: Insets): Box {
  if (!(top || right || bottom || left)) return box;
  const less = (radius: number, by: number) => radius && Math.max(radius - by, 0);
  return {
    x: box.x + left,
    y: box.y + top,
    width: Math.max(box.width - left - right, 0),
    height: Math.max(box.height - top - bottom, 0),
    corners: box.corners?.map(({ x, y }, i) => ({
      x: less(x, i % 3 ? right : left),
      y: less(y, i < 2 ? top : bottom),
    })),
  };
}

export function spreadBox(box: Box, by: number): Box {
  return insetBox(box, { top: -by, right: -by, bottom: -by, left: -by });
}

/** Clockwise, with each round corner as short lines. */
export function polygonOf({ x, y, width, height, corners }: Box): Point[] {
  return [0, 1, 2, 3].flatMap((i) => {
    const radii = corners?.[i] ?? { x: 0, y: 0 };
    const centre = {
      x: i % 3 ? x + width - radii.x : x + radii.x,
      y: i < 2 ? y + radii.y : y + height - radii.y,
    };
    const steps = Math.ceil(2 * Math.sqrt(Math.max(radii.x, radii.y)));
    return Array.from({ length: steps + 1 }, (_, step) => {
      const angle = ((i + 2 + step / (steps || 1)) * Math.PI) / 2;
      return { x: centre.x + radii.x * Math.cos(angle), y: centre.y + radii.y * Math.sin(angle) };
    });
  });
}

/** Fills a box, and draws any line inside its edge. */
export function boxItem(box: Box, paint: FillAndStroke): RectItem | PathItem {
  const { corners } = box;
  if (!corners) return { type: 'rect', ...rectOf(box), ...paint };
  if (corners.some(({ x, y }) => Math.abs(x - y) > 0.5))
    return {
      type: 'path',
      path: polygonPath(polygonOf(spreadBox(box, -(paint.strokeWidth ?? 0) / 2))),
      ...paint,
    };
  const [a, b, c, d] = corners.map(({ x }) => x);
  return { type: 'rect', ...rectOf(box), radius: a === b && b === c && c === d ? a : [a, b, c, d], ...paint };
}

/** The box that a rectangle item fills. */
export function boxOfItem(item: Rect & Pick<RectItem, 'radius'>): Box {
  const { radius } = item;
  const radii = typeof radius === 'number' ? [radius, radius, radius, radius] : radius;
  return { ...rectOf(item), corners: radii?.map((length) => ({ x: length, y: length })) };
}
