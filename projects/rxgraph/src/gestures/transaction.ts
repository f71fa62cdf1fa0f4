import { BehaviorSubject, type Observable, Subject, Subscription } from 'rxjs';
import type { HistoryStack } from '../editing/history';
import type { EditAction } from '../model/patch';
import type { DragLayer } from '../scene/drag-layer';
import { FADED } from '../scene/flags';
import type { Sketch } from '../scene/sketch';
import { NetChange } from '../store/net-change';
import type { GestureContext, Intent } from './gesture';

interface Open {
  readonly action: EditAction | undefined;
  readonly net: NetChange;
  readonly restoreSelection: () => void;
  /** All that lasts only as long as the gesture. */
  readonly held: Subscription;
}

/** Carries out what gestures intend. A finished one becomes an undo step, and a cancelled one leaves nothing behind. */
export class Transaction {
  private readonly sketch = new BehaviorSubject<Sketch | undefined>(undefined);
  private readonly finished = new Subject<void>();
  private open: Open | undefined;

  /** `undefined` while no gesture is in progress. */
  readonly sketch$: Observable<Sketch | undefined> = this.sketch.asObservable();
  readonly finished$: Observable<void> = this.finished.asObservable();

  constructor(
    private readonly context: GestureContext,
    private readonly dragLayer: DragLayer,
    private readonly history: HistoryStack,
  ) {}

  get isOpen(): boolean {
    return !!this.open;
  }

  carryOut(intent: Intent): void {
    const { editor, scene } = this.context;
    const { open } = this;
    if (intent.type === 'begin') this.begin(intent);
    else if (!open) return;
    else if (intent.type === 'finish') this.finish(open, intent.cancelled);
    else if (intent.type === 'carry') scene.view.setDragOffset(intent.offset);
    else if (intent.type === 'sketch') this.sketch.next(intent.sketch);
    else if (editor.propose(open.action ?? 'move', intent.patch) && this.open)
      editor.attempt(() => scene.store.apply(intent.patch, 'gesture'));
  }

  destroy(): void {
    this.sketch.complete();
    this.finished.complete();
  }

  private begin({ action, moving, carried, fading }: Intent & { type: 'begin' }): void {
    const { scene, selection, camera } = this.context;
    if (!this.open) {
      const net = (this.history.gesture = new NetChange());
      const held = new Subscription();
      held.add(camera.hold());
      this.open = { action, net, held, restoreSelection: selection.remember() };
      this.sketch.next({});
    }
    if (moving) this.dragLayer.take(moving, !!carried);
    if (fading === undefined) return;
    const fade = (on: boolean) =>
      scene.view.setFlag('connections', [scene.store.connections.slotOf(fading)], FADED, on);
    fade(true);
    this.open.held.add(() => fade(false));
  }

  private finish({ action, net, held, restoreSelection }: Open, cancelled: boolean): void {
    const { editor, scene } = this.context;
    this.open = this.history.gesture = undefined;
    if (cancelled) {
      editor.attempt(() => scene.store.restore(net.reversal(scene.store), net.places, 'cancel'));
      restoreSelection();
      editor.announce((words) => words.cancelled);
    } else if (action && !net.isEmpty) {
      this.history.record(net);
      editor.announce((words) => words.edited(action));
    }
    this.dragLayer.release();
    held.unsubscribe();
    this.sketch.next(undefined);
    this.finished.next();
  }
}
