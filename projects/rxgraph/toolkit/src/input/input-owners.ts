// Says when a key, the clipboard or the pointer belongs to something in the page other than the graph.
import { descendantsOf, pathUpTo } from './shadow-dom';

const TEXT_FIELDS =
  'textarea, select, [role=textbox], [role=combobox], [role=searchbox], [role=spinbutton], [data-rxg-root], [data-rxg-typing], ' +
  'input:not([type=button], [type=checkbox], [type=radio], [type=submit], [type=reset], [type=color], [type=file])';
const TOP_LAYER = 'dialog[open], :popover-open, :fullscreen';
/** What the browser closes on Escape, wherever the focus is. */
const CLOSES_ON_ESCAPE = ':modal, :popover-open:not([popover=manual])';

export const FOCUSABLE = 'a[href], button, input, select, textarea, summary, [contenteditable], [tabindex]';

/** Whether an element takes typing, or is another graph inside this one. */
function isTextField(element: Element): boolean {
  return (
    element.matches(TEXT_FIELDS) ||
    (element as HTMLElement).isContentEditable ||
    !!(element as { editContext?: unknown }).editContext
  );
}

/** A closed shadow root shows only its host, which may have a text field inside. */
function mayHideTextField(focused: Element): boolean {
  const isCustom = !!focused.ownerDocument.defaultView?.customElements.get(focused.localName);
  return !focused.shadowRoot && (isCustom || !focused.matches(FOCUSABLE));
}

/** Whether the user may be typing, given the elements from the focused one up to the graph. */
export function takesTyping(path: readonly Element[]): boolean {
  return path.some(isTextField) || (path.length > 0 && mayHideTextField(path[0]));
}

/** Whether an element is an open dialog or popover, or fills the screen. All input in it is its own. */
export function isInTopLayer(element: Element): boolean {
  return element.matches(TOP_LAYER);
}

/** Whether Escape would close a dialog or popover that lies over the graph. */
export function hasPopupOver(root: HTMLElement): boolean {
  return [...root.ownerDocument.querySelectorAll(CLOSES_ON_ESCAPE), ...descendantsOf(root)].some(
    (element) => element.matches(CLOSES_ON_ESCAPE) && !pathUpTo(element, root),
  );
}

/** The page's selection, if it is a run of text that starts inside `element`. */
export function selectedTextIn(element: Element): Selection | undefined {
  // Chromium tells of a selection in a shadow tree only when that tree is asked.
  const scope = element.getRootNode() as Partial<Pick<Document, 'getSelection'>>;
  const selection = scope.getSelection?.() ?? element.ownerDocument.getSelection();
  return selection?.type === 'Range' && pathUpTo(element, selection.anchorNode) ? selection : undefined;
}
