import { concatMap, switchMap } from 'rxjs';
import { rectBetween } from '../geometry/rect';
import { geometryOf } from '../scene/geometry';
import {
  blockIdOf,
  type DragStep,
  extendsSelection,
  type Gesture,
  type GestureContext,
  type Intent,
  type Press,
} from './gesture';

/** Selects the blocks that a rectangle touches: with Shift in place of the selection, with Ctrl or Cmd beside it. */
export const marquee: Gesture = {
  claims(press, { selection }) {
    const id = blockIdOf(press);
    // Someone who has just Ctrl-clicked blocks together often still holds the key as they drag them.
    return extendsSelection(press) && (id === undefined || !selection.blocks.ids.has(id));
  },
  run: (presses$, context) =>
    presses$.pipe(
      switchMap((press) => press.drag$.pipe(concatMap((step) => intentsOf(step, press, context)))),
    ),
};

function* intentsOf(step: DragStep, press: Press, { scene, selection }: GestureContext): Generator<Intent> {
  const area = rectBetween(press.world, step.world);
  if (step.phase === 'start') yield { type: 'begin' };
  if (step.phase === 'start' || step.phase === 'move') {
    yield { type: 'sketch', sketch: { marquee: area } };
    return;
  }
  if (step.phase === 'end') {
    selection.select(
      { blocks: geometryOf(scene).blocksIn(area) },
      press.ctrlKey || press.metaKey ? 'append' : 'replace',
    );
  }
  yield { type: 'finish', cancelled: step.phase === 'cancel' };
}
