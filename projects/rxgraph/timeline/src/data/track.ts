import { endOf, type TimelineEvent } from './entities';

/** The first index at which `sorted` is at least `value`, or with `beyond`, above it. */
export function indexFor(sorted: readonly number[], value: number, beyond = false): number {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (beyond ? sorted[middle] <= value : sorted[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** One row of events in order of their start, with their times in columns for the painter's loop. They may overlap. */
export class Track {
  readonly events: TimelineEvent[] = [];
  readonly starts: number[] = [];
  readonly ends: number[] = [];
  /** For the painter to fill as it goes: each event's colour as a number, or -1 while that is unknown. */
  readonly tints: number[] = [];
  /** The latest end among the events up to each. */
  private readonly reach: number[] = [];

  get end(): number | undefined {
    return this.reach.at(-1);
  }

  insert(event: TimelineEvent): void {
    const end = endOf(event);
    const at = indexFor(this.starts, event.from, true);
    put(this.events, at, event);
    put(this.starts, at, event.from);
    put(this.ends, at, end);
    put(this.tints, at, -1);
    put(this.reach, at, NaN);
    this.mendReach(at);
  }

  remove(event: TimelineEvent): void {
    const at = this.indexOf(event);
    for (const column of [this.events, this.starts, this.ends, this.tints, this.reach]) column.splice(at, 1);
    this.mendReach(at);
  }

  indexOf(event: TimelineEvent): number {
    return this.events.indexOf(event, indexFor(this.starts, event.from));
  }

  /** A run of indexes that holds every event which touches this time. `last` is the one after them. */
  span(start: number, end: number): { readonly first: number; readonly last: number } {
    return { first: indexFor(this.reach, start), last: indexFor(this.starts, end, true) };
  }

  /** When the events that are in the way of this one end, or `undefined` if none is. They may meet end to start. */
  blockedUntil(event: TimelineEvent): number | undefined {
    const { from } = event;
    const end = endOf(event);
    const reach = this.reach[indexFor(this.starts, end, end === from) - 1];
    if (reach > from) return reach;
    // A point takes no time, but would hide another on the same spot.
    return end === from && this.starts[indexFor(this.starts, from)] === from
      ? from + Number.EPSILON * Math.abs(from) + Number.MIN_VALUE
      : undefined;
  }

  private mendReach(from: number): void {
    const { reach, ends } = this;
    for (let i = from; i < reach.length; i++) {
      const latest = i ? Math.max(reach[i - 1], ends[i]) : ends[i];
      if (reach[i] === latest) return;
      reach[i] = latest;
    }
  }
}

function put<T>(column: T[], at: number, value: T): void {
  if (at === column.length) column.push(value);
  else column.splice(at, 0, value);
}
