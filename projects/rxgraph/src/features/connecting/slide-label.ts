import { between, clamp, distance, flatten, pointAlong, shift, squareAround } from 'rxgraph/toolkit';
import {
  type Drag,
  followDrag,
  type Gesture,
  type GraphCore,
  type Point,
  type Press,
  type Target,
} from '../../core-api';

/** Screen pixels within which a label snaps to the middle of its line. */
const SNAP_DISTANCE = 6;

/** Slides a connection's label along its line. */
export function slideLabel(graph: GraphCore): Gesture {
  return {
    // Before reconnecting, since a label may have been slid close to an end.
    priority: -30,
    claims: (press) => !press.handle && isOnLabel(graph, press),
    run: ({ presses$ }) => followDrag(presses$, (press) => dragOf(graph, press)),
  };
}

function isOnLabel(
  { settings, geometry, camera, connections }: GraphCore,
  { target, world, input }: Press,
): boolean {
  if (
    target?.kind !== 'connection' ||
    !settings.canMoveLabels ||
    settings.readonly ||
    camera.level === 'minimalistic'
  )
    return false;
  const isOnHtml = input.connectionId === target.id && !!connections.get(target.id)?.label;
  return isOnHtml || geometry.labelsIn(squareAround(world, 0)).includes(target.id);
}

function dragOf({ geometry, connections, camera }: GraphCore, { target, world }: Press): Drag {
  const { id } = target as Target;
  const start = geometry.labelOf(id) ?? world;
  return {
    action: 'label',
    start: () => [{ type: 'moving', ids: { connections: [id] } }],
    *move({ delta }) {
      const path = geometry.pathOf(id);
      if (!path) return;
      const line = flatten(path, 0.5);
      const fraction = fractionNearest(line, shift(start, delta));
      const snaps =
        distance(pointAlong(line, fraction), pointAlong(line, 0.5)) * camera.state.scale < SNAP_DISTANCE;
      const style = {
        ...connections.get(id)?.style,
        labelPosition: snaps ? 0.5 : Math.round(fraction * 1000) / 1000,
      };
      yield { type: 'patch', patch: { connections: { update: [{ id, style }] } } };
    },
  };
}

/** How far along the line through `points` it comes nearest to `point`, from 0 to 1. */
function fractionNearest(points: readonly Point[], point: Point): number {
  let [travelled, nearest, travelledToNearest] = [0, Infinity, 0];
  for (let i = 1; i < points.length; i++) {
    const [a, b] = [points[i - 1], points[i]];
    const length = distance(a, b);
    const along = clamp(
      ((point.x - a.x) * (b.x - a.x) + (point.y - a.y) * (b.y - a.y)) / (length || 1),
      0,
      length,
    );
    const away = distance(point, between(a, b, along / (length || 1)));
    if (away < nearest) [nearest, travelledToNearest] = [away, travelled + along];
    travelled += length;
  }
  return travelledToNearest / (travelled || 1);
}
