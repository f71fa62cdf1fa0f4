import { select } from 'd3-selection';
import { type D3ZoomEvent, zoom, zoomIdentity } from 'd3-zoom';
import { isInTopLayer, pathInside, placementOf, type View } from 'rxgraph/toolkit';
import { fromEvent, merge, type Subscription } from 'rxjs';

/** As much of a camera as panning and pinching need. */
interface Movable {
  readonly state: View;
  readonly scaleRange: readonly [min: number, max: number];
  set(view: View): void;
  stop(): void;
}

/** d3-zoom stops the events that it handles, which would hide a press from the app's outside-click listener. */
function keepPropagating(event: Event): void {
  event.stopImmediatePropagation = () => undefined;
  // It also prevents touch events that cannot be, which the browser logs as an error.
  if (!event.cancelable) event.preventDefault = () => undefined;
}

/**
 * Pans and pinches with d3-zoom. Its transform serves only to measure each step, which the camera then
 * takes or refuses, so vetoes, constraints and moves made by the app need no syncing back.
 *
 * @param mayPan Whether the press in progress is the camera's: d3-zoom knows nothing of pointer events.
 */
export function bindPanAndPinch(root: HTMLElement, camera: Movable, mayPan: () => boolean): Subscription {
  const view = root.ownerDocument.defaultView as Window;
  const element = select(root);
  const behavior = zoom<HTMLElement, unknown>().touchable(true);
  let last = zoomIdentity;
  let mouseWatch: Subscription | undefined;

  // d3-zoom has no way to end a pan but a mouseup, and would leave its window listeners behind.
  const endMousePan = () => {
    if (!mouseWatch) return;
    select(view).on('mouseup.zoom')?.call(view, new MouseEvent('mouseup', { view }), undefined);
  };
  const watchMouse = () => {
    endMousePan();
    // Added before d3-zoom's own listeners, so these run first.
    const events$ = merge(
      ...['mousemove', 'mouseup'].map((type) => fromEvent<MouseEvent>(view, type, { capture: true })),
    );
    mouseWatch = events$.subscribe((event) => {
      keepPropagating(event);
      const wasReleased = event.isTrusted && !event.buttons;
      if (event.type === 'mousemove' && (wasReleased || !mayPan())) endMousePan();
    });
  };
  const limitScale = () => {
    const [min, max] = camera.scaleRange;
    behavior.scaleExtent([(min * last.k) / camera.state.scale, (max * last.k) / camera.state.scale]);
  };

  behavior
    .filter((event: MouseEvent | TouchEvent) => {
      const pinches = 'touches' in event && event.touches.length > 1;
      if ((!pinches && !mayPan()) || pathInside(root, event).some(isInTopLayer)) return false;
      keepPropagating(event);
      if (!('touches' in event)) {
        // The middle button would otherwise start the browser's own scrolling.
        if (event.button === 1) event.preventDefault();
        watchMouse();
      }
      return true;
    })
    .on('start', ({ transform }: D3ZoomEvent<HTMLElement, unknown>) => {
      last = transform;
      camera.stop();
      limitScale();
    })
    .on('zoom', ({ transform }: D3ZoomEvent<HTMLElement, unknown>) => {
      const factor = transform.k / last.k;
      const { scaleX, scaleY } = placementOf(root);
      const { x, y, scale } = camera.state;
      const step = {
        x: (transform.x - last.x * factor) / scaleX,
        y: (transform.y - last.y * factor) / scaleY,
      };
      last = transform;
      // Two fingers on one spot have no distance to scale by.
      if (Number.isFinite(factor + step.x + step.y)) {
        camera.set({ x: x * factor + step.x, y: y * factor + step.y, scale: scale * factor });
      }
      limitScale();
    })
    .on('end', () => {
      mouseWatch?.unsubscribe();
      mouseWatch = undefined;
      element.property('__zoom', zoomIdentity);
    });

  const subscription = merge(
    ...['touchmove', 'touchend', 'touchcancel'].map((type) => fromEvent(root, type)),
  ).subscribe(keepPropagating);
  element.call(behavior).on('wheel.zoom', null).on('dblclick.zoom', null);
  subscription.add(() => {
    endMousePan();
    element.on('.zoom', null);
  });
  return subscription;
}
