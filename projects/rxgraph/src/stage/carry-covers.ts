import { KINDS } from '../model/entities';
import { CARRIED } from '../scene/marks';
import type { Scene } from '../scene/scene';

/** Makes a function that moves the HTML views of what is carried along with it, and puts them back afterwards. */
export function coverCarrier(scene: Scene): () => void {
  let shifted: HTMLElement[] = [];
  return () => {
    const { carriedBy, covers, marks, store } = scene;
    for (const { style } of shifted) style.translate = '';
    shifted = [];
    if (!carriedBy) return;
    for (const kind of KINDS) {
      for (const [id, element] of covers[kind].entries()) {
        if (!marks[kind].has(store[kind].slotOf(id), CARRIED)) continue;
        element.style.translate = `${carriedBy.x}px ${carriedBy.y}px`;
        shifted.push(element);
      }
    }
  };
}
