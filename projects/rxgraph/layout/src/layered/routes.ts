import type { Point, Side, Waypoint } from 'rxgraph';
import type { Route } from '../problem';
import type { Attachments } from './attachments';
import type { Columns } from './columns';
import type { Flow } from './flow';
import { endOf, LABEL, type LayerGraph } from './layer-graph';
import type { Ranking } from './rank';

/** How far a line runs straight out of a port, and how wide a curve turns. */
const [STUB, TURN] = [20, 24];
/** A node that is narrower than its layer by less than this needs no level run out of the layer. */
const MIN_RUN = 8;

/**
 * A steep curve gets a waypoint, which shortens its handles. With longer ones than the first share it would double back, and
 * cross the curve beside it. In a busy gap the limit is the second, since curves with unlike handles cross each other twice.
 */
const [MAX_REACH, MAX_BUSY_REACH] = [1, 0.55];

/** All that the phases before have worked out. */
export interface Placement {
  readonly flow: Flow;
  readonly ranking: Ranking;
  readonly graph: LayerGraph;
  readonly attachments: Attachments;
  readonly heights: Float64Array;
  readonly columns: Columns;
  readonly corners: readonly Point[];
}

/** How a line gets from a port to the edge of the port's layer. */
interface Lead {
  readonly port: Point;
  readonly side: Side;
  /** From the port outwards. */
  readonly points: Waypoint[];
}

/** The waypoints that keep an edge level through each layer, so that it changes height only in the gaps, where no node is. */
export function routeOf(placement: Placement, index: number): Route {
  const { flow, ranking, graph, attachments, heights, columns } = placement;
  const { orthogonal, label, collapsed } = flow.edges[index];
  const way = ranking.ways[index];
  if (!way) return { points: [] };
  const heading = way > 0 ? 'right' : 'left';
  const first = graph.firstLinks[index];
  const last = graph.firstLinks[index + 1] - 1;
  const left = leadOf(placement, index, 0, heading);
  const right = leadOf(placement, index, 1, heading);
  const points = left.points;
  const add = (point: Waypoint) => {
    const previous = points[points.length - 1];
    if (previous?.x !== point.x || previous.y !== point.y) points.push(point);
  };

  let height = heights[graph.forward.origins[first]] + attachments.tailOffsets[first];
  for (let link = first; link <= last; link++) {
    const head = graph.backward.origins[link];
    const layer = graph.forward.begins[head];
    const next = heights[head] + attachments.headOffsets[link];
    const rise = Math.abs(next - height);
    if (orthogonal && rise > 0 && (rise >= 1 || link === last)) {
      const x = columns.risers[link] || (columns.rights[layer - 1] + columns.lefts[layer]) / 2;
      points.push({ x, y: height }, { x, y: next });
    } else if (rise >= 1) {
      const exit = columns.rights[layer - 1];
      const entry = columns.lefts[layer];
      // Close to its own node's height, a line cannot meet a wider neighbour.
      const isClear = (lead: Lead, run: number) =>
        !lead.points.length && (run < MIN_RUN || rise <= flow.spacing);
      if (link > first || (exit > (points.at(-1)?.x ?? -Infinity) && !isClear(left, exit - left.port.x)))
        add({ x: exit, y: height, heading });
      if (
        link < last ||
        (entry < (right.points.at(-1)?.x ?? Infinity) && !isClear(right, right.port.x - entry))
      )
        add({ x: entry, y: next, heading });
    }
    if (rise >= 1) height = next;
    if (label && graph.kinds[head] === LABEL)
      points.push({
        x: (columns.lefts[layer] + columns.rights[layer]) / 2,
        y: height,
        ...(!orthogonal && { heading }),
        label: true,
      });
  }
  points.push(...right.points.reverse());

  const isLabelInMiddle =
    points.length === 1 &&
    points[0].label &&
    Math.abs(2 * points[0].x - left.port.x - right.port.x) < 2 * MIN_RUN &&
    left.port.y === right.port.y;
  if (isLabelInMiddle) points.pop();
  const maxReach = columns.isBusy[graph.forward.ends[graph.forward.origins[first]]]
    ? MAX_BUSY_REACH
    : MAX_REACH;
  if (!points.length && (collapsed === true || (!orthogonal && isTooSteep(left.port, right.port, maxReach))))
    points.push({ x: left.port.x + (orthogonal ? TURN : MIN_RUN), y: left.port.y, heading });
  if (way > 0) return { points, sourceSide: left.side, targetSide: right.side };
  return { points: points.reverse(), sourceSide: right.side, targetSide: left.side };
}

/** Whether a curve with no waypoints would have handles longer than this share of the way ahead. */
function isTooSteep(from: Point, to: Point, maxReach: number): boolean {
  const length = Math.hypot(to.x - from.x, to.y - from.y);
  return Math.min(6 * Math.sqrt(length), length / 2.5) > maxReach * (to.x - from.x);
}

function leadOf(
  { flow, ranking, graph, attachments, heights, columns, corners }: Placement,
  index: number,
  end: 0 | 1,
  heading: Side,
): Lead {
  const edge = flow.edges[index];
  const { node, port } = endOf(flow, edge, ranking.ways[index], end);
  const link = end ? graph.firstLinks[index + 1] - 1 : graph.firstLinks[index];
  const item = (end ? graph.backward : graph.forward).origins[link];
  const lane = heights[item] + (end ? attachments.headOffsets : attachments.tailOffsets)[link];
  const { width, padding } = flow.nodes[node];
  const side = end ? 'left' : 'right';
  if (padding)
    return {
      port: { x: (end ? columns.lefts : columns.rights)[graph.forward.begins[item]], y: lane },
      side,
      points: [],
    };

  const corner = corners[node];
  const detour = attachments.detours.get(2 * index + end);
  if (!detour) return { port: { x: corner.x + (port?.x ?? (end ? 0 : width)), y: lane }, side, points: [] };
  const at = { x: corner.x + detour.x, y: corner.y + detour.y };
  const ahead = end ? -1 : 1;
  if (detour.side === 'top' || detour.side === 'bottom') {
    const points = [
      edge.orthogonal
        ? { x: at.x, y: lane }
        : { x: at.x + ahead * Math.min(TURN, width / 2), y: lane, heading },
    ];
    return { port: at, side: detour.side, points };
  }
  // The port faces away, so the line turns round and runs back along the node.
  const back = end ? Math.max(at.x, corner.x + width) : Math.min(at.x, corner.x);
  const points = edge.orthogonal
    ? [at.y, lane].map((y) => ({ x: back - ahead * STUB, y }))
    : [{ x: back, y: lane, heading }];
  return { port: at, side: detour.side, points };
}
