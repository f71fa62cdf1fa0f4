import { scaleUtc } from 'd3-scale';
import {
  type TimeInterval,
  unixDay,
  utcHour,
  utcMillisecond,
  utcMinute,
  utcMonday,
  utcMonth,
  utcSecond,
  utcYear,
} from 'd3-time';
import type { TimeRange } from '../data/entities';
import { TimeZone } from './time-zone';

export interface Tick {
  readonly time: number;
  readonly label: string;
}

interface Step {
  readonly interval: TimeInterval;
  /** Roughly, in milliseconds. */
  readonly length: number;
  readonly format: Intl.DateTimeFormatOptions;
}

const [SECOND, MINUTE, HOUR, DAY, YEAR] = [1e3, 6e4, 36e5, 864e5, 31_557_600_000];
const YEAR_ONE = Date.parse('0001-01-01');
const DATE = { weekday: 'short', day: 'numeric', month: 'short', year: 'numeric' } as const;
const CLOCK = { hour: 'numeric', minute: '2-digit' } as const;
const SECONDS = { ...CLOCK, second: '2-digit' } as const;

const MILLISECONDS = { ...SECONDS, fractionalSecondDigits: 3 } as const;
const [FULL, FULL_WITH_MILLISECONDS] = [
  { ...DATE, ...SECONDS },
  { ...DATE, ...MILLISECONDS },
];

const stepOf = (
  unit: { every(count: number): TimeInterval | null },
  length: number,
  format: Step['format'],
  count = 1,
): Step => ({
  interval: unit.every(count) as TimeInterval,
  length: length * count,
  format,
});
const tickLevels = (
  unit: Parameters<typeof stepOf>[0],
  length: number,
  counts: number[],
  format: Step['format'],
  upper?: Step,
) => counts.map((count) => ({ lower: stepOf(unit, length, format, count), upper }));

const BY_DAY = stepOf(unixDay, DAY, DATE);
const BY_MONTH = stepOf(utcMonth, YEAR / 12, { month: 'long', year: 'numeric' });

/** From the finest to the coarsest: the step of the ruler's lower row, and that of its upper row. */
const TICK_LEVELS = [
  ...tickLevels(
    utcMillisecond,
    1,
    [1, 2, 5, 10, 20, 50, 100, 200, 500],
    { second: 'numeric', fractionalSecondDigits: 3 },
    stepOf(utcMinute, MINUTE, { ...DATE, ...CLOCK }),
  ),
  ...tickLevels(utcSecond, SECOND, [1, 2, 5, 15, 30], SECONDS, BY_DAY),
  ...tickLevels(utcMinute, MINUTE, [1, 2, 5, 15, 30], CLOCK, BY_DAY),
  ...tickLevels(utcHour, HOUR, [1, 3, 6, 12], CLOCK, BY_DAY),
  ...tickLevels(unixDay, DAY, [1, 2], { weekday: 'short', day: 'numeric' }, BY_MONTH),
  ...tickLevels(utcMonday, 7 * DAY, [1, 2], { day: 'numeric', month: 'short' }, BY_MONTH),
  ...tickLevels(utcMonth, YEAR / 12, [1, 3], { month: 'short' }, stepOf(utcYear, YEAR, { year: 'numeric' })),
  ...tickLevels(utcYear, YEAR, [1, 2, 5, 10, 25, 50, 100, 250, 1000], { year: 'numeric' }),
];

/** The least distance between two ticks of the lower level, in pixels. */
const MIN_TICK_SPACING = 84;

/**
 * Makes ticks and labels for one time zone and locale. d3 supports only UTC and the local zone, so it is given
 * wall-clock times.
 */
export class Ruler {
  private readonly zone: TimeZone;
  private readonly formats = new Map<string, Intl.DateTimeFormat>();

  constructor(
    private readonly timeZone: string | undefined,
    private readonly locale: string | undefined,
  ) {
    this.zone = new TimeZone(timeZone);
  }

  /** The ticks of both levels. The upper starts with the one that the range starts in. */
  ticks(range: TimeRange, width: number): { readonly lower: Tick[]; readonly upper: Tick[] } {
    const minStep = ((range.end - range.start) * MIN_TICK_SPACING) / width;
    const { lower, upper } =
      TICK_LEVELS.find((level) => level.lower.length >= minStep) ?? TICK_LEVELS[TICK_LEVELS.length - 1];
    const labelled = ({ format }: Step, times: number[]) =>
      times.map((time) => ({ time, label: this.format(time, format) }));
    return {
      lower: labelled(lower, this.timesOf(lower, range)),
      upper: upper
        ? labelled(upper, [range.start, ...this.timesOf(upper, range).filter((time) => time > range.start)])
        : [],
    };
  }

  /** A moment in full, as it is read aloud. */
  describe(time: number): string {
    return this.format(time, time % SECOND ? FULL_WITH_MILLISECONDS : FULL);
  }

  /** The time of day, as finely as a range this long calls for. */
  clock(time: number, span: number): string {
    return this.format(time, span > 20 * DAY ? DATE : span > MINUTE ? SECONDS : MILLISECONDS);
  }

  private timesOf({ interval, length }: Step, { start, end }: TimeRange): number[] {
    const { zone } = this;
    const wallTicks = (from: number, to: number) => scaleUtc().domain([from, to]).ticks(interval).map(Number);
    const inRange = (time: number) => time >= start && time <= end;
    if (length >= DAY)
      return wallTicks(start - DAY, end + DAY)
        .map((wall) => zone.instantOf(wall))
        .filter(inRange);

    // Within a day, an hour that the clocks skip has no tick, and one that they repeat has two.
    const shift = zone.offsetAt(start) === zone.offsetAt(end) ? undefined : zone.shiftIn(start, end);
    const segments =
      shift === undefined
        ? [[start, end]]
        : [
            [start, shift - 1],
            [shift, end],
          ];
    return segments.flatMap(([from, to]) => {
      const offset = zone.offsetAt(from);
      return wallTicks(from + offset, to + offset)
        .map((wall) => wall - offset)
        .filter(inRange);
    });
  }

  private format(time: number, options: Intl.DateTimeFormatOptions): string {
    const era = options.year && time < YEAR_ONE ? 'short' : undefined;
    const key = `${era} ${JSON.stringify(options)}`;
    let format = this.formats.get(key);
    if (!format)
      this.formats.set(
        key,
        (format = new Intl.DateTimeFormat(this.locale, { ...options, era, timeZone: this.timeZone })),
      );
    return format.format(Math.floor(time));
  }
}
