import { Time } from '@internationalized/date';

/** A column of the picker. */
export type RxgTimeUnit = 'hour' | 'minute' | 'second' | 'period';
/** Only multiples of these are offered. */
export type RxgTimeSteps = Readonly<Partial<Record<'hour' | 'minute' | 'second', number>>>;

const secondsOf = ({ hour, minute, second }: Time) => hour * 3600 + minute * 60 + second;

/** The times that a picker allows. With `min` after `max`, they run through midnight. */
export class AllowedTimes {
  constructor(
    private readonly min: Time | undefined,
    private readonly max: Time | undefined,
    private readonly steps: RxgTimeSteps,
    private readonly withSeconds: boolean,
  ) {}

  multiples(unit: keyof RxgTimeSteps): number[] {
    const step =
      unit === 'second' && !this.withSeconds ? 60 : Math.max(Math.round(this.steps[unit] ?? 1) || 1, 1);
    return Array.from({ length: Math.ceil((unit === 'hour' ? 24 : 60) / step) }, (_, i) => i * step);
  }

  has(time: Time): boolean {
    const units = this.withSeconds ? (['hour', 'minute', 'second'] as const) : (['hour', 'minute'] as const);
    return (
      this.isInBounds(secondsOf(time)) && units.every((unit) => this.multiples(unit).includes(time[unit]))
    );
  }

  /** The allowed time nearest `wanted` that has its fields down to `unit`, or for `period` its half of the day. */
  nearest(wanted: Time, unit: RxgTimeUnit): Time | undefined {
    const kept = ['period', 'hour', 'minute', 'second'].indexOf(unit);
    const hours = this.multiples('hour').filter((hour) =>
      kept ? hour === wanted.hour : hour >= 12 === wanted.hour >= 12,
    );
    const minutes = this.multiples('minute').filter((minute) => kept < 2 || minute === wanted.minute);
    const seconds = this.multiples('second').filter((second) => kept < 3 || second === wanted.second);
    const target = secondsOf(wanted);
    let best = Infinity;
    for (const hour of hours) {
      for (const minute of minutes) {
        for (const second of seconds) {
          const at = hour * 3600 + minute * 60 + second;
          if (Math.abs(at - target) < Math.abs(best - target) && this.isInBounds(at)) best = at;
        }
      }
    }
    return best === Infinity ? undefined : new Time().add({ seconds: best });
  }

  private isInBounds(at: number): boolean {
    const [from, to] = [this.min ? secondsOf(this.min) : 0, this.max ? secondsOf(this.max) : Infinity];
    return from <= to ? at >= from && at <= to : at >= from || at <= to;
  }
}
