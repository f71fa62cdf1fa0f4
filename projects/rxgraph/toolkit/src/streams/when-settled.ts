import { firstValueFrom, ignoreElements, interval, startWith, switchMap, takeWhile } from 'rxjs';
import type { Frames } from './frames';

/** Longer than any frame that is merely slow to come. */
const FRAME_TIMEOUT_MS = 250;
/** Under edits that never stop, no frame is the last. By now the earlier ones have long been painted. */
const MAX_FRAMES = 600;

/**
 * Resolves once a frame has left no work waiting, or `frames` is destroyed.
 *
 * @param measure Finds work that nobody has announced yet.
 */
export async function whenSettled(frames: Frames, measure: () => void): Promise<void> {
  // Whatever else the caller does in this tick counts too.
  await Promise.resolve();
  measure();
  if (!frames.busy) return;

  const watchdog = frames.ended$
    .pipe(
      startWith(undefined),
      switchMap(() => interval(FRAME_TIMEOUT_MS)),
    )
    .subscribe(() => frames.run(performance.now()));
  const unsettled$ = frames.ended$.pipe(takeWhile((_, count) => frames.busy && count < MAX_FRAMES));
  await firstValueFrom(unsettled$.pipe(ignoreElements()), { defaultValue: undefined });
  watchdog.unsubscribe();
}
