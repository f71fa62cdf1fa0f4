import type { Point, Rect, Tone } from 'rxgraph';
import { rectBetween, unionAll } from 'rxgraph/toolkit';

/** A connection, as the straight line between the middles of its ends. */
export type Chord = readonly [Point, Point];

/** The longer side of the grid, in cells. */
const CELLS = 64;
/** Lines are left as they are where they cover less than this share of the screen. */
const SPARSE = 0.2;
/** A line never fades further, or a canvas would round it to nothing. */
const FAINTEST = 0.03;

/**
 * A tone that lightens each line by how many others run where it does. It undoes most of the crowding but not all,
 * so that a denser part is still darker.
 *
 * @param share What share of all connections the chords are.
 */
export function toneFor(chords: readonly Chord[], share: number): Tone {
  const bounds = unionAll(chords.map(([from, to]) => rectBetween(from, to))) as Rect;
  const cell = Math.max(bounds.width, bounds.height, 1) / CELLS;
  const side = CELLS + 1;
  const cellAt = (x: number, y: number) => {
    const [column, row] = [(x - bounds.x) / cell, (y - bounds.y) / cell];
    return column >= 0 && row >= 0 && column < side && row < side
      ? (row | 0) * side + (column | 0)
      : side * side;
  };
  /** The length of line for each unit of area. The last cell stands for all that is outside, and stays empty. */
  const densities = new Float32Array(side * side + 1);
  for (const [from, to] of chords) {
    const length = Math.hypot(to.x - from.x, to.y - from.y);
    const steps = Math.ceil(length / cell);
    for (let step = 0.5; step < steps; step++) {
      const [x, y] = [from.x + ((to.x - from.x) * step) / steps, from.y + ((to.y - from.y) * step) / steps];
      densities[cellAt(x, y)] += length / steps / (cell * cell * share);
    }
  }
  return (x0, y0, x1, y1, scale) => {
    const [dx, dy] = [x1 - x0, y1 - y0];
    const middle = densities[cellAt(x0 + dx / 2, y0 + dy / 2)];
    const density =
      Math.abs(dx) + Math.abs(dy) < cell
        ? middle
        : (densities[cellAt(x0 + dx / 6, y0 + dy / 6)] +
            middle +
            densities[cellAt(x1 - dx / 6, y1 - dy / 6)]) /
          3;
    // Lines are about a pixel wide at any scale, so this is how many lie over each pixel.
    const coverage = density / Math.min(scale, 0.7);
    if (coverage <= SPARSE) return 1;
    const root = Math.sqrt(SPARSE / coverage);
    return Math.max(root * Math.sqrt(root), FAINTEST);
  };
}
