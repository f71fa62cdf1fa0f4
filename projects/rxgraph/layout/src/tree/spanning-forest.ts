import { type Arcs, bucket, type Buckets, bucketsOf, depthFirst, range } from '../layered/arcs';

/** A tree that spans one connected part of a graph. */
export interface SpanningTree {
  /** The root first, and each node after its parent. */
  readonly nodes: readonly number[];
  /** Whether its arcs run towards the root, as those of "reports to" do. */
  readonly converges: boolean;
}

export interface SpanningForest {
  readonly trees: readonly SpanningTree[];
  /** By node: the arc that joins it to its parent, either way, or -1 for a root. */
  readonly parentArcs: Int32Array;
}

/** One tree for each connected part. It is as shallow as it can be, and takes an arc backwards only where it must. */
export function spanningForest(arcs: Arcs): SpanningForest {
  const { nodeCount, tails, heads } = arcs;
  const forwards = { arcs: bucketsOf(tails, nodeCount), ends: heads };
  const backwards = { arcs: bucketsOf(heads, nodeCount), ends: tails };
  const sourcesOf = (nodes: Iterable<number>) => [...nodes].filter((node) => isEmpty(backwards.arcs, node));

  // Sources claim first, so that a node on a cycle is a root only if no source leads to as much.
  const claims = new Int32Array(nodeCount);
  const all = range(nodeCount);
  for (const root of depthFirst(arcs, [...sourcesOf(all), ...all], forwards.arcs).rootOf) claims[root]++;

  const [scratch, parentArcs] = [0, 1].map(() => new Int32Array(nodeCount).fill(UNSEEN));
  const trees: SpanningTree[] = [];
  for (const start of all) {
    if (scratch[start] !== UNSEEN) continue;
    const part = grow(start, forwards, backwards, scratch);
    const converges = sourcesOf(part).length > 1 && part.every((node) => hasOneEnd(forwards, node));
    const root = converges
      ? (part.find((node) => isEmpty(forwards.arcs, node)) ?? start)
      : part.reduce((best, node) => (claims[node] > claims[best] ? node : best));
    const nodes = converges
      ? grow(root, backwards, forwards, parentArcs)
      : grow(root, forwards, backwards, parentArcs);
    trees.push({ nodes, converges });
  }
  return { trees, parentArcs };
}

const UNSEEN = -2;

/** The arcs of each node, and by arc the node at its other end. */
interface Adjacency {
  readonly arcs: Buckets;
  readonly ends: ArrayLike<number>;
}

const isEmpty = ({ starts }: Buckets, node: number) => starts[node] === starts[node + 1];

function hasOneEnd({ arcs, ends }: Adjacency, node: number): boolean {
  return bucket(arcs, node).every((arc, _, all) => ends[arc] === ends[all[0]]);
}

/** Breadth first along `preferred`, and along `other` whenever that has run out. */
function grow(root: number, preferred: Adjacency, other: Adjacency, parentArcs: Int32Array): number[] {
  const nodes = [root];
  parentArcs[root] = -1;
  const follow = ({ arcs: { starts, values }, ends }: Adjacency, node: number) => {
    for (let i = starts[node]; i < starts[node + 1]; i++) {
      const end = ends[values[i]];
      if (parentArcs[end] !== UNSEEN) continue;
      parentArcs[end] = values[i];
      nodes.push(end);
    }
  };
  for (let [ahead, behind] = [0, 0]; behind < nodes.length;) {
    if (ahead < nodes.length) follow(preferred, nodes[ahead++]);
    else follow(other, nodes[behind++]);
  }
  return nodes;
}
