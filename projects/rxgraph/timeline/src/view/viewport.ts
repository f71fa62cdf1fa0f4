import { GraphError, type Size } from 'rxgraph';
import { clamp, currentAndLater, type EventBus, show } from 'rxgraph/toolkit';
import { type Observable, Subject } from 'rxjs';
import type { TimeRange } from '../data/entities';
import { isTime, MAX_TIME } from '../data/validation';
import type { TimelineEvents } from '../timeline-events';

/** The shortest range and the longest: ten milliseconds, and some three thousand years. */
export const [MIN_SPAN, MAX_SPAN] = [10, 1e14];
/** While following, the current time is kept at this fraction of the width. */
const NOW_POSITION = 0.85;

export function timeArgument(name: string, value: unknown): number {
  if (isTime(value)) return value;
  throw new GraphError('invalid-argument', `${name} is ${show(value)}. Give it milliseconds since 1970.`);
}

/** The visible time range, the size and the scroll position. */
export class Viewport {
  range: TimeRange;
  size: Size = { width: 0, height: 0 };
  /** As requested. The layout clamps it. */
  scrollTop = 0;
  following = false;
  /** The length of the initial range, which `zoomLevels` are relative to. */
  initialSpan: number;
  /** Whether the app gave no range. If so, the next one to be set counts as the initial range. */
  hasDefaultRange = false;

  private readonly changed = new Subject<void>();

  readonly changed$: Observable<void> = this.changed.asObservable();
  readonly range$ = currentAndLater(() => this.range, this.changed);
  readonly following$ = currentAndLater(() => this.following, this.changed);

  constructor(
    range: TimeRange,
    private readonly events: EventBus<TimelineEvents>,
    private readonly now: () => number,
  ) {
    this.range = clampRange(validateRange(range));
    this.initialSpan = this.span;
  }

  get span(): number {
    return this.range.end - this.range.start;
  }

  /** Sets the range and stops following. */
  setRange(range: TimeRange): void {
    const wanted = validateRange(range);
    this.follow(false);
    this.propose(wanted);
    if (this.hasDefaultRange) this.initialSpan = this.span;
    this.hasDefaultRange = false;
  }

  panBy(milliseconds: number): void {
    const { start, end } = this.range;
    if (!milliseconds) return;
    this.follow(false);
    this.propose({ start: start + milliseconds, end: end + milliseconds });
  }

  /** Zooms about `pivot`, or about the current time while following. */
  zoomBy(factor: number, pivot = this.range.start + this.span / 2): void {
    const span = clamp(this.span / factor, MIN_SPAN, MAX_SPAN);
    const start = this.following
      ? this.now() - span * NOW_POSITION
      : pivot - ((pivot - this.range.start) * span) / this.span;
    this.propose({ start, end: start + span });
  }

  follow(following: boolean): void {
    if (this.following === following) return;
    this.following = following;
    this.advanceToNow();
    this.changed.next();
  }

  /** While following, moves the range to the current time. */
  advanceToNow(): void {
    if (this.following) this.zoomBy(1);
  }

  update(fields: Partial<Pick<Viewport, 'size' | 'scrollTop'>>): void {
    Object.assign(this, fields);
    this.changed.next();
  }

  destroy(): void {
    this.changed.complete();
  }

  private propose(wanted: TimeRange): void {
    const [before, range] = [this.range, clampRange(wanted)];
    if (range.start === before.start && range.end === before.end) return;
    // If a handler set a range itself, that one wins.
    if (!this.events.propose('range-change', range) || this.range !== before) return;
    this.range = range;
    this.changed.next();
  }
}

function validateRange(range: TimeRange): TimeRange {
  const [start, end] = [timeArgument('start', range?.start), timeArgument('end', range?.end)];
  if (end >= start) return { start, end };
  throw new GraphError(
    'invalid-argument',
    `the range ends at ${end}, before it starts at ${start}. Swap the two.`,
  );
}

function clampRange({ start, end }: TimeRange): TimeRange {
  const span = clamp(end - start, MIN_SPAN, MAX_SPAN);
  const from = clamp(start + (end - start - span) / 2, -MAX_TIME, MAX_TIME - span);
  return Object.freeze(
    from === start && span === end - start ? { start, end } : { start: from, end: from + span },
  );
}
