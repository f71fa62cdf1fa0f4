import { firstValueFrom, ignoreElements, interval, startWith, switchMap, takeWhile } from 'rxjs';
import type { Frames } from './frames';

/** After this long with no frame, the browser is taken to have paused them, as in a hidden tab. */
const FRAME_TIMEOUT_MS = 250;
/** Continuous edits never leave a frame idle. After this many frames, those made before the call are painted. */
const MAX_FRAMES = 600;
/** A long job does end, so it is waited for longer, though not for ever: edits may keep giving it more to do. */
const MAX_WORKING_FRAMES = 12_000;

/**
 * Resolves once a frame has left no work waiting, or `frames` is destroyed.
 *
 * @param measure Checks for changes of size and theme that the browser has not reported yet.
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
  let others = 0;
  const isUnsettled = (count: number) =>
    frames.working ? count < MAX_WORKING_FRAMES : frames.busy && others++ < MAX_FRAMES;
  const unsettled$ = frames.ended$.pipe(takeWhile((_, count) => isUnsettled(count)));
  await firstValueFrom(unsettled$.pipe(ignoreElements()), { defaultValue: undefined });
  watchdog.unsubscribe();
}
