import type { Id, Modifiers, Point, PointerInput } from 'rxgraph/toolkit';
import type { Observable } from 'rxjs';
import type { PointerDetail } from '../events/graph-events';
import type { EntityIds, Target } from '../model/entities';
import type { EditAction, Patch } from '../model/patch';
import type { Handle, Hovered, OverlayShape } from './overlay';

/** Where a pointer is, on what, and on which handle. */
export interface PointerLocation extends PointerDetail {
  /** A handle lies over everything else, so it outranks `target`. */
  readonly handle: Handle | undefined;
}

/** Where the pointer is at one moment of a drag. */
export interface DragStep extends Modifiers {
  /** A drag has one `start`, any number of `move`, and then `end` or `cancel`. */
  readonly phase: 'start' | 'move' | 'end' | 'cancel';
  /** Relative to the graph's element. */
  readonly screen: Point;
  /** It also changes when the camera moves under a still pointer. */
  readonly world: Point;
  /** From where it was pressed, in world units. */
  readonly delta: Point;
}

/** A pointer going down, and the drag or tap that follows. */
export interface Press extends PointerLocation {
  /** The event itself, with its `pointerType` and `button`. */
  readonly input: PointerInput;
  /** The steps of the drag, or nothing for a click; then it completes. While subscribed to, the camera pans near an edge. */
  readonly drag$: Observable<DragStep>;
  /** Emits on release if the press never became a drag. */
  readonly tap$: Observable<PointerInput>;
}

/** The streams that a gesture is made from. Most need only `presses$`. */
export interface GestureInputs {
  /** The presses that it claimed. */
  readonly presses$: Observable<Press>;
  /** Every pointer event, for a gesture that goes on between presses. */
  readonly pointer$: Observable<PointerInput>;
  /** Every click that no `click` handler vetoed. */
  readonly clicks$: Observable<Press>;
  /** Every double click that no `dblclick` handler vetoed, except one on a control in a block. */
  readonly doubleClicks$: Observable<PointerLocation>;
  /** The name of each command whose key is pressed while no button is down, also one that a gesture keeps from running. */
  readonly commands$: Observable<string>;
  /** Emits when whatever is in progress is cancelled, as by Escape or a second finger. */
  readonly abort$: Observable<void>;
}

/**
 * What a gesture wants done. `patch`, `include` and `moving` take effect only between its `begin` and its
 * `finish`.
 */
export type Intent<B = unknown, C = unknown, G = unknown> =
  | {
      /** Opens an undo step. One gesture is in progress at a time, so it is ignored while one is. */
      readonly type: 'begin';
      /** Names the step in `edit` events and to screen readers; `edit` by default. */
      readonly action?: EditAction;
    }
  | {
      /** Applies a patch as the user's edit, so `readonly` and a veto can refuse it. */
      readonly type: 'patch';
      /** Applied with the origin `gesture`, and reverted if the gesture is cancelled. */
      readonly patch: Patch<B, C, G>;
    }
  | {
      /** Has the edits that `work` makes join the undo step. */
      readonly type: 'include';
      /** Called at once, and not at all unless this gesture is in progress. */
      readonly work: () => void;
    }
  | {
      /** Replaces what the gesture shows over the graph. It needs no `begin`. */
      readonly type: 'overlay';
      /** All that the gesture shows from now on. An empty list shows nothing. */
      readonly shapes: readonly OverlayShape[];
      /** The ids of connections to dim meanwhile; none by default. */
      readonly faded?: readonly Id[];
    }
  | {
      /** Says what will change on every frame, which is then painted apart from the cached picture. */
      readonly type: 'moving';
      /** The entities that move. Give the same object each time: a new one has them all set up again. */
      readonly ids: EntityIds;
      /** Shows them this far from their places, in world units, with no edit. Without it, move them with patches. */
      readonly offset?: Point;
    }
  | {
      /** Closes the undo step and clears the overlay. */
      readonly type: 'finish';
      /** Reverts the step and restores the selection instead; `false` by default. */
      readonly cancelled?: boolean;
      /** Called last, with whether the gesture was cancelled. If it was not, the edits that this makes join the step. */
      readonly after?: (cancelled: boolean) => void;
    };

/** What the gesture in progress shows, besides its edits. */
export interface GesturePreview {
  /** The entities that it has said are moving. */
  readonly moving: EntityIds;
  /** How far from their places they are shown, in a drag that edits only on the drop. */
  readonly offset: Point | undefined;
  /** Its overlay. A connection that is being drawn is the path named `draft`, `landing` or `refused`. */
  readonly shapes: readonly OverlayShape[];
}

/** A way to work with the pointer: a function from input streams to intents. */
export interface Gesture<B = unknown, C = unknown, G = unknown> {
  /** The highest is asked first, and of equals the latest. It is 0 by default; built-in gestures are below. */
  readonly priority?: number;
  /** An element outside the graph, such as a palette's button. The gesture is asked about presses there, and no others. */
  readonly source?: HTMLElement;
  /** Asked when the main button, a pen or a finger goes down, under `readonly` too. A press that no gesture claims pans. */
  claims?(press: Press): boolean;
  /** Called when the gesture is added. If its stream completes, or fails, which is reported, it is called again on the next claim. */
  run(inputs: GestureInputs): Observable<Intent<B, C, G>>;
  /** The handles to show. None show during a gesture or at the minimalistic level. */
  handles?(hovered: Hovered): readonly Handle[];
  /** The CSS cursor for a pointer that has come onto `target`, or `undefined` to leave that to others. */
  cursor?(target: Target | undefined): string | undefined;
}

/** Whether a key is held that adds to the selection. */
export function extendsSelection({ shiftKey, ctrlKey, metaKey }: Modifiers): boolean {
  return shiftKey || ctrlKey || metaKey;
}
