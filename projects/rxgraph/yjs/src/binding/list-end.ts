import type { Id } from 'rxgraph';
import { byPlace, type EntityRecord } from '../merge/entity-record';

/** How many of the last entities are remembered. An insertion further back takes a pass over the whole list. */
const LENGTH = 256;

/** The last entities of one list. People who add at the same time land among these, which must not cost a pass over the rest. */
export class ListEnd {
  /** The highest place that the graph has been given. */
  lastPlace = -Infinity;
  /** `records` has every shown entity whose place is above this. */
  private floor = -Infinity;
  private records = new Set<EntityRecord>();

  /** Notes an entity that is shown, with a new place. */
  add(record: EntityRecord): void {
    this.lastPlace = Math.max(this.lastPlace, record.place);
    if (record.place <= this.floor || this.records.add(record).size <= 2 * LENGTH) return;
    const sorted = [...this.records].sort(byPlace);
    this.floor = Math.max(this.floor, sorted[LENGTH - 1].place);
    this.records = new Set(sorted.slice(LENGTH));
  }

  /** Notes many at once, and remembers none of them. */
  skipTo(place: number): void {
    this.floor = this.lastPlace = Math.max(this.lastPlace, place);
    this.records.clear();
  }

  /** The ids from this entity to the end of the list, or `undefined` if that is further back than is remembered. */
  from(first: EntityRecord): Id[] | undefined {
    if (first.place <= this.floor) return undefined;
    const later: EntityRecord[] = [];
    for (const record of this.records)
      if (record.place >= first.place && record.shown && byPlace(record, first) >= 0) later.push(record);
    return later.sort(byPlace).map(({ id }) => id);
  }
}
