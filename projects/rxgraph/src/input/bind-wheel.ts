import { filter, fromEvent, type Subscription } from 'rxjs';
import type { CameraRig } from '../camera/camera-rig';
import type { Settings } from '../model/settings';
import { positionIn } from './dom-position';
import { isOverScroller } from './dom-target';
import { wheelMoves } from './wheel-moves';

/**
 * The wheel is not left to d3-zoom, which cannot pan with it, multiplies Ctrl+wheel by ten, and lets
 * the page scroll at a zoom limit.
 */
export function bindWheel(root: HTMLElement, camera: CameraRig, settings: () => Settings): Subscription {
  return fromEvent<WheelEvent>(root, 'wheel', { passive: false })
    .pipe(
      // Already prevented: a graph inside one of our blocks has taken it.
      filter((event) => !event.defaultPrevented && (event.ctrlKey || !isOverScroller(root, event))),
      wheelMoves(() => settings().wheel),
    )
    .subscribe((move) => {
      const { scale } = camera.state;
      if ('zoom' in move) camera.zoomBy(move.zoom, { at: positionIn(root, move.event) });
      else camera.panBy(move.pan);
      const atLimit = 'zoom' in move && camera.state.scale === scale && !move.event.ctrlKey;
      if (!atLimit || !settings().scrollPageAtZoomLimit) move.event.preventDefault();
    });
}
