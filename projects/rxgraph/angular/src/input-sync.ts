import {
  type Block,
  type Connection,
  type GraphCore,
  type Group,
  type Id,
  type Kind,
  type KindPatch,
  type Update,
  withConnectionIds,
} from 'rxgraph';
import { byKind, KINDS } from 'rxgraph/toolkit';
import { type Observable, Subject, Subscription } from 'rxjs';
import { RemoteLag } from './remote-lag';

/** The lists bound to the component. One that is not bound is left to the app's code. */
export interface Lists {
  readonly blocks: readonly Block[] | undefined;
  readonly connections: readonly Connection[] | undefined;
  readonly groups: readonly Group[] | undefined;
}

type Entity = { readonly id?: Id; readonly selected?: boolean };

/** An input as it was last applied: the app's own objects, by id. */
interface Seen<T> {
  readonly list: readonly T[] | undefined;
  readonly byId: ReadonlyMap<Id, T>;
}

const GEOMETRY = ['x', 'y', 'width', 'height'] as const;
const PLACE: readonly string[] = [...GEOMETRY, 'rect', 'points', 'group'];
const UNSEEN = { list: undefined, byId: new Map<Id, never>() };

/**
 * Turns each new input into a patch of just the entities whose object differs from the previous input.
 * So what the user or a feed did to the others stays, and an app that echoes changes back changes nothing.
 */
export class InputSync {
  private blocks: Seen<Block> = UNSEEN;
  private connections: Seen<Connection> = UNSEEN;
  private groups: Seen<Group> = UNSEEN;
  /** What the gesture in progress has changed. */
  private readonly inGesture = byKind(() => new Set<Id>());
  private readonly placedByInput = new Set<Id>();
  private readonly lags = byKind(() => new RemoteLag());

  /** The lists that were emitted for writing back, numbered, and the latest of them that has come back. */
  private readonly emittedLists = new WeakMap<object, number>();
  private readonly echoed = { blocks: 0, connections: 0, groups: 0 };
  private emittedCount = 0;
  private readonly subscription = new Subscription();
  private readonly outdated = new Subject<Kind>();
  /** While the inputs are refused: the lists that the graph has changed since. Writing one back would lose the app's. */
  private pendingWriteBacks: Set<Kind> | undefined;

  /** Names each list that the graph has moved on from. */
  readonly outdated$: Observable<Kind> = this.outdated.asObservable();

  constructor(private readonly graph: GraphCore) {
    this.subscription.add(
      graph.gesturing$.subscribe(() => KINDS.forEach((kind) => this.inGesture[kind].clear())),
    );
    const following = graph.changes$.subscribe((change) => {
      const { origin, blocks } = change;
      for (const kind of origin === 'input' ? [] : KINDS)
        if (change[kind].length || change.reordered?.includes(kind)) this.outdate(kind);
      if (change.isRemote) for (const kind of KINDS) this.lags[kind].follow(change[kind], this.emittedCount);
      if (origin === 'gesture')
        for (const kind of KINDS) for (const { id } of change[kind]) this.inGesture[kind].add(id);
      for (const { id, before, after } of blocks) {
        const moved = before && after && GEOMETRY.some((field) => before[field] !== after[field]);
        if (moved && origin === 'input') this.placedByInput.add(id);
        else if (moved || !after) this.placedByInput.delete(id);
      }
    });
    this.subscription.add(following);
  }

  destroy(): void {
    this.subscription.unsubscribe();
  }

  /** Notes a list that the app is given. The graph may have moved on when it comes back, and must not be pulled back. */
  noteEmitted<List extends object>(list: List): List {
    this.emittedLists.set(list, ++this.emittedCount);
    return list;
  }

  /** Whether it was an input that last moved or resized this block. */
  placed(id: Id): boolean {
    return this.placedByInput.has(id);
  }

  /** Throws a `GraphError` for a bad input, and then the next is compared with the last good one. */
  apply(lists: Lists): void {
    const { graph } = this;
    const pendingWriteBacks = (this.pendingWriteBacks ??= new Set());
    const blocks = diff(this.blocks, lists.blocks, graph.blocks, this.lags.blocks);
    const groups = diff(this.groups, lists.groups, graph.groups, this.lags.groups);
    // A connection goes with its block. If the input still lists it, it must come back with that block too.
    const revisits = !!(blocks.patch.add?.length || groups.patch.add?.length);
    const returned = (c: Connection) =>
      [c.sourceBlockId, c.targetBlockId].some(
        (id) => id !== undefined && !this.blocks.byId.has(id) && blocks.seen.byId.has(id),
      ) ||
      [c.sourceGroupId, c.targetGroupId].some(
        (id) => id !== undefined && !this.groups.byId.has(id) && groups.seen.byId.has(id),
      );
    const connections = diff(
      this.connections,
      lists.connections,
      graph.connections,
      this.lags.connections,
      withConnectionIds,
      revisits ? returned : undefined,
    );

    const wanted = <T>(kind: Kind, patch: KindPatch<T>) =>
      this.isEcho(kind, lists[kind]) ? {} : this.withoutDraggedPlaces(kind, patch);
    const patch = {
      blocks: wanted('blocks', blocks.patch),
      connections: wanted('connections', connections.patch),
      groups: wanted('groups', groups.patch),
    };
    const change = graph.apply(patch, { origin: 'input' });
    this.blocks = blocks.seen;
    this.connections = connections.seen;
    this.groups = groups.seen;
    this.pendingWriteBacks = undefined;
    if (change.connections.some(({ id, after }) => !after && connections.seen.byId.has(id)))
      pendingWriteBacks.add('connections');
    for (const kind of pendingWriteBacks) this.outdate(kind);
  }

  private outdate(kind: Kind): void {
    if (this.pendingWriteBacks) this.pendingWriteBacks.add(kind);
    else this.outdated.next(kind);
  }

  /** An emitted list that is older than one which has come back is the app restoring an earlier state, and counts as an input. */
  private isEcho(kind: Kind, list: object | undefined): boolean {
    const number = (list && this.emittedLists.get(list)) ?? 0;
    if (number <= this.echoed[kind]) return false;
    this.echoed[kind] = number;
    return true;
  }

  /** An echo can lag behind the pointer, so whatever is being dragged keeps its place. */
  private withoutDraggedPlaces<T>(kind: Kind, patch: KindPatch<T>): KindPatch<T> {
    if (!this.inGesture[kind].size) return patch;
    const withoutPlace = (update: Update<T>) =>
      Object.fromEntries(Object.entries(update).filter(([field]) => !PLACE.includes(field))) as Update<T>;
    return {
      ...patch,
      update: patch.update?.map((update) =>
        this.inGesture[kind].has(update.id) ? withoutPlace(update) : update,
      ),
    };
  }
}

function diff<T extends Entity>(
  before: Seen<T>,
  list: readonly T[] | undefined,
  stored: { get(id: Id): T | undefined },
  lag: RemoteLag,
  withIds: (list: readonly T[]) => readonly T[] = (same) => same,
  mayReturn?: (entity: T) => boolean,
): { seen: Seen<T>; patch: KindPatch<T> } {
  if (list === before.list && !mayReturn) return { seen: before, patch: {} };
  // What is no list goes to the graph as it is, which says what is wrong with it.
  if (list !== undefined && !Array.isArray(list)) return { seen: before, patch: { add: list } };

  const byId = new Map<Id, T>();
  const add: T[] = [];
  const update: Update<T>[] = [];
  const given: readonly T[] = list ?? [];
  withIds(given).forEach((entity, i) => {
    const id = entity?.id as Id;
    const [previous, current] = [before.byId.get(id), stored.get(id)];
    // Adding a repeated id has the graph refuse it.
    if (byId.has(id)) add.push(entity, entity);
    else if (previous && previous === given[i]) {
      if (!current && mayReturn?.(entity)) add.push(entity);
    } else {
      const wanted = lag.rebase(id, entity, previous, current);
      if (current && wanted) update.push(replacing(current, wanted, previous));
      else if (wanted === entity) add.push(entity);
    }
    byId.set(id, given[i]);
  });
  lag.prune((id) => byId.has(id) || !!stored.get(id));
  return {
    seen: { list, byId },
    patch: { add, update, remove: [...before.byId.keys()].filter((id) => !byId.has(id)) },
  };
}

/** An update that leaves exactly `entity`. A `selected` that was merely copied along does not select again. */
function replacing<T extends Entity>(current: T, entity: T, previous: T | undefined): Update<T> {
  const dropped = Object.keys(current).filter((field) => !Object.hasOwn(entity, field));
  const selected = entity.selected === previous?.selected ? undefined : entity.selected;
  return {
    ...entity,
    ...Object.fromEntries(dropped.map((field) => [field, undefined])),
    selected,
  } as Update<T>;
}
