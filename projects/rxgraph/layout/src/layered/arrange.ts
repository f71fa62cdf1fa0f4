import type { Point, Rect } from 'rxgraph';
import { inflate, intersects, unionAll } from 'rxgraph/toolkit';
import { pack } from '../pack';

/** A component that has been laid out. */
export interface Arrangeable {
  readonly bounds: Rect;
  /** Whether it is where it was on screen, and should stay near there. */
  readonly isPlaced: boolean;
}

/** Beyond this many, placed components are left where they are without a look at each pair. */
const MAX_CHECKED = 5000;

/** How far to move each component, in whole units, so that none overlaps another. Those with no place are packed below the rest. */
export function arrange(components: readonly Arrangeable[], gap: number): Point[] {
  const shifts: Point[] = [];
  const indexes = [...components.keys()];
  const areaOf = (index: number) => components[index].bounds.width * components[index].bounds.height;
  const placed = indexes.filter((index) => components[index].isPlaced).sort((a, b) => areaOf(b) - areaOf(a));
  const taken: Rect[] = [];
  for (const index of placed) {
    const { bounds } = components[index];
    shifts[index] = placed.length > MAX_CHECKED ? { x: 0, y: 0 } : shiftClear(bounds, taken, gap);
    taken.push({ ...bounds, x: bounds.x + shifts[index].x, y: bounds.y + shifts[index].y });
  }

  const used = unionAll(taken);
  const origin = used ? { x: used.x, y: used.y + used.height + gap } : { x: 0, y: 0 };
  const rest = indexes.filter((index) => !components[index].isPlaced);
  pack(
    rest.map((index) => components[index].bounds),
    gap,
  ).corners.forEach(({ x, y }, i) => {
    const { bounds } = components[rest[i]];
    shifts[rest[i]] = { x: Math.round(origin.x + x - bounds.x), y: Math.round(origin.y + y - bounds.y) };
  });
  return shifts;
}

/** The shortest straight move that takes `rect` off all that is taken. */
function shiftClear(rect: Rect, taken: readonly Rect[], gap: number): Point {
  const hitAt = ({ x, y }: Point) => {
    const moved = inflate({ ...rect, x: rect.x + x, y: rect.y + y }, gap / 3 - 0.5);
    return taken.find((other) => intersects(other, moved));
  };
  if (!hitAt({ x: 0, y: 0 })) return { x: 0, y: 0 };
  const moves: ((hit: Rect) => Point)[] = [
    (hit) => ({ x: 0, y: Math.ceil(hit.y + hit.height + gap - rect.y) }),
    (hit) => ({ x: Math.ceil(hit.x + hit.width + gap - rect.x), y: 0 }),
    (hit) => ({ x: 0, y: Math.floor(hit.y - gap - rect.y - rect.height) }),
    (hit) => ({ x: Math.floor(hit.x - gap - rect.x - rect.width), y: 0 }),
  ];
  const shifts = moves.map((past) => {
    let shift = { x: 0, y: 0 };
    for (let hit = hitAt(shift); hit; hit = hitAt(shift)) shift = past(hit);
    return shift;
  });
  return shifts.reduce((a, b) => (Math.abs(a.x + a.y) <= Math.abs(b.x + b.y) ? a : b));
}
