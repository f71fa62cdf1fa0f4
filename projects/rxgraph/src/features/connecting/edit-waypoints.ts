import { distanceToLine, flatten, pointAlong, shift, squareAround } from 'rxgraph/toolkit';
import { ignoreElements, merge, tap } from 'rxjs';
import {
  type ConnectEnd,
  type Drag,
  followDrag,
  type Gesture,
  type GraphCore,
  type Handle,
  type Id,
  type Point,
  type Waypoint,
} from '../../core-api';
import { ancestorsOf, endOf } from '../shared/entities';
import { snapped } from '../shared/grid';
import { loneSelected } from '../shared/overlay-parts';

/** A `waypoint` is the one at `index`, and an `insert` adds one there. */
interface WaypointHandle extends Handle {
  readonly index: number;
}

const isWaypointHandle = (handle: Handle | undefined): handle is WaypointHandle =>
  handle?.name === 'waypoint' || handle?.name === 'insert';

/** Moves a waypoint of the selected connection, pulls a new one out of the middle of a span, or removes one on a double click. */
export function editWaypoints(graph: GraphCore): Gesture {
  return {
    priority: -20,
    handles: () =>
      graph.settings.canEditWaypoints
        ? loneSelected(graph, 'connections').flatMap((id) => waypointHandles(graph, id))
        : [],
    claims: ({ handle }) => isWaypointHandle(handle),
    run: ({ presses$, doubleClicks$ }) =>
      merge(
        followDrag(presses$, ({ handle }) => dragOf(graph, handle as WaypointHandle)),
        doubleClicks$.pipe(
          tap(
            ({ handle }) =>
              isWaypointHandle(handle) && handle.name === 'waypoint' && removeWaypoint(graph, handle),
          ),
          ignoreElements(),
        ),
      ),
  };
}

/** The waypoints as the user's own. They keep their headings, so that the curve does not jump. */
function adoptedWaypoints(graph: GraphCore, id: Id): Waypoint[] {
  const points = graph.connections.get(id)?.points ?? [];
  // Those that were placed for a collapsed end are not in use while there are handles.
  return points.filter(({ collapsed }) => !collapsed).map(({ auto: _, ...point }) => point);
}

function dragOf(graph: GraphCore, { name, owner: { id }, index, at }: WaypointHandle): Drag {
  const points = adoptedWaypoints(graph, id);
  const replaced = name === 'insert' ? undefined : points[index];
  return {
    action: 'waypoint',
    start: () => [{ type: 'moving', ids: { connections: [id] } }],
    *move({ delta }) {
      const moved = points.toSpliced(index, replaced ? 1 : 0, {
        ...replaced,
        ...snapped(graph, shift(at, delta)),
      });
      if (graph.connections.has(id))
        yield { type: 'patch', patch: { connections: { update: [{ id, points: moved }] } } };
    },
  };
}

function removeWaypoint(graph: GraphCore, { owner: { id }, index }: WaypointHandle): void {
  const points = adoptedWaypoints(graph, id).toSpliced(index, 1);
  graph.perform(
    { connections: { update: [{ id, points: points.length ? points : undefined }] } },
    { action: 'waypoint' },
  );
}

function waypointHandles(graph: GraphCore, id: Id): WaypointHandle[] {
  const [connection, path] = [graph.connections.get(id), graph.geometry.pathOf(id)];
  if (!connection || !path) return [];
  // To a collapsed group, waypoints are not drawn.
  const isFolded = ({ blockId, groupId }: ConnectEnd) =>
    ancestorsOf(graph, graph.blocks.get(blockId) ?? graph.groups.get(groupId)).some(
      ({ collapsed }) => collapsed,
    );
  if (isFolded(endOf(connection, 'source')) || isFolded(endOf(connection, 'target'))) return [];

  // A handle on the label would take the press that is meant to slide it.
  const isClearOfLabel = (at: Point) =>
    !graph.settings.canMoveLabels || !graph.geometry.labelsIn(squareAround(at, 0)).includes(id);
  const owner = { kind: 'connection', id } as const;
  const waypoints = adoptedWaypoints(graph, id);
  const handles: WaypointHandle[] = [];
  let rest = flatten(path, 0.5);
  for (const [index, waypoint] of [...waypoints, undefined].entries()) {
    const away = rest
      .slice(1)
      .map((point, i) => (waypoint ? distanceToLine([rest[i], point], waypoint) : -i));
    const cut = away.indexOf(Math.min(...away)) + 1;
    const span = [...rest.slice(0, cut), waypoint ?? rest[cut]];
    const places = [0.5, 0.25, 0.75].map((fraction) => pointAlong(span, fraction));
    const at = places.find(isClearOfLabel) ?? places[0];
    handles.push({ name: 'insert', owner, index, at, cursor: 'copy', style: 'stroke-opacity: 0.5' });
    if (waypoint) rest = [waypoint, ...rest.slice(cut)];
  }
  const style = 'fill: currentColor; stroke-width: 1';
  return [
    ...handles,
    ...waypoints.map((at, index) => ({ name: 'waypoint', owner, index, at, cursor: 'move', style })),
  ];
}
