import type { Point, Rect, Tone } from 'rxgraph';
import { clamp, rectBetween, unionAll } from 'rxgraph/toolkit';

/** A connection, as the straight line between the middles of its ends. */
export type Chord = readonly [Point, Point];

/** The longer side of the grid, in cells. */
const CELLS = 64;
/** Lines are left as they are where they cover less than this share of the screen. */
const SPARSE = 0.2;
/** How much of the crowding is undone. With 1, every crowded part would be the same grey. */
const UNDONE = 0.75;
/** From about this scale down, the graph itself paints lines ever lighter, so the tone does less. */
const FAR_SCALE = 0.2;
/** A line never fades further, or a canvas would round it to nothing. */
const FAINTEST = 0.03;

/**
 * A tone that lightens each line by how many others run where it does.
 *
 * @param share What share of all connections the chords are.
 */
export function toneFor(chords: readonly Chord[], share: number): Tone {
  const bounds = unionAll(chords.map(([from, to]) => rectBetween(from, to))) as Rect;
  const cell = Math.max(bounds.width, bounds.height, 1) / CELLS;
  const side = CELLS + 1;
  const cellAt = (x: number, y: number) => {
    const column = (x - bounds.x) / cell;
    const row = (y - bounds.y) / cell;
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
  const reliefs = densities.map((density) => density ** -UNDONE);
  let [lastScale, factor] = [NaN, 0];
  const toneAt = (x: number, y: number) => Math.min(reliefs[cellAt(x, y)] * factor, 1);
  return (x0, y0, x1, y1, scale) => {
    if (scale !== lastScale) {
      lastScale = scale;
      // Lines are about a pixel wide at any scale, so density ÷ scale is how many lie over each pixel.
      factor = (SPARSE * Math.min(scale, 0.7)) ** UNDONE * clamp((FAR_SCALE / scale) ** 0.35, 1, 3);
    }
    const dx = x1 - x0;
    const dy = y1 - y0;
    const middle = toneAt(x0 + dx / 2, y0 + dy / 2);
    if (Math.abs(dx) + Math.abs(dy) < cell) return Math.max(middle, FAINTEST);
    // The ends count for less, or every line to a lone block would be at full strength where it crosses the crowd.
    const ends = toneAt(x0 + dx / 8, y0 + dy / 8) + toneAt(x1 - dx / 8, y1 - dy / 8);
    return Math.max(0.7 * middle + 0.15 * ends, FAINTEST);
  };
}
