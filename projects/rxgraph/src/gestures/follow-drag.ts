import { concatMap, type Observable, switchMap, takeWhile, tap } from 'rxjs';
import type { EditAction } from '../model/patch';
import type { DragStep, Intent, Press } from './gesture';

/** What one drag does at each of its stages. A generator's intents are each carried out before its next line runs. */
export interface Drag<B = unknown, C = unknown, G = unknown> {
  /** What `edit` events and screen readers call it; `edit` by default. */
  readonly action?: EditAction;
  /** Asked when the pointer has passed the threshold. `false` drops the drag. */
  canStart?(step: DragStep): boolean;
  /** Runs once it has begun. Here and below, a `finish` intent ends it early. */
  start?(step: DragStep): Iterable<Intent<B, C, G>> | void;
  /** Runs for each new position, the first and the last included. */
  move?(step: DragStep): Iterable<Intent<B, C, G>> | void;
  /** Runs on release, before the drag is finished. */
  drop?(step: DragStep): Iterable<Intent<B, C, G>> | void;
  /** Runs once it is finished or, with the phase `cancel`, taken back. Its edits join the drag's undo step. */
  end?(step: DragStep): void;
  /** Runs last. Its edits are undo steps of their own. */
  after?(step: DragStep): void;
}

/** Runs the drag that `dragOf` makes for each press, between a `begin` and a `finish` intent. */
export function followDrag<B = unknown, C = unknown, G = unknown>(
  presses$: Observable<Press>,
  dragOf: (press: Press) => Drag<B, C, G>,
): Observable<Intent<B, C, G>> {
  return presses$.pipe(
    switchMap((press) => {
      const drag = dragOf(press);
      let alive = true;
      /** The latest step, while the drag is in progress. */
      let last: DragStep | undefined;

      function* stagesOf(step: DragStep, moved: boolean): Generator<Intent<B, C, G>> {
        if (step.phase === 'start') yield* drag.start?.(step) ?? [];
        if (moved && step.phase !== 'cancel') yield* drag.move?.(step) ?? [];
        if (step.phase === 'end') yield* drag.drop?.(step) ?? [];
        if (step.phase === 'end' || step.phase === 'cancel')
          yield { type: 'finish', cancelled: step.phase === 'cancel' };
      }

      function* intentsOf(step: DragStep): Generator<Intent<B, C, G>> {
        if (step.phase === 'start') alive = drag.canStart?.(step) ?? true;
        if (!alive) return;
        if (step.phase === 'start') yield { type: 'begin', action: drag.action };
        const moved = step.world.x !== last?.world.x || step.world.y !== last.world.y;
        last = step;
        for (const intent of stagesOf(step, moved)) {
          if (intent.type !== 'finish') {
            yield intent;
            continue;
          }
          let outcome = step;
          [alive, last] = [false, undefined];
          yield {
            ...intent,
            after: (cancelled) => {
              outcome = { ...step, phase: cancelled ? 'cancel' : 'end' };
              intent.after?.(cancelled);
              drag.end?.(outcome);
            },
          };
          return drag.after?.(outcome);
        }
      }

      return press.drag$.pipe(
        takeWhile(() => alive),
        concatMap(intentsOf),
        tap({ unsubscribe: () => last && drag.end?.({ ...last, phase: 'cancel' }) }),
      );
    }),
  );
}
