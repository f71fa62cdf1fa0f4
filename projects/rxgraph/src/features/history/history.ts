import { currentAndLater } from 'rxgraph/toolkit';
import { type Observable, Subject, Subscription } from 'rxjs';
import type { CoreLayer, GraphCore, Step } from '../../core-api';
import { addKeyCommands, feature, stateOf } from '../shared/feature';

/** Undo and redo: a step per gesture, command or `apply`. */
export interface History {
  /** Whether there is a step to take back. */
  readonly canUndo: boolean;
  /** Whether a step has been undone, with no new one made since. */
  readonly canRedo: boolean;
  /** `canUndo`, now and whenever it changes. */
  readonly canUndo$: Observable<boolean>;
  /** `canRedo`, now and whenever it changes. */
  readonly canRedo$: Observable<boolean>;
  /** Returns whether it did anything. In the middle of a gesture, it takes back just that gesture. */
  undo(): boolean;
  /** Makes the last undone step again, after cancelling any gesture. Returns whether there was one. */
  redo(): boolean;
  /** Makes one step of all the edits that `work` makes. */
  batch<T>(work: () => T): T;
  /** Also ends a gesture in progress where it is, since there is nothing left to go back to. */
  clear(): void;
}

class UndoStack implements History {
  private readonly steps = { undo: [] as Step[], redo: [] as Step[] };
  private readonly changed = new Subject<void>();
  /** While a step is being reverted: the stack that gets the result. */
  private receiver: Step[] | undefined;

  readonly canUndo$ = currentAndLater(() => this.canUndo, this.changed);
  readonly canRedo$ = currentAndLater(() => this.canRedo, this.changed);
  readonly subscription = new Subscription(() => this.changed.complete());

  constructor(private readonly graph: GraphCore) {
    this.subscription.add(graph.steps$.subscribe((step) => this.record(step)));
    this.subscription.add(graph.settings$.subscribe(() => this.trim()));
  }

  get canUndo(): boolean {
    return this.steps.undo.length > 0;
  }

  get canRedo(): boolean {
    return this.steps.redo.length > 0;
  }

  undo(): boolean {
    return this.graph.cancelGesture() || this.revert('undo', this.steps.redo);
  }

  redo(): boolean {
    this.graph.cancelGesture();
    return this.revert('redo', this.steps.undo);
  }

  batch<T>(work: () => T): T {
    return this.graph.batch(work);
  }

  clear(): void {
    this.graph.cancelGesture({ keepEdits: true });
    this.steps.undo.length = this.steps.redo.length = 0;
    this.trim();
  }

  private record(step: Step): void {
    const { undo, redo } = this.steps;
    if (step.origin === 'history' && this.receiver) {
      this.receiver.push(step);
      this.receiver = undefined;
      return this.trim();
    }
    redo.length = 0;
    // Undoing the first load would only blank the page, and an input is the app's own state.
    if (!step.opensDocument || (step.origin === 'load' && undo.length)) undo.push(step);
    // Steps made in a document that has been replaced would bring its entities into this one.
    else if (undo.length && step.reversal().blocks?.add?.length) undo.length = 0;
    this.trim();
  }

  /** Drops the oldest steps beyond the limit, and tells the streams. */
  private trim(): void {
    for (const steps of Object.values(this.steps))
      steps.splice(0, steps.length - this.graph.settings.historyLimit);
    this.changed.next();
  }

  private revert(action: 'undo' | 'redo', receiver: Step[]): boolean {
    const { graph } = this;
    const steps = this.steps[action];
    const step = steps.at(-1);
    if (!step || !graph.dispatch('edit', () => ({ action, patch: step.reversal() }))) return false;
    // A handler may have made a step of its own.
    if (steps.at(-1) !== step) return false;
    steps.pop();
    this.receiver = receiver;
    // A step that the graph no longer allows, since a feed has nested its groups otherwise, is reported and dropped.
    const done = graph.revert(step);
    this.receiver = undefined;
    this.trim();
    if (done) graph.announce(graph.words.edited(action));
    return done;
  }
}

const histories = new WeakMap<GraphCore, History>();

function setUp(graph: GraphCore) {
  const stack = new UndoStack(graph);
  histories.set(graph, stack);
  return [
    stack.subscription,
    addKeyCommands(
      graph,
      { undo: () => void (graph.settings.readonly || stack.undo()) },
      { duringGesture: true },
    ),
    addKeyCommands(graph, { redo: () => void (graph.settings.readonly || stack.redo()) }),
  ];
}

/** The feature that keeps undo steps, with the keys for undo and redo. `historyOf` gives its controls. */
export function history(): CoreLayer {
  return feature(setUp);
}

/** The undo and redo of a graph that has the `history` feature. On a `Graph` it is `graph.history`. */
export function historyOf(graph: GraphCore): History {
  return stateOf(histories, graph, 'history');
}
