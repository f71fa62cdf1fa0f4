import type { Point, Rect, Side } from 'rxgraph';
import {
  between,
  centerOf,
  clamp,
  containsPoint,
  distance,
  facingSide,
  NORMALS,
  pointOnSide,
  rectOfEdges,
  SIDES,
} from 'rxgraph/toolkit';
import { childrenOf } from '../graphml/xml';
import type { ParsedEdge } from '../parsed-graph/parsed-graph';
import { type MxCell, partOf, pointIn } from './mx-cells';
import type { MxStyle } from './mx-style';
import type { Ports } from './ports';
import type { Vertex } from './vertices';

/** What an edge ends on. */
export interface Terminal {
  readonly vertex: Vertex;
  readonly row?: MxCell;
}

export interface Route {
  readonly fields: Partial<ParsedEdge>;
  /** Roughly the line that it takes, with its ends. */
  readonly line: readonly Point[];
  /** How much longer the connection is before and after that line, where it runs along the frame of a group. */
  readonly detours: readonly number[];
}

interface End {
  readonly side?: Side;
  readonly anchor?: string;
  readonly point: Point;
}

/** How far a `step` connection runs straight out of a side before it turns. */
const STUB = 20;
const IS_ORTHOGONAL = /^(orthogonal|segment|elbow|entityRelation|sideToSide|topToBottom|loop)EdgeStyle$/;

/** The kind of an edge's line, its waypoints, and where it meets each end. */
export function routeOf(edge: MxCell, source: Terminal, target: Terminal, ports: Ports): Route {
  const { style } = edge;
  const routing = style.isOn('noEdgeStyle') ? '' : (style.get('edgeStyle') ?? '');
  const isOrthogonal = IS_ORTHOGONAL.test(routing);
  const isRelation = routing === 'entityRelationEdgeStyle';
  const [from, to] = [source, target].map(({ vertex, row }) => row?.rect ?? vertex.rect);
  const elbow = elbowOf(routing, style);
  let points = isRelation ? [] : waypointsOf(edge);
  if (elbow) points = elbowPoints(points[0], elbow, from, to);
  // An orthogonal edge keeps waypoints that its ends have since been moved over, and passes them by.
  else if (isOrthogonal)
    points = points.filter((point) => !containsPoint(from, point) && !containsPoint(to, point));

  const endAt = (
    { vertex, row }: Terminal,
    prefix: string,
    waypoint: Point | undefined,
    other: Rect,
  ): End => {
    const rect = row?.rect ?? vertex.rect;
    const fixed = fixedEnd(style, prefix, rect, row ?? vertex.cell);
    const toward = waypoint ?? centerOf(other);
    if (row) {
      const isAbove = !waypoint && other.x < rect.x + rect.width && rect.x < other.x + other.width;
      const facing = isAbove ? 'right' : sideAlong('x', rect, toward);
      const side = fixed?.side === 'left' || fixed?.side === 'right' ? fixed.side : facing;
      return { anchor: ports.onRow(vertex, row, side as 'left'), side, point: pointOnSide(rect, side, 0.5) };
    }
    // An elbow whose middle run meets the shape has no first run.
    const axis = isRelation ? 'x' : elbow && !spans(rect, elbow, toward) ? elbow : undefined;
    const end =
      fixed ??
      (axis ? middleOf(rect, sideAlong(axis, rect, toward)) : undefined) ??
      (isOrthogonal && waypoint ? levelWith(waypoint, vertex) : undefined);
    if (!end)
      return {
        point: pointOnSide(
          rect,
          facingSide(rect, waypoint ? { ...waypoint, width: 0, height: 0 } : other),
          0.5,
        ),
      };
    return { ...end, anchor: ports.at(vertex, end.side, end.point) };
  };
  const [start, end] = [endAt(source, 'exit', points[0], to), endAt(target, 'entry', points.at(-1), from)];

  const isCurved = style.isOn('curved') && (isOrthogonal || points.length > 0);
  const sideFacing = (own: End, other: End, rect: Rect) =>
    own.anchor ? undefined : (own.side ?? (isOrthogonal && other.side ? sideFor(rect, other) : undefined));
  const isStep = isOrthogonal && !isCurved;
  if (isStep && points.length < 3 && areTooNear(start, end)) points = [];
  if (isStep) points = leaving(target, end, leaving(source, start, points).reverse()).reverse();
  const line = [start.point, ...points, end.point];
  const fields = {
    kind: isCurved ? 'bezier' : isOrthogonal ? 'step' : 'straight',
    points: isCurved ? onCurve(line) : points,
    sourceSide: sideFacing(start, end, from),
    targetSide: sideFacing(end, start, to),
    sourceAnchorId: start.anchor,
    targetAnchorId: end.anchor,
  };
  return { fields, line, detours: isStep ? [detourAt(source, start), detourAt(target, end)] : [0, 0] };
}

/** A connection meets a group in the middle of a side, so it runs along the frame from where the edge met that. */
function detourAt({ vertex }: Terminal, { side, point }: End): number {
  return side && vertex.node.isGroup ? distance(point, pointOnSide(vertex.rect, side, 0.5)) : 0;
}

/** Whether two ends face each other with no room for both stubs. Only a connection with no waypoints shortens those. */
function areTooNear(start: End, end: End): boolean {
  if (!start.side || !end.side) return false;
  const [out, into] = [NORMALS[start.side], NORMALS[end.side]];
  const gap = (end.point.x - start.point.x) * out.x + (end.point.y - start.point.y) * out.y;
  return out.x === -into.x && out.y === -into.y && gap > 0 && gap < 2 * STUB;
}

/** The waypoints of an orthogonal edge, in order from one end, fitted to the way that a connection leaves that end. */
function leaving(terminal: Terminal, end: End, points: readonly Point[]): Point[] {
  const { side, point } = end;
  if (!side) return [...points];
  const normal = NORMALS[side];
  const axis = normal.x ? 'x' : 'y';
  const stub = { x: point.x + normal.x * STUB, y: point.y + normal.y * STUB };
  if (detourAt(terminal, end) > STUB) return [stub, ...points];
  // It would overshoot a first corner that is nearer than the stub.
  const gap = points.length ? (points[0][axis] - point[axis]) * normal[axis] : 0;
  const count = gap > 0 && gap < STUB ? points.findIndex((one) => one[axis] !== points[0][axis]) : 0;
  return points.map((one, i) => (count < 0 || i < count ? { ...one, [axis]: stub[axis] } : one));
}

function spans({ x, y, width, height }: Rect, axis: 'x' | 'y', point: Point): boolean {
  return axis === 'x' ? point.x >= x && point.x <= x + width : point.y >= y && point.y <= y + height;
}

function waypointsOf({ geometry, rect: origin }: MxCell): Point[] {
  return childrenOf(partOf(geometry, 'points'))
    .map(pointIn)
    .filter(({ x, y }, i, all) => x !== all[i - 1]?.x || y !== all[i - 1].y)
    .map(({ x, y }) => ({ x: origin.x + x, y: origin.y + y }));
}

/** The axis along which an elbow leaves and arrives. */
function elbowOf(routing: string, style: MxStyle): 'x' | 'y' | undefined {
  if (routing === 'elbowEdgeStyle') return style.get('elbow') === 'vertical' ? 'y' : 'x';
  return routing === 'sideToSideEdgeStyle' ? 'x' : routing === 'topToBottomEdgeStyle' ? 'y' : undefined;
}

/** An elbow's waypoint says only where its middle run is, and need not lie on it. */
function elbowPoints(point: Point | undefined, axis: 'x' | 'y', from: Rect, to: Rect): Point[] {
  const overlap = rectOfEdges(
    Math.max(from.x, to.x),
    Math.max(from.y, to.y),
    Math.min(from.x + from.width, to.x + to.width),
    Math.min(from.y + from.height, to.y + to.height),
  );
  // With no waypoint, shapes that overlap along the axis are joined by the middle run alone.
  if (!point) return (axis === 'x' ? overlap.width : overlap.height) > 0 ? [centerOf(overlap)] : [];
  return [{ ...between(centerOf(from), centerOf(to), 0.5), [axis]: point[axis] }];
}

const middleOf = (rect: Rect, side: Side) => ({ side, point: pointOnSide(rect, side, 0.5) });

function sideAlong(axis: 'x' | 'y', rect: Rect, toward: Point): Side {
  const isBefore = toward[axis] < centerOf(rect)[axis];
  return axis === 'x' ? (isBefore ? 'left' : 'right') : isBefore ? 'top' : 'bottom';
}

/** The side by which a free end reaches a fixed one with the fewest corners. */
function sideFor(rect: Rect, { side, point }: End): Side {
  const isBeside = point.x < rect.x || point.x > rect.x + rect.width;
  const isAboveOrBelow = point.y < rect.y || point.y > rect.y + rect.height;
  if (isBeside && isAboveOrBelow && side)
    return sideAlong(side === 'left' || side === 'right' ? 'y' : 'x', rect, point);
  return facingSide(rect, { ...point, width: 0, height: 0 });
}

/** An end that `exitX` and `exitY`, or `entryX` and `entryY`, fix at a share of the shape's size. */
function fixedEnd(
  style: MxStyle,
  prefix: string,
  rect: Rect,
  shape: MxCell,
): { side: Side; point: Point } | undefined {
  let [x, y] = [style.number(`${prefix}X`), style.number(`${prefix}Y`)];
  if (x === undefined || y === undefined) return undefined;
  [x, y] = [clamp(x, 0, 1), clamp(y, 0, 1)];
  if (shape.style.isOn('flipH')) x = 1 - x;
  if (shape.style.isOn('flipV')) y = 1 - y;
  // The place turns with its shape.
  const direction = ['south', 'west', 'north'].indexOf(shape.style.get('direction') ?? '') + 1;
  const quarters = (direction + Math.round((shape.style.number('rotation') ?? 0) / 90)) & 3;
  for (let i = 0; i < quarters; i++) [x, y] = [1 - y, x];
  const gaps = { left: x, right: 1 - x, top: y, bottom: 1 - y };
  const side = SIDES.reduce((nearest, one) => (gaps[one] < gaps[nearest] ? one : nearest));
  if (gaps[side] === 0.5) return undefined;
  // Lines pass under blocks, so one that went on into a box would lose its arrowhead.
  const point =
    gaps[side] < 0.2 && shape.style.get('shape')
      ? { x: rect.x + x * rect.width, y: rect.y + y * rect.height }
      : undefined;
  return { side, point: point ?? pointOnSide(rect, side, side === 'left' || side === 'right' ? y : x) };
}

/** A free end of an orthogonal edge slides along the side of a box, to be level with the nearest waypoint. */
function levelWith(waypoint: Point, { rect, node }: Vertex): { side: Side; point: Point } {
  const [x, y] = [(waypoint.x - rect.x) / rect.width, (waypoint.y - rect.y) / rect.height];
  const isWithin = (share: number) => share >= 0 && share <= 1;
  const [axis, share] = isWithin(x) ? (['y', x] as const) : (['x', y] as const);
  const side = sideAlong(axis, rect, waypoint);
  const isBox = (node.style?.shape ?? 'text') === 'text';
  return { side, point: pointOnSide(rect, side, isBox && isWithin(share) ? share : 0.5) };
}

/** The waypoints of a curved edge are the control points of quadratic curves, and a connection passes through its own. */
function onCurve(points: readonly Point[]): Point[] {
  return points.slice(1, -1).map((control, i, { length }) => {
    const start = between(points[i], control, i ? 0.5 : 0);
    const end = between(points[i + 2], control, i < length - 1 ? 0.5 : 0);
    return between(between(start, end, 0.5), control, 0.5);
  });
}
