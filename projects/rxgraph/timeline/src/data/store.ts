import { GraphError, type Id } from 'rxgraph';
import { checkFields, show } from 'rxgraph/toolkit';
import { type Observable, Subject } from 'rxjs';
import { EditPlan } from './edit-plan';
import {
  KINDS,
  type StoredMarker,
  type TimelineAxis,
  type TimelineData,
  type TimelineEvent,
  type TimelinePatch,
  type TimelineSection,
  type TimeRange,
} from './entities';
import { TrackPacking } from './track-packing';

/** With more events than this in one patch, repacking all tracks is faster than inserting each event. */
const REPACK_THRESHOLD = 5000;

type EditPlans = ReturnType<Store['plan']>;

/** The timeline's data. An edit is validated in full before any of it is written. */
export class Store {
  axes = new Map<Id, TimelineAxis>();
  events = new Map<Id, TimelineEvent>();
  markers = new Map<Id, StoredMarker>();
  sections = new Map<Id, TimelineSection>();
  readonly packing = new TrackPacking();

  private readonly changed = new Subject<void>();
  private sorted: { readonly markers: StoredMarker[]; readonly times: number[] } | undefined;
  /** The axes that a new list has left out. Events may go on naming them. */
  private readonly hiddenAxes = new Set<Id>();
  private closed = false;

  readonly changed$: Observable<void> = this.changed.asObservable();

  get markersByTime(): NonNullable<Store['sorted']> {
    if (this.sorted) return this.sorted;
    const markers = [...this.markers.values()].sort((a, b) => a.time - b.time);
    return (this.sorted = { markers, times: markers.map(({ time }) => time) });
  }

  /** The event, unless its axis is hidden. */
  shownEvent(id: Id): TimelineEvent | undefined {
    const event = this.events.get(id);
    return event && this.axes.has(event.axisId) ? event : undefined;
  }

  /** The range from the earliest time in the data to the latest. Running events end at `now`. */
  extent(now: number): TimeRange | undefined {
    let [start, end] = [Infinity, -Infinity];
    const include = (time: number | undefined) => {
      if (time !== undefined) [start, end] = [Math.min(start, time), Math.max(end, time)];
    };
    for (const id of this.axes.keys()) {
      for (const track of this.packing.tracksOf(id))
        [track.starts[0], track.starts.at(-1), track.end === Infinity ? now : track.end].forEach(include);
    }
    [this.markersByTime.times[0], this.markersByTime.times.at(-1)].forEach(include);
    for (const { from, to } of this.sections.values()) [from, to].forEach(include);
    return start <= end ? { start, end } : undefined;
  }

  replace(data: TimelineData): void {
    const plans = this.plan();
    for (const kind of KINDS) plans[kind].replace(data[kind]);
    this.commit(plans);
  }

  apply(patch: TimelinePatch): void {
    const plans = this.plan();
    checkFields('the patch', patch, KINDS);
    for (const kind of KINDS) plans[kind].patch(patch[kind]);
    this.commit(plans);
  }

  destroy(): void {
    this.closed = true;
    this.changed.complete();
  }

  private plan() {
    if (this.closed)
      throw new GraphError('destroyed', 'the timeline has been destroyed. Make a new one to edit.');
    return {
      axes: new EditPlan('axes', this.axes),
      events: new EditPlan('events', this.events),
      markers: new EditPlan('markers', this.markers),
      sections: new EditPlan('sections', this.sections),
    };
  }

  private commit(plans: EditPlans): void {
    this.checkAxes(plans);
    const { edits, replaces } = plans.events;
    const formerAxes = plans.axes.replaces ? [...this.axes.keys()] : [];
    const repacks = replaces || edits.size > REPACK_THRESHOLD;
    const previousTracks = new Map<Id, number>();
    for (const id of repacks ? [] : edits.keys()) {
      const before = this.events.get(id);
      const previousTrack = before && this.packing.remove(before);
      if (previousTrack !== undefined && before?.axisId === edits.get(id)?.axisId)
        previousTracks.set(id, previousTrack);
    }
    this.axes = applyEdits(this.axes, plans.axes);
    this.events = applyEdits(this.events, plans.events);
    this.markers = applyEdits(this.markers, plans.markers);
    this.sections = applyEdits(this.sections, plans.sections);
    if (repacks) this.packing.clear();
    this.packing.add(
      [...(repacks ? this.events : edits).values()].filter((event) => !!event),
      previousTracks,
    );
    for (const id of formerAxes) this.hiddenAxes.add(id);
    for (const id of plans.axes.edits.keys()) if (this.axes.has(id)) this.hiddenAxes.delete(id);
    if (plans.markers.replaces || plans.markers.edits.size) this.sorted = undefined;
    this.changed.next();
  }

  private checkAxes({ axes, events }: EditPlans): void {
    const isHidden = (id: Id) => this.hiddenAxes.has(id) || (axes.replaces && this.axes.has(id));
    const check = (event: TimelineEvent | undefined) => {
      if (!event || axes.get(event.axisId) || isHidden(event.axisId)) return;
      throw new GraphError(
        'unknown-id',
        `event ${show(event.id)} is on axis ${show(event.axisId)}, and there is none. Add that axis, or move the event.`,
      );
    };
    events.edits.forEach(check);
    for (const id of axes.replaces ? [] : axes.edits.keys()) {
      if (axes.get(id)) continue;
      for (const track of this.packing.tracksOf(id))
        for (const event of track.events) check(events.get(event.id));
    }
  }
}

function applyEdits<T extends { readonly id: Id }>(
  stored: Map<Id, T>,
  { edits, replaces }: EditPlan<T>,
): Map<Id, T> {
  if (replaces) return edits as Map<Id, T>;
  for (const [id, entity] of edits) {
    if (entity) stored.set(id, entity);
    else stored.delete(id);
  }
  return stored;
}
