import { BehaviorSubject, type Observable, Subject } from 'rxjs';
import type { ErrorChannel } from '../events/error-channel';
import { GraphError } from '../model/graph-error';
import type { Origin, Patch } from '../model/patch';
import type { Lift } from '../scene/lift';
import type { Sketch } from '../scene/sketch';
import { NetChange } from '../store/net-change';
import type { GestureContext, Intent } from './gesture';

interface Open {
  readonly net: NetChange;
  readonly restoreSelection: () => void;
  readonly releaseCamera: () => void;
}

const BLANK: Sketch = {};

/** Carries out what gestures intend, and keeps what it takes to leave nothing behind if one is cancelled. */
export class Transaction {
  private readonly sketch = new BehaviorSubject(BLANK);
  private readonly finished = new Subject<void>();
  private open: Open | undefined;

  readonly sketch$: Observable<Sketch> = this.sketch.asObservable();
  readonly finished$: Observable<void> = this.finished.asObservable();

  constructor(
    private readonly context: GestureContext,
    private readonly lift: Lift,
    private readonly errors: ErrorChannel,
  ) {}

  carryOut(intent: Intent): void {
    const { selection, camera } = this.context;
    if (intent.type === 'begin') {
      this.open ??= {
        net: new NetChange(),
        restoreSelection: selection.remember(),
        releaseCamera: camera.hold(),
      };
      if (intent.moving) this.lift.take(intent.moving);
    } else if (intent.type === 'finish') {
      this.finish(intent.cancelled);
    } else if (this.open && intent.type === 'patch') {
      this.apply(intent.patch, 'gesture');
    } else if (this.open && intent.type === 'sketch') {
      this.sketch.next(intent.sketch);
    }
  }

  destroy(): void {
    this.sketch.complete();
    this.finished.complete();
  }

  private finish(cancelled: boolean): void {
    const { open } = this;
    if (!open) return;
    this.open = undefined;
    if (cancelled) {
      this.apply(open.net.reversal(this.context.scene.store), 'cancel');
      open.restoreSelection();
    }
    this.lift.putDown();
    this.sketch.next(BLANK);
    open.releaseCamera();
    this.finished.next();
  }

  private apply(patch: Patch, origin: Origin): void {
    try {
      const change = this.context.scene.store.apply(patch, origin);
      this.open?.net.add(change);
    } catch (error) {
      // A drag beyond the range of coordinates, say. Nobody called, so nobody can catch it.
      if (!(error instanceof GraphError)) throw error;
      if (error.code !== 'destroyed') this.errors.report(error);
    }
  }
}
