import { withRoom } from '../store/columns';

const [PLAIN, UNREAD] = [0, 1];

/** The colour of each entity at the minimalistic level, by slot, so that painting a million need not visit their objects. */
export class FarColours {
  private values = new Int32Array(0);

  /** Notes that the entity in `slot` is new or has changed. */
  reset(slot: number, isStyled: boolean): void {
    if (isStyled) this.values = withRoom(this.values, slot + 1);
    if (slot < this.values.length) this.values[slot] = isStyled ? UNREAD : PLAIN;
  }

  /** Has the colours in this many slots all read again. */
  resetAll(slots: number): void {
    this.values = withRoom(this.values, slots).fill(UNREAD);
  }

  /** 0 for the theme's colour. `read` is asked once after each reset of a styled entity. */
  get(slot: number, read: (slot: number) => number | undefined): number {
    const { values } = this;
    if (slot >= values.length) return PLAIN;
    if (values[slot] === UNREAD) values[slot] = read(slot) ?? PLAIN;
    return values[slot];
  }
}
