import { filter, fromEvent, map, type Observable } from 'rxjs';
import { hasPopupOver, isInTopLayer, selectedTextIn, takesTyping } from './input-owners';
import { type KeyInput, modifiersOf } from './inputs';
import { pathInside } from './shadow-dom';

/** What Safari gives for the key that ends a composition, on which `isComposing` is false. */
const COMPOSING = 229;

/** Whether a key belongs to an input method. */
export function isComposing(event: KeyboardEvent): boolean {
  return event.isComposing || event.keyCode === COMPOSING;
}

export function toKeyInput(event: KeyboardEvent): KeyInput {
  return {
    key: event.key ?? '',
    code: event.code ?? '',
    keyCode: event.keyCode,
    ...modifiersOf(event),
    preventDefault: () => event.preventDefault(),
  };
}

/**
 * The keys that are meant for the graph: all while it has the focus itself, and shortcuts while one of its
 * buttons has. Escape brings the focus back from any of its controls.
 */
export function domKeys(root: HTMLElement): Observable<KeyInput> {
  const isOurs = (event: KeyboardEvent) => {
    const { key, shiftKey, ctrlKey, metaKey } = event;
    const path = pathInside(root, event);
    if (event.defaultPrevented || isComposing(event)) return false;
    if (path.some(isInTopLayer) || (key === 'Escape' && hasPopupOver(root))) return false;
    if (!path.length) {
      const isForText = key === 'Backspace' || key === 'Delete' || (shiftKey && key?.startsWith('Arrow'));
      return !(isForText && selectedTextIn(root));
    }
    if (key !== 'Escape') return (ctrlKey || metaKey) && !takesTyping(path);
    event.preventDefault();
    root.focus({ preventScroll: true });
    return false;
  };
  return fromEvent<KeyboardEvent>(root, 'keydown').pipe(
    filter(isOurs),
    map((event) => ({
      ...toKeyInput(event),
      preventDefault: () => {
        event.preventDefault();
        // The user has turned from the text to the graph, and the next copy is of what is selected there.
        selectedTextIn(root)?.removeAllRanges();
      },
    })),
  );
}
