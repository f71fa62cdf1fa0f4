import type { Work } from '../problem';
import { topologicalOrder } from './arcs';
import type { Attachments } from './attachments';
import { type LayerGraph, UPPER_BORDER } from './layer-graph';
import { optimalRanks } from './network-simplex';
import { limitOf, type Separations } from './separations';

/** An alignment that is this much taller than its items packed tight has drifted, in steps that add up. */
const MAX_SPREAD = 1.05;
/** With more items than this, putting it right takes long enough that only a worse drift is worth it. */
const [MANY_ITEMS, MAX_SPREAD_OF_MANY] = [2000, 1.4];
/** Small drawings are left as they are, since a centred parent matters more there than the room that it takes. */
const MIN_ITEMS = 150;
/** What a unit of height costs on a link to a leaf or on a long edge, and on any other. */
const [LIGHT, HEAVY] = [1, 2];

/** The work that it may take, in all and for each arc. */
const [STEPS, STEPS_PER_ARC] = [3e6, 150];

function spanOf(heights: Float64Array): number {
  return heights.reduce((a, b) => Math.max(a, b)) - heights.reduce((a, b) => Math.min(a, b));
}

/** Whether the heights of a large drawing take far more room than its order needs. */
export function isSpreadOut(heights: Float64Array, separations: Separations): boolean {
  if (heights.length < MIN_ITEMS) return false;
  const packed = new Float64Array(heights.length);
  for (const item of topologicalOrder({ nodeCount: heights.length, ...separations }, separations.downward))
    packed[item] = Math.max(limitOf(separations, packed, item, -1), 0);
  return spanOf(heights) > (heights.length > MANY_ITEMS ? MAX_SPREAD_OF_MANY : MAX_SPREAD) * spanOf(packed);
}

/**
 * Heights that make the links as level as they can be in sum. It is the ranking problem again, with a node for each link
 * that lies above both of its ends (Gansner, Koutsofios, North and Vo 1993).
 */
export function* shortenLinks(
  graph: LayerGraph,
  { tailOffsets, headOffsets }: Attachments,
  separations: Separations,
  effort: number,
): Work<Float64Array> {
  const { kinds, owners, forward, backward, isLong } = graph;
  const [itemCount, linkCount] = [kinds.length, isLong.length];
  const borders = [...kinds.keys()].filter((item) => kinds[item] === UPPER_BORDER);
  const [tails, heads, lengths, weights] = [0, 1, 2, 3].map(
    () => new Int32Array(separations.gaps.length + 2 * linkCount + borders.length),
  );
  let arc = 0;
  const constrain = (tail: number, head: number, length: number, weight: number) => {
    tails[arc] = tail;
    heads[arc] = head;
    lengths[arc] = length;
    weights[arc++] = weight;
  };
  const degreeOf = (item: number) =>
    forward.arriving.starts[item + 1] -
    forward.arriving.starts[item] +
    backward.arriving.starts[item + 1] -
    backward.arriving.starts[item];
  for (let link = 0; link < linkCount; link++) {
    const tail = forward.origins[link];
    const head = backward.origins[link];
    const weight = isLong[link] || degreeOf(tail) === 1 || degreeOf(head) === 1 ? LIGHT : HEAVY;
    const offset = Math.round(tailOffsets[link] - headOffsets[link]);
    constrain(itemCount + link, tail, Math.max(-offset, 0), weight);
    constrain(itemCount + link, head, Math.max(offset, 0), weight);
  }
  separations.gaps.forEach((gap, i) =>
    constrain(separations.tails[i], separations.heads[i], Math.ceil(gap), 0),
  );
  for (const border of borders) constrain(border, owners[border], 0, HEAVY);
  const ranks = yield* optimalRanks(
    { nodeCount: itemCount + linkCount, tails, heads, lengths, weights },
    STEPS * effort + STEPS_PER_ARC * arc,
  );
  return Float64Array.from(ranks.subarray(0, itemCount));
}
