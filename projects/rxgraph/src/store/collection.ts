import { currentAndLater, type Id, oneOrMany } from 'rxgraph/toolkit';
import { Observable, type Observer } from 'rxjs';
import type { Kind } from '../model/entities';
import type { KindPatch, Update } from '../model/patch';
import { addTo, removeFrom } from './multimap';
import type { Store } from './store';

/** The blocks, connections or groups of a graph. Each edit here is one patch. */
export interface Collection<Stored, Input = Stored> {
  /** How many there are, whether or not they are drawn. */
  readonly size: number;
  /** The entity with this id, or `undefined` if there is none. */
  get(id: Id | undefined): Stored | undefined;
  /** Whether there is an entity with this id. `1` and `'1'` are different ids. */
  has(id: Id): boolean;
  /** In the document's order. The same frozen array until something changes. */
  all(): readonly Stored[];
  /** The entity now and after each change to it; `undefined` while there is none. */
  watch(id: Id): Observable<Stored | undefined>;
  /** Appends one or many. If any is invalid or its id is taken, it throws a `GraphError` and adds none. */
  add(entities: Input | readonly Input[]): void;
  /** Replaces the given fields, and removes any given as `undefined`. An unknown id throws, and then none is updated. */
  update(updates: Update<Input> | readonly Update<Input>[]): void;
  /** Removes one or many, and any connections that end on them. An unknown id is ignored. */
  remove(ids: Id | readonly Id[]): void;
}

export function collectionOf<Stored, Input = Stored>(store: Store, kind: Kind): Collection<Stored, Input> {
  const table = store[kind];
  const get = (id: Id | undefined) => table.get(id) as Stored | undefined;
  const apply = (patch: KindPatch<Input>) => void store.apply({ [kind]: patch }, 'api');
  const touched = touchesById(store, kind);
  return {
    get size() {
      return table.size;
    },
    get,
    has: (id) => get(id) !== undefined,
    all: () => table.all() as readonly Stored[],
    watch: (id) => currentAndLater(() => get(id), touched(id)),
    add: (entities) => apply({ add: oneOrMany(entities) }),
    update: (updates) => apply({ update: oneOrMany(updates) }),
    remove: (ids) => apply({ remove: oneOrMany(ids) }),
  };
}

/** Streams made on demand, so that a change wakes only the watchers of the ids that it touches. */
function touchesById(store: Store, kind: Kind): (id: Id) => Observable<void> {
  const watchers = new Map<Id, Set<Observer<void>>>();
  let ended = false;
  store.changes$.subscribe({
    next: (change) => {
      if (!watchers.size) return;
      for (const { id } of change[kind]) watchers.get(id)?.forEach((watcher) => watcher.next());
    },
    complete: () => {
      ended = true;
      watchers.forEach((observers) => observers.forEach((watcher) => watcher.complete()));
    },
  });
  return (id) =>
    new Observable<void>((watcher) => {
      if (ended) watcher.complete();
      addTo(watchers, id, watcher);
      return () => removeFrom(watchers, id, watcher);
    });
}
