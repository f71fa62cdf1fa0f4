import type { Modifiers, PointerInput } from 'rxgraph';

/** One thing that a user does. Make it with `pointerDown`, `keyPress` and the like. */
export type TestInput =
  | {
      /** A press, a move, a release or a cancel, at a position in screen pixels. */
      readonly pointer: PointerInput;
    }
  | {
      /** A key going down, with the modifiers that are held. */
      readonly key: Modifiers & { readonly key: string; readonly code?: string };
    };

/** Anything but the left button of a mouse with no key held. */
export interface PointerOptions extends Partial<Modifiers> {
  /** `mouse` by default. A finger has twice the drag threshold, and can long-press. */
  readonly pointerType?: 'mouse' | 'touch' | 'pen';
  /** 1 by default. Any other is a further finger. */
  readonly pointerId?: number;
  /** As in `PointerEvent.button`; 0 by default. */
  readonly button?: number;
}

const NO_KEYS: Modifiers = { shiftKey: false, ctrlKey: false, metaKey: false, altKey: false };

function pointer(type: PointerInput['type'], x: number, y: number, options: PointerOptions = {}): TestInput {
  const { pointerId = 1 } = options;
  return {
    pointer: {
      ...NO_KEYS,
      pointerType: 'mouse',
      button: 0,
      ...options,
      pointerId,
      isPrimary: pointerId === 1,
      type,
      screen: { x, y },
    },
  };
}

/** Positions are in screen pixels, which are world units until the camera moves. */
export function pointerDown(x: number, y: number, options?: PointerOptions): TestInput {
  return pointer('down', x, y, options);
}

/** A move, whether or not the pointer is down. */
export function pointerMove(x: number, y: number, options?: PointerOptions): TestInput {
  return pointer('move', x, y, options);
}

/** A release. */
export function pointerUp(x: number, y: number, options?: PointerOptions): TestInput {
  return pointer('up', x, y, options);
}

/** The system takes the pointer away, as it does for a call or an edge swipe. */
export function pointerCancel(options?: PointerOptions): TestInput {
  return pointer('cancel', 0, 0, options);
}

/** `key` and `code` are as in a `KeyboardEvent`. */
export function keyPress(
  key: string,
  modifiers?: Partial<Modifiers> & { readonly code?: string },
): TestInput {
  return { key: { ...NO_KEYS, ...modifiers, key } };
}
