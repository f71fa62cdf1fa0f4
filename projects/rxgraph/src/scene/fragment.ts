import type { Id } from 'rxgraph/toolkit';
import type { Block, EntityIds, Group, StoredConnection } from '../model/entities';
import { blockNode, groupNode, isGroupNode, slotOfNode } from '../store/adjacency';
import { NONE } from '../store/id-index';
import { SlotMap } from '../store/slot-map';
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
  const slots = { blocks: [] as number[], connections: [] as number[], groups: [] as number[] };
  const nodes = new SlotMap(blockNode(Math.max(store.blocks.items.length, store.groups.items.length)));
  const include = (node: number) => {
    if (nodes.add(node)) slots[isGroupNode(node) ? 'groups' : 'blocks'].push(slotOfNode(node));
  };
  for (const id of ids.blocks ?? []) {
    const slot = store.blocks.slotOf(id);
    if (slot !== NONE) include(blockNode(slot));
  }
  for (const id of ids.groups ?? []) {
    const group = store.groups.get(id);
    if (group) include(groupNode(store.groups.slotOf(id)));
    if (group && opens(group)) nesting.descendantsOf(id).forEach(include);
  }
  const connections = new SlotMap(store.connections.items.length);
  const follow = (connection: number, other: number) =>
    other !== NONE &&
    nodes.get(other) !== NONE &&
    connections.add(connection) &&
    slots.connections.push(connection);
  for (const slot of slots.blocks) store.adjacency.forEach(blockNode(slot), follow);
  for (const slot of slots.groups) store.adjacency.forEach(groupNode(slot), follow);
  const listed = <T extends { id: Id }>({ order, items }: Table<T>, own: number[]) =>
    own.sort((a, b) => order[a] - order[b]).map((slot) => items[slot] as T);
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
