import { byKind, type EntityIds, type Kind, KINDS } from '../model/entities';
import { blockNode, groupNode } from '../store/adjacency';
import { NONE } from '../store/table';
import { LIFTED } from './marks';
import type { Scene } from './scene';

/** Takes what is moving out of the cached tiles, so that moving it repaints none of them. */
export class Lift {
  private slots = byKind(() => new Set<number>());

  constructor(private readonly scene: Scene) {}

  /** Those that have been removed since are left out. */
  slotsOf(kind: Kind): number[] {
    return [...this.slots[kind]].filter((slot) => this.scene.marks[kind].has(slot, LIFTED));
  }

  /** Lifts these, the groups that wrap them, and the connections of both. */
  take(moving: EntityIds): void {
    this.putDown();
    const { store, nesting } = this.scene;
    const { blocks, connections, groups } = this.slots;
    for (const kind of KINDS) {
      for (const id of moving[kind] ?? [])
        if (store[kind].slotOf(id) !== NONE) this.slots[kind].add(store[kind].slotOf(id));
    }
    const nodes = () => [...Array.from(blocks, blockNode), ...Array.from(groups, groupNode)];
    for (const node of nodes()) {
      for (const slot of nesting.ancestorsOf(nesting.entityOf(node)))
        if (!store.groups.at(slot).rect) groups.add(slot);
    }
    for (const node of nodes()) store.adjacency.forEach(node, (connection) => connections.add(connection));
    this.scene.indexes();
    for (const kind of KINDS) this.scene.mark(kind, this.slots[kind], LIFTED, true);
  }

  putDown(): void {
    if (KINDS.every((kind) => !this.slots[kind].size)) return;
    // Caught up while still lifted, so that the places passed through on the way cause no repaint.
    this.scene.indexes();
    for (const kind of KINDS) this.scene.mark(kind, this.slots[kind], LIFTED, false);
    this.slots = byKind(() => new Set());
  }
}
