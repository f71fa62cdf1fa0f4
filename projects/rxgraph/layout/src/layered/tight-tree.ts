import { MinHeap } from '../min-heap';
import { type Arcs, type Buckets, bucketsOf, topologicalOrder } from './arcs';

/** A connected, acyclic graph whose heads must each be ranked at least `lengths` after their tails. */
export interface RankConstraints extends Arcs {
  readonly tails: Int32Array;
  readonly heads: Int32Array;
  readonly lengths: Int32Array;
  /** What each rank of an arc's length costs. */
  readonly weights: Int32Array;
}

/** Feasible ranks, and a spanning tree of arcs that have no slack under them. */
export interface TightTree {
  readonly ranks: Int32Array;
  /** By node: the arc to its parent, or -1 for the root. */
  readonly parentArcs: Int32Array;
  /** Each node after its parent. */
  readonly order: Int32Array;
}

/** The arcs at each node, as `2 × arc` at the tail and one more at the head. */
export function incidenceOf({ nodeCount, tails, heads }: RankConstraints): Buckets {
  const ends = new Int32Array(2 * tails.length);
  for (let arc = 0; arc < tails.length; arc++) {
    ends[2 * arc] = tails[arc];
    ends[2 * arc + 1] = heads[arc];
  }
  return bucketsOf(ends, nodeCount);
}

/** Each node as early as it can be, and then as late as it can be if more weight leaves it than enters. */
function initialRanks(constraints: RankConstraints): Int32Array {
  const { nodeCount, tails, heads, lengths, weights } = constraints;
  const outgoing = bucketsOf(tails, nodeCount);
  const { starts, values } = outgoing;
  const order = topologicalOrder(constraints, outgoing);
  const [ranks, pulls] = [new Int32Array(nodeCount), new Int32Array(nodeCount)];
  for (const node of order) {
    for (let i = starts[node]; i < starts[node + 1]; i++) {
      const arc = values[i];
      ranks[heads[arc]] = Math.max(ranks[heads[arc]], ranks[node] + lengths[arc]);
      pulls[node] += weights[arc];
      pulls[heads[arc]] -= weights[arc];
    }
  }
  for (const node of order.reverse()) {
    let latest = Infinity;
    for (let i = starts[node]; i < starts[node + 1]; i++)
      latest = Math.min(latest, ranks[heads[values[i]]] - lengths[values[i]]);
    if (pulls[node] >= 0 && latest < Infinity) ranks[node] = latest;
  }
  return ranks;
}

/** Grows the tree by the arc of least slack, as Prim does. The whole tree moves to take that slack up, by one shared offset. */
export function tightTree(constraints: RankConstraints, { starts, values }: Buckets): TightTree {
  const { nodeCount, tails, heads, lengths } = constraints;
  const ranks = initialRanks(constraints);
  const parentArcs = new Int32Array(nodeCount).fill(-2);
  const order = new Int32Array(nodeCount);
  const [leaving, entering] = [new MinHeap(), new MinHeap()];
  const slackOf = (arc: number) => ranks[heads[arc]] - ranks[tails[arc]] - lengths[arc];
  let [size, offset] = [0, 0];
  const add = (node: number, arc: number) => {
    parentArcs[(order[size++] = node)] = arc;
    ranks[node] -= offset;
    for (let i = starts[node]; i < starts[node + 1]; i++) {
      const next = values[i] >> 1;
      const isAtHead = values[i] & 1;
      // Among arcs of equal slack the earliest comes first, which keeps the tree shallow.
      if (parentArcs[(isAtHead ? tails : heads)[next]] === -2)
        (isAtHead ? entering : leaving).push(next, slackOf(next) + size / (nodeCount + 1));
    }
  };
  const firstOpen = (heap: MinHeap, outerEnds: Int32Array) => {
    while (heap.size && parentArcs[outerEnds[heap.first]] !== -2) heap.pop();
    return heap.size ? heap.first : -1;
  };

  add(0, -1);
  while (size < nodeCount) {
    const out = firstOpen(leaving, heads);
    const into = firstOpen(entering, tails);
    const isOut = into < 0 || (out >= 0 && leaving.least - offset <= entering.least + offset);
    offset = isOut ? slackOf(out) : -slackOf(into);
    add(isOut ? heads[out] : tails[into], isOut ? out : into);
  }
  return { ranks, parentArcs, order };
}
