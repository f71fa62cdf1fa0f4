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
  /** The ids of the highlighted events; all others are dimmed. `undefined` if there is no highlight. */
  readonly highlighted$ = new BehaviorSubject<ReadonlySet<Id> | undefined>(undefined);
  /** The event or marker that has keyboard focus. */
  readonly focused$ = new BehaviorSubject<TimelineTarget | undefined>(undefined);
  /** Messages for the live region. */
  readonly announcements$ = new Subject<string>();
  /** Emits when the picture may have changed. */
  readonly changed$: Observable<unknown>;
  ruler = new Ruler(undefined, undefined);

  private cachedLayout: Layout | undefined;

  constructor(range: TimeRange) {
    const { store, selection } = this;
    this.viewport = new Viewport(range, this.events, () => this.now);
    const layoutChanged$ = merge(store.changed$, this.viewport.changed$, this.settings$);
    layoutChanged$.subscribe(() => (this.cachedLayout = undefined));
    // Keys and the pointer cannot act on an event whose axis is hidden.
    store.changed$.subscribe(() => {
      for (const target$ of [this.focused$, this.hovered$]) {
        const { kind, id = '' } = target$.value ?? {};
        if (kind === 'event' && store.events.has(id) && !store.shownEvent(id)) target$.next(undefined);
      }
    });
    this.changed$ = merge(
      layoutChanged$,
      this.playhead$,
      this.hovered$,
      this.highlighted$,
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

  /** The time from the `now` setting. Falls back to `Date.now()` if that throws or gives no finite number. */
  get now(): number {
    const { now } = this.settings;
    const time = this.errors.attempt(now, 'the setting now', now);
    return Number.isFinite(time) ? (time as number) : Date.now();
  }

  get layout(): Layout {
    const { range, size, scrollTop } = this.viewport;
    return (this.cachedLayout ??= new Layout(this.store, this.settings, range, size, scrollTop));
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

  /** Scrolls the axes. Returns `false` if they were already at the end in that direction. */
  scrollBy(pixels: number): boolean {
    const { scrollTop, maxScroll } = this.layout;
    if (maxScroll && pixels) this.viewport.update({ scrollTop: scrollTop + pixels });
    return pixels < 0 ? scrollTop > 0 : scrollTop < maxScroll;
  }

  /** Sets the range to show all data. Does nothing if there is none. */
  fit(): void {
    const extent = this.store.extent(this.now);
    if (!extent) return;
    const margin = (extent.end - extent.start) * 0.02 || 1000;
    this.viewport.setRange({ start: extent.start - margin, end: extent.end + margin });
  }

  /** Pans to an event or a marker that is outside the range, and scrolls an event's track into view. */
  reveal({ kind, id }: TimelineTarget): void {
    const { store, viewport } = this;
    const event = kind === 'event' ? store.shownEvent(id) : undefined;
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
      this.highlighted$,
      this.focused$,
      this.announcements$,
    ])
      stream.complete();
  }
}
