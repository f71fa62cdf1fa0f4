import { type Id, type Point, shift, withoutUndefined } from 'rxgraph/toolkit';
import type { Block, EntityIds, Group, Kind, StoredConnection } from '../model/entities';
import type { Patch } from '../model/patch';
import { blockNode, groupNode, isGroupNode, slotOfNode } from '../store/adjacency';
import type { Table } from '../store/table';
import type { Scene } from './scene';

/** A piece of a graph that holds together: blocks, groups, and the connections with both ends among them. */
export interface Fragment {
  readonly blocks: readonly Block[];
  readonly connections: readonly StoredConnection[];
  readonly groups: readonly Group[];
}

/** These blocks and groups, with all that is inside the groups that pass `opens`, in the document's order. */
export function fragmentOf(
  { store, nesting }: Scene,
  ids: EntityIds,
  opens: (group: Group) => boolean = () => true,
): Fragment {
  const nodes = new Set<number>();
  for (const id of ids.blocks ?? []) if (store.blocks.get(id)) nodes.add(blockNode(store.blocks.slotOf(id)));
  for (const id of ids.groups ?? []) {
    const group = store.groups.get(id);
    if (group) nodes.add(groupNode(store.groups.slotOf(id)));
    if (group && opens(group)) for (const node of nesting.descendantsOf(id)) nodes.add(node);
  }
  const slots = { blocks: [] as number[], connections: new Set<number>(), groups: [] as number[] };
  for (const node of nodes) {
    slots[isGroupNode(node) ? 'groups' : 'blocks'].push(slotOfNode(node));
    store.adjacency.forEach(
      node,
      (connection, other) => nodes.has(other) && slots.connections.add(connection),
    );
  }
  const listed = <T extends { id: Id }>(table: Table<T>, own: Iterable<number>) =>
    [...own].sort((a, b) => table.order[a] - table.order[b]).map((slot) => table.at(slot));
  return {
    blocks: listed(store.blocks, slots.blocks),
    connections: listed(store.connections, slots.connections),
    groups: listed(store.groups, slots.groups),
  };
}

/** The patch that puts a fragment `delta` away from where it was taken. */
export function movePatch({ blocks, connections, groups }: Fragment, delta: Point): Required<Patch> {
  return {
    blocks: { update: blocks.map(({ id, x, y }) => ({ id, x: x + delta.x, y: y + delta.y })) },
    connections: {
      update: connections.flatMap(({ id, points }) =>
        points ? { id, points: points.map((point) => shift(point, delta)) } : [],
      ),
    },
    groups: {
      update: groups.flatMap(({ id, rect }) =>
        rect ? { id, rect: { ...rect, ...shift(rect, delta) } } : [],
      ),
    },
  };
}

/**
 * A copy of a fragment, `delta` away, with new ids throughout.
 *
 * @param staysInGroups Whether the copies join the groups outside the fragment that the originals are in.
 */
export function copyOf(
  fragment: Fragment,
  delta: Point,
  newId: (kind: Kind) => Id,
  staysInGroups: boolean,
): Fragment & { ids: Record<'blocks' | 'groups', Map<Id | undefined, Id>> } {
  const fresh = (kind: 'blocks' | 'groups') =>
    new Map<Id | undefined, Id>(fragment[kind].map(({ id }) => [id, newId(kind)]));
  const ids = { blocks: fresh('blocks'), groups: fresh('groups') };
  const groupOf = ({ group }: Block | Group) => ids.groups.get(group) ?? (staysInGroups ? group : undefined);
  const connections = fragment.connections.map((c) => ({
    ...c,
    id: newId('connections'),
    sourceBlockId: ids.blocks.get(c.sourceBlockId),
    sourceGroupId: ids.groups.get(c.sourceGroupId),
    targetBlockId: ids.blocks.get(c.targetBlockId),
    targetGroupId: ids.groups.get(c.targetGroupId),
    points: c.points?.map((point) => shift(point, delta)),
  }));
  return {
    ids,
    blocks: fragment.blocks.map((block) =>
      withoutUndefined({
        ...block,
        ...shift(block, delta),
        id: ids.blocks.get(block.id) as Id,
        group: groupOf(block),
      }),
    ),
    connections: connections
      .filter(
        (c) =>
          (c.sourceBlockId ?? c.sourceGroupId) !== undefined &&
          (c.targetBlockId ?? c.targetGroupId) !== undefined,
      )
      .map(withoutUndefined),
    groups: fragment.groups.map((group) => {
      const rect = group.rect && { ...group.rect, ...shift(group.rect, delta) };
      return withoutUndefined({ ...group, id: ids.groups.get(group.id) as Id, group: groupOf(group), rect });
    }),
  };
}

export function addPatch({ blocks, connections, groups }: Fragment): Patch {
  return { blocks: { add: blocks }, connections: { add: connections }, groups: { add: groups } };
}

/** The blocks and groups that are in none of the fragment's own groups: what to select to have all of it. */
export function rootsOf({ blocks, groups }: Fragment): { blocks: Id[]; groups: Id[] } {
  const own = new Set<Id | undefined>(groups.map(({ id }) => id));
  const roots = (list: readonly (Block | Group)[]) =>
    list.filter(({ group }) => !own.has(group)).map(({ id }) => id);
  return { blocks: roots(blocks), groups: roots(groups) };
}
