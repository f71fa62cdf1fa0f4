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
  /** A timeline of your own to show. It is yours to destroy. */
  // eslint-disable-next-line @angular-eslint/no-input-rename -- The property `timeline` is the one in use, given or not.
  readonly given = input<Timeline<Meta> | null | undefined>(undefined, { alias: 'timeline' });
  readonly axes = input<readonly TimelineAxis[] | null>();
  readonly events = input<readonly TimelineEvent<Meta>[] | null>();
  readonly markers = input<readonly TimelineMarker[] | null>();
  readonly sections = input<readonly TimelineSection[] | null>();
  readonly settings = input<Partial<TimelineSettings<Meta>> | null>();
  /** With none, it shows all of the first data that it gets. */
  readonly range = input<TimeRange | null>();
  readonly playhead = input<number | null>();
  readonly following = input<boolean | null>();

  private readonly zone = inject(NgZone);
  private readonly errorHandler = inject(ErrorHandler);
  private readonly own = new Timeline<Meta>();
  private readonly shown$ = new BehaviorSubject(this.own);
  private readonly errors = new Subject<GraphError>();
  private applying = false;
  private fitted = false;
  private applied: string[] = [];
  /** The lists that have changed since the timeline last took them. */
  private readonly pending = new Set<(typeof LISTS)[number]>();

  /** These three make `[(range)]`, `[(playhead)]` and `[(following)]` work. What an input did is not echoed. */
  readonly rangeChange = outputFromObservable(this.state(({ range$ }) => range$));
  readonly playheadChange = outputFromObservable(this.state(({ playhead$ }) => playhead$));
  readonly followingChange = outputFromObservable(this.state(({ following$ }) => following$));
  readonly timelineClick = outputFromObservable(this.event('click'));
  readonly timelineContextmenu = outputFromObservable(this.event('contextmenu'));
  readonly timelineHover = outputFromObservable(this.event('hover'));
  readonly timelineLeave = outputFromObservable(this.event('leave'));
  readonly selectionChange = outputFromObservable(this.event('selection-change'));
  readonly groupMarkerClick = outputFromObservable(this.event('group-marker-click'));
  /** Bad inputs and `timeline.errors$`. Unless this is bound, they go to Angular's `ErrorHandler`. */
  readonly timelineError = outputFromObservable(this.output(() => this.errors));

  constructor() {
    const host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
    this.shown$.pipe(switchMap(({ errors$ }) => errors$)).subscribe((error) => this.report(error));
    afterRenderEffect((onCleanup) => {
      const filling = this.zone.runOutsideAngular(() => fillParent(host));
      onCleanup(() => filling.unsubscribe());
    });
    // This does not run on a server, where the timeline holds its data and shows nothing.
    afterRenderEffect((onCleanup) => {
      const { timeline } = this;
      untracked(() => this.attempt(() => timeline.attach(host)));
      const root = host.lastElementChild;
      // Another view may have taken a timeline of the app's own by then.
      onCleanup(() => root?.parentNode === host && timeline.detach());
    });
    inject(DestroyRef).onDestroy(() => {
      this.own.destroy();
      this.shown$.next(this.own);
    });
  }

  /** The timeline, for everything that has no input or output. Reading it is reading a signal. */
  get timeline(): Timeline<Meta> {
    return this.given() ?? this.own;
  }

  ngOnChanges(changes: SimpleChanges): void {
    const { timeline, pending } = this;
    const isNew = timeline !== this.shown$.value;
    if (isNew) this.shown$.next(timeline);
    const isDue = (name: (typeof LISTS)[number] | 'settings' | 'range' | 'playhead' | 'following') =>
      name in changes || (isNew && this[name]() !== undefined);

    if (isDue('settings')) this.attempt(() => this.applySettings());
    for (const name of LISTS) if (isDue(name)) pending.add(name);
    if (LISTS.some(isDue)) this.attempt(() => this.applyLists());
    const range = this.range();
    if (range && isDue('range') && range !== timeline.range) this.attempt(() => timeline.setRange(range));
    if (isDue('playhead')) this.attempt(() => timeline.setPlayhead(this.playhead() ?? undefined));
    if (isDue('following')) this.attempt(() => timeline.follow(!!this.following()));
  }

  private applySettings(): void {
    const dropped = Object.fromEntries(this.applied.map((name) => [name, undefined]));
    this.timeline.updateSettings({ ...dropped, ...this.settings() });
    this.applied = Object.keys(this.settings() ?? {});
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

  private attempt(apply: () => void): void {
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
      this.shown$.pipe(switchMap(pick)).subscribe((value) => this.zone.run(() => subscriber.next(value))),
    );
  }
}

/** `<rxg-timeline>`, for apps built on NgModules. */
@NgModule({ imports: [RxgTimeline], exports: [RxgTimeline] })
export class RxTimelineModule {}
