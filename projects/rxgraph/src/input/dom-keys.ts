import { filter, fromEvent, map, type Observable } from 'rxjs';
import type { Id } from '../model/entities';
import type { Covers } from '../scene/covers';
import { pathInside } from './dom-target';
import { type KeyInput, modifiersOf } from './inputs';

const TEXT_FIELDS =
  'textarea, select, [role=textbox], [role=combobox], [role=searchbox], [data-rxg-root], ' +
  'input:not([type=button], [type=checkbox], [type=radio], [type=submit], [type=reset], [type=color], [type=file])';
const FOCUSABLE = 'a[href], button, input, select, textarea, summary, [contenteditable], [tabindex]';

/** Whether an element takes typing, or is another graph inside this one. */
export function isTextField(element: Element): boolean {
  return element.matches(TEXT_FIELDS) || (element as HTMLElement).isContentEditable;
}

export function toKeyInput(event: KeyboardEvent): KeyInput {
  return {
    key: event.key ?? '',
    code: event.code ?? '',
    ...modifiersOf(event),
    preventDefault: () => event.preventDefault(),
  };
}

/**
 * The keys that are meant for the graph: all while it has the focus itself, and shortcuts while one of its
 * buttons has. Escape brings the focus back from any of its controls.
 */
export function domKeys(root: HTMLElement, covers: Covers): Observable<KeyInput> {
  const enterBlock = (id: Id | undefined) => {
    const controls =
      id === undefined ? [] : (covers.elementOf(id)?.querySelectorAll<HTMLElement>(FOCUSABLE) ?? []);
    [...controls]
      .find((control) => !control.matches(':disabled, [tabindex="-1"]') && control.getClientRects().length)
      ?.focus({ preventScroll: true });
  };
  return fromEvent<KeyboardEvent>(root, 'keydown').pipe(
    filter((event) => {
      if (event.defaultPrevented || event.isComposing) return false;
      if (!pathInside(root, event).length) return true;
      if (event.key === 'Escape') {
        event.preventDefault();
        root.focus({ preventScroll: true });
        return false;
      }
      return (event.ctrlKey || event.metaKey) && !pathInside(root, event).some(isTextField);
    }),
    map((event) => ({ ...toKeyInput(event), enterBlock })),
  );
}
