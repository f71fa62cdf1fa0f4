import type { Work } from '../problem';
import type { Buckets } from './arcs';
import { incidenceOf, type RankConstraints, tightTree } from './tight-tree';

const STEPS_PER_YIELD = 2e5;

/**
 * Ranks that make the weighted sum of the arcs' lengths least: Gansner, Koutsofios, North and Vo 1993. The least rank is 0.
 *
 * @param budget How many arcs it may look at. The ranks are feasible after every step, so it can stop early.
 */
export function* optimalRanks(constraints: RankConstraints, budget: number): Work<Int32Array> {
  const simplex = new NetworkSimplex(constraints);
  // Small subtrees are cheap to move, and moving them first leaves few large ones to move.
  for (let limit = 4; simplex.steps < budget;) {
    yield simplex.steps / budget;
    if (simplex.improve(limit, simplex.steps + STEPS_PER_YIELD)) continue;
    if (limit >= constraints.nodeCount) break;
    limit *= 8;
  }
  const least = simplex.ranks.reduce((a, b) => Math.min(a, b));
  return simplex.ranks.map((rank) => rank - least);
}

/**
 * The cut value of a tree arc is the sum, over the subtree below it, of each node's weight out less its weight in. So an
 * exchange of arcs changes sums only along the cycle that they close.
 */
class NetworkSimplex {
  readonly ranks: Int32Array;
  steps = 0;

  private readonly incidence: Buckets;
  private readonly parentArcs: Int32Array;
  private readonly isInTree: Uint8Array;
  private readonly sums: Int32Array;
  private readonly sizes: Int32Array;
  /** The nodes on the smaller side of the latest cut, and for each node the latest cut that had it there. */
  private readonly side: Int32Array;
  private readonly marks: Int32Array;
  private cuts = 0;
  private cursor = 0;

  constructor(private readonly constraints: RankConstraints) {
    const { nodeCount, tails, heads, weights } = constraints;
    this.incidence = incidenceOf(constraints);
    const { ranks, parentArcs, order } = tightTree(constraints, this.incidence);
    this.ranks = ranks;
    this.parentArcs = parentArcs;
    this.isInTree = new Uint8Array(tails.length);
    this.sums = new Int32Array(nodeCount);
    this.sizes = new Int32Array(nodeCount).fill(1);
    this.side = new Int32Array(nodeCount);
    this.marks = new Int32Array(nodeCount);
    for (let arc = 0; arc < tails.length; arc++) {
      this.sums[tails[arc]] += weights[arc];
      this.sums[heads[arc]] -= weights[arc];
    }
    for (let i = nodeCount - 1; i > 0; i--) {
      const node = order[i];
      this.isInTree[parentArcs[node]] = 1;
      this.sums[this.parentOf(node)] += this.sums[node];
      this.sizes[this.parentOf(node)] += this.sizes[node];
    }
  }

  /** Exchanges tree arcs that have at most `limit` nodes on one side, until `lastStep`. Returns `false` once there is none to exchange. */
  improve(limit: number, lastStep: number): boolean {
    const { nodeCount, tails } = this.constraints;
    const { parentArcs, sums, sizes } = this;
    for (let idle = 0; idle < nodeCount; idle++) {
      const node = (this.cursor = (this.cursor + 1) % nodeCount);
      const arc = parentArcs[node];
      if (arc < 0 || (tails[arc] === node ? sums[node] : -sums[node]) >= 0) continue;
      if (Math.min(sizes[node], nodeCount - sizes[node]) > limit) continue;
      this.steps += idle >> 2;
      this.exchange(node);
      if (this.steps > lastStep) return true;
      idle = 0;
    }
    return false;
  }

  private parentOf(node: number): number {
    const arc = this.parentArcs[node];
    return this.constraints.tails[arc] + this.constraints.heads[arc] - node;
  }

  /** Replaces the arc above `child` by the tightest that crosses its cut the other way. */
  private exchange(child: number): void {
    const { nodeCount, tails, heads, lengths } = this.constraints;
    const { ranks, side, marks, isInTree } = this;
    const { starts, values } = this.incidence;
    const leaving = this.parentArcs[child];
    const isBelow = 2 * this.sizes[child] <= nodeCount;
    const start = isBelow ? child : this.parentOf(child);
    isInTree[leaving] = 0;
    const count = this.markSide(start);

    // If the side has the leaving arc's tail, it moves back until an arc into it is tight.
    const wantedEnd = tails[leaving] === start ? 1 : 0;
    const outerEnds = wantedEnd ? tails : heads;
    let entering = -1;
    let least = Infinity;
    for (let at = 0; at < count && least > 0; at++) {
      for (let i = starts[side[at]]; i < starts[side[at] + 1]; i++) {
        const arc = values[i] >> 1;
        if ((values[i] & 1) !== wantedEnd || marks[outerEnds[arc]] === this.cuts) continue;
        const slack = ranks[heads[arc]] - ranks[tails[arc]] - lengths[arc];
        if (slack >= least) continue;
        entering = arc;
        least = slack;
      }
    }
    if (least) for (let at = 0; at < count; at++) ranks[side[at]] += wantedEnd ? -least : least;
    isInTree[entering] = 1;
    const outer = outerEnds[entering];
    const inner = tails[entering] + heads[entering] - outer;
    this.rehang(child, isBelow ? inner : outer, isBelow ? outer : inner, entering);
  }

  /** Lists and marks all that the tree joins to `start`, and returns how many that is. */
  private markSide(start: number): number {
    const { tails, heads } = this.constraints;
    const { side, marks, isInTree } = this;
    const { starts, values } = this.incidence;
    const mark = ++this.cuts;
    marks[(side[0] = start)] = mark;
    let count = 1;
    for (let at = 0; at < count; at++) {
      const node = side[at];
      this.steps += starts[node + 1] - starts[node];
      for (let i = starts[node]; i < starts[node + 1]; i++) {
        const arc = values[i] >> 1;
        if (!isInTree[arc]) continue;
        const other = tails[arc] + heads[arc] - node;
        if (marks[other] !== mark) marks[(side[count++] = other)] = mark;
      }
    }
    return count;
  }

  /** Hangs the subtree of `child` from `parent` instead, by `arc`, which ends in the subtree at `top`. */
  private rehang(child: number, top: number, parent: number, arc: number): void {
    const { sums, sizes, parentArcs } = this;
    const sum = sums[child];
    const size = sizes[child];
    // An ancestor's subtree is larger, so stepping up from the smaller of the two never passes the common one.
    for (let loser = this.parentOf(child), gainer = parent; loser !== gainer; this.steps++) {
      if (sizes[loser] < sizes[gainer]) {
        sums[loser] -= sum;
        sizes[loser] -= size;
        loser = this.parentOf(loser);
      } else {
        sums[gainer] += sum;
        sizes[gainer] += size;
        gainer = this.parentOf(gainer);
      }
    }
    let sumBelow = 0;
    let sizeBelow = 0;
    let arcAbove = arc;
    for (let node = top; ;) {
      const next = this.parentOf(node);
      const ownArc = parentArcs[node];
      const ownSum = sums[node];
      const ownSize = sizes[node];
      parentArcs[node] = arcAbove;
      sums[node] = sum - sumBelow;
      sizes[node] = size - sizeBelow;
      if (node === child) return;
      node = next;
      arcAbove = ownArc;
      sumBelow = ownSum;
      sizeBelow = ownSize;
    }
  }
}
