import { distance, modifiersOf, type PointerInput } from 'rxgraph/toolkit';
import {
  filter,
  identity,
  map,
  merge,
  type Observable,
  of,
  skipWhile,
  switchMap,
  take,
  takeWhile,
} from 'rxjs';
import { autoPan } from './auto-pan';
import type { DragStep, GestureContext, Press } from './gesture';
import { pointerDetail } from './pointer-detail';

/** A finger wobbles more than a mouse. */
const TOUCH_SLACK = 2;

/** Follows one pointer from `down` until it is released or `abort$` emits. */
export function trackPress(
  down: PointerInput,
  pointer$: Observable<PointerInput>,
  abort$: Observable<unknown>,
  context: GestureContext,
): Press {
  const { camera, settings } = context;
  const detail = pointerDetail(down, context);
  const threshold = settings().dragThreshold * (down.pointerType === 'touch' ? TOUCH_SLACK : 1);
  const isNear = ({ type, screen }: PointerInput) =>
    type === 'move' && distance(screen, down.screen) <= threshold;

  /** From the first move past the threshold, or else just the end. */
  const decided$ = merge(
    pointer$.pipe(
      filter(({ pointerId, type }) => pointerId === down.pointerId && /^(move|up|cancel)$/.test(type)),
    ),
    abort$.pipe(map((): PointerInput => ({ ...down, type: 'cancel' }))),
  ).pipe(
    takeWhile(({ type }) => type === 'move', true),
    skipWhile(isNear),
  );

  const drag$ = decided$.pipe(
    takeWhile((input, i) => i > 0 || input.type === 'move'),
    // On its way in from a palette, the pointer crosses an edge without meaning to pan.
    down.source ? identity : autoPan(down.screen, context),
    // When the camera moves under a still pointer, the pointer has moved in the world.
    switchMap((input) =>
      input.type === 'move' ? merge(camera.changed$, of(0)).pipe(map(() => input)) : of(input),
    ),
    map((input, i): DragStep => {
      const world = camera.toWorld(input.screen);
      const phase = input.type === 'up' ? 'end' : input.type === 'cancel' ? 'cancel' : i ? 'move' : 'start';
      const delta = { x: world.x - detail.world.x, y: world.y - detail.world.y };
      return { phase, screen: input.screen, world, delta, ...modifiersOf(input) };
    }),
  );

  return {
    ...detail,
    input: down,
    drag$,
    decided$,
    tap$: decided$.pipe(
      take(1),
      filter(({ type }) => type === 'up'),
    ),
  };
}
