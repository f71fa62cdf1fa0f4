import { distance, type Id } from 'rxgraph/toolkit';
import { Connector, endOf, opposite, type Role } from '../editing/connecting';
import type { StoredConnection } from '../model/entities';
import { draftDrag } from './connect';
import { ConnectionDraft } from './connection-draft';
import { followDrag } from './follow-drag';
import type { Gesture, GestureContext, Press } from './gesture';

/** Screen pixels from its end within which any connection can be picked up, selected or not. */
const END_LENGTH = 30;

/** Drags an end of a connection to another block or anchor. Let go anywhere else, it stays as it was. */
export const reconnect: Gesture = {
  claims: (press, context) => !!endAt(press, context),
  run: ({ presses$ }, context) =>
    followDrag(presses$, (press) => {
      const { id, role: moves } = endAt(press, context) as { id: Id; role: Role };
      const [connection, role] = [
        context.scene.store.connections.get(id) as StoredConnection,
        opposite(moves),
      ];
      return draftDrag(
        new ConnectionDraft(new Connector(endOf(connection, role), context, { connection, role }), context),
      );
    }),
};

function endAt(
  { handle, target, world }: Press,
  { settings, geometry, camera }: GestureContext,
): { id: Id; role: Role } | undefined {
  if (handle) return handle.type === 'end' ? handle : undefined;
  if (
    target?.kind !== 'connection' ||
    !settings().canReconnect ||
    settings().readonly ||
    camera.level === 'minimalistic'
  )
    return undefined;
  const points = geometry.pathOf(target.id)?.points ?? [];
  const [toSource, toTarget] = [points[0], points[points.length - 1]].map(
    (end) => distance(end, world) * camera.state.scale,
  );
  return Math.min(toSource, toTarget) > END_LENGTH
    ? undefined
    : { id: target.id, role: toSource < toTarget ? 'source' : 'target' };
}
