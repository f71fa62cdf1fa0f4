import type { Id, SelectionBucket, SelectionDetail, SelectionStrategy } from 'rxgraph';
import { Bucket, type EventBus } from 'rxgraph/toolkit';
import type { StoredMarker, TimelineEvent } from '../data/entities';
import type { Store } from '../data/store';
import type { TimelineEvents } from '../timeline-events';

/** What is selected, in buckets like a graph's. */
export interface TimelineSelection<Meta = unknown> {
  /** The selected events. One that is removed from the data is deselected. */
  readonly events: Omit<SelectionBucket<TimelineEvent<Meta>>, 'views$'>;
  /** The selected markers. It never holds one that is `nonSelectable`. */
  readonly markers: Omit<SelectionBucket<StoredMarker>, 'views$'>;
  /** Deselects all events and markers. Returns `false` if that was vetoed. */
  clear(): boolean;
}

type Name = 'events' | 'markers';
const NAMES: readonly Name[] = ['events', 'markers'];

export class SelectionState implements TimelineSelection {
  readonly events: Bucket<TimelineEvent>;
  readonly markers: Bucket<StoredMarker>;

  constructor(
    store: Store,
    private readonly bus: EventBus<TimelineEvents>,
  ) {
    const bucket = <T>(name: Name, entity: (id: Id) => T | undefined) =>
      new Bucket<T>(name, { entity, changed$: store.changed$ }, (ids, strategy) =>
        this.propose([this[name].plan(ids, strategy)]),
      );
    const marker = (id: Id) => (store.markers.get(id)?.nonSelectable ? undefined : store.markers.get(id));
    this.events = bucket('events', (id) => store.events.get(id));
    this.markers = bucket('markers', marker);
    store.changed$.subscribe({
      next: () => {
        this.deselectWhere('events', (id) => !store.events.has(id));
        this.deselectWhere('markers', (id) => !marker(id));
      },
      complete: () => NAMES.forEach((name) => this[name].destroy()),
    });
  }

  get size(): number {
    return this.events.ids.size + this.markers.ids.size;
  }

  /** Changes both buckets, or neither. */
  select(ids: Partial<Record<Name, readonly Id[]>>, strategy: SelectionStrategy = 'replace'): boolean {
    return this.propose(NAMES.map((name) => this[name].plan(ids[name] ?? [], strategy)));
  }

  clear(): boolean {
    return this.select({});
  }

  private propose(plans: readonly (SelectionDetail | undefined)[]): boolean {
    const details = plans.filter((detail) => !!detail);
    if (!details.every((detail) => this.bus.propose('selection-change', detail))) return false;
    // A handler may have changed the selection, so the difference is applied to the current one.
    for (const { bucket, added, removed } of details)
      this.commit(this[bucket as Name].planDifference(added, removed));
    return true;
  }

  private deselectWhere(name: Name, isGone: (id: Id) => boolean): void {
    const detail = this[name].planDifference([], [...this[name].ids].filter(isGone));
    this.commit(detail);
    if (detail) this.bus.emit('selection-change', detail);
  }

  private commit(detail: SelectionDetail | undefined): void {
    if (!detail) return;
    const bucket = this[detail.bucket as Name];
    bucket.ids = detail.ids;
    bucket.notify();
  }
}
