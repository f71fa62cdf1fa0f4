import {
  type Block,
  type Connection,
  type GraphCore,
  type Group,
  GROUP_NAME_HEIGHT as NAME_HEIGHT,
  type Id,
  type Patch,
  type Point,
  type Side,
  type Update,
  type Waypoint,
} from 'rxgraph';
import type { Direction, Solution } from './problem';
import { type LayoutInput, orientAnchors } from './layout-input';
import { followEnds } from './steady/follow-ends';

/** Stands for the move of an open group, which is like that of no other end. */
const RESHAPED: Point = { x: NaN, y: NaN };

/** The patch that moves the graph to a solution. Entities removed since are skipped. */
export function patchFor(
  graph: GraphCore,
  input: LayoutInput,
  solution: Solution,
  direction: Direction,
): Patch {
  const blocks: Update<Block>[] = [];
  const groups: Update<Group>[] = [];
  const moves = { blocks: new Map<Id, Point>(), groups: new Map<Id, Point>() };
  const hasDirection = solution.algorithm === 'layered' || solution.algorithm === 'tree';

  input.nodeSources.forEach(({ kind, entity, rect, inside }, i) => {
    const goal = solution.rects[i];
    if (input.isPartial(i)) return;
    if (input.scope && input.nodes[i].padding) moves.groups.set(entity.id, RESHAPED);
    if (!rect) return;
    if (input.nodes[i].padding) {
      const top = entity.name ? NAME_HEIGHT : 0;
      const frame = {
        x: goal.x,
        y: goal.y + top,
        width: goal.width,
        height: goal.height - top,
      };
      groups.push({ id: entity.id, rect: frame });
      return;
    }
    // A fixed one gets no update of its place, which would undo a move that was made meanwhile.
    const isFixed = input.fixed.has(i);
    const place = { x: goal.x, y: goal.y };
    const by = { x: goal.x - rect.x, y: goal.y - rect.y };
    if (input.scope && (by.x || by.y)) {
      moves[kind].set(entity.id, by);
      for (const inner of ['blocks', 'groups'] as const)
        for (const { id } of inside[inner]) moves[inner].set(id, by);
    }
    const moved = ({ x, y }: Point) => ({ x: x + by.x, y: y + by.y });
    const turns = input.anchorDirection && hasDirection;
    const anchors =
      turns &&
      kind === 'blocks' &&
      orientAnchors(graph.blocks.get(entity.id)?.anchors, input.anchorDirection);
    if (kind === 'blocks')
      blocks.push({ id: entity.id, ...(!isFixed && place), ...(anchors && { anchors }) });
    if (isFixed) return;
    for (const block of inside.blocks) blocks.push({ id: block.id, ...moved(block) });
    for (const { id, rect: own } of kind === 'groups' ? [entity as Group, ...inside.groups] : [])
      if (own) groups.push({ id, rect: { ...own, ...moved(own) } });
  });

  const isUpright = direction === 'up' || direction === 'down';
  const connections = input.connections.map((connection, i): Update<Connection> => {
    const { id } = connection;
    const { source, target } = input.edges[i];
    const isHeld = input.fixed.has(source) && input.fixed.has(target);
    if (isHeld && connection.points?.some(({ auto }) => !auto)) return { id };
    const own = connection.kind ?? graph.settings.connectionKind;
    if (!hasDirection)
      return {
        id,
        kind: own === 'bezier' ? 'straight' : connection.kind,
        points: undefined,
        sourceSide: undefined,
        targetSide: undefined,
      };
    const { points = [], sourceSide, targetSide } = solution.routes?.[i] ?? {};
    const { sourcePort, targetPort, collapsed } = input.edges[i];
    // Left and right are what an end chooses anyway, and one that names no side keeps turning with its block.
    const named = (side: Side | undefined, port: number | undefined) =>
      port === undefined && (side === 'top' || side === 'bottom' || isUpright) ? side : undefined;
    const waypoints =
      points.length && own !== 'routed' ? points.map((point) => automatic(point, collapsed)) : undefined;
    const from = named(sourceSide, sourcePort);
    const to = named(targetSide, targetPort);
    // A field that is given as `undefined` has to be removed, which is slow, so sides are left out where there are none.
    const hasSides = from ?? to ?? connection.sourceSide ?? connection.targetSide;
    return hasSides ? { id, points: waypoints, sourceSide: from, targetSide: to } : { id, points: waypoints };
  });
  const boundary = input.boundary.flatMap(({ id }) => graph.connections.get(id) ?? []);
  const differs = (update: Update<Connection>) => {
    const current = graph.connections.get(update.id);
    for (const field in current && update)
      if (current?.[field as 'points'] !== update[field as 'points']) return true;
    return false;
  };
  return {
    blocks: { update: blocks.filter(({ id }) => graph.blocks.has(id)) },
    groups: { update: groups.filter(({ id }) => graph.groups.has(id)) },
    connections: { update: [...connections, ...followEnds(boundary, moves)].filter(differs) },
  };
}

/** Marks a waypoint as a layout's, and drops digits that only the arithmetic left. */
function automatic({ x, y, heading, label }: Waypoint, collapsed: boolean | undefined): Waypoint {
  const point: { -readonly [Field in keyof Waypoint]: Waypoint[Field] } = {
    x: Math.round(x * 1e3) / 1e3 + 0,
    y: Math.round(y * 1e3) / 1e3 + 0,
    auto: true,
  };
  if (heading) point.heading = heading;
  if (label) point.label = label;
  if (collapsed) point.collapsed = collapsed;
  return point;
}
