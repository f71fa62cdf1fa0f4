import type { Change, Id } from 'rxgraph';

const ENDS = ['sourceBlockId', 'sourceAnchorId', 'targetBlockId', 'targetAnchorId'] as const;

/**
 * Whether a change may alter what can be reached from some blocks.
 *
 * @param holds Whether a block has been reached.
 * @param readsBlocks Whether the way through a block depends on its fields, as with a lineage function.
 */
export function altersReach(change: Change, holds: (id: Id) => boolean, readsBlocks: boolean): boolean {
  const endsOnOne = (connection: Change['connections'][number]['before']) =>
    [connection?.sourceBlockId, connection?.targetBlockId].some((id) => id !== undefined && holds(id));
  return (
    change.connections.some(
      ({ before, after }) =>
        ENDS.some((end) => before?.[end] !== after?.[end]) && (endsOnOne(before) || endsOnOne(after)),
    ) ||
    // A block that comes or goes may be the far end of a connection that was there already.
    change.blocks.some(
      ({ id, before, after }) =>
        !before || !after || before.hidden !== after.hidden || (readsBlocks && holds(id)),
    )
  );
}
