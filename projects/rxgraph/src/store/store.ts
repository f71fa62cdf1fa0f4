import { type Observable, Subject } from 'rxjs';
import type { EventBus } from '../events/event-bus';
import type { GraphEvents } from '../events/graph-events';
import {
  type Entities,
  type GraphDocument,
  type Id,
  type Kind,
  KINDS,
  type StoredConnection,
} from '../model/entities';
import { GraphError } from '../model/graph-error';
import type { Change, Origin, Patch } from '../model/patch';
import type { Outbox } from '../streams/outbox';
import { type Commit, Contents } from './contents';
import { Plan } from './plan';

/** A commit, with what its edit asked for besides the entities themselves. */
export interface Edit extends Commit {
  /** What the entities' `selected` fields said. */
  readonly selected: Readonly<Record<Kind, ReadonlyMap<Id, boolean>>>;
  /** Whether entities that stay are now in another order. */
  readonly reordered: boolean;
}

const MAX_NESTED_PROPOSALS = 50;

/** The one door for edits and the one stream out. */
export class Store extends Contents {
  private readonly edits = new Subject<Edit>();
  private readonly changes = new Subject<Change>();
  private version = 0;
  private proposing = 0;
  private closed = false;

  /** For the graph's own parts: it emits before any of the app's code can run, and must run none. */
  readonly edits$: Observable<Edit> = this.edits.asObservable();
  /** For the app: in the order applied, also when a subscriber edits. */
  readonly changes$: Observable<Change> = this.changes.asObservable();

  constructor(
    private readonly events: EventBus<GraphEvents>,
    private readonly outbox: Outbox,
  ) {
    super();
  }

  apply(patch: Patch, origin: Origin): Change {
    return this.edit((again) => new Plan(this).patch(patch, again), origin, []);
  }

  replace(entities: Entities, origin: Origin): Change {
    const listed = KINDS.filter((kind) => entities?.[kind] !== undefined);
    return this.edit(() => new Plan(this).replace(entities), origin, listed);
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

  private edit(makePlan: (again: boolean) => Plan, origin: Origin, listed: readonly Kind[]): Change {
    if (this.closed)
      throw new GraphError('destroyed', 'the graph has been destroyed. Make a new one to edit.');
    let plan = makePlan(false);
    const version = this.version;
    const vetoed = this.propose(plan, origin);
    // A handler has edited the graph, so the plan rests on entities that may be stale or gone.
    if (this.version !== version) plan = makePlan(true);
    for (const id of vetoed) plan.blocks.keep(id);

    const change: Change = {
      origin,
      blocks: plan.blocks.changes(),
      connections: plan.connections.changes(),
      groups: plan.groups.changes(),
    };
    const wasEmpty = listed.map((kind) => this[kind].size === 0);
    const commit = this.write(change, plan);
    const reordered = listed.filter((kind, i) => !wasEmpty[i] && this.arrange(kind, plan)).length > 0;
    const selected = {
      blocks: plan.blocks.selected,
      connections: plan.connections.selected,
      groups: plan.groups.selected,
    };
    this.version++;
    this.outbox.hold(() => {
      if (KINDS.some((kind) => change[kind].length)) this.outbox.post(() => this.changes.next(change));
      this.edits.next({ ...commit, selected, reordered });
    });
    return change;
  }

  private arrange(kind: Kind, plan: Plan): boolean {
    return this[kind].arrange([...plan[kind].ids()].filter((id) => plan[kind].get(id)));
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
        // Taking a gesture back must leave nothing behind, so that is announced rather than proposed.
        if (!this.events.propose('block-change', { block, previous, origin }, origin !== 'cancel'))
          vetoed.push(id);
      }
    } finally {
      this.proposing--;
    }
    return vetoed;
  }
}
