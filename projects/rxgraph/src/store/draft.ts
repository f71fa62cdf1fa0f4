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
import { IdIndex, NONE } from './id-index';
import type { Table } from './table';
import { type Noun, validate } from './validation';

type Entity = (Block | Connection | Group) & { readonly id: Id };

/** Edits to one table, checked but not yet written. Throwing it away undoes them. */
export class Draft<T extends Entity> {
  /** What the entities' `selected` fields asked for. */
  readonly selected = new Map<Id, boolean>();
  /** Where each id's entry is. */
  readonly places = new IdIndex();
  /** The ids to move to each end of the document's order, once the entities are written. */
  toBack: readonly Id[] = [];
  toFront: readonly Id[] = [];
  private readonly entries: EntityChange<T>[] = [];

  constructor(
    private readonly noun: Noun,
    private readonly table: Table<T>,
  ) {}

  /** The entity as it will be. */
  get(id: Id | undefined): T | undefined {
    const place = this.places.get(id);
    return place === NONE ? this.table.get(id) : this.entries[place].after;
  }

  /** Every id that the draft was told of, in that order, whether or not it changes. */
  ids(): Iterable<Id> {
    return this.places.ids;
  }

  changes(): EntityChange<T>[] {
    const differs = ({ before, after }: EntityChange<T>) => before !== after;
    return this.entries.every(differs) ? this.entries.slice() : this.entries.filter(differs);
  }

  /** `skipsMissing` ignores updates to entities that no longer exist. */
  patch(patch: KindPatch<T> | undefined, skipsMissing: boolean): void {
    if (patch === undefined) return;
    const name = `${this.noun}s`;
    checkFields(`the patch's ${name}`, patch, ['add', 'update', 'remove', 'toBack', 'toFront']);
    this.toBack = this.idsIn('toBack', patch.toBack);
    this.toFront = this.idsIn('toFront', patch.toFront);
    for (const id of listOf(`${name}.remove`, patch.remove)) this.remove(id);
    const added = listOf(`${name}.add`, patch.add);
    if (this.table.size + added.length > MAX_ENTITIES)
      this.checkCount(this.table.size - this.changes().length + added.length);
    this.places.reserve(this.places.size + added.length);
    for (const entity of added) {
      this.checkIsObject(entity);
      if (this.get(entity.id)) this.failDuplicate(entity.id);
      this.put(entity);
    }
    for (const update of listOf(`${name}.update`, patch.update)) {
      this.checkIsObject(update);
      if (!skipsMissing || this.get(update.id)) this.update(update);
    }
  }

  /** Adds the entity, or replaces the one with its id. */
  put(entity: T): void {
    this.note(this.entryFor(entity));
  }

  /** Makes `entities` the whole of the table. The draft must be empty. */
  replace(entities: readonly T[]): void {
    this.checkCount(listOf(`${this.noun}s`, entities).length);
    this.places.reserve(entities.length);
    // Sized at once: growing a long list copies it over and over.
    this.entries.length = this.places.ids.length = entities.length;
    for (let place = 0; place < entities.length; place++) {
      this.checkIsObject(entities[place]);
      const entry = (this.entries[place] = this.entryFor(entities[place]));
      if (this.places.claim(entry.id, place) !== place) this.failDuplicate(entry.id);
    }
    for (const entity of this.table.items)
      if (entity && this.places.get(entity.id) === NONE) this.remove(entity.id);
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
    this.note({ id, before: this.table.get(id), after: undefined });
    this.selected.delete(id);
  }

  /** Leaves this entity as it is in the table. */
  keep(id: Id): void {
    const before = this.table.get(id);
    this.note({ id, before, after: before });
    this.selected.delete(id);
  }

  private note(entry: EntityChange<T>): void {
    this.entries[this.places.claim(entry.id, this.entries.length)] = entry;
  }

  private entryFor(entity: T): EntityChange<T> {
    validate(this.noun, entity);
    const { id, selected } = entity;
    if (selected !== undefined) this.selected.set(id, selected);
    // A copy: an app that changes its own object later must not change the graph without an edit.
    const after = selected === undefined ? { ...entity } : withoutSelected(entity);
    const before = this.table.get(id);
    return { id, before, after: before && sameValue(before, after) ? before : after };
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
