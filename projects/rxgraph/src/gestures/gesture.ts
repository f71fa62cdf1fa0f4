import type { Id, Modifiers, Point, PointerInput } from 'rxgraph/toolkit';
import type { Observable, SchedulerLike } from 'rxjs';
import type { EditContext } from '../editing/edit-context';
import type { FocusState } from '../editing/focus';
import type { PointerDetail } from '../events/graph-events';
import type { EntityIds } from '../model/entities';
import type { KeyAction } from '../model/keys';
import type { EditAction, Patch } from '../model/patch';
import type { Sketch } from '../scene/sketch';
import type { Handle } from './handles';

/** What a gesture may read and ask. It edits only through the intents that it emits. */
export interface GestureContext extends EditContext {
  readonly focus: FocusState;
  /** Schedules in the frame's `input` phase. */
  readonly frames: SchedulerLike;
}

/** Where a pointer is, and the handle that it is on, which outranks its target. */
export interface Pointed extends PointerDetail {
  readonly handle: Handle | undefined;
}

/** Where the pointer is at one moment of a drag. */
export interface DragStep extends Modifiers {
  readonly phase: 'start' | 'move' | 'end' | 'cancel';
  readonly screen: Point;
  readonly world: Point;
  /** From where it was pressed, in world units. */
  readonly delta: Point;
}

/** A pointer going down, and what comes of it. */
export interface Press extends Pointed {
  readonly input: PointerInput;
  /** Nothing for a click; else `start`, any number of `move`, and `end` or `cancel`. Then it completes. */
  readonly drag$: Observable<DragStep>;
  /** Emits on release if the press never became a drag. */
  readonly tap$: Observable<PointerInput>;
  /** Emits once, as soon as the press is no longer a pointer held still. */
  readonly decided$: Observable<unknown>;
}

/** The streams that a gesture is made from. */
export interface GestureInputs {
  /** The presses that it claimed. */
  readonly presses$: Observable<Press>;
  /** For a gesture that goes on between presses: every pointer event, every click, and the keys. */
  readonly pointer$: Observable<PointerInput>;
  readonly clicks$: Observable<Press>;
  readonly actions$: Observable<KeyAction>;
  /** Emits when whatever is in progress must be cancelled. */
  readonly abort$: Observable<void>;
}

/** What a gesture wants done. All from `begin` to `finish` is one undo step, or is taken back if it is cancelled. */
export type Intent =
  /** `moving` is what will change on every frame; `fading` is a connection that a draft stands in for. */
  | {
      readonly type: 'begin';
      readonly action?: EditAction;
      readonly moving?: EntityIds;
      /** Whether `moving` is only shown moving, by `carry`, until a patch puts it there. */
      readonly carried?: boolean;
      readonly fading?: Id;
    }
  | { readonly type: 'patch'; readonly patch: Patch }
  | { readonly type: 'carry'; readonly offset: Point }
  | { readonly type: 'sketch'; readonly sketch: Sketch }
  | { readonly type: 'finish'; readonly cancelled: boolean };

export interface Gesture {
  /** Asked on each press, in order of precedence. A press that no gesture claims pans. */
  claims(press: Press, context: GestureContext): boolean;
  run(inputs: GestureInputs, context: GestureContext): Observable<Intent>;
}

/** Whether a key is held that adds to the selection. */
export function extendsSelection({ shiftKey, ctrlKey, metaKey }: Modifiers): boolean {
  return shiftKey || ctrlKey || metaKey;
}
