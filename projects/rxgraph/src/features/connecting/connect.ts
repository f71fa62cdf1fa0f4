import { distance, SIDES } from 'rxgraph/toolkit';
import {
  concat,
  concatMap,
  EMPTY,
  exhaustMap,
  filter,
  map,
  merge,
  type Observable,
  of,
  startWith,
  switchMap,
  take,
  takeWhile,
} from 'rxjs';
import {
  type Drag,
  followDrag,
  type Gesture,
  type GestureInputs,
  type GraphCore,
  type Handle,
  type Id,
  type Intent,
  type Point,
  type Press,
  type Side,
  type Target,
} from '../../core-api';
import { hasRoomForHandles, loneSelected } from '../shared/overlay-parts';
import { ConnectionDraft } from './connection-draft';
import { Connector } from './connector';

interface SideHandle extends Handle {
  readonly side: Side;
}

const isSideHandle = (handle: Handle | undefined): handle is SideHandle => handle?.name === 'side';

/** Draws a connection from an anchor, or from a side of a block that has none: by a drag, or by two clicks. */
export function connect(graph: GraphCore): Gesture {
  const isAllowed = () => !graph.settings.readonly && !!graph.settings.canConnect;
  return {
    priority: -50,
    claims: ({ handle, target }) =>
      isAllowed() && (handle ? isSideHandle(handle) : target?.kind === 'anchor'),
    cursor: (target) => (target?.kind === 'anchor' && isAllowed() ? 'crosshair' : undefined),
    handles: ({ blockId }) =>
      isAllowed()
        ? [...new Set([...loneSelected(graph, 'blocks'), blockId])].flatMap((id) => sideHandles(graph, id))
        : [],
    run: (inputs) =>
      merge(
        followDrag(inputs.presses$, (press) => draftDrag(draftFrom(graph, press))),
        inputs.presses$.pipe(
          switchMap((press) =>
            inputs.clicks$.pipe(
              take(1),
              filter((click) => click === press),
            ),
          ),
          exhaustMap((press) => betweenClicks(graph, press, inputs)),
        ),
      ),
  };
}

/** A dot on each side of a block that has no anchors. */
function sideHandles(graph: GraphCore, blockId: Id | undefined): SideHandle[] {
  const block = graph.geometry.shownBlock(blockId);
  const rect = block && !block.anchors?.length ? graph.geometry.boundsOf('blocks', block.id) : undefined;
  if (!block || !hasRoomForHandles(graph, rect)) return [];
  const owner = { kind: 'block', id: block.id } as const;
  return SIDES.map((side) => ({
    name: 'side',
    owner,
    cursor: 'crosshair',
    at: graph.geometry.sideOf(block.id, side) as Point,
    side,
  }));
}

function draftFrom(graph: GraphCore, { handle, target }: Press): ConnectionDraft {
  if (isSideHandle(handle))
    return new ConnectionDraft(new Connector({ blockId: handle.owner.id }, graph), graph, handle.side);
  const { id: anchorId, blockId } = target as Target & { kind: 'anchor' };
  return new ConnectionDraft(new Connector({ blockId, anchorId }, graph), graph);
}

/** A draft that follows the pointer until it is released. */
export function draftDrag(draft: ConnectionDraft): Drag {
  return {
    action: draft.action,
    canStart: () => draft.propose(),
    move: ({ world }) => [draft.moveTo(world)],
    drop: () => draft.drop(),
    after: ({ phase, world, screen }) => phase === 'end' && draft.emitDropOnEmpty(world, screen),
  };
}

/** With no button down the draft follows the pointer, and the user is free to pan and zoom, until the next click. */
function betweenClicks(
  graph: GraphCore,
  first: Press,
  { pointer$, clicks$, abort$ }: GestureInputs,
): Observable<Intent> {
  const { camera } = graph;
  const draft = draftFrom(graph, first);
  if (!draft.propose()) return EMPTY;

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
    if (ends !== 'cancel') yield draft.moveTo(world);
    if (!ends) return;
    if (ends === 'drop') yield* draft.drop();
    yield { type: 'finish', cancelled: ends === 'cancel' };
    // Clicking the same spot again cancels.
    if (ends === 'drop' && distance(world, first.world) * camera.state.scale > 10)
      draft.emitDropOnEmpty(world, screen);
  }

  return concat(
    of<Intent>({ type: 'begin', action: draft.action }),
    merge(ends$, moves$).pipe(
      takeWhile(({ ends }) => !ends, true),
      concatMap(intentsOf),
    ),
  );
}
