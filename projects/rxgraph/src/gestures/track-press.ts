import { modifiersOf, type PointerInput, trackPointer } from 'rxgraph/toolkit';
import { identity, map, merge, type Observable, of, share, switchMap } from 'rxjs';
import { autoPan } from './auto-pan';
import type { DragStep, PointerLocation, Press } from './gesture';
import type { InputContext } from './input-context';

/** A finger wobbles more than a mouse. */
const TOUCH_SLACK = 2;

/** A press, as the routing of input has it. */
export interface TrackedPress extends Press {
  /** Emits as soon as the press is no longer a pointer held still. */
  readonly decided$: Observable<unknown>;
}

/** Follows one pointer through the world from `down` until it is released or `abort$` emits. */
export function trackPress(
  down: PointerInput,
  location: PointerLocation,
  pointer$: Observable<PointerInput>,
  abort$: Observable<unknown>,
  context: InputContext,
): TrackedPress {
  const { camera, settings } = context;
  const threshold = settings().dragThreshold * (down.pointerType === 'touch' ? TOUCH_SLACK : 1);
  const { decided$, drag$, tap$ } = trackPointer(down, pointer$, abort$, threshold);

  const steps$ = drag$.pipe(
    // On its way in from outside, the pointer crosses an edge without meaning to pan.
    down.source ? identity : autoPan(down.screen, context),
    // When the camera moves under a still pointer, the pointer has moved in the world.
    switchMap((input) =>
      input.type === 'move' ? merge(camera.changed$, of(0)).pipe(map(() => input)) : of(input),
    ),
    map((input, i): DragStep => {
      const world = camera.toWorld(input.screen);
      const phase = input.type === 'up' ? 'end' : input.type === 'cancel' ? 'cancel' : i ? 'move' : 'start';
      const delta = { x: world.x - location.world.x, y: world.y - location.world.y };
      return { phase, screen: input.screen, world, delta, ...modifiersOf(input) };
    }),
    // Or two subscribers would pan twice as fast.
    share(),
  );
  return { ...location, input: down, drag$: steps$, decided$, tap$ };
}
