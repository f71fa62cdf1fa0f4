import { EMPTY, map, type Observable, switchMap, takeUntil, timer } from 'rxjs';
import type { GestureContext, Press } from './gesture';

const HOLD_MS = 500;

/** Emits a press of a finger or a pen once it has been held still for half a second. */
export function longPress(presses$: Observable<Press>, { settings }: GestureContext): Observable<Press> {
  return presses$.pipe(
    switchMap((press) => {
      const { pointerType, native, source } = press.input;
      if (!settings().longPress || pointerType === 'mouse' || native || source) return EMPTY;
      return timer(HOLD_MS).pipe(
        takeUntil(press.decided$),
        map(() => press),
      );
    }),
  );
}
