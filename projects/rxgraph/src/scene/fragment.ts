import type { Id } from 'rxgraph/toolkit';
import type { Block, EntityIds, Group, StoredConnection } from '../model/entities';
import { blockNode, groupNode, isGroupNode, slotOfNode } from '../store/adjacency';
import type { Table } from '../store/table';
import type { Scene } from './scene';

/** A self-contained part of a graph: blocks, groups, and the connections with both ends among them. */
export interface Fragment<B = unknown, C = unknown, G = unknown> {
  /** In the document's order, as are the other lists. */
  readonly blocks: readonly Block<B>[];
  /** Only those with both ends among its blocks and groups. */
  readonly connections: readonly StoredConnection<C>[];
  /** Those that were asked for, and those inside them. */
  readonly groups: readonly Group<G>[];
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

/** The ids of the blocks and groups that are in none of a fragment's own groups: what to select to have all of it. */
export function rootsOf({ blocks, groups }: Fragment): { blocks: Id[]; groups: Id[] } {
  const own = new Set<Id | undefined>(groups.map(({ id }) => id));
  const roots = (list: readonly (Block | Group)[]) =>
    list.filter(({ group }) => !own.has(group)).map(({ id }) => id);
  return { blocks: roots(blocks), groups: roots(groups) };
}
