import type { Id } from 'rxgraph/toolkit';
import type { Block, Group, StoredConnection } from '../model/entities';
import { withRoom } from './columns';
import { NONE } from './id-index';
import { addTo, removeFrom } from './multimap';
import type { Table } from './table';

/** A node is what a connection can end on: a block or a group, as one number. */
export const blockNode = (slot: number): number => slot * 2;
export const groupNode = (slot: number): number => slot * 2 + 1;
export const isGroupNode = (node: number): boolean => (node & 1) === 1;
export const slotOfNode = (node: number): number => node >> 1;

/**
 * Which connections end on which block or group. End `2c` is the source of the connection in slot `c`
 * and end `2c + 1` its target; the ends on one node form a linked list, so linking and unlinking cost
 * the same on a block with ten thousand connections as on a block with one.
 */
export class Adjacency {
  private firstEnd = new Int32Array(0);
  private nodeOfEnd = new Int32Array(0);
  private nextEnd = new Int32Array(0);
  private previousEnd = new Int32Array(0);
  /** Ends whose block or group does not exist, by the id that they wait for. */
  private readonly waiting = [new Map<Id, Set<number>>(), new Map<Id, Set<number>>()];

  constructor(
    private readonly blocks: Table<Block>,
    private readonly connections: Table<StoredConnection>,
    private readonly groups: Table<Group>,
  ) {}

  /** `NONE` while it is missing. */
  source(connection: number): number {
    return this.nodeOfEnd[connection * 2];
  }

  target(connection: number): number {
    return this.nodeOfEnd[connection * 2 + 1];
  }

  /** Visits each end on `node`, so a loop is visited twice. */
  forEach(node: number, visit: (connection: number, otherNode: number) => void): void {
    for (let end = this.firstEnd[node] ?? NONE; end !== NONE; end = this.nextEnd[end]) {
      visit(end >> 1, this.nodeOfEnd[end ^ 1]);
    }
  }

  /** Whether `test` holds for any end on `node`. */
  some(node: number, test: (connection: number, otherNode: number) => boolean): boolean {
    for (let end = this.firstEnd[node] ?? NONE; end !== NONE; end = this.nextEnd[end]) {
      if (test(end >> 1, this.nodeOfEnd[end ^ 1])) return true;
    }
    return false;
  }

  /** The slots of the connections that lack an end. */
  dangling(): Set<number> {
    const slots = new Set<number>();
    for (const byId of this.waiting)
      for (const ends of byId.values()) for (const end of ends) slots.add(end >> 1);
    return slots;
  }

  /** Call before linking anything that the tables have gained. */
  makeRoom(): void {
    const ends = this.connections.items.length * 2;
    this.firstEnd = withRoom(
      this.firstEnd,
      Math.max(this.blocks.items.length, this.groups.items.length) * 2,
      NONE,
    );
    this.nodeOfEnd = withRoom(this.nodeOfEnd, ends, NONE);
    this.nextEnd = withRoom(this.nextEnd, ends);
    this.previousEnd = withRoom(this.previousEnd, ends);
  }

  connect(slot: number, connection: StoredConnection): void {
    this.attach(slot * 2, connection.sourceBlockId, connection.sourceGroupId);
    this.attach(slot * 2 + 1, connection.targetBlockId, connection.targetGroupId);
  }

  disconnect(slot: number, connection: StoredConnection): void {
    this.detach(slot * 2, connection.sourceBlockId, connection.sourceGroupId);
    this.detach(slot * 2 + 1, connection.targetBlockId, connection.targetGroupId);
  }

  addNode(node: number, id: Id): void {
    const waiting = this.waiting[node & 1];
    if (!waiting.size) return;
    for (const end of waiting.get(id) ?? []) this.link(end, node);
    waiting.delete(id);
  }

  /** Adds the connections that now dangle to `orphans`. */
  removeNode(node: number, id: Id, orphans: number[]): void {
    for (let end = this.firstEnd[node]; end !== NONE; end = this.nextEnd[end]) {
      this.nodeOfEnd[end] = NONE;
      this.wait(end, node & 1, id);
      orphans.push(end >> 1);
    }
    this.firstEnd[node] = NONE;
  }

  private attach(end: number, blockId: Id | undefined, groupId: Id | undefined): void {
    const kind = blockId === undefined ? 1 : 0;
    const slot = kind ? this.groups.slotOf(groupId) : this.blocks.slotOf(blockId);
    if (slot === NONE) this.wait(end, kind, (blockId ?? groupId) as Id);
    else this.link(end, slot * 2 + kind);
  }

  private detach(end: number, blockId: Id | undefined, groupId: Id | undefined): void {
    const node = this.nodeOfEnd[end];
    if (node === NONE) {
      removeFrom(this.waiting[blockId === undefined ? 1 : 0], (blockId ?? groupId) as Id, end);
      return;
    }
    const previous = this.previousEnd[end];
    const next = this.nextEnd[end];
    if (previous === NONE) this.firstEnd[node] = next;
    else this.nextEnd[previous] = next;
    if (next !== NONE) this.previousEnd[next] = previous;
    this.nodeOfEnd[end] = NONE;
  }

  private link(end: number, node: number): void {
    const first = this.firstEnd[node];
    this.nodeOfEnd[end] = node;
    this.previousEnd[end] = NONE;
    this.nextEnd[end] = first;
    if (first !== NONE) this.previousEnd[first] = end;
    this.firstEnd[node] = end;
  }

  private wait(end: number, kind: number, id: Id): void {
    addTo(this.waiting[kind], id, end);
  }
}
