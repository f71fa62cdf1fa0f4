import { type ErrorChannel, GraphError, type OutsidePress } from 'rxgraph/toolkit';
import { defer, fromEvent, type Observable, Subject, Subscription, tap } from 'rxjs';
import { PriorityList } from '../model/priority-list';
import type { Gesture, GestureInputs, PointerLocation, Press } from './gesture';
import type { Handle, Hovered } from './overlay';
import type { Transaction } from './transaction';

/** A gesture that has been added, and the subscription to its intents. */
export class RunningGesture {
  readonly presses = new Subject<Press>();
  readonly priority: number | undefined;
  /** An idle one is run again when it next claims a press. */
  private state: 'running' | 'idle' | 'removed' = 'idle';
  private intents = Subscription.EMPTY;

  constructor(
    readonly gesture: Gesture,
    private readonly inputs: Omit<GestureInputs, 'presses$'>,
    private readonly transaction: Transaction,
    private readonly errors: ErrorChannel,
  ) {
    this.priority = gesture.priority;
  }

  /** Calls one of the gesture's own functions. If that throws, it is reported and the result is `undefined`. */
  ask<T>(call: (gesture: Gesture) => T): T | undefined {
    return this.state === 'removed'
      ? undefined
      : this.errors.attempt(this.gesture, 'a gesture', () => call(this.gesture));
  }

  /** Subscribes to its intents, unless it is running. */
  start(): void {
    if (this.state !== 'idle') return;
    this.state = 'running';
    const intents$ = defer(() => this.gesture.run({ ...this.inputs, presses$: this.presses.asObservable() }));
    this.intents = intents$.pipe(tap((intent) => this.transaction.carryOut(intent, this))).subscribe({
      error: (error) => {
        this.errors.reportOnce(this.gesture, 'a gesture', error);
        this.stop('idle');
      },
      complete: () => this.stop('idle'),
    });
  }

  stop(state: 'idle' | 'removed'): void {
    this.state = state;
    this.transaction.carryOut({ type: 'finish', cancelled: true }, this);
    this.intents.unsubscribe();
  }
}

/** A graph's gestures, built-in ones and the app's alike, in order of precedence. */
export class GestureRegistry {
  private readonly running = new PriorityList<RunningGesture>();
  private readonly outsidePresses = new Subject<OutsidePress>();

  /** Presses on the `source` of any gesture. */
  readonly outsidePresses$: Observable<OutsidePress> = this.outsidePresses.asObservable();

  constructor(
    private readonly transaction: Transaction,
    private readonly errors: ErrorChannel,
  ) {}

  add(gesture: Gesture, inputs: Omit<GestureInputs, 'presses$'>): Subscription {
    if (typeof gesture?.run !== 'function')
      throw new GraphError(
        'invalid-argument',
        'a gesture has no run. Give it a function from its inputs to a stream of intents.',
      );
    const running = new RunningGesture(gesture, inputs, this.transaction, this.errors);
    const subscription = this.running.add(running);
    subscription.add(() => running.stop('removed'));
    if (gesture.source) subscription.add(this.listenTo(gesture.source));
    running.start();
    return subscription;
  }

  /** The first gesture that claims a press. */
  claimantOf(press: Press): RunningGesture | undefined {
    const claimant = this.running.items.find(
      (one) => one.gesture.source === press.input.source && one.ask((gesture) => gesture.claims?.(press)),
    );
    claimant?.start();
    return claimant;
  }

  /** Those of the highest priority come last, so that they are drawn on top. */
  handles(hovered: Hovered): Handle[] {
    return this.running.items
      .reverse()
      .flatMap((one) => one.ask((gesture) => gesture.handles?.(hovered)) ?? []);
  }

  cursorAt({ target, handle }: Partial<PointerLocation> = {}): string {
    if (handle) return handle.cursor ?? 'pointer';
    const own = this.running.items.map((one) => one.ask((gesture) => gesture.cursor?.(target))).find(Boolean);
    return own ?? (target && target.kind !== 'group' ? 'pointer' : '');
  }

  private listenTo(source: HTMLElement): Subscription {
    const { touchAction } = source.style;
    source.style.touchAction = 'none';
    const subscription = fromEvent<PointerEvent>(source, 'pointerdown').subscribe((event) => {
      if (event.button === 0) this.outsidePresses.next({ event, source });
    });
    subscription.add(fromEvent(source, 'dragstart').subscribe((event) => event.preventDefault()));
    subscription.add(() => (source.style.touchAction = touchAction));
    return subscription;
  }
}
