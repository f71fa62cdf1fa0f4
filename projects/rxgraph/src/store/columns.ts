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

/** A set of small whole numbers that costs a byte each, and is emptied in one go. */
export class SlotSet {
  private marks = new Uint8Array(0);
  private slots: number[] = [];

  get size(): number {
    return this.slots.length;
  }

  /** Makes room for this many slots at once. */
  reserve(slots: number): void {
    this.marks = withRoom(this.marks, slots);
  }

  add(slot: number): void {
    if (slot >= this.marks.length) this.reserve(slot + 1);
    if (this.marks[slot]) return;
    this.marks[slot] = 1;
    this.slots.push(slot);
  }

  take(): number[] {
    const slots = this.slots;
    this.slots = [];
    for (const slot of slots) this.marks[slot] = 0;
    return slots;
  }
}
