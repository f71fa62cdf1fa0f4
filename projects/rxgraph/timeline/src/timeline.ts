import { GraphError, type GraphEvent, type Id, type Point, type Size } from 'rxgraph';
import { checkFields, feed, finiteArgument, show, whenSettled } from 'rxgraph/toolkit';
import { distinctUntilChanged, type Observable, Subscription } from 'rxjs';
import {
  KINDS,
  type StoredMarker,
  type TimelineAxis,
  type TimelineData,
  type TimelineEvent,
  type TimelineMarker,
  type TimelinePatch,
  type TimelineSection,
  type TimelineTarget,
  type TimeRange,
} from './data/entities';
import { Runtime } from './runtime';
import type { TimelineSettings } from './settings';
import { Stage } from './stage';
import type { TimelineEvents } from './timeline-events';
import { hitTest } from './view/hit-test';
import type { TimelineSelection } from './view/selection';
import { timeArgument } from './view/viewport';

/** What a timeline starts with. With no `start` and `end`, it shows all of its data, or else the last hour. */
export interface TimelineOptions<Meta = unknown> extends TimelineData<Meta>, Partial<TimeRange> {
  /** The initial settings. Those left out have their defaults. */
  readonly settings?: Partial<TimelineSettings<Meta>>;
}

const HOUR = 3_600_000;

/**
 * Events on axes, along time. `Meta` is the type of their `meta`, and `Own` names the app's own events for `emit`.
 * Everything but `attach` works with no DOM.
 */
export class Timeline<Meta = unknown, Own = object> {
  private readonly runtime: Runtime;
  private readonly lifetime = new Subscription();
  private stage: Stage | undefined;

  /** Reads and changes which events and markers are selected. */
  readonly selection: TimelineSelection<Meta>;
  /** The visible range, on subscription and whenever it changes. Use it to load data as the user pans. */
  readonly range$: Observable<TimeRange>;
  /** The playhead's time, on subscription and whenever it changes; `undefined` while there is none. */
  readonly playhead$: Observable<number | undefined>;
  /** The value of `following`, on subscription and whenever it changes. */
  readonly following$: Observable<boolean>;
  /** Errors with no caller: a feed's bad patch, a painter that threw. With no subscriber they are logged. */
  readonly errors$: Observable<GraphError>;

  constructor(options: TimelineOptions<Meta> = {}) {
    checkFields('the options', options, [...KINDS, 'start', 'end', 'settings']);
    const { start, end } = options;
    const last = end ?? (start === undefined ? Date.now() : start + HOUR);
    const runtime = (this.runtime = new Runtime({ start: start ?? last - HOUR, end: last }));
    this.selection = runtime.selection as TimelineSelection as TimelineSelection<Meta>;
    this.range$ = runtime.viewport.range$;
    this.playhead$ = runtime.playhead$.pipe(distinctUntilChanged());
    this.following$ = runtime.viewport.following$;
    this.errors$ = runtime.errors.errors$;
    this.updateSettings(options.settings ?? {});
    runtime.store.replace(options);
    runtime.viewport.hasDefaultRange = start === undefined && end === undefined;
    if (runtime.viewport.hasDefaultRange) this.fit();
  }

  /** The visible time range. Change it with `setRange`, `fit` or `follow`. */
  get range(): TimeRange {
    return this.runtime.viewport.range;
  }

  /** The playhead's time, or `undefined` while there is none. */
  get playhead(): number | undefined {
    return this.runtime.playhead$.value;
  }

  /** Whether the range moves with the clock. `follow` turns that on; panning or setting a range turns it off. */
  get following(): boolean {
    return this.runtime.viewport.following;
  }

  /** How far the axes are scrolled, in pixels. */
  get scrollTop(): number {
    return this.runtime.layout.scrollTop;
  }

  /** All current settings, defaults included. Change them with `updateSettings`. */
  get settings(): TimelineSettings<Meta> {
    return this.runtime.settings;
  }

  /** The axes by id, from top to bottom. Read it again after an edit, which may replace the map. */
  get axes(): ReadonlyMap<Id, TimelineAxis> {
    return this.runtime.store.axes;
  }

  /** The events by id. Read it again after an edit, which may replace the map. */
  get events(): ReadonlyMap<Id, TimelineEvent<Meta>> {
    return this.runtime.store.events as ReadonlyMap<Id, TimelineEvent<Meta>>;
  }

  /** The markers by id, generated ids included. Read it again after an edit, which may replace the map. */
  get markers(): ReadonlyMap<Id, StoredMarker> {
    return this.runtime.store.markers;
  }

  /** The sections by id, in painting order. Read it again after an edit, which may replace the map. */
  get sections(): ReadonlyMap<Id, TimelineSection> {
    return this.runtime.store.sections;
  }

  /** Shows the timeline in `element`, which must get its size from the page. It detaches from any earlier element. */
  attach(element: HTMLElement): void {
    if (this.lifetime.closed)
      throw new GraphError('destroyed', 'the timeline has been destroyed. Make a new one to attach.');
    if (element?.nodeType !== 1)
      throw new GraphError('invalid-argument', `attach got ${show(element)}. Give it an element.`);
    this.detach();
    this.stage = new Stage(element, this.runtime);
  }

  /** Removes the timeline from the page. The data, range and selection are kept. */
  detach(): void {
    this.stage?.destroy();
    this.stage = undefined;
  }

  /** Detaches, ends every feed, and completes every stream. */
  destroy(): void {
    this.detach();
    this.lifetime.unsubscribe();
    this.runtime.destroy();
  }

  /** Replaces each list that is given, and keeps the others. Invalid data throws a `GraphError` and changes nothing. */
  setData(data: TimelineData<Meta>): void {
    checkFields('the data', data, KINDS);
    this.runtime.store.replace(data);
  }

  /** Replaces all axes. The events of one that is left out are kept, and show again when it comes back. */
  setAxes(axes: readonly TimelineAxis[]): void {
    this.setData({ axes });
  }

  /** Replaces all events and assigns their tracks afresh. Throws if one is invalid or its axis is missing. */
  setEvents(events: readonly TimelineEvent<Meta>[]): void {
    this.setData({ events });
  }

  /** Replaces all markers. Those without an id get a generated one. */
  setMarkers(markers: readonly TimelineMarker[]): void {
    this.setData({ markers });
  }

  /** Replaces all sections. Later ones are painted over earlier ones. */
  setSections(sections: readonly TimelineSection[]): void {
    this.setData({ sections });
  }

  /** Applies a patch whole, or throws a `GraphError` and applies none of it. */
  apply(patch: TimelinePatch<Meta>): void {
    this.runtime.store.apply(patch);
  }

  /** Applies each patch of a stream. A bad one goes to `errors$`, and the feed goes on. */
  feed(patches$: Observable<TimelinePatch<Meta>>): Subscription {
    const subscription = feed(patches$, (patch) => this.apply(patch), this.runtime.errors);
    this.lifetime.add(subscription);
    return subscription;
  }

  /** Shows this range, unless `range-change` is vetoed, and stops following. */
  setRange(range: TimeRange): void {
    this.runtime.viewport.setRange(range);
  }

  /** Sets the range to show all events, markers and sections. Does nothing if there are none. */
  fit(): void {
    this.runtime.fit();
  }

  /** Keeps the current time in view, until the user pans or a range is set. `false` stops that. */
  follow(following = true): void {
    this.runtime.viewport.follow(following);
  }

  /** Pans to an event that is outside the range, and scrolls its track into view. An unknown id is ignored. */
  reveal(eventId: Id): void {
    this.runtime.reveal({ kind: 'event', id: eventId });
  }

  /** Scrolls the axes to `top`, in CSS pixels, clamped to what can be scrolled. */
  scrollTo(top: number): void {
    this.runtime.viewport.update({ scrollTop: finiteArgument('top', top) });
  }

  /** Gives a size to a timeline that has no element. An attached one follows its element. */
  resize({ width, height }: Size): void {
    this.runtime.viewport.update({
      size: { width: finiteArgument('width', width), height: finiteArgument('height', height) },
    });
  }

  /** Shows a playhead at `time`, which the user can then drag. `undefined` removes it. */
  setPlayhead(time: number | undefined): void {
    this.runtime.playhead$.next(time === undefined ? time : timeArgument('the playhead', time));
  }

  /** Shows an event as hovered, such as while the pointer is on its row in a table. It emits no `hover`. */
  setHovered(eventId: Id | undefined): void {
    this.runtime.hover(eventId === undefined ? undefined : { kind: 'event', id: eventId });
  }

  /** Highlights these events by dimming all others. `undefined` removes the highlight. */
  highlight(eventIds: Iterable<Id> | undefined): void {
    this.runtime.highlighted$.next(eventIds && new Set(eventIds));
  }

  /** Changes the given settings; `undefined` restores a default. An invalid one throws, and none is changed. */
  updateSettings(changes: Partial<TimelineSettings<Meta>>): void {
    this.runtime.updateSettings(changes);
  }

  /** What is at a point, which is relative to the element. */
  hitTest(point: Point): TimelineTarget | undefined {
    const { store, layout, now } = this.runtime;
    return hitTest(store, layout, now, point);
  }

  /** Where an event is, relative to the element: for a tooltip, say. `undefined` if its axis is hidden. */
  boundsOf(eventId: Id): (Point & Size) | undefined {
    const { store, layout, now } = this.runtime;
    const event = store.shownEvent(eventId);
    return event && layout.rectOf(event, now);
  }

  /** A stream of one of the `TimelineEvents`, or of the app's own events. It completes on `destroy`. */
  on<Name extends keyof (TimelineEvents & Own)>(
    name: Name,
  ): Observable<GraphEvent<(TimelineEvents & Own)[Name]>> {
    return this.runtime.events.on(name as never);
  }

  /** Sends one of the app's own events to `on`. Returns `false` if it was vetoed. */
  emit<Name extends keyof Own>(name: Name, detail: Own[Name]): boolean {
    return this.runtime.events.propose(name as never, detail as never);
  }

  /** Resolves once all edits so far are painted. It always resolves. */
  whenSettled(): Promise<void> {
    return whenSettled(this.runtime.frames, () => this.stage?.measure());
  }
}
