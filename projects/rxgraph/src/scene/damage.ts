import type { Rect } from '../model/shapes';

/** Beyond this many places it is cheaper to repaint everything than to work out what they touch. */
const MAX_AREAS = 8192;

/** The places in the world whose cached picture is out of date. It holds bounded memory. */
export class Damage {
  /** Until somebody has taken it once, nothing is cached and nothing needs noting. */
  private areas: Rect[] | 'everything' = 'everything';

  /** Lets a caller skip working out a place. */
  get isTotal(): boolean {
    return this.areas === 'everything';
  }

  add(area: Rect | undefined): void {
    if (area && this.areas !== 'everything' && this.areas.push(area) > MAX_AREAS) this.addEverything();
  }

  addEverything(): void {
    this.areas = 'everything';
  }

  take(): readonly Rect[] | 'everything' {
    const areas = this.areas;
    this.areas = [];
    return areas;
  }
}
