import { withRoom } from './columns';
import { NONE } from './id-index';

/** A `Map` gives way to a column once it has one in this many slots, when the column is the smaller of the two. */
const DENSE = 32;

/** A whole number for each of some slots. It costs what it holds, whether that is a few slots or all of them. */
export class SlotMap {
  private readonly sparse = new Map<number, number>();
  /** Each number plus one. */
  private dense: Int32Array | undefined;

  /** @param slots How many slots there are. */
  constructor(private readonly slots: number) {}

  /** `NONE` for a slot that has no number. */
  get(slot: number): number {
    return this.dense ? (this.dense[slot] ?? 0) - 1 : (this.sparse.get(slot) ?? NONE);
  }

  /** For use as a set: returns whether `slot` is new to it. */
  add(slot: number): boolean {
    return this.get(slot) === NONE && this.claim(slot, 0) === 0;
  }

  /** Gives `slot` this number unless it has one, and returns the one that it then has. */
  claim(slot: number, number: number): number {
    const held = this.get(slot);
    if (held !== NONE) return held;
    if (this.dense) {
      this.dense = withRoom(this.dense, slot + 1);
      this.dense[slot] = number + 1;
    } else if (this.sparse.set(slot, number).size > DENSE + this.slots / DENSE) {
      this.dense = new Int32Array(this.slots);
      this.sparse.forEach((value, key) => this.claim(key, value));
    }
    return number;
  }
}
