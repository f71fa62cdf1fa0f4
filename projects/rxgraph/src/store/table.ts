import type { Id } from 'rxgraph/toolkit';
import type { EntityChange } from '../model/patch';
import { withRoom } from './columns';
import { IdIndex, NONE } from './id-index';
import { PlaceList, type PlacesById } from './place-list';

/** A draft's own record of its changes, so that the table need not look their ids up again. */
export interface Columns<T> {
  /** The `after` of each change. */
  readonly afters: (T | undefined)[];
  /** The slot of each change, or `NONE` for an entity that is added, which writing fills in. */
  readonly slots: number[];
  /** Where the draft has each id that the table lacks. */
  readonly added: IdIndex;
}

/**
 * The entities of one kind. Each has a slot, a small number that is its own until it is removed, so
 * the index and the renderer can keep their data in typed arrays rather than in an object per entity.
 */
export class Table<T extends { readonly id: Id }> {
  /** By slot. */
  items: (T | undefined)[] = [];
  /** By slot: sorting by this gives the document's order. */
  order: Int32Array | Float64Array = new Int32Array(0);

  private slots = new IdIndex();
  private free: number[] = [];
  private nextOrder = 0;
  private lowestOrder = 0;
  private list: readonly T[] | undefined;

  get size(): number {
    return this.slots.size;
  }

  /** Whatever is added from now on has at least this place in the order. */
  get endOfOrder(): number {
    return this.nextOrder;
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

  /** The id in a slot that is known to be taken. */
  idAt(slot: number): Id {
    return this.slots.ids[slot] as Id;
  }

  all(): readonly T[] {
    if (this.list) return this.list;
    const slots: number[] = [];
    for (let slot = 0; slot < this.items.length; slot++) if (this.items[slot]) slots.push(slot);
    // They are nearly always in order already, which the sort notices in one pass.
    slots.sort((a, b) => this.order[a] - this.order[b]);
    return (this.list = Object.freeze(slots.map((slot) => this.at(slot))));
  }

  /** Writes the changes, and returns the places in the order that those it removes had. */
  write(changes: readonly EntityChange<T>[], columns: Columns<T>): PlaceList {
    const { afters, slots, added } = columns;
    const removed = new PlaceList();
    if (!changes.length) return removed;
    this.list = undefined;
    if (!this.size && added.size === changes.length) {
      this.load(columns);
      return removed;
    }

    this.makeRoom(this.items.length + added.size - this.free.length);
    const empties = changes.length === this.size && !afters.some(Boolean);
    if (empties) this.slots = new IdIndex();
    else this.slots.reserve(this.size + added.size);
    for (let i = 0; i < changes.length; i++) {
      const { id, before, after } = changes[i];
      if (!before) slots[i] = this.claim(id);
      this.items[slots[i]] = after;
      if (after) continue;
      removed.add(id, this.order[slots[i]]);
      if (!empties) this.slots.delete(id);
    }
    // Freed last, so that a slot means one entity throughout a change.
    if (removed.size) for (let i = 0; i < changes.length; i++) if (!afters[i]) this.free.push(slots[i]);
    return removed;
  }

  /** Fills an empty table. It takes the draft's columns over, which spares hashing every id a second time. */
  load({ afters, slots, added }: Columns<T>): void {
    this.makeRoom(slots.length);
    const { order, nextOrder, items: former } = this;
    this.slots = added;
    this.items = afters;
    this.free = [];
    this.list = undefined;
    this.nextOrder += slots.length;
    // The list never shrinks, so that whoever keeps data by slot need not check its length.
    for (let slot = former.length - 1; slot >= slots.length; slot--) {
      afters.push(undefined);
      this.free.push(slot);
    }
    for (let slot = 0; slot < slots.length; slot++) {
      order[slot] = nextOrder + slot;
      slots[slot] = slot;
    }
  }

  /** Puts the entities in the order of `ids`. Returns where they were, or `undefined` if they were in that order. */
  arrange(ids: readonly Id[]): PlacesById | undefined {
    const slots = ids.map((id) => this.slotOf(id));
    if (slots.every((slot, i) => i === 0 || this.order[slots[i - 1]] < this.order[slot])) return undefined;
    return this.listAt('front', ids);
  }

  /** Moves entities to one end of the order. Returns where they were: nothing, if they were at that end. */
  moveTo(end: 'back' | 'front', ids: readonly Id[]): PlacesById {
    const { order } = this;
    const outward = end === 'front' ? 1 : -1;
    const moved = new Set(ids.map((id) => this.slotOf(id)).filter((slot) => slot !== NONE));
    const slots = [...moved].sort((a, b) => outward * (order[a] - order[b]));
    const liesBeyond = (item: T | undefined, slot: number) =>
      item && outward * (order[slot] - order[slots[0]]) > 0 && !moved.has(slot);
    if (!slots.length || !this.items.some(liesBeyond)) return new PlaceList();
    const outwards = slots.map((slot) => this.at(slot).id);
    return this.listAt(end, end === 'front' ? outwards : outwards.reverse());
  }

  /** Puts entities at one end of the order, in the order of `ids`. Returns where they were. */
  listAt(end: 'back' | 'front', ids: readonly Id[]): PlacesById {
    const first =
      end === 'front' ? (this.nextOrder += ids.length) - ids.length : (this.lowestOrder -= ids.length);
    return this.reorder(new Map(ids.map((id, i) => [id, first + i])));
  }

  /** Gives entities these places in the document's order, and returns the ones that they had, if those were below `end`. */
  reorder(places: PlacesById, end = Infinity): PlacesById {
    const former = new PlaceList();
    this.makeRoom(0);
    places.forEach((place, id) => {
      const slot = this.slotOf(id);
      if (slot === NONE || this.order[slot] === place) return;
      if (this.order[slot] < end) former.add(id, this.order[slot]);
      this.order[slot] = place;
      this.list = undefined;
    });
    return former;
  }

  /** Places are never reused, so in a graph that is reordered for long enough they outgrow 32 bits. */
  private makeRoom(slots: number): void {
    this.order = withRoom(this.order, slots);
    const span = this.nextOrder - this.lowestOrder + this.order.length;
    if (span >= 2 ** 31 && this.order instanceof Int32Array) this.order = new Float64Array(this.order);
  }

  private claim(id: Id): number {
    const slot = this.free.pop() ?? this.items.length;
    this.slots.claim(id, slot);
    this.order[slot] = this.nextOrder++;
    return slot;
  }
}
