import type { Inputs } from 'rxgraph/toolkit';
import { Subscription } from 'rxjs';
import { CommandRegistry } from '../commands/command-registry';
import type { StepRecorder } from '../editing/steps';
import type { DragLayer } from '../scene/drag-layer';
import { menuRequests } from './context-menu';
import type { Gesture } from './gesture';
import { GestureRegistry } from './gesture-registry';
import { HoverTracker } from './hover';
import type { InputContext, Locate } from './input-context';
import { KeyRouter } from './key-router';
import { Overlays } from './overlays';
import { detailOf, locatePointer } from './pointer-detail';
import { PointerRouter } from './pointer-router';
import { Transaction } from './transaction';

/** The parts that turn input into gestures, commands and events, wired together. */
export class Interaction {
  readonly overlays: Overlays;
  readonly transaction: Transaction;
  readonly gestures: GestureRegistry;
  readonly commands: CommandRegistry;
  readonly pointer: PointerRouter;
  readonly hover: HoverTracker;

  private readonly keys: KeyRouter;

  constructor(context: InputContext, dragLayer: DragLayer, steps: StepRecorder) {
    const { scene, editor, events, errors, settings } = context;
    const locate: Locate = (input) => locatePointer(input, this.gestures, context);
    this.overlays = new Overlays(scene);
    this.transaction = new Transaction(context, dragLayer, steps, this.overlays);
    this.gestures = new GestureRegistry(this.transaction, errors);
    this.commands = new CommandRegistry(editor, steps, settings, errors);
    this.pointer = new PointerRouter(this.gestures, this.transaction, locate, context);
    this.keys = new KeyRouter(this.commands, this.pointer, this.transaction, settings);
    this.hover = new HoverTracker(locate, context);
    menuRequests(this.pointer.pointer$, this.pointer.presses$, locate, context).subscribe((location) => {
      this.pointer.cancel();
      if (!events.propose('contextmenu', detailOf(location))) location.sourceEvent?.preventDefault();
    });
  }

  addGesture(gesture: Gesture): Subscription {
    const { pointer$, clicks$, doubleClicks$, abort$ } = this.pointer;
    const subscription = this.gestures.add(gesture, {
      pointer$,
      clicks$,
      doubleClicks$,
      abort$,
      commands$: this.keys.commands$,
    });
    // Its handles may show at once.
    this.overlays.set(gesture, []);
    return subscription;
  }

  /** Unsubscribing cancels the gesture in progress. */
  listen(inputs: Inputs): Subscription {
    const { pointer, keys } = this;
    const subscription = new Subscription(() => pointer.cancel());
    subscription.add(this.hover.listen(pointer.pointer$));
    subscription.add(inputs.pointer$.subscribe((input) => pointer.next(input)));
    subscription.add(inputs.key$.subscribe((input) => keys.next(input)));
    subscription.add(inputs.abort$.subscribe(() => pointer.cancel()));
    return subscription;
  }
}
