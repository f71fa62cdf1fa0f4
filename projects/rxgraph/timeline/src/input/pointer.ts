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

/** Pixels that a press may move and still be a click, and by which it may miss the playhead. */
const TOLERANCE = 5;

type DragHandle = 'playhead' | 'thumb' | undefined;

/** What a press at this point would drag. With `undefined`, it pans. */
export function dragHandleAt({ x, y }: Point, { layout, playhead$ }: Runtime): DragHandle {
  const { thumb, plot, rulerHeight } = layout;
  const playhead = playhead$.value;
  if (thumb && x >= thumb.x && y >= plot.y) return 'thumb';
  if (playhead === undefined || x < plot.x) return undefined;
  return y < rulerHeight || Math.abs(layout.xOf(playhead) - x) < TOLERANCE ? 'playhead' : undefined;
}

/** Turns pointer input into clicks, hover, and drags of the playhead and the scroll bar. It needs no DOM. */
export class PointerHandler {
  /** Whether the press in progress is one that pans. */
  pans = false;

  constructor(private readonly runtime: Runtime) {}

  /** `pointer$` must be shared. */
  listen(pointer$: Observable<PointerInput>, abort$: Observable<unknown>): Subscription {
    const { events } = this.runtime;
    const ofType = (wanted: PointerInput['type']) => pointer$.pipe(filter(({ type }) => type === wanted));
    const subscription = new Subscription();
    subscription.add(
      ofType('down')
        .pipe(switchMap((down) => this.press(down, pointer$, abort$)))
        .subscribe(),
    );
    subscription.add(
      ofType('contextmenu').subscribe(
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
    const handle = down.button === 0 ? dragHandleAt(down.screen, runtime) : undefined;
    const [playhead, { scrollTop }] = [runtime.playhead$.value, runtime.layout];
    this.pans = !handle && down.button < 2;
    if (!down.isPrimary || down.button !== 0) return of();

    const { all$, drag$, tap$ } = trackPointer(down, pointer$, abort$, TOLERANCE);
    const isOnRuler = down.screen.y < runtime.layout.rulerHeight;
    // Over the axes the playhead moves only once a drag starts, so that events under it can be clicked.
    const dragsImmediately = handle === 'thumb' || (handle === 'playhead' && isOnRuler);
    const moves$ = (dragsImmediately ? all$.pipe(startWith(down)) : drag$).pipe(
      filter(({ type }) => type !== 'cancel'),
      tap(({ screen: { x, y } }) => {
        const { plot, thumb, maxScroll } = runtime.layout;
        if (handle === 'playhead')
          movePlayhead(runtime.layout.timeAt(clamp(x, plot.x, plot.x + plot.width)), runtime);
        else if (handle === 'thumb' && thumb)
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
        if (handle === 'playhead') movePlayhead(playhead as number, runtime);
      }),
    );
    return merge(moves$, cancels$, dragsImmediately ? EMPTY : tap$.pipe(tap((up) => this.click(up))));
  }

  private click(input: PointerInput): void {
    const { runtime } = this;
    const detail = this.detailOf(input);
    if (!runtime.events.propose('click', detail)) return;
    if (detail.target?.kind === 'event' || detail.target?.kind === 'marker')
      runtime.focused$.next(detail.target);
    activate(detail.target, input.shiftKey || input.ctrlKey || input.metaKey, runtime);
  }

  /** Emits when the target under the mouse changes, also because the range or the data changed. */
  private hovers(
    pointer$: Observable<PointerInput>,
  ): Observable<[TimelinePointerDetail | undefined, TimelinePointerDetail | undefined]> {
    const { store, viewport, frames } = this.runtime;
    const contentMoved$ = merge(store.changed$, viewport.changed$).pipe(auditTime(0, frames));
    return pointer$.pipe(
      filter(({ type, pointerType }) => pointerType !== 'touch' && (type === 'move' || type === 'leave')),
      switchMap((input) =>
        input.type === 'leave'
          ? of({ ...this.detailOf(input), target: undefined })
          : contentMoved$.pipe(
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
