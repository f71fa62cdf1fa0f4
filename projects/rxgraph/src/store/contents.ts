import type { Id } from 'rxgraph/toolkit';
import { type Block, byKind, type Group, type Kind, KINDS, type StoredConnection } from '../model/entities';
import type { Change, EntityChange } from '../model/patch';
import { Adjacency, blockNode, groupNode } from './adjacency';
import { NONE } from './id-index';
import { addTo, removeFrom } from './multimap';
import { PlaceList } from './place-list';
import { type Columns, Table } from './table';

/** A change that has been written, with what the index needs to follow it. */
export interface Commit {
  readonly change: Change;
  /** The slot of each entry of the change, or of each entity of a first load, whose change has no entries. */
  readonly slots: Readonly<Record<Kind, readonly number[]>>;
  /** The nodes that the changed connections ended on before. */
  readonly formerNodes: readonly number[];
  /** Unchanged connections that lost an end. */
  readonly orphans: readonly number[];
  /** Where what was removed used to be in the document's order. */
  readonly places: Readonly<Record<Kind, PlaceList>>;
  /** How many entities of each kind it adds, and how many it removes. */
  readonly counts: Readonly<Record<Kind, { readonly added: number; readonly removed: number }>>;
  /** Whether it adds or removes so much of the graph that working everything out again is quicker than following it. */
  readonly isBulk: boolean;
}

export interface ColumnsByKind {
  readonly blocks: Columns<Block>;
  readonly connections: Columns<StoredConnection>;
  readonly groups: Columns<Group>;
}

/** A bulk edit adds or removes at least this many entities, and at least one for every two slots. */
export const MIN_BULK = 2000;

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

  write(change: Change, columns: ColumnsByKind): Commit {
    const { adjacency } = this;
    const countAll = (count: (kind: Kind) => number) => KINDS.reduce((sum, kind) => sum + count(kind), 0);
    const formerSizes = byKind((kind) => this[kind].size);
    const slots = byKind((kind) => columns[kind].slots);
    const places = {
      blocks: this.blocks.write(change.blocks, columns.blocks),
      connections: this.connections.write(change.connections, columns.connections),
      groups: this.groups.write(change.groups, columns.groups),
    };
    const counts = byKind((kind) => {
      const removed = places[kind].size;
      return { added: this[kind].size - formerSizes[kind] + removed, removed };
    });
    const turnover = countAll((kind) => counts[kind].added + counts[kind].removed);
    const isBulk = turnover >= Math.max(MIN_BULK, countAll((kind) => this[kind].items.length) / 2);
    adjacency.makeRoom();

    const formerNodes: number[] = [];
    const orphans: number[] = [];
    if (formerSizes.connections) this.disconnect(change.connections, slots.connections, formerNodes);
    this.relate(change.blocks, slots.blocks, blockNode, orphans);
    this.relate(change.groups, slots.groups, groupNode, orphans);
    this.connect(slots.connections);
    return { change, slots, formerNodes, orphans, places, counts, isBulk };
  }

  /** Writes the first entities, with a change that does not list them. */
  load(columns: ColumnsByKind): Commit {
    this.blocks.load(columns.blocks);
    this.connections.load(columns.connections);
    this.groups.load(columns.groups);
    this.adjacency.makeRoom();
    this.addMembers(this.blocks, blockNode);
    this.addMembers(this.groups, groupNode);
    this.connect(columns.connections.slots);
    return {
      change: { origin: 'load', blocks: [], connections: [], groups: [] },
      slots: byKind((kind) => columns[kind].slots),
      formerNodes: [],
      orphans: [],
      places: byKind(() => new PlaceList()),
      counts: byKind((kind) => ({ added: this[kind].size, removed: 0 })),
      isBulk: true,
    };
  }

  private addMembers(table: Table<Block> | Table<Group>, nodeOf: (slot: number) => number): void {
    for (let slot = 0; slot < table.size; slot++) {
      const { group } = table.at(slot);
      if (group !== undefined) addTo(this.members, group, nodeOf(slot));
    }
  }

  private disconnect(entries: Change['connections'], slots: readonly number[], formerNodes: number[]): void {
    const { adjacency } = this;
    for (let i = 0; i < entries.length; i++) {
      const { before } = entries[i];
      if (!before) continue;
      formerNodes.push(adjacency.source(slots[i]), adjacency.target(slots[i]));
      adjacency.disconnect(slots[i], before);
    }
  }

  private connect(slots: readonly number[]): void {
    const { adjacency, connections } = this;
    for (let i = 0; i < slots.length; i++) {
      const connection = connections.items[slots[i]];
      if (connection) adjacency.connect(slots[i], connection);
    }
  }

  private relate(
    entries: readonly EntityChange<Block | Group>[],
    slots: readonly number[],
    nodeOf: (slot: number) => number,
    orphans: number[],
  ): void {
    for (let i = 0; i < entries.length; i++) {
      const { id, before, after } = entries[i];
      const node = nodeOf(slots[i]);
      if (!before) this.adjacency.addNode(node, id);
      if (!after) this.adjacency.removeNode(node, id, orphans);
      if (before?.group === after?.group) continue;
      if (before?.group !== undefined) removeFrom(this.members, before.group, node);
      if (after?.group !== undefined) addTo(this.members, after.group, node);
    }
  }
}
