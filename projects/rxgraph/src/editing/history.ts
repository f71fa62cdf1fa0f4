import { currentAndLater, type NotificationQueue } from 'rxgraph/toolkit';
import { type Observable, Subject } from 'rxjs';
import { type Kind, KINDS } from '../model/entities';
import type { Change, Origin } from '../model/patch';
import type { Settings } from '../model/settings';
import { NetChange } from '../store/net-change';
import type { Edit, Store } from '../store/store';
import type { Editor } from './editor';

/** Undo and redo: a step per gesture, command or `apply`. */
export interface History {
  readonly canUndo: boolean;
  readonly canRedo: boolean;
  readonly canUndo$: Observable<boolean>;
  readonly canRedo$: Observable<boolean>;
  /** Returns whether it did anything. In the middle of a gesture, it takes back just that gesture. */
  undo(): boolean;
  redo(): boolean;
  /** Makes one step of all the edits that `work` makes. */
  batch<T>(work: () => T): T;
  /** Also ends a gesture in progress where it is, since there is nothing left to go back to. */
  clear(): void;
}

const UNRECORDED: readonly Origin[] = ['feed', 'input', 'derived', 'gesture', 'cancel'];

export class HistoryStack implements History {
  /** Replaced by whoever runs gestures. Returns whether there was one to cancel. */
  cancelGesture = (): boolean => false;
  /** Collects the edits of the gesture in progress. Whoever runs it sets this, and records it once it is complete. */
  gesture: NetChange | undefined;

  private readonly stepOf = new WeakMap<Change, NetChange>();
  private readonly steps = { undo: [] as NetChange[], redo: [] as NetChange[] };
  private readonly changed = new Subject<void>();
  private batching: NetChange | undefined;
  /** While a step is being reversed: the stack that gets the result. */
  private receiver: NetChange[] | undefined;

  readonly canUndo$ = currentAndLater(() => this.canUndo, this.changed);
  readonly canRedo$ = currentAndLater(() => this.canRedo, this.changed);

  constructor(
    private readonly store: Store,
    private readonly editor: Editor,
    private readonly settings: () => Settings,
    private readonly notifications: NotificationQueue,
  ) {
    store.edits$.subscribe({ next: (edit) => this.follow(edit), complete: () => this.changed.complete() });
  }

  get canUndo(): boolean {
    return this.steps.undo.length > 0;
  }

  get canRedo(): boolean {
    return this.steps.redo.length > 0;
  }

  undo(): boolean {
    return this.cancelGesture() || this.reverse('undo', this.steps.redo);
  }

  redo(): boolean {
    this.cancelGesture();
    return this.reverse('redo', this.steps.undo);
  }

  batch<T>(work: () => T): T {
    if (this.batching) return work();
    const step = (this.batching = new NetChange());
    try {
      return work();
    } finally {
      this.batching = undefined;
      this.record(step);
    }
  }

  clear(): void {
    this.gesture?.clear();
    this.cancelGesture();
    this.steps.undo.length = this.steps.redo.length = 0;
    this.trim();
  }

  record(step: NetChange): void {
    if (step.isEmpty) return;
    this.steps.undo.push(step);
    this.steps.redo.length = 0;
    this.trim();
  }

  /** Drops the oldest steps beyond the limit, and tells the streams. */
  trim(): void {
    for (const steps of Object.values(this.steps))
      steps.splice(0, steps.length - this.settings().historyLimit);
    this.notifications.post(() => this.changed.next());
  }

  private follow(edit: Edit): void {
    const { origin } = edit.change;
    if (origin === 'history' && this.receiver) {
      this.receiver.push(this.extend(new NetChange(), edit));
      this.receiver = undefined;
      return this.trim();
    }
    if (origin === 'gesture' && this.gesture) return void this.extend(this.gesture, edit);
    // Undoing the first load would only blank the page.
    const opens =
      (origin === 'input' || (origin === 'load' && !this.canUndo)) && this.isNewDocument(edit.change);
    if (opens) {
      // Steps made in another document would bring its entities into this one.
      this.steps.redo.length = 0;
      if (edit.change.blocks.some(({ before }) => before)) this.steps.undo.length = 0;
      return this.trim();
    }
    if (UNRECORDED.includes(origin)) return;
    // What a subscriber does about a change is part of that change's step. As a step of its own it would be made
    // again by each undo, and bar the way back.
    const step = edit.cause ? this.stepOf.get(edit.cause) : this.batching;
    if (step) this.extend(step, edit);
    else if (!edit.cause) this.record(this.extend(new NetChange(), edit));
  }

  /** Whether all that the graph holds came with this change. A load counts only if the graph was empty before. */
  private isNewDocument(change: Change): boolean {
    const { store } = this;
    const count = (kind: Kind) => change[kind].reduce((sum, { before }) => sum + +!before, 0);
    return (
      KINDS.some((kind) => store[kind].size) &&
      KINDS.every((kind) => change[kind].length >= store[kind].size && count(kind) === store[kind].size) &&
      (change.origin !== 'load' || KINDS.every((kind) => change[kind].length === store[kind].size))
    );
  }

  private extend(step: NetChange, edit: Edit): NetChange {
    this.stepOf.set(edit.change, step);
    // Undo must never lead to a place that a gesture was only passing through.
    return step.add(this.gesture && step !== this.gesture ? this.gesture.takenOutOf(edit) : edit);
  }

  private reverse(action: 'undo' | 'redo', receiver: NetChange[]): boolean {
    const steps = this.steps[action];
    const step = steps.at(-1);
    if (!step) return false;
    if (this.editor.isWatched && !this.editor.propose(action, step.reversal(this.store))) return false;
    // A handler may have edited the graph, so the reversal is made anew below.
    if (steps.at(-1) !== step) return false;
    steps.pop();
    this.receiver = receiver;
    // A step that the graph no longer allows, since a feed has nested its groups otherwise, is reported and dropped.
    const done = this.editor.attempt(() =>
      this.store.restore(step.reversal(this.store), step.places, 'history'),
    );
    this.receiver = undefined;
    this.trim();
    if (done) this.editor.announce((words) => words.edited(action));
    return !!done;
  }
}
