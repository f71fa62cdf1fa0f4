import {
  type Block,
  type Connection,
  type Graph,
  type Group,
  GROUP_NAME_HEIGHT as NAME_HEIGHT,
  type Patch,
  type Point,
  type Rect,
  type Side,
  type Update,
} from 'rxgraph';
import type { Direction, Solution } from './problem';
import { type Survey, turned } from './survey';

/** The patch that takes the surveyed graph `progress` of the way to a solution. What has gone since is left out. */
export function patchFor(
  graph: Graph,
  survey: Survey,
  solution: Solution,
  direction: Direction,
  progress = 1,
): Patch {
  const blocks: Update<Block>[] = [];
  const groups: Update<Group>[] = [];
  const mix = (from: number, to: number) => (progress === 1 ? to : from + (to - from) * progress);

  survey.subjects.forEach(({ kind, entity, rect, inside }, i) => {
    const goal = solution.rects[i];
    if (!rect) return;
    if (survey.nodes[i].padding) {
      const top = entity.name ? NAME_HEIGHT : 0;
      const frame = {
        x: mix(rect.x, goal.x),
        y: mix(rect.y, goal.y + top),
        width: mix(rect.width, goal.width),
        height: mix(rect.height, goal.height - top),
      };
      groups.push({ id: entity.id, rect: frame });
      return;
    }
    const place = { x: mix(rect.x, goal.x), y: mix(rect.y, goal.y) };
    const moved = ({ x, y }: Point) => ({ x: x - rect.x + place.x, y: y - rect.y + place.y });
    const turns = progress === 1 && survey.facing && solution.algorithm === 'layered';
    const anchors = turns && kind === 'blocks' && turned(graph.blocks.get(entity.id)?.anchors, survey.facing);
    if (kind === 'blocks') blocks.push({ id: entity.id, ...place, ...(anchors && { anchors }) });
    for (const block of inside.blocks) blocks.push({ id: block.id, ...moved(block) });
    for (const { id, rect: own } of kind === 'groups' ? [entity as Group, ...inside.groups] : [])
      if (own) groups.push({ id, rect: { ...own, ...moved(own) } });
  });

  const connections = survey.connections.map((connection, i): Update<Connection> => {
    const { id } = connection;
    // Waypoints would lead astray while the blocks are on their way.
    if (progress < 1) return { id, points: undefined };
    const { source, target } = survey.edges[i];
    const own = connection.kind ?? graph.settings.connectionKind;
    if (solution.algorithm === 'organic')
      return {
        id,
        kind: own === 'bezier' ? 'straight' : connection.kind,
        points: undefined,
        sourceSide: undefined,
        targetSide: undefined,
      };
    const bends = own === 'routed' ? undefined : solution.bends?.[i];
    const [sourceSide, targetSide] = sidesFor(solution.rects[source], solution.rects[target], direction);
    return { id, points: bends?.length ? bends : undefined, sourceSide, targetSide };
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

/** A connection with no sides prefers left and right, so only a layout that runs up or down must name them. */
function sidesFor(from: Rect, to: Rect, direction: Direction): readonly [Side?, Side?] {
  if (direction === 'left' || direction === 'right') return [];
  return to.y >= from.y + from.height
    ? ['bottom', 'top']
    : from.y >= to.y + to.height
      ? ['top', 'bottom']
      : [];
}
