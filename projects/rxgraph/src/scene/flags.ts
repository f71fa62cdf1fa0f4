import { withRoom } from '../store/columns';

export const SELECTED = 1;
/** Being dragged: left out of the cached tiles and painted afresh each frame. */
export const LIVE = 2;
/** Part of the highlight, so not dimmed with the rest. */
export const HIGHLIGHTED = 4;
/** Dimmed while a gesture shows what will take its place. */
export const FADED = 8;
/** A group, or a connection whose label, is shown as HTML. */
export const SHOWN_AS_HTML = 16;

/** Being dragged with many others: cached in tiles of their own, which are shown at an offset. */
export const OFFSET = 32;
/** A block or a group inside a folded group. */
export const FOLDED = 64;

/** View state that is no part of the document, as bits by slot. */
export class Flags {
  private bits = new Uint8Array(0);

  has(slot: number, flag: number): boolean {
    return slot >= 0 && slot < this.bits.length && (this.bits[slot] & flag) !== 0;
  }

  set(slot: number, flag: number, on: boolean): void {
    if (slot >= this.bits.length) this.bits = withRoom(this.bits, slot + 1);
    this.bits[slot] = on ? this.bits[slot] | flag : this.bits[slot] & ~flag;
  }

  /** The slots that have the flag, or with `on` false those that do not. */
  filter(slots: number[], flag: number, on: boolean): number[] {
    return !this.bits.length && !on ? slots : slots.filter((slot) => this.has(slot, flag) === on);
  }

  clear(slot: number): void {
    if (slot < this.bits.length) this.bits[slot] = 0;
  }
}
