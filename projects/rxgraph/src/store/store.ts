import { type EventBus, GraphError, type Id, type NotificationQueue } from 'rxgraph/toolkit';
import { type Observable, Subject } from 'rxjs';
import type { GraphEvents } from '../events/graph-events';
import {
  byKind,
  type Entities,
  type GraphDocument,
  type Kind,
  KINDS,
  type StoredConnection,
} from '../model/entities';
import { type Change, isEmptyChange, type Origin, type Patch } from '../model/patch';
import { withNewIds } from './connection-ids';
import { type Commit, Contents } from './contents';
import type { PlacesById } from './place-list';
import { Plan } from './plan';

export type Places = Readonly<Record<Kind, PlacesById>>;

/** A commit, with what its edit asked for besides the entities themselves. */
export interface Edit extends Omit<Commit, 'places'> {
  /** What the entities' `selected` fields said. */
  readonly selected: Readonly<Record<Kind, ReadonlyMap<Id, boolean>>>;
  /** Where what was removed or reordered used to be in the document's order. */
  readonly places: Places;
  /** Whether it says how blocks are stacked, even if the document had them so. */
  readonly restacks: boolean;
  /** The change whose subscriber made this edit. */
  readonly cause: Change | undefined;
}

const MAX_NESTED_PROPOSALS = 50;

/** Every edit goes through here: it is planned, proposed, written and then emitted as a change. */
export class Store extends Contents {
  private readonly edits = new Subject<Edit>();
  private readonly changes = new Subject<Change>();
  private version = 0;
  private proposing = 0;
  private closed = false;
  private delivering: Change | undefined;

  /** While set, it names the connections that a patch adds with no id, in place of their ends. */
  newConnectionId: (() => Id) | undefined;

  /** For the graph's own parts: it emits before any of the app's code can run, and must run none. */
  readonly edits$: Observable<Edit> = this.edits.asObservable();
  /** For the app: in the order applied, also when a subscriber edits. */
  readonly changes$: Observable<Change> = this.changes.asObservable();

  constructor(
    private readonly events: EventBus<GraphEvents>,
    private readonly notifications: NotificationQueue,
    /** Adds to a plan what follows from it by the graph's settings. */
    private readonly derive: (plan: Plan, origin: Origin, isRemote?: boolean) => void,
  ) {
    super();
  }

  apply(patch: Patch, origin: Origin): Change {
    const named = this.newConnectionId ? withNewIds(patch, this.newConnectionId) : patch;
    return this.edit((again) => new Plan(this).patch(named, again), origin, this.stacking('moveTo'));
  }

  /** Applies what happened in another copy of the document, as it is. Only looks have a say, in sizes. */
  applyRemote(patch: Patch): Change {
    return this.edit(() => new Plan(this).patch(patch, false, true), 'remote', this.stacking('listAt'), true);
  }

  replace(entities: Entities, origin: Origin): Change {
    const listed = KINDS.filter((kind) => entities?.[kind] !== undefined && this[kind].size > 0);
    const arrange = (kind: Kind, plan: Plan) =>
      listed.includes(kind)
        ? this[kind].arrange(plan[kind].ids().filter((id) => plan[kind].get(id)))
        : undefined;
    return this.edit(() => new Plan(this).replace(entities), origin, arrange);
  }

  /**
   * Loads a store that is new, as `replace` would. Nobody can be subscribed to its changes yet, so it lists none, which
   * spares an object for each entity: its edit has only their `slots`.
   */
  open(entities: Entities): void {
    const plan = new Plan(this).replace(entities);
    this.derive(plan, 'load');
    const commit = this.load(plan.columns());
    const selected = byKind((kind) => plan[kind].selected);
    this.notifications.hold(() =>
      this.edits.next({ ...commit, selected, restacks: false, cause: undefined }),
    );
  }

  /** Applies a patch that reverses a change: nothing follows from it, and entities go back to their `places`. */
  restore(patch: Patch, places: Places, origin: Origin): Change {
    // What the patch adds had no place before, so putting it back is no reordering.
    const arrange = (kind: Kind, _: Plan, end: number) => this[kind].reorder(places[kind], end);
    return this.edit((again) => new Plan(this).patch(patch, again, true), origin, arrange);
  }

  /** Applies whatever `draft` puts into an empty plan. */
  rework(draft: (plan: Plan) => void, origin: Origin): Change {
    return this.edit(() => {
      const plan = new Plan(this);
      draft(plan);
      return plan;
    }, origin);
  }

  get dangling(): StoredConnection[] {
    const { order } = this.connections;
    return [...this.adjacency.dangling()]
      .sort((a, b) => order[a] - order[b])
      .map((slot) => this.connections.at(slot));
  }

  toJSON(): GraphDocument {
    return {
      format: 'rxgraph',
      version: 1,
      blocks: [...this.blocks.all()],
      connections: [...this.connections.all()],
      groups: [...this.groups.all()],
    };
  }

  destroy(): void {
    this.closed = true;
    this.edits.complete();
    this.changes.complete();
  }

  /** Carries out a plan's `toBack` and `toFront` with this method of the table. */
  private stacking(move: 'moveTo' | 'listAt') {
    return (kind: Kind, { [kind]: { toBack, toFront } }: Plan) => {
      if (!toBack.length && !toFront.length) return undefined;
      const fromBack = this[kind][move]('back', toBack);
      // One that is moved twice came from where it was before the first move.
      const former = new Map<Id, number>();
      for (const moved of [this[kind][move]('front', toFront), fromBack])
        moved.forEach((place, id) => former.set(id, place));
      return former;
    };
  }

  /**
   * @param arrange Orders the entities once they are written, and returns the former places of any that it moves. It is
   * given the place where the order ended before the edit.
   */
  private edit(
    makePlan: (again: boolean) => Plan,
    origin: Origin,
    arrange?: (kind: Kind, plan: Plan, end: number) => PlacesById | undefined,
    isRemote = false,
  ): Change {
    if (this.closed)
      throw new GraphError('destroyed', 'the graph has been destroyed. Make a new one to edit.');
    let plan = makePlan(false);
    const version = this.version;
    const vetoed = isRemote ? [] : this.propose(plan, origin);
    // A handler has edited the graph, so the plan was made from entities that may be stale or gone.
    if (this.version !== version) plan = makePlan(true);
    if (vetoed.length) plan.keepBlocks(vetoed, origin);
    this.derive(plan, origin, isRemote);

    let change: Change = {
      origin,
      blocks: plan.blocks.changes(),
      connections: plan.connections.changes(),
      groups: plan.groups.changes(),
      ...(isRemote && { isRemote }),
    };
    const ends = byKind((kind) => this[kind].endOfOrder);
    const commit = this.write(change, plan.columns());
    const reordered = KINDS.filter((kind) => {
      const former = arrange?.(kind, plan, ends[kind]);
      former?.forEach((place, id) => commit.places[kind].add(id, place));
      return former?.size;
    });
    if (reordered.length) change = { ...change, reordered };
    const selected = byKind((kind) => plan[kind].selected);
    const restacks =
      reordered.includes('blocks') || plan.blocks.toBack.length + plan.blocks.toFront.length > 0;
    this.version++;
    this.notifications.hold(() => {
      if (!isEmptyChange(change)) this.notifications.post(() => this.deliver(change));
      this.edits.next({ ...commit, change, selected, restacks, cause: this.delivering });
    });
    return change;
  }

  private deliver(change: Change): void {
    this.delivering = change;
    this.changes.next(change);
    this.delivering = undefined;
  }

  /** Returns the ids of the blocks whose update was vetoed. */
  private propose(plan: Plan, origin: Origin): Id[] {
    const vetoed: Id[] = [];
    if (!this.events.observed('block-change')) return vetoed;
    if (this.proposing === MAX_NESTED_PROPOSALS) {
      throw new GraphError(
        'edit-loop',
        'a block-change handler keeps updating blocks, which proposes again. Make it skip its own updates.',
      );
    }
    this.proposing++;
    try {
      for (const { id, before: previous, after: block } of plan.blocks.changes()) {
        if (!previous || !block) continue;
        // An undo or a cancel must revert all of an edit, so it cannot be vetoed.
        if (
          !this.events.propose(
            'block-change',
            { block, previous, origin },
            origin !== 'cancel' && origin !== 'history',
          )
        )
          vetoed.push(id);
      }
    } finally {
      this.proposing--;
    }
    return vetoed;
  }
}
