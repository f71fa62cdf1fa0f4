import type { Id } from 'rxgraph/toolkit';
import type { Block, Group, Kind, StoredConnection } from '../model/entities';
import type { Change, EntityChange } from '../model/patch';
import { Adjacency, blockNode, groupNode } from './adjacency';
import { type IdIndex, NONE } from './id-index';
import { addTo, removeFrom } from './multimap';
import { Table } from './table';

/** A change that has been written, with what the index needs to follow it. */
export interface Commit {
  readonly change: Change;
  /** The slot of each entry of the change. */
  readonly slots: Readonly<Record<Kind, readonly number[]>>;
  /** The nodes that the changed connections ended on before. */
  readonly formerNodes: readonly number[];
  /** Unchanged connections that lost an end. */
  readonly orphans: readonly number[];
}

const NO_MEMBERS: ReadonlySet<number> = new Set();

/** The three tables and the relations between them. It does no validation and emits nothing. */
export class Contents {
  readonly blocks = new Table<Block>();
  readonly connections = new Table<StoredConnection>();
  readonly groups = new Table<Group>();
  readonly adjacency = new Adjacency(this.blocks, this.connections, this.groups);
  /** By id rather than slot, since a feed may name a group before it adds it. */
  private readonly members = new Map<Id, Set<number>>();

  /** The nodes of the blocks and groups directly in a group. */
  membersOf(groupId: Id): ReadonlySet<number> {
    return this.members.get(groupId) ?? NO_MEMBERS;
  }

  /** The connections that end on a block or a group, each once, in the document's order. */
  connectionsOf(kind: 'blocks' | 'groups', id: Id): StoredConnection[] {
    const slots = new Set<number>();
    const slot = this[kind].slotOf(id);
    if (slot !== NONE)
      this.adjacency.forEach((kind === 'blocks' ? blockNode : groupNode)(slot), (found) => slots.add(found));
    const { order } = this.connections;
    return [...slots].sort((a, b) => order[a] - order[b]).map((found) => this.connections.at(found));
  }

  write(change: Change, drafts: Readonly<Record<Kind, { readonly places: IdIndex }>>): Commit {
    const { adjacency } = this;
    const slots = {
      blocks: this.blocks.write(change.blocks, drafts.blocks.places),
      connections: this.connections.write(change.connections, drafts.connections.places),
      groups: this.groups.write(change.groups, drafts.groups.places),
    };
    adjacency.makeRoom();

    const formerNodes: number[] = [];
    const orphans: number[] = [];
    change.connections.forEach(({ before }, i) => {
      if (!before) return;
      const slot = slots.connections[i];
      formerNodes.push(adjacency.source(slot), adjacency.target(slot));
      adjacency.disconnect(slot, before);
    });
    change.blocks.forEach((entry, i) => this.relate(blockNode(slots.blocks[i]), entry, orphans));
    change.groups.forEach((entry, i) => this.relate(groupNode(slots.groups[i]), entry, orphans));
    change.connections.forEach(({ after }, i) => after && adjacency.connect(slots.connections[i], after));
    return { change, slots, formerNodes, orphans };
  }

  private relate(node: number, { id, before, after }: EntityChange<Block | Group>, orphans: number[]): void {
    if (!before) this.adjacency.addNode(node, id);
    if (!after) for (const orphan of this.adjacency.removeNode(node, id)) orphans.push(orphan);
    if (before?.group === after?.group) return;
    if (before?.group !== undefined) removeFrom(this.members, before.group, node);
    if (after?.group !== undefined) addTo(this.members, after.group, node);
  }
}
