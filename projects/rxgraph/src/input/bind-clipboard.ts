import { focusedElement, isInTopLayer, pathUpTo, selectedTextIn, takesTyping } from 'rxgraph/toolkit';
import { filter, fromEvent, merge, type Subscription } from 'rxjs';
import type { ClipboardText } from '../editing/clipboard';
import type { Settings } from '../model/settings';

const TYPES = ['copy', 'cut', 'paste'] as const;

/** Answers the browser's own clipboard events, which come from its keys and its menu and need no permission. */
export function bindClipboard(
  root: HTMLElement,
  clipboard: ClipboardText,
  settings: () => Settings,
  isBusy: () => boolean,
): Subscription {
  const document = root.ownerDocument;
  const isOurs = ({ type, defaultPrevented }: ClipboardEvent) => {
    // These events go to wherever the text selection is, so it is the focus that says whom they are meant for.
    const path = pathUpTo(root, focusedElement(root));
    const copiesText = type !== 'paste' && !!selectedTextIn(root);
    const isBound = settings().keyboard && settings().keys[type as (typeof TYPES)[number]]?.length !== 0;
    return (
      !!path &&
      !takesTyping(path) &&
      !path.some(isInTopLayer) &&
      !copiesText &&
      isBound &&
      !defaultPrevented &&
      !isBusy()
    );
  };
  return merge(...TYPES.map((type) => fromEvent<ClipboardEvent>(document, type)))
    .pipe(filter(isOurs))
    .subscribe((event) => {
      const data = event.clipboardData;
      const text = event.type === 'paste' ? undefined : clipboard.take(event.type === 'cut');
      if (text !== undefined) data?.setData('text/plain', text);
      if (text !== undefined || (event.type === 'paste' && clipboard.put(data?.getData('text/plain') ?? '')))
        event.preventDefault();
    });
}
