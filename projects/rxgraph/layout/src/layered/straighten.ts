import type { Attachments } from './attachments';
import type { KeptOrder } from './keep-order';
import { type LayerGraph, NODE, UPPER_BORDER } from './layer-graph';
import { limitOf, type Separations } from './separations';

/** A node with several links moves no farther than this to make one level, or it would no longer be centred on them. */
const MAX_NUDGE = 14;
const ROUNDS = 4;
/** Heights are rounded at the end, so a layout that is run again may be this far off. */
const TOLERANCE = 1;

/** Moves items within their room, to make a link level or else shorter. Those that `stay` do not move. */
export function straighten(
  graph: LayerGraph,
  order: Int32Array,
  heights: Float64Array,
  attachments: Attachments,
  separations: Separations,
  stay?: Uint8Array,
): void {
  const { kinds, forward, backward } = graph;
  const { tailOffsets, headOffsets } = attachments;
  const levels: number[] = [];
  for (let round = 0; round < ROUNDS; round++) {
    for (let at = 0; at < order.length; at++) {
      const item = order[round % 2 ? order.length - 1 - at : at];
      if (kinds[item] >= UPPER_BORDER || stay?.[item]) continue;
      // The heights at which each of its links would be level.
      levels.length = 0;
      for (let side = 0; side < 2; side++) {
        const { arriving, origins, step } = side ? backward : forward;
        for (let i = arriving.starts[item]; i < arriving.starts[item + 1]; i++) {
          const link = arriving.values[i];
          levels.push(heights[origins[link]] + step * (tailOffsets[link] - headOffsets[link]));
        }
      }
      const height = heights[item];
      let nearest = Infinity;
      let top = Infinity;
      let bottom = -Infinity;
      for (const level of levels) {
        if (Math.abs(level - height) < Math.abs(nearest - height)) nearest = level;
        top = Math.min(top, level);
        bottom = Math.max(bottom, level);
      }
      if (!levels.length || nearest === height) continue;
      const highest = limitOf(separations, heights, item, -1);
      const lowest = limitOf(separations, heights, item, 1);
      const isOutside = height < top || height > bottom;
      if (kinds[item] === NODE && !isOutside && Math.abs(nearest - height) > MAX_NUDGE) continue;
      const fitting = [nearest, ...(kinds[item] === NODE ? [] : levels)].find(
        (level) => level >= highest && level <= lowest,
      );
      heights[item] = fitting ?? (isOutside ? Math.min(Math.max(nearest, highest), lowest) : height);
    }
  }
}

/** Heights as near to the present ones as the separations allow: the mean of giving way downwards and giving way upwards. */
export function keepHeights(
  { kinds }: LayerGraph,
  { order, heights, isPlaced: hasHeight }: KeptOrder,
  separations: Separations,
): Float64Array {
  // A line is drawn anew in any case, so it gives way to nodes.
  const isPlaced = hasHeight.map((has, item) => +(has && kinds[item] === NODE));
  const pushed = (start: Float64Array, way: 1 | -1, yields: (item: number) => boolean) => {
    const result = start.slice();
    for (const item of way > 0 ? order : order.toReversed()) {
      const limit = limitOf(separations, result, item, way > 0 ? -1 : 1);
      if (yields(item) || way * (limit - result[item]) > (isPlaced[item] ? TOLERANCE : 0))
        result[item] = limit;
    }
    return result;
  };
  // What has no place of its own first finds one between those that have, so that it pushes them no farther than it must.
  const [highest, lowest] = ([1, -1] as const).map((way) => pushed(heights, way, (item) => !isPlaced[item]));
  const wanted = heights.map((height, item) => {
    if (isPlaced[item]) return height;
    const low = lowest[item];
    const high = highest[item];
    const own = kinds[item] < UPPER_BORDER ? height : kinds[item] === UPPER_BORDER ? low : high;
    return high > low ? (high + low) / 2 : Number.isFinite(own) ? Math.min(Math.max(own, high), low) : height;
  });
  const [down, up] = [pushed(wanted, 1, () => false), pushed(wanted, -1, () => false)];
  return down.map((height, item) => (height + up[item]) / 2);
}
