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
import type { PointerDetail } from '../events/graph-events';
import type { Inputs, PointerInput } from '../input/inputs';
import type { Target } from '../model/entities';
import { click } from './click';
import type { Gesture, GestureContext, Press } from './gesture';
import { hover } from './hover';
import { pointerDetail } from './pointer-detail';
import { trackPress } from './track-press';
import type { Transaction } from './transaction';

const [LEFT, MIDDLE] = [0, 1];

/** Decides who owns each press: a gesture, the camera or the browser. It needs no DOM. */
export class Arbiter {
  private readonly hovered = new BehaviorSubject<Target | undefined>(undefined);
  private readonly interrupt = new Subject<void>();
  private owner: Gesture | 'camera' | undefined;

  readonly hovered$: Observable<Target | undefined> = this.hovered.asObservable();

  /** @param gestures In order of precedence. */
  constructor(
    private readonly gestures: readonly Gesture[],
    private readonly context: GestureContext,
    private readonly transaction: Transaction,
  ) {}

  /** Whether the press in progress is the camera's. */
  get pans(): boolean {
    return this.owner === 'camera';
  }

  /** Whether the press in progress is a gesture's or the camera's, and not the browser's. */
  get isOwned(): boolean {
    return this.owner !== undefined;
  }

  /** Cancels the gesture in progress, if there is one. */
  cancel(): void {
    this.interrupt.next();
  }

  /** Unsubscribing cancels the gesture in progress. */
  listen(inputs: Inputs): Subscription {
    const { context } = this;
    const pointer$ = inputs.pointer$.pipe(share());
    const presses$ = new Subject<Press>();
    // Teardowns run in the order added, so this one finds the gestures still subscribed.
    const subscription = new Subscription(() => this.cancel());

    subscription.add(inputs.abort$.subscribe(() => this.cancel()));
    subscription.add(
      merge(
        ...this.gestures.map((gesture) =>
          gesture.run(presses$.pipe(filter(() => this.owner === gesture)), context),
        ),
      ).subscribe((intent) => this.transaction.carryOut(intent)),
    );
    subscription.add(
      presses$
        .pipe(switchMap((press) => press.tap$.pipe(map((release) => ({ press, release })))))
        .subscribe(({ press, release }) => press.input.button === LEFT && click(press, release, context)),
    );
    subscription.add(
      pointer$.subscribe((input) => {
        if (input.type === 'down') this.press(input, pointer$, presses$);
        else if (input.type === 'up' || input.type === 'cancel') this.owner = undefined;
        else if (input.type === 'dblclick' || input.type === 'contextmenu') this.announce(input.type, input);
      }),
    );
    subscription.add(hover(pointer$, context).subscribe((detail) => this.moveHover(detail)));
    subscription.add(() => this.hovered.next(undefined));
    return subscription;
  }

  private press(down: PointerInput, pointer$: Observable<PointerInput>, presses$: Subject<Press>): void {
    // A second finger takes the first one's gesture away, and the two of them pinch.
    this.cancel();
    this.context.camera.stop();
    this.owner = undefined;
    if (!down.isPrimary) return;
    const press = trackPress(down, pointer$, this.interrupt, this.context);
    if (down.button === MIDDLE) this.owner = 'camera';
    else if (down.button === LEFT && !down.native) {
      this.owner = this.gestures.find((gesture) => gesture.claims(press, this.context)) ?? 'camera';
    }
    presses$.next(press);
  }

  private announce(name: 'dblclick' | 'contextmenu', input: PointerInput): void {
    if (name === 'contextmenu') this.cancel();
    if (!this.context.events.propose(name, pointerDetail(input, this.context)))
      input.sourceEvent?.preventDefault();
  }

  private moveHover(detail: PointerDetail): void {
    const { events } = this.context;
    const [left, entered] = [this.hovered.value, detail.target];
    if (!left && !entered) return;
    this.hovered.next(entered);
    if (left) events.emit('leave', { ...detail, target: left });
    if (entered) events.emit('enter', { ...detail, target: entered });
  }
}
