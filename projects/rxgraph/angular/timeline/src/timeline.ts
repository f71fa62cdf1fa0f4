import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  DestroyRef,
  ElementRef,
  ErrorHandler,
  inject,
  input,
  NgModule,
  NgZone,
  type OnChanges,
  type SimpleChanges,
  untracked,
} from '@angular/core';
import { outputFromObservable } from '@angular/core/rxjs-interop';
import { GraphError, type GraphEvent } from 'rxgraph';
import {
  Timeline,
  type TimelineAxis,
  type TimelineEvent,
  type TimelineEvents,
  type TimelineMarker,
  type TimelineSection,
  type TimelineSettings,
  type TimeRange,
} from 'rxgraph/timeline';
import { fillParent } from 'rxgraph/toolkit';
import { BehaviorSubject, filter, Observable, skip, Subject, switchMap } from 'rxjs';

const LISTS = ['axes', 'events', 'markers', 'sections'] as const;

/** A timeline. It fills its parent unless given a height. It runs outside the zone, and only a bound output enters it. */
@Component({
  selector: 'rxg-timeline',
  exportAs: 'rxgTimeline',
  template: '',
  styles: ':host { display: block; height: 100%; }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class RxgTimeline<Meta = unknown> implements OnChanges {
  /** A timeline that the app made, to show instead of the component's own. The app must destroy it. */
  // eslint-disable-next-line @angular-eslint/no-input-rename -- The property `timeline` is the one in use, given or not.
  readonly given = input<Timeline<Meta> | null | undefined>(undefined, { alias: 'timeline' });
  /** The lanes, from top to bottom. A new array replaces them all, and hides the events of those left out. */
  readonly axes = input<readonly TimelineAxis[] | null>();
  /**
   * A new array replaces all events. If an axis is missing, that is reported, and they are tried again with the
   * next list.
   */
  readonly events = input<readonly TimelineEvent<Meta>[] | null>();
  /** The vertical lines. A new array replaces them all, and `null` empties the list. */
  readonly markers = input<readonly TimelineMarker[] | null>();
  /** The coloured backgrounds. A new array replaces them all, and `null` empties the list. */
  readonly sections = input<readonly TimelineSection[] | null>();
  /** Settings to apply. One that was in the previous value and is now left out returns to its default. */
  readonly settings = input<Partial<TimelineSettings<Meta>> | null>();
  /** The visible range. Without one, the timeline fits the first events or markers that it gets. */
  readonly range = input<TimeRange | null>();
  /** The playhead's time, in milliseconds since 1970. `null` or `undefined` removes the playhead. */
  readonly playhead = input<number | null>();
  /** Whether the range moves with the clock. Panning turns it off, so bind it both ways. */
  readonly following = input<boolean | null>();

  private readonly zone = inject(NgZone);
  private readonly errorHandler = inject(ErrorHandler);
  private readonly defaultTimeline = new Timeline<Meta>();
  private readonly activeTimeline$ = new BehaviorSubject(this.defaultTimeline);
  private readonly errors = new Subject<GraphError>();
  private applying = false;
  private fitted = false;
  private appliedSettingNames: string[] = [];
  /** The lists that have changed and that the timeline has not accepted yet. */
  private readonly pending = new Set<(typeof LISTS)[number]>();

  /** The new range, for `[(range)]`. A change that an input caused is not emitted. */
  readonly rangeChange = outputFromObservable(this.state(({ range$ }) => range$));
  /** The playhead's new time, for `[(playhead)]`. A change that an input caused is not emitted. */
  readonly playheadChange = outputFromObservable(this.state(({ playhead$ }) => playhead$));
  /** Following started or stopped, for `[(following)]`. A change that an input caused is not emitted. */
  readonly followingChange = outputFromObservable(this.state(({ following$ }) => following$));
  /** A click or tap, on a target or the background. `preventDefault()` keeps the selection and the range. */
  readonly timelineClick = outputFromObservable(this.event('click'));
  /** A right click, the menu key or Shift+F10. `preventDefault()` keeps the browser's menu from opening. */
  readonly timelineContextmenu = outputFromObservable(this.event('contextmenu'));
  /** A mouse or pen entered an event, marker, cluster or section. */
  readonly timelineHover = outputFromObservable(this.event('hover'));
  /** The pointer is no longer over the target of the last `timelineHover`. */
  readonly timelineLeave = outputFromObservable(this.event('leave'));
  /** The selection is about to change. `preventDefault()` vetoes that, unless an edit of the data caused it. */
  readonly selectionChange = outputFromObservable(this.event('selection-change'));
  /** A cluster of markers was clicked. `preventDefault()` keeps the timeline from zooming into it. */
  readonly groupMarkerClick = outputFromObservable(this.event('group-marker-click'));
  /** Bad inputs and `timeline.errors$`. Unless this is bound, they go to Angular's `ErrorHandler`. */
  readonly timelineError = outputFromObservable(this.output(() => this.errors));

  constructor() {
    const host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
    this.activeTimeline$.pipe(switchMap(({ errors$ }) => errors$)).subscribe((error) => this.report(error));
    afterRenderEffect((onCleanup) => {
      const filling = this.zone.runOutsideAngular(() => fillParent(host));
      onCleanup(() => filling.unsubscribe());
    });
    // This does not run on a server, where the timeline holds its data and shows nothing.
    afterRenderEffect((onCleanup) => {
      const { timeline } = this;
      untracked(() => this.applyInput(() => timeline.attach(host)));
      const root = host.lastElementChild;
      // Another view may have taken a timeline of the app's own by then.
      onCleanup(() => root?.parentNode === host && timeline.detach());
    });
    inject(DestroyRef).onDestroy(() => {
      this.defaultTimeline.destroy();
      this.activeTimeline$.next(this.defaultTimeline);
    });
  }

  /** The timeline, for everything that has no input or output. Reading it is reading a signal. */
  get timeline(): Timeline<Meta> {
    return this.given() ?? this.defaultTimeline;
  }

  ngOnChanges(changes: SimpleChanges): void {
    const { timeline, pending } = this;
    const isNew = timeline !== this.activeTimeline$.value;
    if (isNew) this.activeTimeline$.next(timeline);
    const needsApplying = (name: (typeof LISTS)[number] | 'settings' | 'range' | 'playhead' | 'following') =>
      name in changes || (isNew && this[name]() !== undefined);

    if (needsApplying('settings')) this.applyInput(() => this.applySettings());
    for (const name of LISTS) if (needsApplying(name)) pending.add(name);
    if (LISTS.some(needsApplying)) this.applyInput(() => this.applyLists());
    const range = this.range();
    if (range && needsApplying('range') && range !== timeline.range)
      this.applyInput(() => timeline.setRange(range));
    if (needsApplying('playhead')) this.applyInput(() => timeline.setPlayhead(this.playhead() ?? undefined));
    if (needsApplying('following')) this.applyInput(() => timeline.follow(!!this.following()));
  }

  private applySettings(): void {
    const dropped = Object.fromEntries(this.appliedSettingNames.map((name) => [name, undefined]));
    this.timeline.updateSettings({ ...dropped, ...this.settings() });
    this.appliedSettingNames = Object.keys(this.settings() ?? {});
  }

  private applyLists(): void {
    const { timeline, pending } = this;
    timeline.setData(Object.fromEntries(Array.from(pending, (name) => [name, this[name]() ?? []])));
    pending.clear();
    if (this.fitted || this.range() || timeline.following || !(timeline.events.size || timeline.markers.size))
      return;
    this.fitted = true;
    timeline.fit();
  }

  private applyInput(apply: () => void): void {
    this.applying = true;
    try {
      this.zone.runOutsideAngular(apply);
    } catch (error) {
      if (!(error instanceof GraphError)) throw error;
      this.report(error);
    } finally {
      this.applying = false;
    }
  }

  private report(error: GraphError): void {
    if (this.errors.observed) this.errors.next(error);
    else this.errorHandler.handleError(error);
  }

  private state<T>(pick: (timeline: Timeline<Meta>) => Observable<T>): Observable<T> {
    return this.output((timeline) =>
      pick(timeline).pipe(
        skip(1),
        filter(() => !this.applying),
      ),
    );
  }

  private event<Name extends keyof TimelineEvents>(name: Name): Observable<GraphEvent<TimelineEvents[Name]>> {
    return this.output((timeline) => timeline.on(name));
  }

  private output<T>(pick: (timeline: Timeline<Meta>) => Observable<T>): Observable<T> {
    return new Observable((subscriber) =>
      this.activeTimeline$
        .pipe(switchMap(pick))
        .subscribe((value) => this.zone.run(() => subscriber.next(value))),
    );
  }
}

/** `<rxg-timeline>`, for apps built on NgModules. */
@NgModule({ imports: [RxgTimeline], exports: [RxgTimeline] })
export class RxTimelineModule {}
