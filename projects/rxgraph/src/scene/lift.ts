import { byKind, type EntityIds, type Kind, KINDS } from '../model/entities';
import type { Point } from '../model/shapes';
import { blockNode, groupNode } from '../store/adjacency';
import { NONE } from '../store/id-index';
import { CARRIED, LIFTED } from './marks';
import type { Scene } from './scene';

/**
 * Takes what is moving out of the cached tiles, so that moving it repaints none of them. A few entities are
 * edited on each step and painted afresh. Many are carried: shown at an offset, and edited only on the drop.
 */
export class Lift {
  /** Those that are painted afresh. */
  private loose = byKind(() => new Set<number>());
  private carried = byKind(() => new Set<number>());

  constructor(private readonly scene: Scene) {}

  /** The entities to paint afresh. Those that have been removed since are left out. */
  slotsOf(kind: Kind): number[] {
    return [...this.loose[kind]].filter((slot) => this.scene.marks[kind].has(slot, LIFTED));
  }

  /** Lifts these and their connections, and unless they are `carried`, the groups that wrap them. */
  take(moving: EntityIds, carried = false): void {
    this.putDown();
    const { scene, loose } = this;
    const { store, nesting } = scene;
    const held = carried ? this.carried : loose;
    for (const kind of KINDS) {
      for (const id of moving[kind] ?? []) held[kind].add(store[kind].slotOf(id));
      held[kind].delete(NONE);
    }
    const nodes = new Set([...Array.from(held.blocks, blockNode), ...Array.from(held.groups, groupNode)]);
    for (const node of carried ? [] : [...nodes]) {
      for (const slot of nesting.ancestorsOf(nesting.entityOf(node))) {
        if (store.groups.at(slot).rect) continue;
        loose.groups.add(slot);
        nodes.add(groupNode(slot));
      }
    }
    for (const node of nodes) {
      store.adjacency.forEach(node, (connection, other) =>
        (nodes.has(other) ? held : loose).connections.add(connection),
      );
    }
    scene.indexes();
    scene.carriedBy = carried ? { x: 0, y: 0 } : undefined;
    this.mark(true);
  }

  /** Shows what is carried this far from where it is. */
  carry(offset: Point): void {
    this.scene.carriedBy = offset;
    this.scene.redraw();
  }

  putDown(): void {
    this.scene.carriedBy = undefined;
    if (KINDS.every((kind) => !this.loose[kind].size && !this.carried[kind].size)) return;
    // Caught up while still lifted, so that the places passed through on the way cause no repaint.
    this.scene.indexes();
    this.mark(false);
    this.loose = byKind(() => new Set());
    this.carried = byKind(() => new Set());
  }

  private mark(on: boolean): void {
    for (const kind of KINDS) {
      this.scene.mark(kind, this.loose[kind], LIFTED, on);
      this.scene.mark(kind, this.carried[kind], CARRIED, on);
    }
  }
}
