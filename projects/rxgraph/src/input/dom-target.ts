import { isInTopLayer, pathInside, type PointerInput } from 'rxgraph/toolkit';
import type { Kind } from '../model/entities';
import type { HtmlElements } from '../scene/html-elements';

const CONTROLS = /* @__PURE__ */ [
  'input, textarea, select, button, label, summary, a[href], audio[controls], video[controls]',
  '[contenteditable]:not([contenteditable=false]), [draggable=true], [data-rxg-native], [data-rxg-root]',
  '[role=button], [role=checkbox], [role=switch], [role=slider], [role=textbox], [role=combobox], [role=listbox]',
].join(', ');

/**
 * What an event landed on: the canvas, an HTML view, or (`undefined`) something of the app's that lies
 * over the graph, such as a toolbar or a dialog.
 */
export function domTargetOf(
  root: HTMLElement,
  htmlElements: Record<Kind, HtmlElements>,
  event: MouseEvent,
): Pick<PointerInput, 'blockId' | 'connectionId' | 'anchor' | 'native'> | undefined {
  const path = pathInside(root, event);
  if (!path.length) return {};
  const viewAt = path.findIndex((element) =>
    Object.values(htmlElements).some((elements) => elements.idOf(element) !== undefined),
  );
  if (viewAt < 0 || path.some(isInTopLayer)) return undefined;

  const inside = path.slice(0, viewAt);
  const anchor = inside
    .find((element) => element.hasAttribute('data-rxg-anchor'))
    ?.getAttribute('data-rxg-anchor');
  const native = event.type !== 'pointermove' && inside.length > 0 && isNative(inside, event);
  return {
    blockId: htmlElements.blocks.idOf(path[viewAt]),
    connectionId: htmlElements.connections.idOf(path[viewAt]),
    anchor: anchor ?? undefined,
    native,
  };
}

function isNative(path: readonly Element[], event: MouseEvent): boolean {
  const [target] = path;
  const style = getComputedStyle(target);
  const userSelect = style.getPropertyValue('user-select') || style.getPropertyValue('-webkit-user-select');
  const onScrollbar =
    (target.scrollHeight > target.clientHeight && event.offsetX >= target.clientWidth) ||
    (target.scrollWidth > target.clientWidth && event.offsetY >= target.clientHeight);
  return (
    userSelect === 'text' ||
    userSelect === 'all' ||
    onScrollbar ||
    path.some((element) => element.matches(CONTROLS))
  );
}
