import { GraphError, show } from 'rxgraph/toolkit';
import { type Observable, Subject } from 'rxjs';
import { type Kind, KINDS } from '../model/entities';
import type { Change, EntityChange, Origin, Patch } from '../model/patch';
import { NetChange } from '../store/net-change';
import type { Edit, Store } from '../store/store';

/** Edits that are undone together: a gesture, a batch or a lone edit, with whatever subscribers did in reply. */
export interface Step {
  /** Of its first edit. It is `history` for what `revert` did, and reverting that in turn is a redo. */
  readonly origin: Origin;
  /** Whether it is a load into an empty graph, or an Angular input that brings all that the graph holds. */
  readonly opensDocument: boolean;
  /** The patch that would take it back now. An entity that is updated is listed as removed and added. */
  reversal(): Patch;
  /** What it did to each entity of one kind, all its edits taken together. */
  changesOf(kind: Kind): Iterable<EntityChange<unknown>>;
}

/** Given the patch that would take a step back, returns the one to apply in its place. */
export type ReversalFilter = (reversal: Patch, step: Step) => Patch;

const UNRECORDED: readonly Origin[] = ['feed', 'input', 'derived', 'gesture', 'cancel'];

export class RecordedStep implements Step {
  readonly net = new NetChange();
  /** Whether it is published at its first edit, rather than when its work ends. */
  publishesEarly = false;
  private firstOrigin: Origin | undefined;

  constructor(
    private readonly store: Store,
    readonly opensDocument = false,
  ) {}

  get origin(): Origin {
    return this.firstOrigin ?? 'api';
  }

  add(edit: Edit): void {
    this.firstOrigin ??= edit.change.origin;
    this.net.add(edit);
  }

  reversal(): Patch {
    return this.net.reversal(this.store);
  }

  changesOf(kind: Kind): Iterable<EntityChange<unknown>> {
    return this.net.changesOf(kind);
  }
}

function recorded(step: Step, caller: string): RecordedStep {
  if (step instanceof RecordedStep) return step;
  throw new GraphError('invalid-argument', `${caller} got ${show(step)}. Give it a step from steps$.`);
}

/** Sorts edits into steps. It keeps none: that is for whoever subscribes. */
export class StepRecorder {
  private readonly steps = new Subject<Step>();
  private readonly stepOf = new WeakMap<Change, RecordedStep>();
  private readonly published = new WeakSet<RecordedStep>();
  /** The step of the gesture in progress, and the one that other edits join for the moment. */
  private gesture: RecordedStep | undefined;
  private collecting: RecordedStep | undefined;
  private amending: RecordedStep | undefined;
  private reverting = false;

  readonly steps$: Observable<Step> = this.steps.asObservable();
  /** Has a say in each undo and redo, but not in a cancelled gesture. */
  filterReversal: ReversalFilter | undefined;

  /** Make it after the store's other listeners, since its own subscribers are the app's. */
  constructor(private readonly store: Store) {
    store.edits$.subscribe({ next: (edit) => this.follow(edit), complete: () => this.steps.complete() });
  }

  /** Edits of origin `gesture` go to the returned step, until `endGesture`. */
  beginGesture(): RecordedStep {
    return (this.gesture = new RecordedStep(this.store));
  }

  endGesture(): void {
    this.gesture = undefined;
  }

  /** Makes one step of the edits of `work`. */
  batch<T>(work: () => T): T {
    return this.collecting ? work() : this.extend(new RecordedStep(this.store), work);
  }

  /** As `batch`, but the step is published at its first edit, so that a subscriber to that can already undo it. */
  join<T>(work: () => T): T {
    if (this.collecting) return work();
    const step = new RecordedStep(this.store);
    step.publishesEarly = true;
    return this.extend(step, work);
  }

  /** Adds the edits of `work` to `step`, and publishes that unless it has been or is still in progress. */
  extend<T>(step: RecordedStep, work: () => T): T {
    const outer = this.collecting;
    this.collecting = step;
    try {
      return work();
    } finally {
      this.collecting = outer;
      if (step !== this.gesture) this.publish(step);
    }
  }

  /** As `extend`, but also while a change of another step, or of none, is being delivered. */
  amend<T>(step: Step, work: () => T): T {
    const outer = this.amending;
    this.amending = recorded(step, 'amend');
    try {
      return work();
    } finally {
      this.amending = outer;
    }
  }

  publish(step: RecordedStep): void {
    if (this.published.has(step) || step.net.isEmpty) return;
    this.published.add(step);
    this.steps.next(step);
  }

  revert(given: Step, origin: 'history' | 'cancel'): Change {
    const step = recorded(given, 'revert');
    // Edits that follow cannot join a step that has been taken back.
    if (this.collecting === step) this.collecting = undefined;
    const reversal = step.reversal();
    const patch = (origin === 'history' && this.filterReversal?.(reversal, step)) || reversal;
    this.reverting = origin === 'history';
    try {
      return this.store.restore(patch, step.net.places, origin);
    } finally {
      this.reverting = false;
    }
  }

  private follow(edit: Edit): void {
    const { change, cause } = edit;
    const { gesture, collecting } = this;
    if (change.isRemote ?? (!gesture && !this.steps.observed)) return;
    if (change.origin === 'history' && this.reverting) {
      this.reverting = false;
      // Even if it changed nothing, so that each undo has its redo.
      return this.steps.next(this.add(new RecordedStep(this.store), edit));
    }
    if (change.origin === 'gesture' && gesture) return void this.add(gesture, edit);
    const mayOpen =
      change.origin === 'input' ||
      (change.origin === 'load' && !cause && (!collecting || collecting.net.isEmpty));
    if (mayOpen && this.isNewDocument(edit))
      return this.steps.next(this.add(new RecordedStep(this.store, true), edit));
    if (UNRECORDED.includes(change.origin)) return;
    // What a subscriber does about a change is part of that change's step. As a step of its own it would be made
    // again by each undo, so that no earlier step could be reached.
    const step = this.amending ?? (cause ? this.stepOf.get(cause) : collecting);
    if (step) this.add(step, edit);
    else if (!cause) this.publish(this.add(new RecordedStep(this.store), edit));
    if (step?.publishesEarly) this.publish(step);
  }

  private add(step: RecordedStep, edit: Edit): RecordedStep {
    const { gesture } = this;
    this.stepOf.set(edit.change, step);
    // Undo must never lead to a place that a gesture was only passing through.
    step.add(gesture && step !== gesture ? gesture.net.rebase(edit) : edit);
    return step;
  }

  /** Whether all that the graph holds came with this change. A load counts only if the graph was empty before. */
  private isNewDocument({ change, counts }: Edit): boolean {
    const { store } = this;
    return (
      KINDS.some((kind) => store[kind].size) &&
      KINDS.every((kind) => counts[kind].added === store[kind].size) &&
      (change.origin !== 'load' || KINDS.every((kind) => change[kind].length === store[kind].size))
    );
  }
}
