type Column = Uint8Array | Int32Array | Uint32Array | Float32Array | Float64Array;

/** `column` if it has `length` cells, or else a larger copy whose new cells hold `fill`. */
export function withRoom<T extends Column>(column: T, length: number, fill = 0): T {
  if (length <= column.length) return column;
  const Type = column.constructor as new (length: number) => T;
  const larger = new Type(Math.max(length, Math.ceil(column.length * 1.5), 16));
  larger.set(column);
  if (fill) larger.fill(fill, column.length);
  return larger;
}

/** A set of small whole numbers that is emptied in one go. */
export class SlotSet {
  private present = new Uint8Array(0);
  private slots = new Int32Array(0);
  private size = 0;

  /** Makes room for this many slots at once. */
  reserve(slots: number): void {
    this.present = withRoom(this.present, slots);
    this.slots = withRoom(this.slots, this.present.length);
  }

  add(slot: number): void {
    if (slot >= this.present.length) this.reserve(slot + 1);
    if (this.present[slot]) return;
    this.present[slot] = 1;
    this.slots[this.size++] = slot;
  }

  /** Empties it into `visit`, the latest first. If that adds slots, as many are left for the next time. */
  drain(visit: (slot: number) => void): void {
    for (let left = this.size; left && this.size; left--) {
      const slot = this.slots[--this.size];
      this.present[slot] = 0;
      visit(slot);
    }
  }
}
