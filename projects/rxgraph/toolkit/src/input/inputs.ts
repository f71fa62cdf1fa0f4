import type { Observable } from 'rxjs';
import type { Point } from '../geometry/shapes';
import type { Id } from '../values/ids';

/** The keys held during a pointer or key event. */
export interface Modifiers {
  readonly shiftKey: boolean;
  readonly ctrlKey: boolean;
  readonly metaKey: boolean;
  readonly altKey: boolean;
}

/** A pointer event, reduced to what gestures need and free of the DOM. */
export interface PointerInput extends Modifiers {
  /** `leave` also stands for moving onto a toolbar or the like. */
  readonly type: 'down' | 'move' | 'up' | 'cancel' | 'leave' | 'dblclick' | 'contextmenu';
  readonly pointerId: number;
  readonly pointerType: string;
  /** `false` for a second finger. */
  readonly isPrimary: boolean;
  readonly button: number;
  readonly screen: Point;
  /** The HTML block under the pointer. It outranks the hit test, being what the user sees. */
  readonly blockId?: Id;
  /** Likewise the HTML label. */
  readonly connectionId?: Id;
  /** The `data-rxg-anchor` under the pointer. */
  readonly anchor?: string;
  /** On a control or selectable text in a block, where the browser's own behaviour wins. */
  readonly native?: boolean;
  /** For a press outside the graph: the `source` of the gesture that it is for. */
  readonly source?: HTMLElement;
  readonly sourceEvent?: MouseEvent;
}

/** A key going down, free of the DOM. */
export interface KeyInput extends Modifiers {
  readonly key: string;
  readonly code: string;
  /** The browser's own guess at the Latin letter, where it makes one. */
  readonly keyCode?: number;
  preventDefault(): void;
}

/** All that gestures listen to. */
export interface Inputs {
  readonly pointer$: Observable<PointerInput>;
  readonly key$: Observable<KeyInput>;
  /** Asks that the gesture in progress be cancelled, as when the window loses the focus. */
  readonly abort$: Observable<unknown>;
}

export function modifiersOf({ shiftKey, ctrlKey, metaKey, altKey }: Modifiers): Modifiers {
  return { shiftKey, ctrlKey, metaKey, altKey };
}
