import { focusedElement, isInTopLayer, pathUpTo, selectedTextIn, takesTyping } from 'rxgraph/toolkit';
import { filter, fromEvent, merge, type Subscription } from 'rxjs';
import type { GraphCore } from '../../core-api';

const TYPES = ['copy', 'cut', 'paste'] as const;

/** The graph's side of a clipboard event. */
export interface TextClipboard {
  /** The selection as text, or `undefined` if there is nothing to copy. */
  read(cuts: boolean): string | undefined;
  /** Pastes text, and returns whether that added anything. */
  write(text: string): boolean;
}

/** Answers the browser's own clipboard events, which come from its keys and its menu and need no permission. */
export function bindClipboard(root: HTMLElement, clipboard: TextClipboard, graph: GraphCore): Subscription {
  const document = root.ownerDocument;
  const isOurs = ({ type, defaultPrevented }: ClipboardEvent) => {
    // These events go to wherever the text selection is, so it is the focus that says whom they are meant for.
    const path = pathUpTo(root, focusedElement(root));
    const copiesText = type !== 'paste' && !!selectedTextIn(root);
    const isBound =
      graph.settings.keyboard && graph.settings.keys[type as (typeof TYPES)[number]]?.length !== 0;
    return (
      !!path &&
      !takesTyping(path) &&
      !path.some(isInTopLayer) &&
      !copiesText &&
      isBound &&
      !defaultPrevented &&
      !graph.gesturing
    );
  };
  return merge(...TYPES.map((type) => fromEvent<ClipboardEvent>(document, type)))
    .pipe(filter(isOurs))
    .subscribe((event) => {
      const data = event.clipboardData;
      const text = event.type === 'paste' ? undefined : clipboard.read(event.type === 'cut');
      if (text !== undefined) data?.setData('text/plain', text);
      if (
        text !== undefined ||
        (event.type === 'paste' && clipboard.write(data?.getData('text/plain') ?? ''))
      )
        event.preventDefault();
    });
}
