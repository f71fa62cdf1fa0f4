import type { Point, PointerInput } from 'rxgraph';
import { clamp, modifiersOf, trackPointer } from 'rxgraph/toolkit';
import {
  auditTime,
  distinctUntilChanged,
  EMPTY,
  filter,
  map,
  merge,
  type Observable,
  of,
  pairwise,
  startWith,
  Subscription,
  switchMap,
  tap,
} from 'rxjs';
import { sameTarget } from '../data/entities';
import type { Runtime } from '../runtime';
import type { TimelinePointerDetail } from '../timeline-events';
import { hitTest } from '../view/hit-test';
import { activate, movePlayhead } from './actions';

/** Pixels that a press may wander and still be a click, and by which it may miss the playhead. */
const SLACK = 5;

type Grip = 'playhead' | 'thumb' | undefined;

/** What a press here would take hold of. With nothing to hold, it pans. */
export function gripAt({ x, y }: Point, { layout, playhead$ }: Runtime): Grip {
  const { thumb, plot, rulerHeight } = layout;
  const playhead = playhead$.value;
  if (thumb && x >= thumb.x && y >= plot.y) return 'thumb';
  if (playhead === undefined || x < plot.x) return undefined;
  return y < rulerHeight || Math.abs(layout.xOf(playhead) - x) < SLACK ? 'playhead' : undefined;
}

/** Turns pointer input into clicks, hover, and drags of the playhead and the scroll bar. It needs no DOM. */
export class Pointer {
  /** Whether the press in progress is one that pans. */
  pans = false;

  constructor(private readonly runtime: Runtime) {}

  /** `pointer$` must be shared. */
  listen(pointer$: Observable<PointerInput>, abort$: Observable<unknown>): Subscription {
    const { events } = this.runtime;
    const typed = (wanted: PointerInput['type']) => pointer$.pipe(filter(({ type }) => type === wanted));
    const subscription = new Subscription();
    subscription.add(
      typed('down')
        .pipe(switchMap((down) => this.press(down, pointer$, abort$)))
        .subscribe(),
    );
    subscription.add(
      typed('contextmenu').subscribe(
        (input) => events.propose('contextmenu', this.detailOf(input)) || input.sourceEvent?.preventDefault(),
      ),
    );
    subscription.add(this.hovers(pointer$).subscribe(([left, entered]) => this.moveHover(left, entered)));
    return subscription;
  }

  private press(
    down: PointerInput,
    pointer$: Observable<PointerInput>,
    abort$: Observable<unknown>,
  ): Observable<unknown> {
    const { runtime } = this;
    const grip = down.button === 0 ? gripAt(down.screen, runtime) : undefined;
    const [playhead, { scrollTop }] = [runtime.playhead$.value, runtime.layout];
    this.pans = !grip && down.button < 2;
    if (!down.isPrimary || down.button !== 0) return of();

    const { all$, drag$, tap$ } = trackPointer(down, pointer$, abort$, SLACK);
    const isOnRuler = down.screen.y < runtime.layout.rulerHeight;
    // Over the axes the playhead waits to be dragged, so that what lies under it can be clicked.
    const followsAtOnce = grip === 'thumb' || (grip === 'playhead' && isOnRuler);
    const moves$ = (followsAtOnce ? all$.pipe(startWith(down)) : drag$).pipe(
      filter(({ type }) => type !== 'cancel'),
      tap(({ screen: { x, y } }) => {
        const { plot, thumb, maxScroll } = runtime.layout;
        if (grip === 'playhead')
          movePlayhead(runtime.layout.timeAt(clamp(x, plot.x, plot.x + plot.width)), runtime);
        else if (grip === 'thumb' && thumb)
          runtime.viewport.update({
            scrollTop:
              scrollTop + ((y - down.screen.y) * maxScroll) / Math.max(plot.height - thumb.height, 1),
          });
      }),
    );
    const cancels$ = all$.pipe(
      filter(({ type }) => type === 'cancel'),
      tap(() => {
        this.pans = false;
        if (grip === 'playhead') movePlayhead(playhead as number, runtime);
      }),
    );
    return merge(moves$, cancels$, followsAtOnce ? EMPTY : tap$.pipe(tap((up) => this.click(up))));
  }

  private click(input: PointerInput): void {
    const { runtime } = this;
    const detail = this.detailOf(input);
    if (!runtime.events.propose('click', detail)) return;
    if (detail.target?.kind === 'event' || detail.target?.kind === 'marker')
      runtime.focused$.next(detail.target);
    activate(detail.target, input.shiftKey || input.ctrlKey || input.metaKey, runtime);
  }

  /** Each change of what is under the mouse, also when it is time or the data that moves. */
  private hovers(
    pointer$: Observable<PointerInput>,
  ): Observable<[TimelinePointerDetail | undefined, TimelinePointerDetail | undefined]> {
    const { store, viewport, frames } = this.runtime;
    const shifted$ = merge(store.changed$, viewport.changed$).pipe(auditTime(0, frames));
    return pointer$.pipe(
      filter(({ type, pointerType }) => pointerType !== 'touch' && (type === 'move' || type === 'leave')),
      switchMap((input) =>
        input.type === 'leave'
          ? of({ ...this.detailOf(input), target: undefined })
          : shifted$.pipe(
              startWith(0),
              map(() => this.detailOf(input)),
            ),
      ),
      startWith(undefined),
      distinctUntilChanged((a, b) => sameTarget(a?.target, b?.target)),
      pairwise(),
    );
  }

  private moveHover(
    before: TimelinePointerDetail | undefined,
    detail: TimelinePointerDetail | undefined,
  ): void {
    const { runtime } = this;
    runtime.hover(detail?.target);
    if (detail && before?.target) runtime.events.emit('leave', { ...detail, target: before.target });
    if (detail?.target) runtime.events.emit('hover', { ...detail, target: detail.target });
  }

  private detailOf(input: PointerInput): TimelinePointerDetail {
    const { store, layout, now } = this.runtime;
    const { screen, sourceEvent } = input;
    return {
      target: hitTest(store, layout, now, screen),
      time: layout.timeAt(screen.x),
      screen,
      sourceEvent,
      ...modifiersOf(input),
    };
  }
}
