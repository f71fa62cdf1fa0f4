const DAY = 86_400_000;

/** Offsets of one time zone. A wall time is its local date and time, encoded as if that were UTC. */
export class TimeZone {
  private readonly format: Intl.DateTimeFormat;

  constructor(timeZone: string | undefined) {
    this.format = new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' });
  }

  /** How far its clocks are ahead of UTC at this instant. */
  offsetAt(time: number): number {
    const [, sign, hours = 0, minutes = 0, seconds = 0] =
      /GMT(\D)(\d+):(\d+):?(\d+)?/.exec(this.format.format(Math.floor(time))) ?? [];
    return (sign === '+' ? 1000 : -1000) * (+hours * 3600 + +minutes * 60 + +seconds);
  }

  /** The first instant at which its clocks show `wall` or have passed it. */
  instantOf(wall: number): number {
    const [before, after] = [this.offsetAt(wall - DAY), this.offsetAt(wall + DAY)];
    if (before === after) return wall - before;
    const shift = this.shiftIn(wall - DAY, wall + DAY);
    return wall - before < shift ? wall - before : Math.max(wall - after, shift);
  }

  /** The instant at which the clocks are changed, between two that have different offsets. */
  shiftIn(start: number, end: number): number {
    const offset = this.offsetAt(start);
    let [low, high] = [Math.floor(start / 1000), Math.ceil(end / 1000)];
    while (high - low > 1) {
      const middle = Math.floor((low + high) / 2);
      if (this.offsetAt(middle * 1000) === offset) low = middle;
      else high = middle;
    }
    return high * 1000;
  }
}
