import { endOf, type TimelineEvent } from './entities';

/** The first index at which `sorted` is at least `value`, or with `exclusive`, greater than it. */
export function bisect(sorted: readonly number[], value: number, exclusive = false): number {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (exclusive ? sorted[middle] <= value : sorted[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** One row of events in order of their start, with their times in columns for the painter's loop. They may overlap. */
export class Track {
  readonly events: TimelineEvent[] = [];
  readonly starts: number[] = [];
  readonly ends: number[] = [];
  /** A cache that painting fills: each event's colour as packed RGBA, 0 if it has none, or -1 if not yet parsed. */
  readonly packedColours: number[] = [];
  /** For each index, the latest end of the events up to and including it. */
  private readonly maxEnds: number[] = [];

  get end(): number | undefined {
    return this.maxEnds.at(-1);
  }

  insert(event: TimelineEvent): void {
    const end = endOf(event);
    const at = bisect(this.starts, event.from, true);
    insertAt(this.events, at, event);
    insertAt(this.starts, at, event.from);
    insertAt(this.ends, at, end);
    insertAt(this.packedColours, at, -1);
    insertAt(this.maxEnds, at, NaN);
    this.updateMaxEnds(at);
  }

  remove(event: TimelineEvent): void {
    const at = this.indexOf(event);
    for (const column of [this.events, this.starts, this.ends, this.packedColours, this.maxEnds])
      column.splice(at, 1);
    this.updateMaxEnds(at);
  }

  indexOf(event: TimelineEvent): number {
    return this.events.indexOf(event, bisect(this.starts, event.from));
  }

  /** A range of indexes that includes every event overlapping `start` to `end`. `last` is exclusive. */
  span(start: number, end: number): { readonly first: number; readonly last: number } {
    return { first: bisect(this.maxEnds, start), last: bisect(this.starts, end, true) };
  }

  /** When the events that overlap this one end, or `undefined` if none does. Touching end to start is no overlap. */
  blockedUntil(event: TimelineEvent): number | undefined {
    const { from } = event;
    const end = endOf(event);
    const maxEnd = this.maxEnds[bisect(this.starts, end, end === from) - 1];
    if (maxEnd > from) return maxEnd;
    // A point takes no time, but would hide another on the same spot.
    return end === from && this.starts[bisect(this.starts, from)] === from
      ? from + Number.EPSILON * Math.abs(from) + Number.MIN_VALUE
      : undefined;
  }

  private updateMaxEnds(from: number): void {
    const { maxEnds, ends } = this;
    for (let i = from; i < maxEnds.length; i++) {
      const latest = i ? Math.max(maxEnds[i - 1], ends[i]) : ends[i];
      if (maxEnds[i] === latest) return;
      maxEnds[i] = latest;
    }
  }
}

function insertAt<T>(column: T[], at: number, value: T): void {
  if (at === column.length) column.push(value);
  else column.splice(at, 0, value);
}
