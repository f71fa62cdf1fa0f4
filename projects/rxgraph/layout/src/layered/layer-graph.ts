import type { Point, Side } from 'rxgraph';
import type { ProblemEdge } from '../problem';
import { type Buckets, bucketsOf, range } from './arcs';
import type { Flow } from './flow';
import type { Ranking } from './rank';

/** What an item is. The item of a group's own index is its upper border. */
export const [NODE, LABEL, SEGMENT, UPPER_BORDER, LOWER_BORDER] = [0, 1, 2, 3, 4];

/** One of the two ways to go through the layers. Going backward, an item begins in its last layer. */
export interface Pass {
  readonly step: 1 | -1;
  /** By item. */
  readonly begins: Int32Array;
  readonly ends: Int32Array;
  /** By layer, the items that begin there. */
  readonly beginning: Buckets;
  /** By item, the links that reach it, from the top down. */
  readonly arriving: Buckets;
  /** By link: the item that it comes from, and where on that item, from -0.5 at the top to 0.5. */
  readonly origins: Int32Array;
  readonly originShares: Float64Array;
}

/**
 * A flow as items in layers, and links between items in neighbouring layers. The middle of a long edge is one item, a
 * segment, however many layers it passes (Eiglsperger, Siebenhaller and Kaufmann 2005), and so is each border of a group.
 * Items that pass through the same layers never cross, so one order of all items gives that of every layer.
 */
export interface LayerGraph {
  readonly layerCount: number;
  /** By item. The first ones are the flow's nodes. */
  readonly kinds: Uint8Array;
  /** By item: the group that it is in, or -1. A border is in the group round its own. */
  readonly groups: Int32Array;
  /** By item: the edge of a label or a segment, and the other border of a border. */
  readonly owners: Int32Array;
  readonly forward: Pass;
  readonly backward: Pass;
  /** By edge, its first link. Its others follow, from left to right. */
  readonly firstLinks: Int32Array;
  /** By link: 1 if its edge runs back or passes a layer of nodes. */
  readonly isLong: Uint8Array;
  /** By layer: 1 if it is there only for labels. */
  readonly isLabelLayer: Uint8Array;
  readonly hasGroups: boolean;
}

/** The left (0) or the right (1) end of an edge, as it lies in the layers. */
export function endOf(
  flow: Flow,
  edge: ProblemEdge,
  way: number,
  end: 0 | 1,
): { node: number; port: (Point & { side: Side }) | undefined } {
  const isSource = way > 0 === !end;
  const node = isSource ? edge.source : edge.target;
  const port = isSource ? edge.sourcePort : edge.targetPort;
  return { node, port: port === undefined ? undefined : flow.nodes[node].ports?.[port] };
}

export function layerGraphOf(flow: Flow, ranking: Ranking): LayerGraph {
  const { nodes, edges } = flow;
  const { layerOf, labelRanks, isLabelLayer } = withLabelLayers(flow, ranking);
  const [kinds, groups, owners, firsts, lasts]: number[][] = [[], [], [], [], []];
  const addItem = (kind: number, group: number, owner: number, first: number, last = first) => {
    groups.push(group);
    owners.push(owner);
    firsts.push(first);
    lasts.push(last);
    return kinds.push(kind) - 1;
  };
  nodes.forEach(({ parent, padding }, node) =>
    addItem(
      padding ? UPPER_BORDER : NODE,
      parent,
      -1,
      layerOf[ranking.firsts[node]],
      layerOf[ranking.lasts[node]],
    ),
  );
  nodes.forEach(
    ({ parent, padding }, node) =>
      padding && (owners[node] = addItem(LOWER_BORDER, parent, node, firsts[node], lasts[node])),
  );

  const [tails, heads, tailShares, headShares, isLong]: number[][] = [[], [], [], [], []];
  const segmentSpan = segmentSpanOf(flow, ranking) ?? isLabelLayer.length;
  const firstLinks = new Int32Array(edges.length + 1);
  edges.forEach((edge, index) => {
    const way = ranking.ways[index];
    firstLinks[index + 1] = firstLinks[index];
    if (!way) return;
    const left = endOf(flow, edge, way, 0);
    const right = endOf(flow, edge, way, 1);
    const from = lasts[left.node];
    const to = firsts[right.node];
    const group = commonGroup(flow, left.node, right.node);
    const passes = way < 0 || ranking.firsts[right.node] - ranking.lasts[left.node] > 1;
    // An edge to a group ends on a point of its own inside the group.
    let tail = nodes[left.node].padding ? addItem(NODE, left.node, -1, from) : left.node;
    let tailShare = shareOf(left.port, nodes[left.node].height);
    const linkTo = (head: number, headShare = 0) => {
      tails.push(tail);
      heads.push(head);
      tailShares.push(tailShare);
      headShares.push(headShare);
      isLong.push(+passes);
      tail = head;
      tailShare = 0;
    };
    const runThrough = (first: number, last: number) => {
      for (let from = first, to; from <= last; from = to + 1) {
        to = Math.min(from - (from % segmentSpan) + segmentSpan - 1, last);
        linkTo(addItem(SEGMENT, group, index, from, to));
      }
    };
    const labelLayer = labelRanks[index] < 0 ? to : layerOf[labelRanks[index]] + 1;
    runThrough(from + 1, labelLayer - 1);
    if (labelLayer < to) linkTo(addItem(LABEL, group, index, labelLayer));
    runThrough(labelLayer + 1, to - 1);
    linkTo(
      nodes[right.node].padding ? addItem(NODE, right.node, -1, to) : right.node,
      shareOf(right.port, nodes[right.node].height),
    );
    firstLinks[index + 1] = tails.length;
  });

  const [firstColumn, lastColumn, tailColumn, headColumn] = [firsts, lasts, tails, heads].map((list) =>
    Int32Array.from(list),
  );
  const layerCount = isLabelLayer.length;
  const passOf = (step: 1 | -1): Pass => {
    const [begins, ends] = step > 0 ? [firstColumn, lastColumn] : [lastColumn, firstColumn];
    const [originShares, ownShares] = step > 0 ? [tailShares, headShares] : [headShares, tailShares];
    const fromTop = ownShares.some(Boolean)
      ? range(tails.length).sort((a, b) => ownShares[a] - ownShares[b] || a - b)
      : undefined;
    return {
      step,
      begins,
      ends,
      beginning: bucketsOf(begins, layerCount),
      arriving: bucketsOf(step > 0 ? headColumn : tailColumn, kinds.length, fromTop),
      origins: step > 0 ? tailColumn : headColumn,
      originShares: Float64Array.from(originShares),
    };
  };
  return {
    layerCount,
    kinds: Uint8Array.from(kinds),
    groups: Int32Array.from(groups),
    owners: Int32Array.from(owners),
    forward: passOf(1),
    backward: passOf(-1),
    firstLinks,
    isLong: Uint8Array.from(isLong),
    isLabelLayer,
    hasGroups: nodes.some(({ padding }) => padding),
  };
}

/**
 * How many layers a segment may pass, if it is limited. Segments are straight, and many long ones stack up like stairs. In a
 * graph large enough for that to cost room, and small enough to afford the items, they may bend every few layers.
 */
function segmentSpanOf({ nodes, edges }: Flow, { firsts }: Ranking): number | undefined {
  const [SPAN, MIN_SIZE, MAX_SIZE] = [4, 250, 3500];
  const passed = edges.reduce(
    (sum, { source, target }) => sum + Math.abs(firsts[target] - firsts[source]),
    0,
  );
  const size = nodes.length + edges.length + passed / SPAN;
  return size > MIN_SIZE && size < MAX_SIZE ? SPAN : undefined;
}

/** Where a port is in the order of its node's ports. */
function shareOf(port: (Point & { side: Side }) | undefined, height: number): number {
  if (!port) return 0;
  return port.side === 'top'
    ? -0.45
    : port.side === 'bottom'
      ? 0.45
      : 0.8 * Math.min(Math.max(port.y / height - 0.5, -0.5), 0.5);
}

/** The innermost group that has both nodes in it, or -1. A group comes before its members. */
function commonGroup({ nodes }: Flow, one: number, other: number): number {
  let a = nodes[one].parent;
  let b = nodes[other].parent;
  while (a !== b) {
    if (a > b) a = nodes[a].parent;
    else b = nodes[b].parent;
  }
  return a;
}

/**
 * Adds a layer after each rank that a label follows. Short parallel edges count as labelled, since an item each is what
 * keeps them apart.
 */
function withLabelLayers(
  flow: Flow,
  { firsts, lasts, ways }: Ranking,
): { layerOf: Int32Array; labelRanks: Int32Array; isLabelLayer: Uint8Array } {
  const rankCount = lasts.reduce((a, b) => Math.max(a, b)) + 1;
  const labelRanks = new Int32Array(flow.edges.length).fill(-1);
  const shortEdges = new Map<number | string, number>();
  flow.edges.forEach((edge, index) => {
    if (!ways[index]) return;
    const left = ways[index] > 0 ? edge.source : edge.target;
    const right = edge.source + edge.target - left;
    const from = lasts[left];
    const to = firsts[right];
    if (edge.label) labelRanks[index] = (from + to - 1) >> 1;
    if (to - from > 1) return;
    const pair = left * flow.nodes.length + right;
    const key =
      (edge.sourcePort ?? edge.targetPort) === undefined
        ? pair
        : [pair, ways[index], edge.sourcePort, edge.targetPort].join();
    const twin = shortEdges.get(key);
    if (twin === undefined) shortEdges.set(key, index);
    else labelRanks[index] = labelRanks[twin] = from;
  });
  const hasLabels = new Uint8Array(rankCount);
  for (const rank of labelRanks) if (rank >= 0) hasLabels[rank] = 1;
  const isLabelLayer: number[] = [];
  const layerOf = Int32Array.from(hasLabels, (has) => isLabelLayer.push(0, ...(has ? [1] : [])) - 1 - has);
  return { layerOf, labelRanks, isLabelLayer: Uint8Array.from(isLabelLayer) };
}
