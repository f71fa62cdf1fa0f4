import type { PointerInput } from 'rxgraph/toolkit';
import { EMPTY, filter, map, merge, type Observable, switchMap, takeUntil, timer } from 'rxjs';
import type { PointerLocation } from './gesture';
import type { InputContext, Locate } from './input-context';
import type { TrackedPress } from './track-press';

const LONG_PRESS_MS = 500;

/** Emits where a menu is asked for: by the browser's event, or by a finger or a pen that is held still. */
export function menuRequests(
  pointer$: Observable<PointerInput>,
  presses$: Observable<TrackedPress>,
  locate: Locate,
  { settings }: InputContext,
): Observable<PointerLocation> {
  const longPresses$ = presses$.pipe(
    switchMap((press) => {
      const { pointerType, native, source } = press.input;
      if (!settings().longPress || pointerType === 'mouse' || native || source) return EMPTY;
      return timer(LONG_PRESS_MS).pipe(
        takeUntil(press.decided$),
        map(() => press),
      );
    }),
  );
  const events$ = pointer$.pipe(
    filter(({ type, pointerType, native, sourceEvent }) => {
      if (type !== 'contextmenu') return false;
      // Some browsers make a menu event of a long press and some do not, so for a finger ours is the one that counts.
      const isLongPress = pointerType === 'touch' && !native;
      if (isLongPress) sourceEvent?.preventDefault();
      return !isLongPress;
    }),
    map(locate),
  );
  return merge(longPresses$, events$);
}
