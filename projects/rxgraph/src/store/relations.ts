import { GraphError, type Id, show } from 'rxgraph/toolkit';
import type { StoredConnection } from '../model/entities';
import { blockNode, isGroupNode, slotOfNode } from './adjacency';
import type { Contents } from './contents';
import { NONE } from './id-index';

/** Which of an entity's connections `connectionsOf` gives. */
export interface ConnectionFilter {
  /** `in` for those that end on it, and `out` for those that start there. A loop is both. */
  readonly direction?: 'in' | 'out';
  /** Only those on this anchor. */
  readonly anchorId?: Id;
  /** Whether the id is a block's, the default, or a group's. */
  readonly kind?: 'blocks' | 'groups';
}

export function connectionsOf(
  contents: Contents,
  id: Id,
  { direction, anchorId, kind = 'blocks' }: ConnectionFilter = {},
): StoredConnection[] {
  if (direction !== undefined && direction !== 'in' && direction !== 'out')
    throw new GraphError(
      'invalid-argument',
      `direction is ${show(direction)}. Give it "in" or "out", or leave it out.`,
    );
  const isAt = (c: StoredConnection, role: 'source' | 'target') =>
    c[`${role}${kind === 'blocks' ? 'Block' : 'Group'}Id`] === id &&
    (anchorId === undefined || c[`${role}AnchorId`] === anchorId);
  return contents
    .connectionsOf(kind, id)
    .filter((c) => (direction !== 'in' && isAt(c, 'source')) || (direction !== 'out' && isAt(c, 'target')));
}

export function degreeOf({ blocks, adjacency }: Contents, blockId: Id): number {
  const slot = blocks.slotOf(blockId);
  let degree = 0;
  if (slot !== NONE) adjacency.forEach(blockNode(slot), () => degree++);
  return degree;
}

export function membersOf(contents: Contents, groupId: Id): { blocks: Id[]; groups: Id[] } {
  const members = { blocks: [] as Id[], groups: [] as Id[] };
  for (const node of contents.membersOf(groupId)) {
    const kind = isGroupNode(node) ? 'groups' : 'blocks';
    members[kind].push(contents[kind].at(slotOfNode(node)).id);
  }
  return members;
}
