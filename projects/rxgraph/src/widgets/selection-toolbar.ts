import { fromEvent, merge, type Subscription } from 'rxjs';
import { rectToScreen } from '../camera/view';
import { clamp, intersects, unionAll } from '../geometry/rect';
import type { Graph, Layer } from '../graph';
import { type Kind, KINDS } from '../model/entities';
import type { Rect } from '../model/shapes';

/** Pixels between the toolbar and the selection, clear of the handles, and between it and the edge. */
const [GAP, MARGIN] = [16, 8];

/**
 * A layer that keeps `content` just above the selection, at its own size whatever the scale. It moves below
 * where there is no room, and hides while nothing selected is in view and during a gesture.
 */
export function selectionToolbar(content: HTMLElement): Layer {
  let bounds: Rect | undefined | 'unknown' = 'unknown';
  let busy = false;
  return {
    type: 'html',
    space: 'screen',
    zIndex: 19,
    attach: ({ root, element, graph, onDetach, invalidate }) => {
      const holder = element.appendChild(element.ownerDocument.createElement('div'));
      holder.setAttribute('data-rxg-toolbar', '');
      holder.style.cssText =
        'position: absolute; left: 0; top: 0; width: max-content; pointer-events: auto; cursor: default; display: none';
      holder.append(content);
      const resizes = new ResizeObserver(() => invalidate());
      resizes.observe(holder);
      onDetach(() => resizes.disconnect());
      onDetach(keepFocusInGraph(holder, root));
      // Not on a camera move, which must not cost a pass over a large selection.
      onDetach(
        merge(graph.changes$, ...KINDS.map((kind) => graph.selection[kind].ids$)).subscribe(
          () => (bounds = 'unknown'),
        ),
      );
      onDetach(graph.gesturing$.subscribe((gesturing) => ((busy = gesturing), invalidate())));
    },
    update: ({ element, graph, root }) => {
      const holder = element.firstElementChild as HTMLElement;
      const { camera } = graph;
      if (bounds === 'unknown' && !busy) bounds = boundsOfSelection(graph);
      const around =
        !busy &&
        bounds !== 'unknown' &&
        bounds &&
        intersects(bounds, camera.visibleRect) &&
        rectToScreen(camera.state, bounds);
      if (!around && holder.matches(':focus-within')) root.focus({ preventScroll: true });
      holder.style.display = around ? '' : 'none';
      if (!around) return;

      const area = rectToScreen(camera.state, camera.visibleRect);
      const { offsetWidth: width, offsetHeight: height } = holder;
      const [above, below] = [around.y - GAP - height, around.y + around.height + GAP];
      const [top, bottom] = [area.y + MARGIN, area.y + area.height - MARGIN - height];
      const x = clamp(
        around.x + (around.width - width) / 2,
        area.x + MARGIN,
        area.x + area.width - MARGIN - width,
      );
      const y = above >= top ? above : below <= bottom ? below : top;
      holder.style.translate = `${Math.round(x)}px ${Math.round(y)}px`;
    },
  };
}

/** A button often goes away with the selection that it changed, and would take the keys with it. */
function keepFocusInGraph(holder: HTMLElement, root: HTMLElement): Subscription {
  let focused: Node | undefined;
  const removals = new MutationObserver(() => {
    if (focused?.isConnected !== false) return;
    focused = undefined;
    if (root.ownerDocument.activeElement === root.ownerDocument.body) root.focus({ preventScroll: true });
  });
  removals.observe(holder, { childList: true, subtree: true });
  const subscription = fromEvent(holder, 'focusin').subscribe(({ target }) => (focused = target as Node));
  subscription.add(() => removals.disconnect());
  return subscription;
}

function boundsOfSelection({ selection, geometry }: Graph): Rect | undefined {
  const boundsOf = (kind: Kind) => Array.from(selection[kind].ids, (id) => geometry.boundsOf(kind, id));
  return unionAll([...boundsOf('blocks'), ...boundsOf('groups')]) ?? unionAll(boundsOf('connections'));
}
