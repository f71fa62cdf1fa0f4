import { type Point, shift } from 'rxgraph/toolkit';
import { snapped } from '../editing/commands';
import type { EditContext } from '../editing/edit-context';
import { followDrag } from './follow-drag';
import type { Gesture } from './gesture';
import type { Handle } from './handles';

type WaypointHandle = Handle & { type: 'waypoint' | 'insert' };

/** Moves a waypoint of the selected connection, or pulls a new one out of the middle of a span. */
export const editWaypoints: Gesture = {
  claims: ({ handle }) => handle?.type === 'waypoint' || handle?.type === 'insert',
  run: ({ presses$ }, context) =>
    followDrag(presses$, (press) => {
      const { type, id, index, at } = press.handle as WaypointHandle;
      const { connections } = context.scene.store;
      const points = connections.get(id)?.points ?? [];
      const withPoint = (point: Point) =>
        points.toSpliced(index, type === 'insert' ? 0 : 1, snapped(point, context));
      return {
        *start() {
          yield { type: 'begin', action: 'waypoint', moving: { connections: [id] } };
          return true;
        },
        move: ({ delta }) =>
          connections.get(id)
            ? [
                {
                  type: 'patch',
                  patch: { connections: { update: [{ id, points: withPoint(shift(at, delta)) }] } },
                },
              ]
            : [],
      };
    }),
};

export function removeWaypoint({ id, index }: WaypointHandle, { scene, editor }: EditContext): void {
  const points = scene.store.connections.get(id)?.points?.toSpliced(index, 1);
  editor.perform('waypoint', {
    connections: { update: [{ id, points: points?.length ? points : undefined }] },
  });
}
