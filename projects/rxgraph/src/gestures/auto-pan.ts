import { clamp, everyFrame, type Point, type Rect } from 'rxgraph/toolkit';
import {
  connect,
  distinctUntilChanged,
  EMPTY,
  endWith,
  ignoreElements,
  map,
  merge,
  type MonoTypeOperatorFunction,
  pairwise,
  switchMap,
  tap,
} from 'rxjs';
import type { InputContext } from './input-context';

const EDGE = 36;
/** Pixels a millisecond, at the very edge and beyond it. */
const TOP_SPEED = 0.9;
/** After a stall the camera does not leap to make up for it. */
const LONGEST_FRAME = 50;
const STILL: Point = { x: 0, y: 0 };

/** How fast the picture should move. An edge counts only if the pointer went towards it, not if it began there. */
function velocityAt(screen: Point, origin: Point, area: Rect): Point {
  const along = (at: number, from: number, start: number, length: number) => {
    const edge = Math.min(EDGE, length / 4);
    const depth = at < from ? Math.max(start + edge - at, 0) : Math.min(start + length - edge - at, 0);
    return at === from || !edge ? 0 : clamp(depth / edge, -1, 1) * TOP_SPEED;
  };
  return {
    x: along(screen.x, origin.x, area.x, area.width),
    y: along(screen.y, origin.y, area.y, area.height),
  };
}

/** Pans the camera on every frame that the latest position is near an edge. The positions pass through. */
export function autoPan<T extends { readonly screen: Point }>(
  origin: Point,
  { camera, settings, frames }: InputContext,
): MonoTypeOperatorFunction<T> {
  return connect((positions$) => {
    let velocity = STILL;
    const panning$ = positions$.pipe(
      map(({ screen }) => (velocity = settings().autoPan ? velocityAt(screen, origin, camera.area) : STILL)),
      map(({ x, y }) => x !== 0 || y !== 0),
      endWith(false),
      distinctUntilChanged(),
      switchMap((pans) => (pans ? everyFrame(frames).pipe(pairwise()) : EMPTY)),
      map(([before, now]) => clamp(now - before, 0, LONGEST_FRAME)),
      tap((elapsed) => camera.panBy({ x: velocity.x * elapsed, y: velocity.y * elapsed })),
    );
    return merge(positions$, panning$.pipe(ignoreElements()));
  });
}
