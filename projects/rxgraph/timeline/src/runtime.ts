import type { Id } from 'rxgraph';
import { ErrorChannel, EventBus, Frames, mergeByTable } from 'rxgraph/toolkit';
import { BehaviorSubject, merge, type Observable, Subject } from 'rxjs';
import { sameTarget, type TimelineTarget, type TimeRange } from './data/entities';
import { Store } from './data/store';
import {
  DEFAULT_SETTINGS,
  DEFAULT_WORDS,
  SETTINGS,
  type TimelineSettings,
  type TimelineWords,
} from './settings';
import type { TimelineEvents } from './timeline-events';
import { Layout } from './view/layout';
import { Ruler } from './view/ruler';
import { SelectionState } from './view/selection';
import { Viewport } from './view/viewport';

/** The parts of a timeline that need no DOM, wired together. */
export class Runtime {
  readonly errors = new ErrorChannel();
  readonly events = new EventBus<TimelineEvents>();
  readonly frames = new Frames((error) => this.errors.reportOnce({}, 'work scheduled for a frame', error));
  readonly store = new Store();
  readonly selection = new SelectionState(this.store, this.events);
  readonly viewport: Viewport;
  readonly settings$ = new BehaviorSubject(DEFAULT_SETTINGS);
  readonly playhead$ = new BehaviorSubject<number | undefined>(undefined);
  readonly hovered$ = new BehaviorSubject<TimelineTarget | undefined>(undefined);
  /** The events that are not dimmed, while any are. */
  readonly lit$ = new BehaviorSubject<ReadonlySet<Id> | undefined>(undefined);
  /** Where the keys are. */
  readonly focused$ = new BehaviorSubject<TimelineTarget | undefined>(undefined);
  /** What a screen reader should say. */
  readonly sayings$ = new Subject<string>();
  /** Emits when the picture may have changed. */
  readonly changed$: Observable<unknown>;
  ruler = new Ruler(undefined, undefined);

  private laidOut: Layout | undefined;

  constructor(range: TimeRange) {
    const { store, selection } = this;
    this.viewport = new Viewport(range, this.events, () => this.now);
    const reshaped$ = merge(store.changed$, this.viewport.changed$, this.settings$);
    reshaped$.subscribe(() => (this.laidOut = undefined));
    this.changed$ = merge(
      reshaped$,
      this.playhead$,
      this.hovered$,
      this.lit$,
      this.focused$,
      selection.events.ids$,
      selection.markers.ids$,
    );
  }

  get settings(): TimelineSettings {
    return this.settings$.value;
  }

  get words(): TimelineWords {
    return { ...DEFAULT_WORDS, ...this.settings.words };
  }

  /** A clock that fails is reported, and the real one stands in. */
  get now(): number {
    const { now } = this.settings;
    const time = this.errors.attempt(now, 'the setting now', now);
    return Number.isFinite(time) ? (time as number) : Date.now();
  }

  get layout(): Layout {
    const { range, size, scrollTop } = this.viewport;
    return (this.laidOut ??= new Layout(this.store, this.settings, range, size, scrollTop));
  }

  updateSettings(changes: Partial<TimelineSettings>): void {
    const [before, after] = [this.settings, mergeByTable(SETTINGS, this.settings, changes)];
    if (before.timeZone !== after.timeZone || before.locale !== after.locale)
      this.ruler = new Ruler(after.timeZone, after.locale);
    this.settings$.next(after);
  }

  hover(target: TimelineTarget | undefined): void {
    if (!sameTarget(target, this.hovered$.value)) this.hovered$.next(target);
  }

  /** Returns whether there was any way left to go. */
  scrollBy(pixels: number): boolean {
    const { scrollTop, maxScroll } = this.layout;
    if (maxScroll && pixels) this.viewport.update({ scrollTop: scrollTop + pixels });
    return pixels < 0 ? scrollTop > 0 : scrollTop < maxScroll;
  }

  /** Shows all that the timeline holds. With nothing to show it stays put. */
  fit(): void {
    const extent = this.store.extent(this.now);
    if (!extent) return;
    const margin = (extent.end - extent.start) * 0.02 || 1000;
    this.viewport.setRange({ start: extent.start - margin, end: extent.end + margin });
  }

  /** Pans and scrolls as little as brings an event or a marker into view. */
  reveal({ kind, id }: TimelineTarget): void {
    const { store, viewport } = this;
    const event = kind === 'event' ? store.events.get(id) : undefined;
    const from = kind === 'event' ? event?.from : store.markers.get(id)?.time;
    if (from === undefined) return;
    const { start, end } = viewport.range;
    const to = event?.to ?? (event?.running ? Math.max(this.now, from) : from);
    if (to < start || from > end)
      viewport.panBy(Math.min((from + to) / 2, from + viewport.span * 0.4) - (start + end) / 2);
    if (!event || !viewport.size.height) return;
    const { plot } = this.layout;
    const { y, height } = this.layout.rectOf(event, from);
    this.scrollBy(Math.min(y - plot.y - 6, 0) || Math.max(y + height + 6 - plot.y - plot.height, 0));
  }

  destroy(): void {
    for (const part of [this.frames, this.viewport, this.store, this.events, this.errors]) part.destroy();
    for (const stream of [
      this.settings$,
      this.playhead$,
      this.hovered$,
      this.lit$,
      this.focused$,
      this.sayings$,
    ])
      stream.complete();
  }
}
