import { type PointerInput, sameValue } from 'rxgraph/toolkit';
import {
  auditTime,
  distinctUntilChanged,
  filter,
  map,
  merge,
  type Observable,
  of,
  startWith,
  switchMap,
} from 'rxjs';
import { blockIdOf, type Target } from '../model/entities';
import type { GestureContext, Pointed } from './gesture';
import { pointerDetail } from './pointer-detail';

export function sameTarget(a: Target | undefined, b: Target | undefined): boolean {
  return a?.kind === b?.kind && a?.id === b?.id && blockIdOf(a) === blockIdOf(b);
}

/**
 * Emits when the pointer comes onto another entity or handle, or onto none, whether it moved itself or the camera
 * or the graph moved under it. While a button is down, the hover stays as it is.
 */
export function hover(pointer$: Observable<PointerInput>, context: GestureContext): Observable<Pointed> {
  const { camera, scene, frames } = context;
  const shifted$ = merge(camera.changed$, scene.changed$).pipe(auditTime(0, frames));
  let isDown = false;

  return pointer$.pipe(
    filter(
      ({ pointerType, type }) => pointerType !== 'touch' && type !== 'dblclick' && type !== 'contextmenu',
    ),
    switchMap((input) => {
      isDown = input.type === 'down' || (isDown && input.type === 'move');
      if (isDown) return [];
      const { x, y } = input.screen;
      const outside = x < 0 || y < 0 || x > camera.state.width || y > camera.state.height;
      if (input.type === 'leave' || input.type === 'cancel' || (input.type === 'up' && outside)) {
        return of({ ...pointerDetail(input, context), target: undefined, handle: undefined });
      }
      // The element that the pointer was over says nothing about what has moved under it since.
      const still = {
        ...input,
        blockId: undefined,
        connectionId: undefined,
        anchor: undefined,
        sourceEvent: undefined,
      };
      return shifted$.pipe(
        map(() => still),
        startWith(input),
        map((position) => pointerDetail(position, context)),
      );
    }),
    distinctUntilChanged(
      (a, b) => sameTarget(a.target, b.target) && sameValue({ ...a.handle, at: 0 }, { ...b.handle, at: 0 }),
    ),
  );
}
