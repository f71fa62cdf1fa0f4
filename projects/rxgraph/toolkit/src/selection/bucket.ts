import { EMPTY, endWith, ignoreElements, merge, type Observable, Subject, takeUntil } from 'rxjs';
import { GraphError, show } from '../errors/graph-error';
import { currentAndLater } from '../streams/current-and-later';
import type { Id } from '../values/ids';
import { oneOrMany } from '../values/records';

/** A change to one bucket of the selection. */
export interface SelectionDetail {
  /** `blocks`, `connections`, `groups` or the name of an added bucket. */
  readonly bucket: string;
  /** All that the bucket holds once the change is made. */
  readonly ids: ReadonlySet<Id>;
  /** The ids that were not selected before. */
  readonly added: readonly Id[];
  /** The ids that were selected and no longer are. */
  readonly removed: readonly Id[];
}

/** What to do with the given ids. */
export type SelectionStrategy = 'replace' | 'append' | 'subtract' | 'toggle';

const STRATEGIES: readonly SelectionStrategy[] = ['replace', 'append', 'subtract', 'toggle'];

/** How a bucket turns ids into things. */
export interface BucketOptions<Entity, View> {
  /** An id for which this gives `undefined` cannot be selected. Without it, an id is its own entity. */
  entity?(id: Id): Entity | undefined;
  /** How the entity is shown; `undefined` while it is not. */
  view?(entity: Entity, id: Id): View | undefined;
  /** Emits when `entity` or `view` may answer differently. */
  readonly changed$?: Observable<unknown>;
  /** Holds at most one id. */
  readonly single?: boolean;
}

/** The selected things of one kind. Each stream starts with the current value. */
export interface SelectionBucket<Entity = unknown, View = unknown> {
  /** What `select` and `selection-change` call it. */
  readonly name: string;
  /** A new set after each change, in the order selected. */
  readonly ids: ReadonlySet<Id>;
  /** Emits `ids` now and after each change to this bucket. */
  readonly ids$: Observable<ReadonlySet<Id>>;
  /** The entity of each selected id as it is now, in the order selected. */
  readonly entities: readonly Entity[];
  /** Also emits when a selected entity is updated. */
  readonly entities$: Observable<readonly Entity[]>;
  /** How each selected entity is shown, leaving out any that is not. It also emits when one of the views changes. */
  readonly views$: Observable<readonly View[]>;
  /** Leaves the other buckets alone. Returns `false` if it was vetoed. */
  select(ids: Id | Iterable<Id>, strategy?: SelectionStrategy): boolean;
  /** Empties this bucket only. Returns `false` if it was vetoed. */
  clear(): boolean;
}

export function idList(ids: Id | Iterable<Id>): readonly Id[] {
  return typeof ids === 'object' && ids !== null ? [...ids] : oneOrMany(ids);
}

function sameItems<T>(same: (a: T, b: T) => boolean): (a: readonly T[], b: readonly T[]) => boolean {
  return (a, b) => a.length === b.length && a.every((item, i) => same(item, b[i]));
}

export class Bucket<Entity = unknown, View = unknown> implements SelectionBucket<Entity, View> {
  ids: ReadonlySet<Id> = new Set();
  readonly ids$: Observable<ReadonlySet<Id>>;
  readonly entities$: Observable<readonly Entity[]>;
  readonly views$: Observable<readonly View[]>;

  private readonly changed = new Subject<void>();

  constructor(
    readonly name: string,
    private readonly options: BucketOptions<Entity, View>,
    private readonly request: (ids: Id | Iterable<Id>, strategy: SelectionStrategy) => boolean,
    sameView: (a: View, b: View) => boolean = Object.is,
  ) {
    const ended$ = this.changed.pipe(ignoreElements(), endWith(undefined));
    const anyChange$ = merge(this.changed, (options.changed$ ?? EMPTY).pipe(takeUntil(ended$)));
    this.ids$ = currentAndLater(() => this.ids, this.changed);
    this.entities$ = currentAndLater(() => this.entities, anyChange$, sameItems(Object.is));
    this.views$ = currentAndLater(() => this.views, anyChange$, sameItems(sameView));
  }

  get entities(): readonly Entity[] {
    return Array.from(this.ids, (id) => this.entityOf(id)).filter((entity) => entity !== undefined);
  }

  select(ids: Id | Iterable<Id>, strategy: SelectionStrategy = 'replace'): boolean {
    return this.request(ids, strategy);
  }

  clear(): boolean {
    return this.select([]);
  }

  /** What a request would change, or `undefined` if nothing. */
  plan(request: Id | Iterable<Id>, strategy: SelectionStrategy): SelectionDetail | undefined {
    if (!STRATEGIES.includes(strategy)) {
      throw new GraphError(
        'invalid-argument',
        `strategy is ${show(strategy)}. Use one of ${STRATEGIES.join(', ')}.`,
      );
    }
    const list = idList(request);
    const given = new Set(list);
    const distinct = given.size === list.length ? list : [...given];
    const removes =
      strategy === 'replace'
        ? [...this.ids].filter((id) => !given.has(id))
        : strategy === 'append'
          ? []
          : distinct;
    return this.planDifference(strategy === 'subtract' ? [] : distinct, removes, given);
  }

  /**
   * What adding and removing these would change, or `undefined` if nothing. Neither list may repeat an id.
   *
   * @param given A set that holds `adds` and is not needed afterwards, so that it can become the bucket's own.
   */
  planDifference(adds: readonly Id[], removes: readonly Id[], given?: Set<Id>): SelectionDetail | undefined {
    let added = adds.filter((id) => !this.ids.has(id) && this.entityOf(id) !== undefined);
    let removed = removes.filter((id) => this.ids.has(id));
    if (this.options.single && added.length) [added, removed] = [added.slice(-1), [...this.ids]];
    if (!added.length && !removed.length) return undefined;
    const keepsAny = removed.length < this.ids.size;
    const ids = keepsAny ? new Set(this.ids) : given?.size === added.length ? given : new Set(added);
    if (keepsAny) {
      for (const id of removed) ids.delete(id);
      for (const id of added) ids.add(id);
    }
    return { bucket: this.name, ids, added, removed };
  }

  notify(): void {
    this.changed.next();
  }

  destroy(): void {
    this.changed.complete();
  }

  private get views(): readonly View[] {
    const viewOf = (id: Id) => {
      const entity = this.entityOf(id);
      return entity === undefined ? undefined : this.options.view?.(entity, id);
    };
    return Array.from(this.ids, viewOf).filter((view) => view !== undefined);
  }

  private entityOf(id: Id): Entity | undefined {
    return this.options.entity ? this.options.entity(id) : (id as Entity);
  }
}
