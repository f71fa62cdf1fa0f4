import { type Rect, union } from 'rxgraph/toolkit';

/** Beyond this many places, one box round them all is cheaper than working out what each touches. */
const MAX_AREAS = 8192;
/** And beyond this many such boxes, so is repainting everything. */
const MAX_MERGES = 8;

/** Parts of the world. */
export type Areas = readonly Rect[] | 'everything';

/** The places in the world whose cached picture is out of date. It holds bounded memory. */
export class Damage {
  /** Until the first `take`, nothing is cached, so no areas need recording. */
  private areas: Rect[] | 'everything' = 'everything';
  private merges = 0;

  /** Lets a caller skip working out a place. */
  get isTotal(): boolean {
    return this.areas === 'everything';
  }

  add(area: Rect): void {
    if (this.areas === 'everything' || this.areas.push(area) <= MAX_AREAS) return;
    this.areas = ++this.merges > MAX_MERGES ? 'everything' : [this.areas.reduce(union)];
  }

  /** Told how many areas are about to be added, it spares working out more than it would keep. */
  expect(count: number): void {
    if (count > MAX_AREAS * MAX_MERGES) this.addEverything();
  }

  addEverything(): void {
    this.areas = 'everything';
  }

  take(): Areas {
    const areas = this.areas;
    this.areas = [];
    this.merges = 0;
    return areas;
  }
}
