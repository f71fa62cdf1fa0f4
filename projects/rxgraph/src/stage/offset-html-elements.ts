import { KINDS } from '../model/entities';
import { OFFSET } from '../scene/flags';
import type { Scene } from '../scene/scene';

/** Makes a function that moves the HTML views of what is shown at an offset along with it, and puts them back afterwards. */
export function htmlOffsetter({ view, store }: Scene): () => void {
  let shifted: HTMLElement[] = [];
  return () => {
    const { dragOffset, htmlElements, flags } = view;
    for (const { style } of shifted) style.translate = '';
    shifted = [];
    if (!dragOffset) return;
    for (const kind of KINDS) {
      for (const [id, element] of htmlElements[kind].entries()) {
        if (!flags[kind].has(store[kind].slotOf(id), OFFSET)) continue;
        element.style.translate = `${dragOffset.x}px ${dragOffset.y}px`;
        shifted.push(element);
      }
    }
  };
}
