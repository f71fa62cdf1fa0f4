import {
  descendantsOf,
  focusedElement,
  isInTopLayer,
  pathUpTo,
  selectedTextIn,
  takesTyping,
} from 'rxgraph/toolkit';

/** A control whose list or menu is open, which may be anywhere in the page. */
const HAS_OPEN_POPUP = '[aria-expanded=true]:is([aria-haspopup], [role=combobox])';
const PRESSED_CONTROL = ':is(input, [role=slider], [data-rxg-native]):active';

export function hasFocus(view: HTMLElement): boolean {
  return !!pathUpTo(view, focusedElement(view));
}

export function isTypedIn(view: HTMLElement): boolean {
  return takesTyping(pathUpTo(view, focusedElement(view)) ?? []);
}

/** Whether dropping a view would take something from the user: typing, selected text, a held slider, or an open dialog or menu. */
export function isInUse(view: HTMLElement): boolean {
  return (
    isTypedIn(view) ||
    !!selectedTextIn(view) ||
    descendantsOf(view).some(
      (element) => isInTopLayer(element) || element.matches(`${HAS_OPEN_POPUP}, ${PRESSED_CONTROL}`),
    )
  );
}

/**
 * Keeps the focus in the graph when the view that has it goes. If the user was typing, it waits on `holder`, where keys
 * do nothing until Escape or a press: the next Backspace was meant for the text, not for the selection.
 */
export function takeFocusFrom(view: HTMLElement, root: HTMLElement, holder: HTMLElement): void {
  if (!hasFocus(view)) return;
  if (!isTypedIn(view)) return root.focus({ preventScroll: true });
  const placeholder = holder.appendChild(holder.ownerDocument.createElement('div'));
  placeholder.setAttribute('data-rxg-typing', '');
  placeholder.tabIndex = -1;
  placeholder.style.outline = 'none';
  placeholder.focus({ preventScroll: true });
  placeholder.addEventListener('blur', () =>
    queueMicrotask(() => placeholder.matches(':focus') || placeholder.remove()),
  );
}
