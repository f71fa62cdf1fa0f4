import { BURST_MS, isInTopLayer, pathInside, positionIn, wheelMoves } from 'rxgraph/toolkit';
import { filter, fromEvent, merge, type Observable, type Subscription, tap } from 'rxjs';
import type { CameraController } from '../camera/camera-controller';
import type { Settings } from '../model/settings';

/** A pointer that has moved further than this many pixels has started another swipe. */
const LATCH_DISTANCE = 10;

/** Whether an element scrolls along the wheel's main axis. */
function scrolls(element: Element, { deltaX, deltaY }: WheelEvent): boolean {
  const isVertical = Math.abs(deltaY) >= Math.abs(deltaX);
  const overflows = isVertical
    ? element.scrollHeight > element.clientHeight
    : element.scrollWidth > element.clientWidth;
  return overflows && /auto|scroll/.test(getComputedStyle(element)[isVertical ? 'overflowY' : 'overflowX']);
}

/**
 * The wheel events that are the graph's. As in the browser's own scrolling, a swipe stays with whatever took its first
 * event, though it moves other things under the pointer.
 */
function ownWheelEvents(root: HTMLElement): Observable<WheelEvent> {
  let latest: WheelEvent | undefined;
  let owner: 'graph' | 'content' | undefined;
  const startsSwipe = ({ timeStamp, clientX, clientY, ctrlKey }: WheelEvent) =>
    !latest ||
    timeStamp - latest.timeStamp >= BURST_MS ||
    ctrlKey !== latest.ctrlKey ||
    Math.hypot(clientX - latest.clientX, clientY - latest.clientY) > LATCH_DISTANCE;
  const isContent = (event: WheelEvent) =>
    // Already prevented: a graph inside one of our blocks has taken it.
    event.defaultPrevented ||
    pathInside(root, event).some(
      (element) => isInTopLayer(element) || (!event.ctrlKey && scrolls(element, event)),
    );

  // Captured, so that these are taken before anything in a block sees them.
  const continued$ = fromEvent<WheelEvent>(root, 'wheel', { passive: false, capture: true }).pipe(
    tap((event) => {
      if (startsSwipe(event)) owner = undefined;
      latest = event;
    }),
    filter((event) => owner === 'graph' && !event.defaultPrevented),
  );
  const started$ = fromEvent<WheelEvent>(root, 'wheel', { passive: false }).pipe(
    filter((event) => !owner && (owner = isContent(event) ? 'content' : 'graph') === 'graph'),
  );
  return merge(continued$, started$);
}

/**
 * The wheel is not left to d3-zoom, which cannot pan with it, multiplies Ctrl+wheel by ten, and lets
 * the page scroll at a zoom limit.
 */
export function bindWheel(
  root: HTMLElement,
  camera: CameraController,
  settings: () => Settings,
): Subscription {
  return ownWheelEvents(root)
    .pipe(wheelMoves(() => settings().wheel))
    .subscribe((move) => {
      const { scale } = camera.state;
      if ('zoom' in move) camera.zoomBy(move.zoom, { at: positionIn(root, move.event) });
      else camera.panBy(move.pan);
      const atLimit = 'zoom' in move && camera.state.scale === scale && !move.event.ctrlKey;
      if (!atLimit || !settings().scrollPageAtZoomLimit) move.event.preventDefault();
    });
}
