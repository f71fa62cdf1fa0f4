import type { Point, Side } from 'rxgraph';
import { lookUp } from 'rxgraph/toolkit';
import type { Flow } from './flow';
import { endOf, LABEL, type LayerGraph, LOWER_BORDER, UPPER_BORDER } from './layer-graph';
import type { Ranking } from './rank';

/** How far from its node a line runs that goes round it, one that turns into a port on that side, and the next such line. */
const [LANE_CLEARANCE, PORT_CLEARANCE, LANE_SPACING] = [12, 24, 10];
/** Beyond this many lanes on one side of a node, lines share the outermost. */
const MAX_LANES = 12;

/** An end of an edge that does not face along its link, so the line goes round the node in a lane above or below it. */
export interface Detour extends Point {
  readonly side: Side;
}

/** Where links meet their items, and the room that each item takes. All heights are from an item's middle. */
export interface Attachments {
  /** By link. */
  readonly tailOffsets: Float64Array;
  readonly headOffsets: Float64Array;
  /** By item. */
  readonly above: Float64Array;
  readonly below: Float64Array;
  /** By twice the edge, and one more for its right end. Each is from its node's top left corner. */
  readonly detours: ReadonlyMap<number, Detour>;
}

/** @param places By item, its place in the order of all. */
export function attach(flow: Flow, { ways }: Ranking, graph: LayerGraph, places: Int32Array): Attachments {
  const { nodes, edges } = flow;
  const { kinds, owners, forward, backward, firstLinks } = graph;
  const [above, below] = [new Float64Array(kinds.length), new Float64Array(kinds.length)];
  kinds.forEach((kind, item) => {
    const { height = 0, margins, padding } = nodes[item] ?? {};
    if (kind === UPPER_BORDER) below[item] = padding?.top ?? 0;
    else if (kind === LOWER_BORDER) above[item] = nodes[owners[item]].padding?.bottom ?? 0;
    else if (kind === LABEL) above[item] = below[item] = (edges[owners[item]].label?.height ?? 8) / 2;
    else [above[item], below[item]] = [height / 2 + (margins?.top ?? 0), height / 2 + (margins?.bottom ?? 0)];
  });

  const offsets = [new Float64Array(forward.origins.length), new Float64Array(forward.origins.length)];
  const detours = new Map<number, Detour>();
  /** By node and side, the lane of each port. */
  const lanes = new Map<number, Map<unknown, number>>();
  edges.forEach((edge, index) => {
    if (!ways[index] || (ways[index] > 0 && (edge.sourcePort ?? edge.targetPort) === undefined)) return;
    const links = [firstLinks[index], firstLinks[index + 1] - 1];
    const ends = [endOf(flow, edge, ways[index], 0), endOf(flow, edge, ways[index], 1)];
    // Without a port, an edge that runs back leaves and arrives by the top or the bottom, clear of the forward ones.
    const loopsBack = ways[index] < 0;
    let wasAbove = lookUp({ top: true, bottom: false }, ends[1].port?.side);
    ends.forEach(({ node, port: own }, end) => {
      const { width, height, padding } = nodes[node];
      const neighbour = (end ? forward : backward).origins[links[end]];
      // A single link keeps to one side of both nodes, or it would cross over between them.
      const prefersAbove =
        (links[0] === links[1] ? wasAbove : undefined) ?? passesAbove(graph, places, node, neighbour, end);
      const isAbove = own?.side === 'top' || (own?.side !== 'bottom' && prefersAbove);
      const port =
        own ??
        (loopsBack && !padding
          ? { x: width / 2, y: isAbove ? 0 : height, side: isAbove ? 'top' : 'bottom' }
          : undefined);
      if (!port) return;
      offsets[end][links[end]] = port.y - height / 2;
      if (port.side === (end ? 'left' : 'right')) return;

      const [key, room] = [2 * node + +isAbove, isAbove ? above : below];
      const taken = lanes.get(key) ?? new Map<unknown, number>();
      const clearance = port.side === 'top' || port.side === 'bottom' ? PORT_CLEARANCE : LANE_CLEARANCE;
      if (!taken.has(own ?? end) && taken.size < MAX_LANES)
        room[node] = Math.max(room[node] + LANE_SPACING, height / 2 + clearance);
      const lane = taken.get(own ?? end) ?? room[node];
      lanes.set(key, taken.set(own ?? end, lane));
      offsets[end][links[end]] = isAbove ? -lane : lane;
      wasAbove = isAbove;
      detours.set(2 * index + end, port);
    });
  });
  return { tailOffsets: offsets[0], headOffsets: offsets[1], above, below, detours };
}

/** Whether the line to `neighbour` lies above most of the node's other lines on that side. */
function passesAbove(
  { forward, backward }: LayerGraph,
  places: Int32Array,
  node: number,
  neighbour: number,
  end: number,
): boolean {
  const { arriving, origins } = end ? forward : backward;
  let balance = 0;
  for (
    let i = arriving.starts[node];
    i < Math.min(arriving.starts[node + 1], arriving.starts[node] + 32);
    i++
  )
    balance += Math.sign(places[origins[arriving.values[i]]] - places[neighbour]);
  return (balance || places[node] - places[neighbour]) > 0;
}
