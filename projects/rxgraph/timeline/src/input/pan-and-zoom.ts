import { positionIn, wheelMoves } from 'rxgraph/toolkit';
import { bindPanAndPinch } from 'rxgraph/toolkit/zoom';
import { filter, fromEvent, type Subscription } from 'rxjs';
import type { Runtime } from '../runtime';
import { MAX_SPAN, MIN_SPAN } from '../view/viewport';

/** Dragging pans and scrolls. A pinch or Ctrl+wheel zooms. The wheel scrolls the axes, and then the page. */
export function bindPanAndZoom(root: HTMLElement, runtime: Runtime, mayPan: () => boolean): Subscription {
  const { viewport } = runtime;
  // This camera stays at the origin, so each view passed to `set` is the change since the last one.
  const camera = {
    state: { x: 0, y: 0, scale: 1 },
    get scaleRange() {
      return [viewport.span / MAX_SPAN, viewport.span / MIN_SPAN] as const;
    },
    stop: () => undefined,
    set: ({ x = 0, y = 0, scale = 1 }) => {
      const { layout } = runtime;
      if (Math.abs(scale - 1) > 1e-9) return viewport.zoomBy(scale, layout.timeAt(x / (1 - scale)));
      viewport.panBy(-x / layout.scale);
      runtime.scrollBy(-y);
    },
  };
  const subscription = bindPanAndPinch(root, camera, mayPan);
  const moves$ = fromEvent<WheelEvent>(root, 'wheel', { passive: false }).pipe(
    // A prevented event belongs to a swipe that began on a graph that contains this timeline.
    filter(({ defaultPrevented }) => !defaultPrevented),
    wheelMoves(() => 'pan'),
  );
  subscription.add(
    moves$.subscribe((move) => {
      const { layout } = runtime;
      if ('zoom' in move) viewport.zoomBy(move.zoom, layout.timeAt(positionIn(root, move.event).x));
      else if (Math.abs(move.pan.x) > Math.abs(move.pan.y)) viewport.panBy(-move.pan.x / layout.scale);
      else if (!runtime.scrollBy(-move.pan.y)) return;
      move.event.preventDefault();
    }),
  );
  return subscription;
}
