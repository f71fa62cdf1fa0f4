import { concatMap, type Observable, switchMap, takeWhile, tap } from 'rxjs';
import type { DragStep, Intent, Press } from './gesture';

/** What one drag does at each of its stages. */
export interface Drag {
  /** The pointer has passed the threshold. Returning `false` drops the drag. */
  start(step: DragStep): Generator<Intent, boolean>;
  /** Runs for each new position, the first and the last included. */
  move(step: DragStep): Iterable<Intent>;
  /** Runs on release, before the drag is finished. */
  drop?(step: DragStep): Iterable<Intent>;
  /** Runs once it is finished, or has been taken back. */
  after?(step: DragStep): void;
}

/** The shape of every drag: each press replaces the last, and runs the drag that `dragOf` makes for it. */
export function followDrag(presses$: Observable<Press>, dragOf: (press: Press) => Drag): Observable<Intent> {
  return presses$.pipe(
    switchMap((press) => {
      const drag = dragOf(press);
      let alive = true;
      let last: DragStep | undefined;
      const end = (step: DragStep) => {
        last = undefined;
        drag.after?.(step);
      };

      // A generator, so that each intent has been carried out by the time the next line runs.
      function* intentsOf(step: DragStep): Generator<Intent> {
        if (step.phase === 'start') alive = yield* drag.start(step);
        if (!alive) return;
        const moved = step.world.x !== last?.world.x || step.world.y !== last.world.y;
        last = step;
        if (moved && step.phase !== 'cancel') yield* drag.move(step);
        if (step.phase === 'end') yield* drag.drop?.(step) ?? [];
        if (step.phase !== 'end' && step.phase !== 'cancel') return;
        yield { type: 'finish', cancelled: step.phase === 'cancel' };
        end(step);
      }

      return press.drag$.pipe(
        takeWhile(() => alive),
        concatMap(intentsOf),
        tap({ unsubscribe: () => last && end({ ...last, phase: 'cancel' }) }),
      );
    }),
  );
}
