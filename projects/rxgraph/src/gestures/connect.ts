import { distance, type Point } from 'rxgraph/toolkit';
import {
  concat,
  concatMap,
  EMPTY,
  exhaustMap,
  filter,
  map,
  merge,
  type Observable,
  startWith,
  switchMap,
  take,
  takeWhile,
} from 'rxjs';
import { Connector } from '../editing/connecting';
import type { Target } from '../model/entities';
import { ConnectionDraft } from './connection-draft';
import { type Drag, followDrag } from './follow-drag';
import type { Gesture, GestureContext, GestureInputs, Intent, Press } from './gesture';

/** Draws a connection from an anchor, or from a side of a block that has none: by a drag, or by two clicks. */
export const connect: Gesture = {
  claims(press, context) {
    const { canConnect, readonly } = context.settings();
    return (
      !readonly &&
      !!canConnect &&
      (press.handle ? press.handle.type === 'side' : press.target?.kind === 'anchor')
    );
  },
  run: (inputs, context) =>
    merge(
      followDrag(inputs.presses$, (press) => draftDrag(draftFrom(press, context))),
      inputs.presses$.pipe(
        switchMap((press) =>
          inputs.clicks$.pipe(
            take(1),
            filter((click) => click === press),
          ),
        ),
        exhaustMap((press) => betweenClicks(press, inputs, context)),
      ),
    ),
};

function draftFrom({ handle, target }: Press, context: GestureContext): ConnectionDraft {
  if (handle?.type === 'side')
    return new ConnectionDraft(new Connector({ blockId: handle.id }, context), context, handle.side);
  const { id: anchorId, blockId } = target as Target & { kind: 'anchor' };
  return new ConnectionDraft(new Connector({ blockId, anchorId }, context), context);
}

/** A draft that follows the pointer until it is released. */
export function draftDrag(draft: ConnectionDraft): Drag {
  return {
    start: () => draft.begin(),
    move: ({ world }) => [draft.aimAt(world)],
    drop: () => draft.drop(),
    after: ({ phase, world, screen }) => phase === 'end' && draft.announceMiss(world, screen),
  };
}

/** With no button down the draft follows the pointer, and the user is free to pan and zoom, until the next click. */
function betweenClicks(
  first: Press,
  { pointer$, clicks$, abort$ }: GestureInputs,
  context: GestureContext,
): Observable<Intent> {
  const { camera } = context;
  const draft = draftFrom(first, context);
  const opening = [...draft.begin()];
  if (!opening.length) return EMPTY;

  const moves$ = pointer$.pipe(
    filter(({ type }) => type === 'move'),
    startWith(first),
    switchMap(({ screen }) => camera.state$.pipe(map(() => ({ screen, ends: undefined })))),
  );
  const ends$ = merge(
    clicks$.pipe(map(({ screen }) => ({ screen, ends: 'drop' }))),
    abort$.pipe(map(() => ({ screen: first.screen, ends: 'cancel' }))),
  );

  function* intentsOf({ screen, ends }: { screen: Point; ends: string | undefined }): Generator<Intent> {
    const world = camera.toWorld(screen);
    if (ends !== 'cancel') yield draft.aimAt(world);
    if (!ends) return;
    if (ends === 'drop') yield* draft.drop();
    yield { type: 'finish', cancelled: ends === 'cancel' };
    // Clicking the same spot again is a change of mind.
    if (ends === 'drop' && distance(world, first.world) * camera.state.scale > 10)
      draft.announceMiss(world, screen);
  }

  return concat(
    opening,
    merge(ends$, moves$).pipe(
      takeWhile(({ ends }) => !ends, true),
      concatMap(intentsOf),
    ),
  );
}
