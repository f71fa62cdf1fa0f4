import type { Camera, CameraState, Rect } from 'rxgraph';
import { sameRect } from 'rxgraph/toolkit';
import { type Observable, Subscription } from 'rxjs';
import type { Presence } from './presence';

/** Whether the people whom `leader` follows, one after another, come round to `self`. */
function leadsBackTo(self: number, leader: Presence, presences: readonly Presence[]): boolean {
  let next: Presence | undefined = leader;
  for (let i = 0; next && i < presences.length; i++) {
    const id: number | undefined = next.following;
    if (id === self) return true;
    next = presences.find((one) => one.id === id);
  }
  return false;
}

/**
 * Keeps all that one person sees in view.
 *
 * @param stop Called when that person leaves, or something else moves the camera.
 */
export function followCamera(
  camera: Camera,
  presences$: Observable<readonly Presence[]>,
  ids: { readonly self: number; readonly leader: number },
  stop: () => void,
): Subscription {
  let view: Rect | undefined;
  let fitted: CameraState = camera.state;
  let isFitting = false;
  const fit = () => {
    isFitting = true;
    if (view) camera.zoomTo(view, { padding: 0 });
    [fitted, isFitting] = [camera.state, false];
  };

  const subscription = new Subscription();
  subscription.add(
    camera.state$.subscribe(() => {
      const { state } = camera;
      if (isFitting || state === fitted) return;
      if (state.width !== fitted.width || state.height !== fitted.height) fit();
      else stop();
    }),
  );
  subscription.add(
    presences$.subscribe((presences) => {
      const leader = presences.find(({ id }) => id === ids.leader);
      if (!leader) return stop();
      // Windows of different shapes that each fitted the other's view would zoom out without end.
      if (sameRect(view, leader.view) || leadsBackTo(ids.self, leader, presences)) return;
      view = leader.view;
      fit();
    }),
  );
  return subscription;
}
