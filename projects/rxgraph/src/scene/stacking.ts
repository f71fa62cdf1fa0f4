import type { Block } from '../model/entities';
import { withRoom } from '../store/columns';
import type { Table } from '../store/table';

/** Above any place in the document's order. */
const RAISED = 2 ** 48;

/** The z-order of blocks: the document's order, with raised blocks above the rest and the latest on top. */
export class Stacking {
  private raisedAt = new Float64Array(0);
  private clock = RAISED;

  constructor(private readonly blocks: Table<Block>) {}

  rank(slot: number): number {
    return (slot < this.raisedAt.length && this.raisedAt[slot]) || this.blocks.order[slot];
  }

  /** Sorts in place, bottom first. */
  sort(slots: number[]): number[] {
    return slots.sort((a, b) => this.rank(a) - this.rank(b));
  }

  /** Puts the blocks on top, in the order that they had among themselves. */
  raise(slots: number[]): void {
    this.raisedAt = withRoom(this.raisedAt, this.blocks.items.length);
    for (const slot of this.sort(slots)) this.raisedAt[slot] = ++this.clock;
  }

  /** Goes back to the document's order, and returns whether any block had been raised. */
  reset(): boolean {
    const hadRaised = this.raisedAt.length > 0;
    this.raisedAt = new Float64Array(0);
    return hadRaised;
  }

  forget(slot: number): void {
    if (slot < this.raisedAt.length) this.raisedAt[slot] = 0;
  }
}
