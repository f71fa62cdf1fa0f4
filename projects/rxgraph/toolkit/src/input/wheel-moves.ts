import { map, type OperatorFunction, pipe, scan } from 'rxjs';
import { clamp } from '../geometry/rect';
import type { Point } from '../geometry/shapes';

export type WheelInput = Pick<
  WheelEvent,
  'deltaX' | 'deltaY' | 'deltaMode' | 'ctrlKey' | 'metaKey' | 'shiftKey' | 'timeStamp'
>;

/** What a wheel event asks of the camera. */
export type WheelMove<E> = { readonly event: E } & ({ readonly zoom: number } | { readonly pan: Point });

/** Events closer together than this come from one device and one movement. */
export const BURST_MS = 200;
const PIXELS_PER_UNIT = [1, 33, 800];
/** A notch on macOS is a whole number of these. */
const MAC_NOTCH = 4.000244140625;
/** The most that one event zooms, as a power of two: a notch is a step of about a fifth. */
const MAX_STEP = 0.28;

/** No browser names the device. A trackpad starts with small deltas and drifts horizontally; a wheel starts with a whole notch. */
function startsLikeMouseWheel({ deltaX, deltaY, deltaMode }: WheelInput): boolean {
  return (
    deltaMode !== 0 ||
    (deltaX === 0 && (Math.abs(deltaY) >= 50 || (deltaY !== 0 && deltaY % MAC_NOTCH === 0)))
  );
}

/** Tells zooming from panning. A pinch on a trackpad arrives as a wheel event with `ctrlKey`. */
export function wheelMoves<E extends WheelInput>(
  mode: () => 'auto' | 'zoom' | 'pan',
): OperatorFunction<E, WheelMove<E>> {
  return pipe(
    scan((last: { event: E; isMouse: boolean } | undefined, event: E) => {
      const continues = last && event.timeStamp - last.event.timeStamp < BURST_MS;
      return {
        event,
        isMouse: continues
          ? last.isMouse && (event.deltaMode !== 0 || !event.deltaX)
          : startsLikeMouseWheel(event),
      };
    }, undefined),
    map((state): WheelMove<E> => {
      const { event, isMouse } = state as { event: E; isMouse: boolean };
      const [x, y] = [event.deltaX, event.deltaY].map((delta) => delta * PIXELS_PER_UNIT[event.deltaMode]);
      const pinches = event.ctrlKey || event.metaKey;
      if (pinches || (!event.shiftKey && (mode() === 'zoom' || (mode() === 'auto' && isMouse)))) {
        return { event, zoom: 2 ** clamp(-y * (pinches ? 0.015 : 0.0025), -MAX_STEP, MAX_STEP) };
      }
      // Some systems turn Shift+wheel sideways themselves, and some leave it to the page.
      return { event, pan: event.shiftKey && !x ? { x: -y, y: 0 } : { x: 0 - x, y: 0 - y } };
    }),
  );
}
