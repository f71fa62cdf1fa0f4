import type { Inputs, KeyInput, PointerInput } from 'rxgraph/toolkit';
import {
  BehaviorSubject,
  filter,
  map,
  merge,
  type Observable,
  share,
  Subject,
  Subscription,
  switchMap,
} from 'rxjs';
import type { Commands } from '../editing/commands';
import type { CameraState } from '../events/graph-events';
import type { KeyAction } from '../model/keys';
import { click, doubleClick, publicDetail } from './click';
import type { Gesture, GestureContext, Pointed, Press } from './gesture';
import { hover, sameTarget } from './hover';
import { longPress } from './long-press';
import { pointerDetail } from './pointer-detail';
import { trackPress } from './track-press';
import type { Transaction } from './transaction';

/** Turns a key into an action and does it, if it can while a gesture is in progress or not. */
export type KeyHandler = (input: KeyInput, midGesture: boolean) => KeyAction | undefined;

const [LEFT, MIDDLE] = [0, 1];

/** Decides who owns each press and key: a gesture, the camera or the browser. It needs no DOM. */
export class Arbiter {
  private readonly hovered = new BehaviorSubject<Pointed | undefined>(undefined);
  private readonly presses = new Subject<Press>();
  private readonly clicks = new Subject<Press>();
  private readonly actions = new Subject<KeyAction>();
  /** Ends the press in progress; `aborts` also ends a gesture that goes on between presses. */
  private readonly interrupts = new Subject<void>();
  private readonly aborts = new Subject<void>();
  private owner: Gesture | 'camera' | undefined;
  private cameraAtPress: CameraState | undefined;

  readonly hovered$: Observable<Pointed | undefined> = this.hovered.asObservable();

  /** @param gestures In order of precedence. */
  constructor(
    private readonly gestures: readonly Gesture[],
    private readonly context: GestureContext,
    private readonly transaction: Transaction,
    private readonly commands: Commands,
    private readonly handleKey: KeyHandler,
  ) {}

  /** Whether the press in progress is the camera's. */
  get pans(): boolean {
    return this.owner === 'camera';
  }

  /** Cancels the gesture in progress, and returns whether there was one. */
  cancel(): boolean {
    const wasOpen = this.transaction.isOpen;
    this.interrupts.next();
    this.aborts.next();
    return wasOpen;
  }

  /** Unsubscribing cancels the gesture in progress. */
  listen(inputs: Inputs): Subscription {
    const { context, presses } = this;
    const pointer$ = inputs.pointer$.pipe(share());
    const shared = { pointer$, clicks$: this.clicks, actions$: this.actions, abort$: this.aborts };
    const intents$ = merge(
      ...this.gestures.map((gesture) =>
        gesture.run({ ...shared, presses$: presses.pipe(filter(() => this.owner === gesture)) }, context),
      ),
    );
    const taps$ = presses.pipe(
      filter(({ input }) => input.button === LEFT && !input.source),
      switchMap((press) => press.tap$.pipe(map(({ sourceEvent }) => ({ press, sourceEvent })))),
    );

    // Teardowns run in the order added, so this one finds the gestures still subscribed.
    const subscription = new Subscription(() => {
      this.cancel();
      // Called from a gesture's own event, that waits for a turn which will not come.
      this.transaction.carryOut({ type: 'finish', cancelled: true });
    });
    subscription.add(intents$.subscribe((intent) => this.transaction.carryOut(intent)));
    subscription.add(taps$.subscribe(({ press, sourceEvent }) => this.tap(press, sourceEvent)));
    subscription.add(longPress(presses, context).subscribe((press) => this.openMenu(press)));
    subscription.add(pointer$.subscribe((input) => this.route(input, pointer$)));
    subscription.add(hover(pointer$, context).subscribe((pointed) => this.moveHover(pointed)));
    subscription.add(inputs.key$.subscribe((input) => this.key(input)));
    subscription.add(inputs.abort$.subscribe(() => this.cancel()));
    subscription.add(() => this.hovered.next(undefined));
    return subscription;
  }

  private route(input: PointerInput, pointer$: Observable<PointerInput>): void {
    const { type, pointerType, native, sourceEvent } = input;
    if (type === 'down') this.press(input, pointer$);
    else if (type === 'up' || type === 'cancel') this.owner = undefined;
    else if (type === 'dblclick')
      doubleClick(pointerDetail(input, this.context), this.commands, this.context);
    // Some browsers make a menu event of a long press and some do not, so for a finger ours is the one that counts.
    else if (type === 'contextmenu' && pointerType === 'touch' && !native) sourceEvent?.preventDefault();
    else if (type === 'contextmenu') this.openMenu(pointerDetail(input, this.context));
  }

  private press(down: PointerInput, pointer$: Observable<PointerInput>): void {
    const { context } = this;
    // A second finger takes the first one's gesture away, and the two of them pinch.
    if (down.isPrimary && !down.source) this.interrupts.next();
    else this.cancel();
    context.camera.stop();
    this.owner = undefined;
    if (!down.isPrimary) return;

    const press = trackPress(down, pointer$, this.interrupts, context);
    const candidates = this.transaction.isOpen ? [] : this.gestures;
    if (down.button === MIDDLE) this.owner = 'camera';
    else if (down.button === LEFT && !down.native)
      this.owner = candidates.find((gesture) => gesture.claims(press, context)) ?? 'camera';
    this.cameraAtPress = context.camera.state;
    if (!this.transaction.isOpen) this.focusOn(press);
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

  private tap(press: Press, sourceEvent: MouseEvent | undefined): void {
    // In the middle of a gesture, a click is that gesture's alone.
    if (this.transaction.isOpen || click(press, sourceEvent, this.commands, this.context))
      this.clicks.next(press);
  }

  private key(input: KeyInput): void {
    if (input.key === 'Escape' && (this.owner || this.transaction.isOpen)) {
      input.preventDefault();
      if (this.pans && this.cameraAtPress) this.context.camera.set(this.cameraAtPress);
      this.owner = undefined;
      this.cancel();
      return;
    }
    const midGesture = this.transaction.isOpen;
    const action = this.handleKey(input, midGesture);
    if (action && !this.owner && !(midGesture && action === 'connect')) this.actions.next(action);
  }

  private openMenu(pointed: Pointed): void {
    this.cancel();
    if (!this.context.events.propose('contextmenu', publicDetail(pointed)))
      pointed.sourceEvent?.preventDefault();
  }

  private moveHover(pointed: Pointed): void {
    const { events } = this.context;
    const [left, entered] = [this.hovered.value?.target, pointed.target];
    if (left || entered || pointed.handle || this.hovered.value?.handle) this.hovered.next(pointed);
    if (sameTarget(left, entered)) return;
    if (left) events.emit('leave', { ...publicDetail(pointed), target: left });
    if (entered) events.emit('enter', { ...publicDetail(pointed), target: entered });
  }
}
