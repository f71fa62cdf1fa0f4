import type { Point, Rect, Side, Waypoint } from 'rxgraph';
import { shift } from 'rxgraph/toolkit';
import type { Orientation } from '../layered/orientation';
import type { Problem, Route } from '../problem';
import type { Link } from './containers';

/** The nodes of one tree at one depth. They all start on one line. */
export interface Level {
  readonly depth: number;
  /** That of its longest node. */
  readonly length: number;
  /** Turns the tree so that it grows from left to right. */
  readonly orientation: Orientation;
}

/** How far a line runs straight out of a port. */
const STUB = 20;
/** A node that is shorter than its level by less than this needs no level run out of it. */
const MIN_RUN = 8;

/** How a line gets from a port to the height at which it leaves the port's level. */
interface Lead {
  readonly port: Point;
  readonly side: Side;
  readonly height: number;
  /** From the port outwards. */
  readonly points: Waypoint[];
}

/** The waypoints that make an edge between neighbouring levels change height only in the gap, where no node is. Others get none. */
export function routeBetween(
  problem: Problem,
  link: Link,
  rects: readonly Rect[],
  levels: readonly Level[],
): Route {
  const way = levels[link.target].depth - levels[link.source].depth;
  if (Math.abs(way) !== 1) return { points: [] };
  const edge = problem.edges[link.edge];
  const [parent, child] = way > 0 ? [link.source, link.target] : [link.target, link.source];
  const { orientation, length } = levels[parent];
  const inFlow = (node: number): Rect => {
    const { width, height } = orientation.size(rects[node]);
    const { x, y } = orientation.toFlow(rects[node], width);
    return { x, y, width, height };
  };
  const heading = way > 0 ? 'right' : 'left';
  const leadAt = (node: number, index: number | undefined, facing: 'left' | 'right') => {
    const port = index === undefined ? undefined : problem.nodes[node].ports?.[index];
    const turned = port && {
      ...orientation.toFlow(shift(port, rects[node])),
      side: orientation.sideToFlow(port.side),
    };
    const clearance = Math.min(STUB, (2 * problem.spacing) / 3);
    return leadOf(inFlow(node), turned, facing, clearance, edge.orthogonal ? undefined : heading);
  };
  const source = leadAt(edge.source, edge.sourcePort, heading);
  const target = leadAt(edge.target, edge.targetPort, way > 0 ? 'left' : 'right');
  const [left, right] = way > 0 ? [source, target] : [target, source];

  const [exit, entry] = [inFlow(parent).x + length, inFlow(child).x];
  const [leftRun, rightRun] = [exit - left.port.x, right.port.x - entry];
  const rise = Math.abs(right.height - left.height);
  const isDirect =
    !edge.collapsed &&
    !left.points.length &&
    !right.points.length &&
    (rise < 1 ||
      (Math.max(leftRun, rightRun) < MIN_RUN &&
        (edge.orthogonal === true || !swingsBack(entry - exit, rise))));
  const points = left.points;
  if (!isDirect && edge.orthogonal) {
    points.push(...[left, right].map(({ height }) => ({ x: (exit + entry) / 2, y: height })));
  } else if (!isDirect) {
    points.push({ x: Math.max(exit, left.port.x + MIN_RUN), y: left.height, heading });
    if (rightRun >= MIN_RUN && entry < (right.points.at(-1)?.x ?? Infinity))
      points.push({ x: entry, y: right.height, heading });
  }
  points.push(...right.points.reverse());

  return {
    points: (way > 0 ? points : points.reverse()).map((point) => ({
      ...orientation.toWorld(point),
      ...(point.heading && { heading: orientation.sideToWorld(point.heading) }),
    })),
    sourceSide: orientation.sideToWorld(source.side),
    targetSide: orientation.sideToWorld(target.side),
  };
}

/** Whether the handles of a curve with no waypoints would be so long that it left the gap. */
function swingsBack(gap: number, rise: number): boolean {
  const length = Math.hypot(gap, rise);
  return Math.min(6 * Math.sqrt(length), length / 2.5) > 1.4 * gap;
}

/** A port that is not on the side `facing` the gap is led along its node, `clearance` from it. A curve has a `heading`. */
function leadOf(
  { x, y, width, height }: Rect,
  given: (Point & { readonly side: Side }) | undefined,
  facing: 'left' | 'right',
  clearance: number,
  heading: Side | undefined,
): Lead {
  const [front, back, ahead] = facing === 'right' ? [x + width, x, 1] : [x, x + width, -1];
  const port = given ?? { x: front, y: y + height / 2, side: facing };
  const { side } = port;
  if (side === facing) return { port, side, height: port.y, points: [] };

  const isAbove = side === 'top' || (side !== 'bottom' && port.y < y + height / 2);
  const lane = isAbove ? y - clearance : y + height + clearance;
  const isBehind = side === 'left' || side === 'right';
  const corners = isBehind
    ? [port.y, lane].map((level) => ({ x: back - ahead * STUB, y: level }))
    : [{ x: port.x, y: lane }];
  const turn = isBehind ? back : port.x + ahead * Math.min(STUB, Math.abs(front - port.x));
  return { port, side, height: lane, points: heading ? [{ x: turn, y: lane, heading }] : corners };
}
