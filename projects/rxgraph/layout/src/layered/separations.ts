import { type Buckets, bucketsOf } from './arcs';
import type { Attachments } from './attachments';
import { type LayerGraph, LOWER_BORDER, NODE, SEGMENT, UPPER_BORDER } from './layer-graph';
import type { LayerOrder } from './layer-walk';

/** Between two lines, and the most between a line and anything else. */
const [LINE_SPACING, LINE_CLEARANCE] = [10, 20];

/** How far apart the middles of neighbouring items must be: the head of each arc lies at least `gaps` below its tail. */
export interface Separations {
  readonly tails: Int32Array;
  readonly heads: Int32Array;
  readonly gaps: Float64Array;
  /** By item, the arcs to those below it and to those above it. */
  readonly downward: Buckets;
  readonly upward: Buckets;
}

export function separationsOf(
  { kinds }: LayerGraph,
  { neighbours }: LayerOrder,
  { above, below }: Attachments,
  spacing: number,
): Separations {
  const { nodeCount, tails, heads } = neighbours;
  const isBox = (kind: number) => kind === NODE || kind >= UPPER_BORDER;
  const clearance = Math.min(Math.max(spacing, LINE_SPACING), LINE_CLEARANCE);
  const gaps = Float64Array.from(tails, (upper, arc) => {
    const lower = heads[arc];
    const a = kinds[upper];
    const b = kinds[heads[arc]];
    const isInside = a === UPPER_BORDER || b === LOWER_BORDER;
    const between =
      isBox(a) && isBox(b)
        ? spacing
        : isBox(a) || isBox(b)
          ? clearance
          : a === SEGMENT && b === SEGMENT
            ? LINE_SPACING
            : 6;
    return below[upper] + above[lower] + (isInside ? 0 : between);
  });
  return { tails, heads, gaps, downward: bucketsOf(tails, nodeCount), upward: bucketsOf(heads, nodeCount) };
}

/** The highest that an item may be, given those above it; or with `way` 1 the lowest, given those below. */
export function limitOf(
  { tails, heads, gaps, downward, upward }: Separations,
  heights: Float64Array,
  item: number,
  way: 1 | -1,
): number {
  const { starts, values } = way > 0 ? downward : upward;
  const others = way > 0 ? heads : tails;
  let limit = Infinity;
  for (let i = starts[item]; i < starts[item + 1]; i++)
    limit = Math.min(limit, way * heights[others[values[i]]] - gaps[values[i]]);
  return way * limit;
}
