import type { Observable } from 'rxjs';
import type { Point } from '../geometry/shapes';
import type { Id } from '../values/ids';

/** The keys held during a pointer or key event. */
export interface Modifiers {
  /** Whether Shift is held. */
  readonly shiftKey: boolean;
  /** Whether Ctrl is held. */
  readonly ctrlKey: boolean;
  /** Whether Cmd is held on a Mac, or the Windows key elsewhere. */
  readonly metaKey: boolean;
  /** Whether Alt is held, which is Option on a Mac. */
  readonly altKey: boolean;
}

/** A pointer event, reduced to what gestures need and free of the DOM. */
export interface PointerInput extends Modifiers {
  /** `leave` is also given for moving onto a toolbar or the like. */
  readonly type: 'down' | 'move' | 'up' | 'cancel' | 'leave' | 'dblclick' | 'contextmenu';
  /** The same from a press to its release, and different for each finger. 0 if the DOM event has none. */
  readonly pointerId: number;
  /** `mouse`, `pen` or `touch`; `mouse` if the DOM event does not say. */
  readonly pointerType: string;
  /** `false` for a second finger. */
  readonly isPrimary: boolean;
  /** As in `PointerEvent.button`: 0 for the main button, a pen or a finger, 1 for the middle and 2 for the secondary. */
  readonly button: number;
  /** In CSS pixels from the top left corner of the graph's element. */
  readonly screen: Point;
  /** The HTML block under the pointer. It outranks the hit test, being what the user sees. */
  readonly blockId?: Id;
  /** The connection whose HTML label is under the pointer. It outranks the hit test too. */
  readonly connectionId?: Id;
  /** The `data-rxg-anchor` under the pointer. */
  readonly anchor?: string;
  /** On a control or selectable text in a block, where the browser's own behaviour wins. */
  readonly native?: boolean;
  /** For a press outside the graph: the `source` of the gesture that it is for. */
  readonly source?: HTMLElement;
  /** The DOM event that it was made from. Absent for simulated input. */
  readonly sourceEvent?: MouseEvent;
}

/** A key going down, free of the DOM. */
export interface KeyInput extends Modifiers {
  /** What the key types or is called, as in `KeyboardEvent.key`: `a`, `Enter`. */
  readonly key: string;
  /** The physical key whatever the layout, as in `KeyboardEvent.code`: `KeyA`. Empty if unknown. */
  readonly code: string;
  /** The browser's own guess at the Latin letter, where it makes one. */
  readonly keyCode?: number;
  /** Keeps the browser from acting on the key too. */
  preventDefault(): void;
}

/** All that gestures listen to. */
export interface Inputs {
  /** Presses, moves and releases, and also hovering, double clicks and requests for a context menu. */
  readonly pointer$: Observable<PointerInput>;
  /** The keys that are meant for the graph, which excludes typing in a text field inside it. */
  readonly key$: Observable<KeyInput>;
  /** Asks that the gesture in progress be cancelled, as when the window loses the focus. */
  readonly abort$: Observable<unknown>;
}

export function modifiersOf({ shiftKey, ctrlKey, metaKey, altKey }: Modifiers): Modifiers {
  return { shiftKey, ctrlKey, metaKey, altKey };
}
