import type { BBox } from 'rbush';
import type { Point, Rect } from 'rxgraph';
import { inflate, shift } from 'rxgraph/toolkit';

export type Axis = 'x' | 'y';

/** Finds what is in the way in an area. It may also give what only touches it. */
export type ObstaclesIn = (area: Rect) => readonly Rect[];

export const LENGTH = { x: 'width', y: 'height' } as const;
/** What rounding may leave of an overlap that has been cleared. */
const EPSILON = 1e-6;

export function moved<T extends Point>(item: T, by: Point): T {
  return { ...item, ...shift(item, by) };
}

/** Whether two rectangles share more than an edge. */
export function overlaps(a: Rect, b: Rect): boolean {
  return Math.min(depthOf(a, b, 'x'), depthOf(a, b, 'y')) > EPSILON;
}

/** How far one of two rectangles must move along an axis to clear the other; negative for a gap. */
export function depthOf(a: Rect, b: Rect, axis: Axis): number {
  return Math.min(a[axis] + a[LENGTH[axis]] - b[axis], b[axis] + b[LENGTH[axis]] - a[axis]);
}

/**
 * The shortest move along one of `axes` that takes all the pieces `gap` clear of every obstacle. Pieces that are a quarter
 * of that clear already do not move.
 */
export function shiftToFreePlace(
  pieces: readonly Rect[],
  obstaclesIn: ObstaclesIn,
  gap: number,
  axes: readonly Axis[] = ['y', 'x'],
): Point {
  const hits = (area: Rect) => obstaclesIn(area).filter((obstacle) => overlaps(area, obstacle));
  if (pieces.every((piece) => !hits(inflate(piece, gap / 4)).length)) return { x: 0, y: 0 };
  const probes = axes.flatMap((axis) => [1, -1].map((sign) => ({ axis, sign, distance: 0 })));
  // The probe that has gone least goes on, so the first to come free has the shortest move.
  for (;;) {
    const probe = probes.reduce((least, other) => (other.distance < least.distance ? other : least));
    const { axis, sign, distance } = probe;
    const by = { x: 0, y: 0, [axis]: sign * distance };
    let further = 0;
    for (const piece of pieces) {
      const area = inflate(moved(piece, by), gap);
      for (const obstacle of hits(area)) {
        const [behind, ahead] = sign > 0 ? [obstacle, area] : [area, obstacle];
        further = Math.max(further, behind[axis] + behind[LENGTH[axis]] - ahead[axis]);
      }
    }
    if (!further) return by;
    probe.distance += Math.ceil(further);
  }
}

/** A rectangle as rbush takes it. */
export function boxAround({ x, y, width, height }: Rect): BBox {
  return { minX: x, minY: y, maxX: x + width, maxY: y + height };
}
