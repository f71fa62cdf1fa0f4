import { filter, map, merge, type Observable, skipWhile, take, takeWhile } from 'rxjs';
import { distance } from '../geometry/rect';
import type { PointerInput } from './inputs';

/** The streams that follow a pointer going down. */
export interface PointerTrack {
  /** Every `move` of the pointer, and then its `up` or `cancel`. */
  readonly all$: Observable<PointerInput>;
  /** The same, from the first move past the threshold. If there is none, just the end. */
  readonly decided$: Observable<PointerInput>;
  /** The same again, but nothing at all if the press never becomes a drag. */
  readonly drag$: Observable<PointerInput>;
  /** The release, if the press never became a drag. */
  readonly tap$: Observable<PointerInput>;
}

/**
 * Follows one pointer from `down` until it is released. `abort$` ends it as a `cancel`.
 *
 * @param threshold The pixels that it may move and still be a tap.
 */
export function trackPointer(
  down: PointerInput,
  pointer$: Observable<PointerInput>,
  abort$: Observable<unknown>,
  threshold: number,
): PointerTrack {
  const all$ = merge(
    pointer$.pipe(
      filter(({ pointerId, type }) => pointerId === down.pointerId && /^(move|up|cancel)$/.test(type)),
    ),
    abort$.pipe(map((): PointerInput => ({ ...down, type: 'cancel' }))),
  ).pipe(takeWhile(({ type }) => type === 'move', true));
  const decided$ = all$.pipe(
    skipWhile(({ type, screen }) => type === 'move' && distance(screen, down.screen) <= threshold),
  );
  return {
    all$,
    decided$,
    drag$: decided$.pipe(takeWhile((input, i) => i > 0 || input.type === 'move')),
    tap$: decided$.pipe(
      take(1),
      filter(({ type }) => type === 'up'),
    ),
  };
}
