import type { PointerInput } from 'rxgraph/toolkit';
import {
  auditTime,
  BehaviorSubject,
  distinctUntilChanged,
  filter,
  map,
  merge,
  type Observable,
  of,
  startWith,
  type Subscription,
  switchMap,
} from 'rxjs';
import { blockIdOf, type Target } from '../model/entities';
import type { PointerLocation } from './gesture';
import type { InputContext, Locate } from './input-context';
import type { Handle } from './overlay';
import { detailOf } from './pointer-detail';

function sameTarget(a: Target | undefined, b: Target | undefined): boolean {
  return a?.kind === b?.kind && a?.id === b?.id && blockIdOf(a) === blockIdOf(b);
}

function sameHandle(a: Handle | undefined, b: Handle | undefined): boolean {
  return a?.name === b?.name && a?.cursor === b?.cursor && sameTarget(a?.owner, b?.owner);
}

/** Keeps track of what the pointer is on, and emits `enter` and `leave`. */
export class HoverTracker {
  private readonly current = new BehaviorSubject<PointerLocation | undefined>(undefined);

  readonly hovered$: Observable<PointerLocation | undefined> = this.current.asObservable();

  constructor(
    private readonly locate: Locate,
    private readonly context: InputContext,
  ) {}

  get hovered(): PointerLocation | undefined {
    return this.current.value;
  }

  listen(pointer$: Observable<PointerInput>): Subscription {
    const subscription = hoverChanges(pointer$, this.locate, this.context).subscribe((location) =>
      this.moveTo(location),
    );
    subscription.add(() => this.current.next(undefined));
    return subscription;
  }

  private moveTo(location: PointerLocation): void {
    const { events } = this.context;
    const [left, entered] = [this.current.value?.target, location.target];
    if (left || entered || location.handle || this.current.value?.handle) this.current.next(location);
    if (sameTarget(left, entered)) return;
    if (left) events.emit('leave', { ...detailOf(location), target: left });
    if (entered) events.emit('enter', { ...detailOf(location), target: entered });
  }
}

/**
 * Emits when the pointer comes onto another entity or handle, or onto none, whether it moved itself or the camera
 * or the graph moved under it. While a button is down, the hover stays as it is.
 */
function hoverChanges(
  pointer$: Observable<PointerInput>,
  locate: Locate,
  context: InputContext,
): Observable<PointerLocation> {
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
        return of({ ...locate(input), target: undefined, handle: undefined });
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
        map(locate),
      );
    }),
    distinctUntilChanged((a, b) => sameTarget(a.target, b.target) && sameHandle(a.handle, b.handle)),
  );
}
