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

  readonly selection: TimelineSelection<Meta>;
  /** The range, now and whenever it changes. It can be panned without end, so this is where to load more. */
  readonly range$: Observable<TimeRange>;
  readonly playhead$: Observable<number | undefined>;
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

  get range(): TimeRange {
    return this.runtime.viewport.range;
  }

  /** `undefined` while there is none. */
  get playhead(): number | undefined {
    return this.runtime.playhead$.value;
  }

  get following(): boolean {
    return this.runtime.viewport.following;
  }

  /** How far the axes are scrolled, in pixels. */
  get scrollTop(): number {
    return this.runtime.layout.scrollTop;
  }

  get settings(): TimelineSettings<Meta> {
    return this.runtime.settings;
  }

  get axes(): ReadonlyMap<Id, TimelineAxis> {
    return this.runtime.store.axes;
  }

  get events(): ReadonlyMap<Id, TimelineEvent<Meta>> {
    return this.runtime.store.events as ReadonlyMap<Id, TimelineEvent<Meta>>;
  }

  get markers(): ReadonlyMap<Id, StoredMarker> {
    return this.runtime.store.markers;
  }

  get sections(): ReadonlyMap<Id, TimelineSection> {
    return this.runtime.store.sections;
  }

  /** Shows the timeline in `element`, which must get its size from the page. It leaves any earlier element. */
  attach(element: HTMLElement): void {
    if (this.lifetime.closed)
      throw new GraphError('destroyed', 'the timeline has been destroyed. Make a new one to attach.');
    if (element?.nodeType !== 1)
      throw new GraphError('invalid-argument', `attach got ${show(element)}. Give it an element.`);
    this.detach();
    this.stage = new Stage(element, this.runtime);
  }

  /** Leaves the page. The data, range and selection stay. */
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

  /** Replaces each list that is given, all or none. */
  setData(data: TimelineData<Meta>): void {
    checkFields('the data', data, KINDS);
    this.runtime.store.replace(data);
  }

  setAxes(axes: readonly TimelineAxis[]): void {
    this.setData({ axes });
  }

  setEvents(events: readonly TimelineEvent<Meta>[]): void {
    this.setData({ events });
  }

  setMarkers(markers: readonly TimelineMarker[]): void {
    this.setData({ markers });
  }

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

  /** It ends following. */
  setRange(range: TimeRange): void {
    this.runtime.viewport.setRange(range);
  }

  /** Shows all that it holds. With nothing to show it stays put. */
  fit(): void {
    this.runtime.fit();
  }

  /** Keeps now in view as time passes, until the user pans or a range is set. */
  follow(following = true): void {
    this.runtime.viewport.follow(following);
  }

  /** Pans and scrolls as little as brings this event into view. */
  reveal(eventId: Id): void {
    this.runtime.reveal({ kind: 'event', id: eventId });
  }

  scrollTo(top: number): void {
    this.runtime.viewport.update({ scrollTop: finiteArgument('top', top) });
  }

  /** Gives a size to a timeline that has no element. An attached one follows its element. */
  resize({ width, height }: Size): void {
    this.runtime.viewport.update({
      size: { width: finiteArgument('width', width), height: finiteArgument('height', height) },
    });
  }

  /** While there is one, the user can drag it. `undefined` takes it away. */
  setPlayhead(time: number | undefined): void {
    this.runtime.playhead$.next(time === undefined ? time : timeArgument('the playhead', time));
  }

  /** Shows an event as hovered, for when the pointer is on its counterpart elsewhere. No event is emitted. */
  setHovered(eventId: Id | undefined): void {
    this.runtime.hover(eventId === undefined ? undefined : { kind: 'event', id: eventId });
  }

  /** Lights these events up by dimming the rest. `undefined` ends that. */
  highlight(eventIds: Iterable<Id> | undefined): void {
    this.runtime.highlighted$.next(eventIds && new Set(eventIds));
  }

  updateSettings(changes: Partial<TimelineSettings<Meta>>): void {
    this.runtime.updateSettings(changes);
  }

  /** What is at a point, which is relative to the element. */
  hitTest(point: Point): TimelineTarget | undefined {
    const { store, layout, now } = this.runtime;
    return hitTest(store, layout, now, point);
  }

  /** Where an event is, relative to the element: for a tooltip, say. */
  boundsOf(eventId: Id): (Point & Size) | undefined {
    const { store, layout, now } = this.runtime;
    const event = store.events.get(eventId);
    return event && layout.rectOf(event, now);
  }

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
