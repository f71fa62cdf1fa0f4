import { withoutUndefined } from 'rxgraph/toolkit';
import type {
  Block,
  ConnectEnd,
  Connection,
  Focused,
  GraphCore,
  Group,
  Id,
  Kind,
  Target,
} from '../../core-api';

/** The collection that holds a target. */
export function kindOfTarget({ kind }: Focused): Kind {
  return `${kind}s`;
}

/** The block that a pointer is on, be it on one of its anchors. */
export function blockUnder(target: Target | undefined): Id | undefined {
  return target?.kind === 'anchor' ? target.blockId : target?.kind === 'block' ? target.id : undefined;
}

/** The groups round a block or a group, innermost first. */
export function ancestorsOf({ groups }: GraphCore, member: Block | Group | undefined): Group[] {
  const ancestors: Group[] = [];
  for (let group = groups.get(member?.group); group; group = groups.get(group.group)) ancestors.push(group);
  return ancestors;
}

export type Role = 'source' | 'target';

export const opposite = (role: Role): Role => (role === 'source' ? 'target' : 'source');

export function endOf(connection: Connection, role: Role): ConnectEnd {
  return withoutUndefined({
    blockId: connection[`${role}BlockId`],
    anchorId: connection[`${role}AnchorId`],
    groupId: connection[`${role}GroupId`],
  });
}

/** What a connection to `end` is drawn to: its block or group, or the outermost collapsed group round that. */
export function shownEnd(graph: GraphCore, { blockId, groupId }: ConnectEnd): Focused | undefined {
  const block = graph.blocks.get(blockId);
  const entity = block ?? graph.groups.get(groupId);
  if (!entity || block?.hidden) return undefined;
  const collapsed = ancestorsOf(graph, entity).findLast((group) => group.collapsed);
  return { kind: block && !collapsed ? 'block' : 'group', id: (collapsed ?? entity).id };
}

/** A block or a group as it is called aloud, with its anchor if there is one. */
export function nameOf({ blocks, groups }: GraphCore, { blockId, anchorId, groupId }: ConnectEnd): string {
  const name = (blocks.get(blockId) ?? groups.get(groupId))?.name || String(blockId ?? groupId);
  const label = blocks.get(blockId)?.anchors?.find(({ id }) => id === anchorId)?.label;
  return anchorId === undefined ? name : `${name} (${(typeof label === 'string' && label) || anchorId})`;
}
