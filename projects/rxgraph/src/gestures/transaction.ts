import { currentAndLater, type Point, show } from 'rxgraph/toolkit';
import { type Observable, Subject } from 'rxjs';
import type { RecordedStep, StepRecorder } from '../editing/steps';
import type { EntityIds } from '../model/entities';
import type { EditAction } from '../model/patch';
import type { DragLayer } from '../scene/drag-layer';
import type { GesturePreview, Intent } from './gesture';
import type { InputContext } from './input-context';
import type { Overlays } from './overlays';

interface Open {
  readonly owner: object;
  readonly action: EditAction;
  readonly step: RecordedStep;
  readonly restoreSelection: () => void;
  readonly releaseCamera: () => void;
  moving?: EntityIds;
  offset?: Point;
  /** Set while the gesture is being told that it is cancelled. Whatever it then intends, it is taken back. */
  isCancelled?: boolean;
}

/** Carries out what gestures intend. A finished one becomes an undo step, and a cancelled one leaves nothing behind. */
export class Transaction {
  private readonly changed = new Subject<void>();
  private readonly finished = new Subject<void>();
  private readonly everBegun = new WeakSet<object>();
  private open: Open | undefined;

  readonly isOpen$: Observable<boolean> = currentAndLater(() => this.isOpen, this.changed);
  readonly finished$: Observable<void> = this.finished.asObservable();
  readonly preview$: Observable<GesturePreview | undefined> = currentAndLater(
    () =>
      this.open && { moving: this.open.moving ?? {}, offset: this.open.offset, shapes: this.overlays.shapes },
    this.changed,
  );

  constructor(
    private readonly context: InputContext,
    private readonly dragLayer: DragLayer,
    private readonly steps: StepRecorder,
    private readonly overlays: Overlays,
  ) {}

  get isOpen(): boolean {
    return !!this.open;
  }

  isOwnedBy(owner: object): boolean {
    return this.open?.owner === owner;
  }

  /** @param owner Stands for the gesture. While one is in progress, the others can only show overlays. */
  carryOut(intent: Intent, owner: object): void {
    const { editor, scene } = this.context;
    const open = this.isOwnedBy(owner) ? this.open : undefined;
    switch (intent?.type) {
      case 'begin':
        return this.begin(intent.action ?? 'edit', owner);
      case 'overlay':
        this.overlays.set(owner, intent.shapes, intent.faded);
        return open && this.changed.next();
      case 'finish':
        if (open) return this.finish(open, !!intent.cancelled || !!open.isCancelled, intent.after);
        this.overlays.set(owner, []);
        return intent.after?.(true);
      case 'patch':
        if (!this.everBegun.has(owner))
          throw new Error("it gave a patch before { type: 'begin' }. Begin first, or use followDrag.");
        if (open && !open.isCancelled && editor.allows(open.action, intent.patch) && this.open === open)
          editor.attempt(() => scene.store.apply(intent.patch, 'gesture'));
        return;
      case 'include':
        return open && this.steps.extend(open.step, intent.work);
      case 'moving':
        if (!open) return;
        if (open.moving !== intent.ids) this.dragLayer.take((open.moving = intent.ids), !!intent.offset);
        scene.view.setDragOffset((open.offset = intent.offset));
        return this.changed.next();
      default:
        throw new Error(
          `it gave an intent of type ${show((intent as Intent | undefined)?.type)}, and there is no such type.`,
        );
    }
  }

  /**
   * Takes back the gesture in progress, and returns whether there was one.
   *
   * @param notify Tells the gesture, which may then finish by itself.
   * @param keepEdits Leaves its edits as they are.
   */
  cancel(notify?: () => void, keepEdits = false): boolean {
    const { open } = this;
    if (open) open.isCancelled = true;
    if (keepEdits) open?.step.net.clear();
    notify?.();
    if (open && this.open === open) this.finish(open, true);
    return !!open;
  }

  destroy(): void {
    this.changed.complete();
    this.finished.complete();
  }

  private begin(action: EditAction, owner: object): void {
    const { selection, camera } = this.context;
    this.everBegun.add(owner);
    if (this.open) return;
    this.open = {
      owner,
      action,
      step: this.steps.beginGesture(),
      releaseCamera: camera.hold(),
      restoreSelection: selection.remember(),
    };
    this.changed.next();
  }

  private finish(
    { action, step, releaseCamera, restoreSelection }: Open,
    cancelled: boolean,
    after?: (cancelled: boolean) => void,
  ): void {
    const { steps } = this;
    const { editor } = this.context;
    this.open = undefined;
    steps.endGesture();
    if (cancelled) {
      editor.attempt(() => steps.revert(step, 'cancel'));
      restoreSelection();
      editor.announce(editor.words.cancelled);
    } else if (!step.net.isEmpty) {
      steps.publish(step);
      editor.announce(editor.words.edited(action));
    }
    this.dragLayer.release();
    releaseCamera();
    this.overlays.clear();
    this.changed.next();
    this.finished.next();
    if (after && cancelled) after(true);
    else if (after) steps.extend(step, () => after(false));
  }
}
