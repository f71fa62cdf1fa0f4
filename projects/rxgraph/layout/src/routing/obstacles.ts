import { type Block, type GraphCore, GROUP_NAME_HEIGHT, type Id, type PathRequest, type Rect } from 'rxgraph';
import { intersects } from 'rxgraph/toolkit';
import { boxOf, overlaps } from './segments';

/** The obstacles that touch an area. The same one must be the same object each time. */
export type ObstaclesIn = (area: Rect) => readonly Rect[];

/** The blocks, where they are shown. */
export function blocksOf({ blocks, geometry: { unfolded: geometry } }: GraphCore): ObstaclesIn {
  const known = new Map<Id, Rect>();
  const obstacleOf = (id: Id) => {
    const { x, y } = geometry.boundsOf('blocks', id) as Rect;
    // The size of the bounds may be off in its last digit, which would put the end of a stub inside its own block.
    const { width, height } = blocks.get(id) as Block;
    const obstacle = { x, y, width, height };
    known.set(id, obstacle);
    return obstacle;
  };
  return (area) => geometry.blocksIn(area).map((id) => known.get(id) ?? obstacleOf(id));
}

/** The blocks, and the groups that a route has no need to enter, with their names. `onSeen` hears of each such group once. */
export function blocksAndGroupsOf(
  graph: GraphCore,
  request: PathRequest,
  onSeen: (groupId: Id, bounds: Rect) => void,
): ObstaclesIn {
  const geometry = graph.geometry.unfolded;
  const blocksIn = blocksOf(graph);
  const known = new Map<Id, Rect | undefined>();
  const obstacleOf = (id: Id) => {
    const frame = geometry.boundsOf('groups', id) as Rect;
    if (mustEnter(request, frame)) return undefined;
    const outer = geometry.outerBoundsOf('groups', id) as Rect;
    onSeen(id, outer);
    // A line may start on the frame, or under the name.
    const ends = [request.source.rect, request.target.rect];
    return (
      ends.find((rect) => coincide(rect, frame)) ??
      (ends.some((rect) => overlaps(rect, outer)) ? frame : outer)
    );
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
    [source, target].some(({ rect }) => overlaps(rect, frame) && !coincide(rect, frame)) ||
    points.some((point) => overlaps(boxOf(point, point), frame))
  );
}

function coincide(a: Rect, b: Rect): boolean {
  return a.x === b.x && a.y === b.y && Math.abs(a.width - b.width) + Math.abs(a.height - b.height) < 1e-6;
}
