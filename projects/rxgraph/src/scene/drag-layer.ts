import { byKind, type EntityIds, type Kind, KINDS } from '../model/entities';
import { blockNode, groupNode } from '../store/adjacency';
import { NONE } from '../store/id-index';
import { LIVE, OFFSET } from './flags';
import type { Scene } from './scene';

/**
 * Takes what is dragged out of the cached tiles, so that moving it repaints none of them. A few entities are edited on
 * each step and painted on the live layer. Many are only shown at an offset, and are edited on the drop.
 */
export class DragLayer {
  private live = byKind(() => new Set<number>());
  private offset = byKind(() => new Set<number>());

  constructor(private readonly scene: Scene) {}

  /** The entities to paint on the live layer. Those that have been removed since are left out. */
  slotsOf(kind: Kind): number[] {
    return [...this.live[kind]].filter((slot) => this.scene.view.flags[kind].has(slot, LIVE));
  }

  /** Takes out of the tiles these entities, their connections and, unless they are shown at an offset, the groups that wrap them. */
  take(moving: EntityIds, atOffset: boolean): void {
    this.release();
    const { scene, live } = this;
    const { store, nesting } = scene;
    const dragged = atOffset ? this.offset : live;
    for (const kind of KINDS) {
      for (const id of moving[kind] ?? []) dragged[kind].add(store[kind].slotOf(id));
      dragged[kind].delete(NONE);
    }
    const nodes = new Set([
      ...Array.from(dragged.blocks, blockNode),
      ...Array.from(dragged.groups, groupNode),
    ]);
    for (const node of atOffset ? [] : [...nodes]) {
      for (const slot of nesting.ancestorsOf(nesting.entityOf(node))) {
        if (store.groups.at(slot).rect) continue;
        live.groups.add(slot);
        nodes.add(groupNode(slot));
      }
    }
    for (const node of nodes) {
      store.adjacency.forEach(node, (connection, other) =>
        (nodes.has(other) ? dragged : live).connections.add(connection),
      );
    }
    scene.indexes();
    this.setFlags(true);
  }

  /** Puts everything back in the tiles. */
  release(): void {
    this.scene.view.setDragOffset(undefined);
    if (KINDS.every((kind) => !this.live[kind].size && !this.offset[kind].size)) return;
    // The index catches up first, so that the places passed through on the way cause no repaint.
    this.scene.indexes();
    this.setFlags(false);
    this.live = byKind(() => new Set());
    this.offset = byKind(() => new Set());
  }

  private setFlags(on: boolean): void {
    for (const kind of KINDS) {
      this.scene.view.setFlag(kind, this.live[kind], LIVE, on);
      this.scene.view.setFlag(kind, this.offset[kind], OFFSET, on);
    }
  }
}
