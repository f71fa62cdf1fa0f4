import type { PointerInput } from 'rxgraph/toolkit';
import { filter, map, type Observable, Subject, switchMap } from 'rxjs';
import type { CameraState } from '../events/graph-events';
import { click } from './click';
import type { PointerLocation, Press } from './gesture';
import type { GestureRegistry, RunningGesture } from './gesture-registry';
import type { InputContext, Locate } from './input-context';
import { detailOf } from './pointer-detail';
import { type TrackedPress, trackPress } from './track-press';
import type { Transaction } from './transaction';

const [LEFT, MIDDLE] = [0, 1];

/** Decides who owns each press: a gesture, the camera or the browser. It needs no DOM. */
export class PointerRouter {
  private readonly pointer = new Subject<PointerInput>();
  private readonly presses = new Subject<TrackedPress>();
  private readonly clicks = new Subject<Press>();
  private readonly doubleClicks = new Subject<PointerLocation>();
  /** Ends the press in progress; `aborts` also ends a gesture that goes on between presses. */
  private readonly interrupts = new Subject<void>();
  private readonly aborts = new Subject<void>();
  private owner: RunningGesture | 'camera' | undefined;
  private cameraAtPress: CameraState | undefined;

  readonly pointer$: Observable<PointerInput> = this.pointer.asObservable();
  readonly presses$: Observable<TrackedPress> = this.presses.asObservable();
  readonly clicks$: Observable<Press> = this.clicks.asObservable();
  readonly doubleClicks$: Observable<PointerLocation> = this.doubleClicks.asObservable();
  readonly abort$: Observable<void> = this.aborts.asObservable();

  constructor(
    private readonly gestures: GestureRegistry,
    private readonly transaction: Transaction,
    private readonly locate: Locate,
    private readonly context: InputContext,
  ) {
    this.pointer.subscribe((input) => this.route(input));
    this.presses
      .pipe(
        filter(({ input }) => input.button === LEFT && !input.source),
        switchMap((press) => press.tap$.pipe(map(({ sourceEvent }) => ({ press, sourceEvent })))),
      )
      .subscribe(({ press, sourceEvent }) => {
        // In the middle of a gesture, a click is that gesture's alone.
        if (transaction.isOpen || click(press, sourceEvent, context)) this.clicks.next(press);
      });
  }

  /** Whether the press in progress is the camera's. */
  get pans(): boolean {
    return this.owner === 'camera';
  }

  /** Whether a press is in progress that is a gesture's or the camera's, and not the browser's. */
  get isPressed(): boolean {
    return !!this.owner;
  }

  next(input: PointerInput): void {
    this.pointer.next(input);
  }

  /** Cancels the press and the gesture in progress, and returns whether there was a gesture. */
  cancel(keepEdits = false): boolean {
    return this.transaction.cancel(() => {
      this.interrupts.next();
      this.aborts.next();
    }, keepEdits);
  }

  /** What Escape does: as `cancel`, and a pan is taken back too. */
  escape(): void {
    if (this.pans && this.cameraAtPress) this.context.camera.set(this.cameraAtPress);
    this.owner = undefined;
    this.cancel();
  }

  private route(input: PointerInput): void {
    const { owner } = this;
    if (input.type === 'down') this.press(input);
    else if (input.type === 'up' || input.type === 'cancel') this.owner = undefined;
    else if (input.type === 'dblclick') this.doubleClick(input);
    if (input.type === 'cancel' && typeof owner === 'object' && this.transaction.isOwnedBy(owner))
      this.cancel();
  }

  private press(down: PointerInput): void {
    const { context, transaction } = this;
    // A second finger takes the first one's gesture away, and the two of them pinch.
    if (down.isPrimary && !down.source) this.interrupts.next();
    else this.cancel();
    context.camera.stop();
    this.owner = undefined;
    if (!down.isPrimary) return;

    const press = trackPress(down, this.locate(down), this.pointer, this.interrupts, context);
    const isMain = down.button === LEFT && !down.native;
    const claimant = isMain && !transaction.isOpen ? this.gestures.claimantOf(press) : undefined;
    if (isMain || down.button === MIDDLE) this.owner = claimant ?? 'camera';
    this.cameraAtPress = context.camera.state;
    if (!transaction.isOpen) this.focusOn(press);
    claimant?.presses.next(press);
    this.presses.next(press);
  }

  /** So that the keys carry on from what was pressed. */
  private focusOn({ target }: Press): void {
    const { focus } = this.context;
    focus.place(
      target?.kind === 'anchor' ? { kind: 'block', id: target.blockId } : (target ?? focus.target),
      false,
    );
  }

  private doubleClick(input: PointerInput): void {
    const location = this.locate(input);
    if (!this.context.events.propose('dblclick', detailOf(location))) location.sourceEvent?.preventDefault();
    else if (!input.native) this.doubleClicks.next(location);
  }
}
