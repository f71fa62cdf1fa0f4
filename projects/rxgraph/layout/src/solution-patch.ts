import {
  type Block,
  type Connection,
  type GraphCore,
  type Group,
  GROUP_NAME_HEIGHT as NAME_HEIGHT,
  type Patch,
  type Point,
  type Side,
  type Update,
  type Waypoint,
} from 'rxgraph';
import type { Direction, Solution } from './problem';
import { type LayoutInput, orientAnchors } from './layout-input';

/** The patch that moves the graph a fraction `progress` towards a solution. Entities removed since are skipped. */
export function patchFor(
  graph: GraphCore,
  input: LayoutInput,
  solution: Solution,
  direction: Direction,
  progress = 1,
): Patch {
  const blocks: Update<Block>[] = [];
  const groups: Update<Group>[] = [];
  const hasDirection = solution.algorithm === 'layered' || solution.algorithm === 'tree';
  const interpolate = (from: number, to: number) => (progress === 1 ? to : from + (to - from) * progress);

  input.nodeSources.forEach(({ kind, entity, rect, inside }, i) => {
    const goal = solution.rects[i];
    if (!rect) return;
    if (input.nodes[i].padding) {
      const top = entity.name ? NAME_HEIGHT : 0;
      const frame = {
        x: interpolate(rect.x, goal.x),
        y: interpolate(rect.y, goal.y + top),
        width: interpolate(rect.width, goal.width),
        height: interpolate(rect.height, goal.height - top),
      };
      groups.push({ id: entity.id, rect: frame });
      return;
    }
    const place = { x: interpolate(rect.x, goal.x), y: interpolate(rect.y, goal.y) };
    const moved = ({ x, y }: Point) => ({ x: x - rect.x + place.x, y: y - rect.y + place.y });
    const turns = progress === 1 && input.anchorDirection && hasDirection;
    const anchors =
      turns &&
      kind === 'blocks' &&
      orientAnchors(graph.blocks.get(entity.id)?.anchors, input.anchorDirection);
    if (kind === 'blocks') blocks.push({ id: entity.id, ...place, ...(anchors && { anchors }) });
    for (const block of inside.blocks) blocks.push({ id: block.id, ...moved(block) });
    for (const { id, rect: own } of kind === 'groups' ? [entity as Group, ...inside.groups] : [])
      if (own) groups.push({ id, rect: { ...own, ...moved(own) } });
  });

  const isUpright = direction === 'up' || direction === 'down';
  const connections = input.connections.map((connection, i): Update<Connection> => {
    const { id } = connection;
    // Waypoints would be in the wrong place while the blocks are moving.
    if (progress < 1) return { id, points: undefined };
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
    return {
      id,
      points:
        points.length && own !== 'routed'
          ? points.map((point) => automatic(collapsed ? { ...point, collapsed } : point))
          : undefined,
      sourceSide: named(sourceSide, sourcePort),
      targetSide: named(targetSide, targetPort),
    };
  });
  const differs = ({ id, ...fields }: Update<Connection>) => {
    const current = graph.connections.get(id);
    return current && Object.entries(fields).some(([field, value]) => current[field as 'points'] !== value);
  };
  return {
    blocks: { update: blocks.filter(({ id }) => graph.blocks.has(id)) },
    groups: { update: groups.filter(({ id }) => graph.groups.has(id)) },
    connections: { update: connections.filter(differs) },
  };
}

/** Marks a waypoint as a layout's, and drops digits that only the arithmetic left. */
function automatic(point: Waypoint): Waypoint {
  return {
    ...point,
    x: Math.round(point.x * 1e3) / 1e3 + 0,
    y: Math.round(point.y * 1e3) / 1e3 + 0,
    auto: true,
  };
}
