import { sameValue, withoutUndefined } from 'rxgraph/toolkit';
import type { Change, Connection, GraphCore, Id, StoredConnection } from '../../core-api';
import { Connector, endFields } from '../connecting/connector';
import { endOf, shownEnd } from '../shared/entities';

/** For each chain of removed blocks with one connection in and one out, a connection from its start to its end. */
export function bridgesFor(graph: GraphCore, change: Change): StoredConnection[] {
  const removedBlocks = new Map<
    Id | undefined,
    { readonly in: StoredConnection[]; readonly out: StoredConnection[] }
  >();
  for (const { id, after } of change.blocks) if (!after) removedBlocks.set(id, { in: [], out: [] });
  const removed = removedBlocks.size
    ? change.connections.flatMap(({ before, after }) => (before && !after ? before : []))
    : [];
  for (const connection of removed) {
    removedBlocks.get(connection.targetBlockId)?.in.push(connection);
    removedBlocks.get(connection.sourceBlockId)?.out.push(connection);
  }

  const lastOfChain = (first: StoredConnection): StoredConnection | undefined => {
    let last = first;
    for (let ends; (ends = removedBlocks.get(last.targetBlockId)); [last] = ends.out)
      if (ends.in.length !== 1 || ends.out.length !== 1) return undefined;
    return last;
  };
  return removed
    .filter(
      ({ sourceBlockId, targetBlockId }) =>
        !removedBlocks.has(sourceBlockId) && removedBlocks.has(targetBlockId),
    )
    .flatMap((first) => {
      const last = lastOfChain(first);
      return last
        ? withoutUndefined({
            ...first,
            ...endFields('target', endOf(last, 'target'), last.targetSide),
            targetLabel: last.targetLabel,
            points: undefined,
          })
        : [];
    });
}

/** Whether the user could draw this connection, and it is neither a loop nor one that is there already. */
export function mayJoin(graph: GraphCore, bridge: Connection): boolean {
  const [from, to] = [endOf(bridge, 'source'), endOf(bridge, 'target')];
  if (
    !graph.settings.canConnect ||
    !shownEnd(graph, to) ||
    (from.blockId === to.blockId && from.groupId === to.groupId)
  )
    return false;
  const others = graph.connectionsOf((from.blockId ?? from.groupId) as Id, {
    kind: from.blockId === undefined ? 'groups' : 'blocks',
    anchorId: from.anchorId,
    direction: 'out',
  });
  return (
    !others.some((other) => sameValue(endOf(other, 'target'), to)) && !!new Connector(from, graph).join(to)
  );
}
