import {
  checkFields,
  GraphError,
  type Id,
  isId,
  isObject,
  listOf,
  sameValue,
  show,
  withoutUndefined,
} from 'rxgraph/toolkit';
import type { Block, Connection, Group } from '../model/entities';
import { MAX_ENTITIES } from '../model/limits';
import type { EntityChange, KindPatch, Update } from '../model/patch';
import { IdIndex, NONE, PREFETCHED } from './id-index';
import { SlotMap } from './slot-map';
import type { Columns, Table } from './table';
import { type Noun, validate } from './validation';

type Entity = (Block | Connection | Group) & { readonly id: Id };

/** Edits to one table, checked but not yet written. Throwing it away undoes them. */
export class Draft<T extends Entity> {
  /** What the entities' `selected` fields asked for. */
  readonly selected = new Map<Id, boolean>();
  /** The ids to move to each end of the document's order, once the entities are written. */
  toBack: readonly Id[] = [];
  toFront: readonly Id[] = [];
  /**
   * By entry: the entity as it will be, and its slot or `NONE`. The objects of a change are made only when asked for,
   * so that in a large edit they die young rather than being copied by each garbage collection along the way.
   */
  private readonly afters: (T | undefined)[] = [];
  private readonly slots: number[] = [];
  /** Where each entry is: by slot for an entity that the table has, and by id for any other. */
  private readonly stored: SlotMap;
  private readonly added = new IdIndex();
  private replaces = false;
  private listed: readonly EntityChange<T>[] | undefined;

  constructor(
    private readonly noun: Noun,
    private readonly table: Table<T>,
  ) {
    this.stored = new SlotMap(table.items.length);
  }

  /** The entity as it will be. */
  get(id: Id | undefined): T | undefined {
    const slot = this.table.slotOf(id);
    if (slot !== NONE) return this.at(slot);
    const place = this.added.get(id);
    return place === NONE ? undefined : this.afters[place];
  }

  /** The entity that the table has in this slot, as it will be. */
  at(slot: number): T | undefined {
    const place = this.stored.get(slot);
    return place === NONE ? this.table.items[slot] : this.afters[place];
  }

  /** Every id that the draft was told of, in that order, whether or not it changes. */
  ids(): Id[] {
    return this.slots.map((_, place) => this.idAt(place));
  }

  /** Every entity as it will be, in the order that they will have. It visits the whole table. */
  all(): readonly T[] {
    const { afters, slots, replaces } = this;
    const kept = replaces ? [] : this.table.all().map(({ id }) => this.get(id));
    const added = afters.filter((_, place) => replaces || slots[place] === NONE);
    const all = kept.concat(added).filter((entity) => !!entity);
    const moveTo = (end: -1 | 1, ids: readonly Id[]) => {
      const moved = new Set(ids);
      if (moved.size) all.sort((a, b) => end * (+moved.has(a.id) - +moved.has(b.id)));
    };
    moveTo(-1, this.toBack);
    moveTo(1, this.toFront);
    return Object.freeze(all);
  }

  /** An entry for each entity that differs from the table's. */
  changes(): readonly EntityChange<T>[] {
    if (this.listed) return this.listed;
    const { afters, slots } = this;
    const changes = new Array<EntityChange<T>>(afters.length);
    let count = 0;
    for (let place = 0; place < afters.length; place++) {
      const before = this.beforeAt(slots[place]);
      if (before !== afters[place]) changes[count++] = { id: this.idAt(place), before, after: afters[place] };
    }
    changes.length = count;
    return (this.listed = changes);
  }

  /** What the table needs to write the changes. */
  columns(): Columns<T> {
    const { afters, slots, added } = this;
    const differs = (_: unknown, place: number) => this.beforeAt(slots[place]) !== afters[place];
    if (this.listed?.length === afters.length || afters.every(differs)) return { afters, slots, added };
    return { afters: afters.filter(differs), slots: slots.filter(differs), added };
  }

  /** Visits each entity of the table that the draft removes. */
  forEachRemoved(visit: (slot: number, id: Id) => void): void {
    const { afters, slots } = this;
    for (let place = 0; place < afters.length; place++)
      if (!afters[place] && slots[place] !== NONE) visit(slots[place], this.idAt(place));
  }

  /** `skipsMissing` ignores updates to entities that no longer exist. With `restores`, those added are the store's own. */
  patch(patch: KindPatch<T> | undefined, skipsMissing: boolean, restores: boolean): void {
    if (patch === undefined) return;
    const name = `${this.noun}s`;
    checkFields(`the patch's ${name}`, patch, ['add', 'update', 'remove', 'toBack', 'toFront']);
    this.toBack = this.idsIn('toBack', patch.toBack);
    this.toFront = this.idsIn('toFront', patch.toFront);
    for (const id of listOf(`${name}.remove`, patch.remove)) this.remove(id);
    const added = listOf(`${name}.add`, patch.add);
    if (this.table.size + added.length > MAX_ENTITIES)
      this.checkCount(this.table.size - this.changes().length + added.length);
    this.added.reserve(this.added.size + added.length);
    for (const entity of added) {
      this.checkIsObject(entity);
      if (this.get(entity.id)) this.failDuplicate(entity.id);
      this.put(entity, restores);
    }
    for (const update of listOf(`${name}.update`, patch.update)) {
      this.checkIsObject(update);
      if (!skipsMissing || this.get(update.id)) this.update(update);
    }
  }

  /** Adds the entity, or replaces the one with its id. Returns where its entry is, which is `end` for a new one. */
  put(entity: T, isOwn = false, end = this.afters.length): number {
    validate(this.noun, entity);
    const { id, selected } = entity;
    if (selected !== undefined) this.selected.set(id, selected);
    // A copy: an app that changes its own object later must not change the graph without an edit.
    const after = selected !== undefined ? withoutSelected(entity) : isOwn ? entity : { ...entity };
    const slot = this.table.slotOf(id);
    const before = this.beforeAt(slot);
    return this.note(slot, id, before && sameValue(before, after) ? before : after, end);
  }

  /** Makes `entities` the whole of the table. The draft must be empty. */
  replace(entities: readonly T[]): void {
    this.checkCount(listOf(`${this.noun}s`, entities).length);
    const { table } = this;
    this.replaces = true;
    // Sized at once: growing a long list copies it over and over.
    this.afters.length = this.slots.length = entities.length;
    if (!table.size) this.added.ids.length = entities.length;
    this.added.reserve(entities.length - table.size);
    this.putEach(entities);
    if (table.size)
      table.items.forEach((entity, slot) => entity && this.stored.get(slot) === NONE && this.removeAt(slot));
  }

  update(update: Update<T>): void {
    const current = this.get(update.id);
    if (!current) {
      throw update.id === undefined
        ? new GraphError('missing-field', `an update of a ${this.noun} has no id. Say which one to update.`)
        : new GraphError(
            'unknown-id',
            `there is no ${this.noun} ${show(update.id)} to update. Add it first.`,
          );
    }
    const merged: T = { ...current, ...update };
    let clears = false;
    for (const field in update) clears ||= update[field as keyof T] === undefined;
    this.put(clears ? withoutUndefined(merged) : merged);
  }

  /** Removing what is not there does nothing. */
  remove(id: Id): void {
    this.checkIsId('remove', id);
    this.removeAt(this.table.slotOf(id), id);
  }

  /** Removes the entity that the table has in this slot. */
  removeAt(slot: number, id = this.table.idAt(slot)): void {
    this.note(slot, id, undefined, this.afters.length);
    if (this.selected.size) this.selected.delete(id);
  }

  /** Leaves this entity as it is in the table. */
  keep(id: Id): void {
    const slot = this.table.slotOf(id);
    this.note(slot, id, this.beforeAt(slot), this.afters.length);
    this.selected.delete(id);
  }

  private putEach(entities: readonly T[]): void {
    for (let place = 0; place < entities.length; place++) {
      if (place % PREFETCHED === 0) this.added.prefetch(entities, place);
      this.checkIsObject(entities[place]);
      if (this.put(entities[place], false, place) !== place) this.failDuplicate(entities[place].id);
    }
  }

  private beforeAt(slot: number): T | undefined {
    return slot === NONE ? undefined : this.table.items[slot];
  }

  private idAt(place: number): Id {
    const slot = this.slots[place];
    return slot === NONE ? (this.added.ids[place] as Id) : this.table.idAt(slot);
  }

  private note(slot: number, id: Id, after: T | undefined, end: number): number {
    const place = slot === NONE ? this.added.claim(id, end) : this.stored.claim(slot, end);
    this.afters[place] = after;
    this.slots[place] = slot;
    this.listed = undefined;
    return place;
  }

  private checkCount(count: number): void {
    if (count <= MAX_ENTITIES) return;
    throw new GraphError(
      'too-large',
      `that makes ${count} ${this.noun}s, and a graph holds ${MAX_ENTITIES}. Show a part at a time.`,
    );
  }

  private idsIn(field: string, ids: readonly Id[] | undefined): readonly Id[] {
    const list = listOf(`${this.noun}s.${field}`, ids);
    for (const id of list) this.checkIsId(field, id);
    return list;
  }

  private checkIsId(field: string, id: unknown): void {
    if (!isId(id))
      throw new GraphError('invalid-patch', `${this.noun}s.${field} holds ${show(id)}. List ids.`);
  }

  private checkIsObject(entity: unknown): void {
    if (isObject(entity)) return;
    throw new GraphError('invalid-patch', `a ${this.noun} is ${show(entity)}. Give an object.`);
  }

  private failDuplicate(id: Id): never {
    throw new GraphError(
      'duplicate-id',
      `two ${this.noun}s have the id ${show(id)}. Give each its own, or update the one that exists.`,
    );
  }
}

function withoutSelected<T extends Entity>({ selected: _, ...rest }: T): T {
  return rest as T;
}
