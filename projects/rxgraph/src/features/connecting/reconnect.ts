import { distance } from 'rxgraph/toolkit';
import {
  followDrag,
  type Gesture,
  type GraphCore,
  type Handle,
  type Id,
  type Press,
  type StoredConnection,
} from '../../core-api';
import { endOf, opposite, type Role } from '../shared/entities';
import { loneSelected } from '../shared/overlay-parts';
import { draftDrag } from './connect';
import { ConnectionDraft } from './connection-draft';
import { Connector } from './connector';

/** Screen pixels from its end within which any connection can be picked up, selected or not. */
const END_LENGTH = 30;

interface EndHandle extends Handle {
  readonly role: Role;
}

/** Drags an end of a connection to another block or anchor. Let go anywhere else, it stays as it was. */
export function reconnect(graph: GraphCore): Gesture {
  return {
    priority: -40,
    handles: () =>
      graph.settings.canReconnect
        ? loneSelected(graph, 'connections').flatMap((id) => endHandles(graph, id))
        : [],
    claims: (press) => !!endAt(graph, press),
    run: ({ presses$ }) =>
      followDrag(presses$, (press) => {
        const { owner, role: moves } = endAt(graph, press) as EndHandle;
        const [connection, role] = [graph.connections.get(owner.id) as StoredConnection, opposite(moves)];
        return draftDrag(
          new ConnectionDraft(new Connector(endOf(connection, role), graph, { connection, role }), graph),
        );
      }),
  };
}

function endHandles({ geometry }: GraphCore, id: Id): EndHandle[] {
  const points = geometry.pathOf(id)?.points;
  if (!points) return [];
  const handle = {
    name: 'end',
    owner: { kind: 'connection', id },
    cursor: 'move',
    radius: 5.5,
    overAnchors: true,
  } as const;
  return [
    { ...handle, role: 'source', at: points[0] },
    { ...handle, role: 'target', at: points[points.length - 1] },
  ];
}

function endAt(graph: GraphCore, { handle, target, world }: Press): EndHandle | undefined {
  const { settings, camera } = graph;
  if (handle) return handle.name === 'end' ? (handle as EndHandle) : undefined;
  if (
    target?.kind !== 'connection' ||
    !settings.canReconnect ||
    settings.readonly ||
    camera.level === 'minimalistic'
  )
    return undefined;
  const pixelsTo = ({ at }: Handle) => distance(at, world) * camera.state.scale;
  const [nearer] = endHandles(graph, target.id)
    .reverse()
    .sort((a, b) => pixelsTo(a) - pixelsTo(b));
  return nearer && pixelsTo(nearer) <= END_LENGTH ? nearer : undefined;
}
