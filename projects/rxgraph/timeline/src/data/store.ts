import { GraphError, type Id } from 'rxgraph';
import { checkFields, show } from 'rxgraph/toolkit';
import { type Observable, Subject } from 'rxjs';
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
import { Packing } from './packing';
import { Plan } from './plan';

/** Beyond this many events in one patch, packing all anew beats moving the others up for each. */
const MANY = 5000;

type Plans = ReturnType<Store['plan']>;

/** What a timeline holds. An edit is checked in full before any of it is written. */
export class Store {
  axes = new Map<Id, TimelineAxis>();
  events = new Map<Id, TimelineEvent>();
  markers = new Map<Id, StoredMarker>();
  sections = new Map<Id, TimelineSection>();
  readonly packing = new Packing();

  private readonly changed = new Subject<void>();
  private sorted: { readonly markers: StoredMarker[]; readonly times: number[] } | undefined;
  private closed = false;

  readonly changed$: Observable<void> = this.changed.asObservable();

  get markersByTime(): NonNullable<Store['sorted']> {
    if (this.sorted) return this.sorted;
    const markers = [...this.markers.values()].sort((a, b) => a.time - b.time);
    return (this.sorted = { markers, times: markers.map(({ time }) => time) });
  }

  /** From the first thing that it holds to the last, with what is running taken to end `now`. */
  extent(now: number): TimeRange | undefined {
    let [start, end] = [Infinity, -Infinity];
    const take = (time: number | undefined) => {
      if (time !== undefined) [start, end] = [Math.min(start, time), Math.max(end, time)];
    };
    for (const id of this.axes.keys()) {
      for (const track of this.packing.tracksOf(id))
        [track.starts[0], track.starts.at(-1), track.end === Infinity ? now : track.end].forEach(take);
    }
    [this.markersByTime.times[0], this.markersByTime.times.at(-1)].forEach(take);
    for (const { from, to } of this.sections.values()) [from, to].forEach(take);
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
      axes: new Plan('axes', this.axes),
      events: new Plan('events', this.events),
      markers: new Plan('markers', this.markers),
      sections: new Plan('sections', this.sections),
    };
  }

  private commit(plans: Plans): void {
    this.checkAxes(plans);
    const { edits, replaces } = plans.events;
    const repacks = replaces || edits.size > MANY;
    const homes = new Map<Id, number>();
    for (const id of repacks ? [] : edits.keys()) {
      const before = this.events.get(id);
      const home = before && this.packing.remove(before);
      if (home !== undefined && before?.axisId === edits.get(id)?.axisId) homes.set(id, home);
    }
    this.axes = written(this.axes, plans.axes);
    this.events = written(this.events, plans.events);
    this.markers = written(this.markers, plans.markers);
    this.sections = written(this.sections, plans.sections);
    if (repacks) this.packing.clear();
    this.packing.add(
      [...(repacks ? this.events : edits).values()].filter((event) => !!event),
      homes,
    );
    if (plans.markers.replaces || plans.markers.edits.size) this.sorted = undefined;
    this.changed.next();
  }

  private checkAxes({ axes, events }: Plans): void {
    const check = (event: TimelineEvent | undefined) => {
      if (!event || axes.get(event.axisId)) return;
      throw new GraphError(
        'unknown-id',
        `event ${show(event.id)} is on axis ${show(event.axisId)}, and there is none. Add that axis, or move the event.`,
      );
    };
    events.edits.forEach(check);
    const mayLoseAxis = axes.replaces || axes.edits.size > 0;
    for (const id of mayLoseAxis && !events.replaces ? this.axes.keys() : []) {
      if (axes.get(id)) continue;
      for (const track of this.packing.tracksOf(id))
        for (const event of track.events) check(events.get(event.id));
    }
  }
}

function written<T extends { readonly id: Id }>(
  stored: Map<Id, T>,
  { edits, replaces }: Plan<T>,
): Map<Id, T> {
  if (replaces) return edits as Map<Id, T>;
  for (const [id, entity] of edits) {
    if (entity) stored.set(id, entity);
    else stored.delete(id);
  }
  return stored;
}
