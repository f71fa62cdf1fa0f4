import { withRoom } from '../store/columns';

export const SELECTED = 1;
/** Being dragged: left out of the cached tiles and painted afresh each frame. */
export const LIFTED = 2;
/** Part of the highlight, so not dimmed with the rest. */
export const LIT = 4;
/** Dimmed while a gesture shows what will take its place. */
export const FADED = 8;
/** A connection whose label is shown as HTML. */
export const COVERED = 16;

/** Being dragged with many others: cached in tiles of their own, which are shown at an offset. */
export const CARRIED = 32;

/** View state that is no part of the document, as bits by slot. */
export class Marks {
  private bits = new Uint8Array(0);

  has(slot: number, mark: number): boolean {
    return slot >= 0 && slot < this.bits.length && (this.bits[slot] & mark) !== 0;
  }

  set(slot: number, mark: number, on: boolean): void {
    this.bits = withRoom(this.bits, slot + 1);
    this.bits[slot] = on ? this.bits[slot] | mark : this.bits[slot] & ~mark;
  }

  /** The slots that have the mark, or with `on` false those that do not. */
  filter(slots: number[], mark: number, on: boolean): number[] {
    return !this.bits.length && !on ? slots : slots.filter((slot) => this.has(slot, mark) === on);
  }

  clear(slot: number): void {
    if (slot < this.bits.length) this.bits[slot] = 0;
  }
}
