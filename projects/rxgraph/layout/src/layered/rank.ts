import type { Work } from '../problem';
import { range } from './arcs';
import { acyclicPlaces } from './break-cycles';
import type { Flow } from './flow';
import { optimalRanks } from './network-simplex';

/** The layers of a flow's nodes. */
export interface Ranking {
  /** By node: its first and its last layer, which differ only for a group. No layer is empty. */
  readonly firsts: Int32Array;
  readonly lasts: Int32Array;
  /** By edge: 1 if it runs with the flow, -1 if against it, and 0 if an end is a group whose layers the other end shares. */
  readonly ways: Int8Array;
}

/** Against the weight of an edge, 1: what a group's length costs, and a node's distance from the layer that it is in now. */
const [GROUP_WEIGHT, STAYING_WEIGHT] = [1, 4];

/** The work that ranking may take, in all and for each arc. */
const [MIN_STEPS, STEPS_PER_ARC] = [4e6, 400];

/** Puts each node in a layer, so that edges are short and few run back. */
export function* rank(flow: Flow): Work<Ranking> {
  const { nodes, edges } = flow;
  // A group is two variables, its start and its end, which its members lie between.
  let nodeCount = nodes.length;
  const ends = Int32Array.from(nodes, ({ padding }, node) => (padding ? nodeCount++ : node));
  const [tails, heads, lengths, weights]: number[][] = [[], [], [], []];
  const constrain = (tail: number, head: number, length: number, weight: number) => {
    tails.push(tail);
    heads.push(head);
    lengths.push(length);
    weights.push(weight);
  };
  nodes.forEach(({ parent, padding }, node) => {
    if (padding) constrain(node, ends[node], 0, GROUP_WEIGHT);
    if (parent < 0) return;
    constrain(parent, node, 0, 0);
    constrain(ends[node], ends[parent], 0, 0);
  });

  const places = placesInRow(flow, ends, nodeCount, tails, heads);
  const ways = Int8Array.from(edges, ({ source, target }) => {
    const way = places[ends[source]] < places[target] ? 1 : places[ends[target]] < places[source] ? -1 : 0;
    if (way) constrain(ends[way > 0 ? source : target], way > 0 ? target : source, 1, 1);
    return way;
  });

  const current = flow.incremental ? currentLayers(flow) : undefined;
  const origin = current ? nodeCount++ : -1;
  // The distance between two variables is the least length of two arcs that reach them from a third.
  current?.forEach((layer, node) => {
    if (layer < 0) return;
    constrain(nodeCount, node, layer, STAYING_WEIGHT);
    constrain(nodeCount++, origin, 0, STAYING_WEIGHT);
  });

  const [tailColumn, headColumn] = [Int32Array.from(tails), Int32Array.from(heads)];
  const ranks = yield* optimalRanks(
    {
      nodeCount,
      tails: tailColumn,
      heads: headColumn,
      lengths: Int32Array.from(lengths),
      weights: Int32Array.from(weights),
    },
    MIN_STEPS + STEPS_PER_ARC * tails.length,
  );
  return { ...withoutEmptyLayers(flow, ranks), ways };
}

/** An order of the variables in which the nesting arcs all point forward, and most edges do. */
function placesInRow(
  { nodes, edges, incremental }: Flow,
  ends: Int32Array,
  nodeCount: number,
  tails: number[],
  heads: number[],
): Float64Array {
  const arcs = {
    nodeCount,
    tails: tails.concat(edges.map(({ source }) => ends[source])),
    heads: heads.concat(edges.map(({ target }) => target)),
  };
  const preferred = incremental
    ? Float64Array.from(range(nodeCount), (node) => nodes[node]?.place?.x ?? Number.MAX_VALUE)
    : undefined;
  const places = Float64Array.from(acyclicPlaces(arcs, preferred));
  // A member comes after its group, so each is settled before its group is widened to hold it.
  for (let node = nodes.length - 1; node >= 0; node--) {
    const { parent } = nodes[node];
    if (parent < 0) continue;
    places[parent] = Math.min(places[parent], places[node] - 0.001);
    places[ends[parent]] = Math.max(places[ends[parent]], places[ends[node]] + 0.001);
  }
  return places;
}

/** By node, the column that it stands in now, or -1 if it has no place. */
function currentLayers({ nodes }: Flow): Int32Array {
  const layers = new Int32Array(nodes.length).fill(-1);
  const middleOf = (node: number) => (nodes[node].place?.x ?? 0) + nodes[node].width / 2;
  const placed = range(nodes.length).filter((node) => !!nodes[node].place);
  let [layer, end] = [-1, -Infinity];
  for (const node of placed.sort((a, b) => middleOf(a) - middleOf(b) || a - b)) {
    if (middleOf(node) > end) [layer, end] = [layer + 1, Infinity];
    end = Math.min(end, middleOf(node) + nodes[node].width / 2);
    layers[node] = layer;
  }
  return layers;
}

function withoutEmptyLayers({ nodes }: Flow, ranks: Int32Array): Pick<Ranking, 'firsts' | 'lasts'> {
  const used = new Set<number>();
  nodes.forEach(({ padding }, node) => padding ?? used.add(ranks[node]));
  const layerOf = new Map(Array.from(Int32Array.from(used).sort(), (rank, layer) => [rank, layer]));
  const [firsts, lasts] = [new Int32Array(nodes.length).fill(used.size), new Int32Array(nodes.length)];
  for (let node = nodes.length - 1; node >= 0; node--) {
    const { parent, padding } = nodes[node];
    if (!padding) firsts[node] = lasts[node] = layerOf.get(ranks[node]) as number;
    if (parent < 0) continue;
    firsts[parent] = Math.min(firsts[parent], firsts[node]);
    lasts[parent] = Math.max(lasts[parent], lasts[node]);
  }
  return { firsts, lasts };
}
