type Column = Uint8Array | Uint16Array | Int32Array | Uint32Array | Float32Array | Float64Array;

/** `column` if it has `length` cells, or else a larger copy whose new cells hold `fill`. */
export function withRoom<T extends Column>(column: T, length: number, fill = 0): T {
  if (length <= column.length) return column;
  const Type = column.constructor as new (length: number) => T;
  const larger = new Type(Math.max(length, Math.ceil(column.length * 1.5), 16));
  larger.set(column);
  if (fill) larger.fill(fill, column.length);
  return larger;
}

/** A list with room for more slots than this is let go once it is drained. */
const MAX_KEPT = 2 ** 16;

/** A set of small whole numbers that is emptied in one go. */
export class SlotSet {
  private present = new Uint8Array(0);
  private slots = new Int32Array(0);
  private size = 0;
  /** Every slot below this is in the set, whether or not it is listed. */
  private end = 0;

  /** Adds every slot below `end`, at no cost. */
  addBelow(end: number): void {
    this.end = Math.max(this.end, end);
  }

  add(slot: number): void {
    if (slot < this.end) return;
    if (slot >= this.present.length) this.grow(slot + 1);
    if (this.present[slot]) return;
    this.present[slot] = 1;
    if (this.size === this.slots.length) this.slots = withRoom(this.slots, 2 * this.size + 1);
    this.slots[this.size++] = slot;
  }

  /** Empties it into `visit`, the latest first. If that adds slots, as many are left for the next time. */
  drain(visit: (slot: number) => void): void {
    const listed = this.size;
    while (this.end) {
      const slot = --this.end;
      if (slot >= this.present.length || !this.present[slot]) visit(slot);
    }
    for (let left = listed; left && this.size; left--) {
      const slot = this.slots[--this.size];
      this.present[slot] = 0;
      visit(slot);
    }
    if (!this.size && this.slots.length > MAX_KEPT) this.slots = new Int32Array(0);
  }

  /** It marks the listed slots again rather than copying, so that a few high slots cost little. */
  private grow(length: number): void {
    this.present = new Uint8Array(Math.ceil(length * 1.25) + 16);
    for (let i = 0; i < this.size; i++) this.present[this.slots[i]] = 1;
  }
}
