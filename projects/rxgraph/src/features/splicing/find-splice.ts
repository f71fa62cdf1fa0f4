import { centerOf, distanceToLine, flatten, withoutUndefined } from 'rxgraph/toolkit';
import type { Connection, GraphCore, Id, Path, Point, StoredConnection } from '../../core-api';
import { Connector } from '../connecting/connector';
import { endOf, type Role } from '../shared/entities';

/** A connection, and the two that would take its place with a block between them. */
export interface Splice {
  readonly replaced: StoredConnection;
  /** It keeps the id and label of the one replaced. */
  readonly incoming: StoredConnection;
  readonly outgoing: Connection;
}

/** How a block with no connections could go into the line under the pointer, or else the nearest line that it lies on. */
export function findSplice(graph: GraphCore, blockId: Id, pointer: Point): Splice | undefined {
  const { geometry, settings } = graph;
  const block = graph.blocks.get(blockId);
  if (!block || !settings.canConnect || graph.connectionsOf(blockId).length) return undefined;
  const under = graph.hitTest(pointer).flatMap(({ kind, id }) => (kind === 'connection' ? id : []));
  const distances = new Map(
    geometry
      .connectionsIn(block)
      .map((id) => [id, distanceToLine(flatten(geometry.pathOf(id) as Path, 1), centerOf(block))]),
  );
  const crossing = [...distances].sort(([, a], [, b]) => a - b).map(([id]) => id);
  for (const id of new Set([...under, ...crossing])) {
    const splice = spliceInto(graph, graph.connections.get(id) as StoredConnection, blockId);
    if (splice) return splice;
  }
  return undefined;
}

/** By the first pair of the block's anchors that the rules for connecting allow. */
function spliceInto(graph: GraphCore, replaced: StoredConnection, blockId: Id): Splice | undefined {
  const ends = Connector.endsOn(graph, blockId);
  const joinsKeeping = (role: Role) => {
    const connector = new Connector(endOf(replaced, role), graph, { connection: replaced, role });
    // The waypoints were placed for the whole way.
    return ends.flatMap((end) => connector.join(end) ?? []).map((c) => ({ ...c, points: undefined }));
  };
  const outgoings = joinsKeeping('target');
  for (const incoming of joinsKeeping('source')) {
    const outgoing = outgoings.find(
      ({ sourceAnchorId: id }) => id === undefined || id !== incoming.targetAnchorId,
    );
    if (!outgoing) continue;
    return {
      replaced,
      incoming: withoutUndefined({ ...incoming, id: replaced.id, targetLabel: undefined }),
      outgoing: withoutUndefined({ ...outgoing, id: undefined, label: undefined, sourceLabel: undefined }),
    };
  }
  return undefined;
}
