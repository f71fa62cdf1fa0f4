import { type Block, type GraphCore, GROUP_NAME_HEIGHT, type Id, type PathRequest, type Rect } from 'rxgraph';
import { intersects, sameRect } from 'rxgraph/toolkit';
import { boxOf, overlaps } from './segments';

/** The obstacles that touch an area. The same one must be the same object each time. */
export type ObstaclesIn = (area: Rect) => readonly Rect[];

export function blocksOf(graph: GraphCore): ObstaclesIn {
  return (area) => graph.geometry.blocksIn(area).map((id) => graph.blocks.get(id) as Block);
}

/** The blocks, and the groups that a route has no need to enter, with their names. `onSeen` hears of each such group once. */
export function blocksAndGroupsOf(
  graph: GraphCore,
  request: PathRequest,
  onSeen: (groupId: Id, bounds: Rect) => void,
): ObstaclesIn {
  const { geometry } = graph;
  const blocksIn = blocksOf(graph);
  const known = new Map<Id, Rect | undefined>();
  const obstacleOf = (id: Id) => {
    const frame = geometry.boundsOf('groups', id) as Rect;
    if (mustEnter(request, frame)) return undefined;
    const outer = geometry.outerBoundsOf('groups', id) as Rect;
    onSeen(id, outer);
    // A line may start under the name.
    return [request.source, request.target].some(({ rect }) => overlaps(rect, outer)) ? frame : outer;
  };
  return (area) => {
    const obstacles = [...blocksIn(area)];
    for (const id of geometry.groupsIn({ ...area, height: area.height + GROUP_NAME_HEIGHT })) {
      if (!known.has(id)) known.set(id, obstacleOf(id));
      const obstacle = known.get(id);
      if (obstacle && intersects(obstacle, area)) obstacles.push(obstacle);
    }
    return obstacles;
  };
}

/** Whether an end or a waypoint lies on a group. Its place decides, as a line that is being drawn has no blocks to ask. */
export function mustEnter({ source, target, points }: PathRequest, frame: Rect): boolean {
  return (
    [source, target].some(({ rect }) => overlaps(rect, frame) && !sameRect(rect, frame)) ||
    points.some((point) => overlaps(boxOf(point, point), frame))
  );
}
