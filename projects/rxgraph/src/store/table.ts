import type { Id } from 'rxgraph/toolkit';
import type { EntityChange } from '../model/patch';
import { withRoom } from './columns';
import { IdIndex, NONE } from './id-index';

/**
 * The entities of one kind. Each has a slot, a small number that is its own until it is removed, so
 * the index and the renderer can keep their data in typed arrays rather than in an object per entity.
 */
export class Table<T extends { readonly id: Id }> {
  /** By slot. */
  items: (T | undefined)[] = [];
  /** By slot: sorting by this gives the document's order. */
  order = new Float64Array(0);

  private slots = new IdIndex();
  private free: number[] = [];
  private nextOrder = 0;
  private lowestOrder = 0;
  private list: readonly T[] | undefined;

  get size(): number {
    return this.slots.size;
  }

  slotOf(id: Id | undefined): number {
    return this.slots.get(id);
  }

  get(id: Id | undefined): T | undefined {
    const slot = this.slotOf(id);
    return slot === NONE ? undefined : this.items[slot];
  }

  /** The entity in a slot that is known to be taken. */
  at(slot: number): T {
    return this.items[slot] as T;
  }

  all(): readonly T[] {
    if (this.list) return this.list;
    const slots: number[] = [];
    for (let slot = 0; slot < this.items.length; slot++) if (this.items[slot]) slots.push(slot);
    // They are nearly always in order already, which the sort notices in one pass.
    slots.sort((a, b) => this.order[a] - this.order[b]);
    return (this.list = Object.freeze(slots.map((slot) => this.at(slot))));
  }

  /**
   * Writes the changes, and returns the slot of each.
   *
   * @param places The place of each id among the changes, if that is all it holds. An empty table takes
   * it over as its own index, which spares a load from hashing every id a second time.
   */
  write(changes: readonly EntityChange<T>[], places: IdIndex): number[] {
    if (!changes.length) return [];
    this.list = undefined;
    if (!this.size && places.size === changes.length) return this.load(changes, places);
    this.order = withRoom(this.order, this.items.length + changes.length);

    const vacated: number[] = [];
    const slots = changes.map(({ id, before, after }) => {
      const slot = before ? this.slotOf(id) : this.claim(id);
      this.items[slot] = after;
      if (!after) {
        this.slots.delete(id);
        vacated.push(slot);
      }
      return slot;
    });
    // Freed last, so that a slot means one entity throughout a change.
    for (const slot of vacated) this.free.push(slot);
    return slots;
  }

  /** Puts the entities in the order of `ids`. Returns where they were, or `undefined` if they were in that order. */
  arrange(ids: readonly Id[]): Map<Id, number> | undefined {
    const slots = ids.map((id) => this.slotOf(id));
    if (slots.every((slot, i) => i === 0 || this.order[slots[i - 1]] < this.order[slot])) return undefined;
    return this.reorder(new Map(ids.map((id) => [id, this.nextOrder++])));
  }

  /** Moves entities to one end of the order. Returns where they were: nothing, if they were at that end. */
  moveTo(end: 'back' | 'front', ids: readonly Id[]): Map<Id, number> {
    const { order } = this;
    const outward = end === 'front' ? 1 : -1;
    const moved = new Set(ids.map((id) => this.slotOf(id)).filter((slot) => slot !== NONE));
    const slots = [...moved].sort((a, b) => outward * (order[a] - order[b]));
    const liesBeyond = (item: T | undefined, slot: number) =>
      item && outward * (order[slot] - order[slots[0]]) > 0 && !moved.has(slot);
    if (!slots.length || !this.items.some(liesBeyond)) return new Map();
    const nextPlace = () => (end === 'front' ? this.nextOrder++ : --this.lowestOrder);
    return this.reorder(new Map(slots.map((slot) => [this.at(slot).id, nextPlace()])));
  }

  /** Gives entities these places in the document's order, and returns the ones that they had. */
  reorder(places: ReadonlyMap<Id, number>): Map<Id, number> {
    const former = new Map<Id, number>();
    for (const [id, place] of places) {
      const slot = this.slotOf(id);
      if (slot === NONE || this.order[slot] === place) continue;
      former.set(id, this.order[slot]);
      this.order[slot] = place;
      this.list = undefined;
    }
    return former;
  }

  private load(changes: readonly EntityChange<T>[], places: IdIndex): number[] {
    this.slots = places;
    this.free = [];
    // The list never shrinks, so that whoever keeps data by slot need not check its length.
    const { length } = this.items;
    this.items = changes.map(({ after }) => after);
    while (this.items.length < length) this.items.push(undefined);
    for (let slot = this.items.length - 1; slot >= changes.length; slot--) this.free.push(slot);
    this.order = withRoom(this.order, changes.length);
    return changes.map((_, slot) => {
      this.order[slot] = this.nextOrder++;
      return slot;
    });
  }

  private claim(id: Id): number {
    const slot = this.free.pop() ?? this.items.length;
    this.slots.claim(id, slot);
    this.order[slot] = this.nextOrder++;
    return slot;
  }
}
