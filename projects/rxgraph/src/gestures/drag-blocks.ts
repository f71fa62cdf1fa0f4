import { concatMap, type Observable, switchMap, takeWhile } from 'rxjs';
import type { Block, Id } from '../model/entities';
import {
  blockIdOf,
  type DragStep,
  type Gesture,
  type GestureContext,
  type Intent,
  type Press,
} from './gesture';

/** Moves the pressed block, and with it the rest of the selection. */
export const dragBlocks: Gesture = {
  claims(press, { settings, selection }) {
    const { readonly, canDrag } = settings();
    const id = blockIdOf(press);
    if (id === undefined || readonly) return false;
    return canDrag === 'all' || (canDrag === 'selected' && selection.blocks.ids.has(id));
  },
  run: (presses$, context) => presses$.pipe(switchMap((press) => drag(press, context))),
};

function drag(press: Press, { scene, selection, events }: GestureContext): Observable<Intent> {
  const { blocks } = scene.store;
  const pressedId = blockIdOf(press) as Id;
  /** The blocks as they were when the drag began. Each step starts from these, so a vetoed one leaves no lag. */
  let starts: Block[] = [];
  let vetoed = false;
  const remaining = () => (starts = starts.filter(({ id }) => blocks.get(id)));
  const detailOf = ({ delta, world }: DragStep) => ({
    blockIds: remaining().map(({ id }) => id),
    delta,
    world,
  });

  function* start(step: DragStep): Generator<Intent> {
    const ids = selection.blocks.ids.has(pressedId) ? [...selection.blocks.ids] : [pressedId];
    starts = ids.map((id) => blocks.get(id)).filter((block) => block !== undefined);
    vetoed = !starts.length || !events.propose('drag-start', detailOf(step));
    if (vetoed) return;
    yield { type: 'begin', moving: { blocks: ids } };
    if (!selection.blocks.ids.has(pressedId)) selection.select({ blocks: [pressedId] });
    scene.raise(ids);
  }

  function* move(step: DragStep): Generator<Intent> {
    if (events.observed('drag-move') && !events.propose('drag-move', detailOf(step))) return;
    const update = remaining().map(({ id, x, y }) => ({ id, x: x + step.delta.x, y: y + step.delta.y }));
    yield { type: 'patch', patch: { blocks: { update } } };
  }

  let last: DragStep | undefined;
  function* intentsOf(step: DragStep): Generator<Intent> {
    if (step.phase === 'start') yield* start(step);
    if (vetoed) return;
    const moved = step.delta.x !== last?.delta.x || step.delta.y !== last.delta.y;
    last = step;
    if (moved && step.phase !== 'cancel') yield* move(step);
    if (step.phase === 'start' || step.phase === 'move') return;
    const cancelled = step.phase === 'cancel';
    yield { type: 'finish', cancelled };
    events.emit('drag-end', { ...detailOf(step), cancelled });
  }

  return press.drag$.pipe(
    takeWhile(() => !vetoed),
    concatMap(intentsOf),
  );
}
