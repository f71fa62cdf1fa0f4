import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { toObservable, toSignal } from '@angular/core/rxjs-interop';
import type { Graph } from 'rxgraph';
import {
  animationFrames,
  bufferTime,
  debounceTime,
  exhaustMap,
  filter,
  map,
  merge,
  type Observable,
  pairwise,
  skip,
  startWith,
  switchMap,
  takeUntil,
} from 'rxjs';

/** The times between frames, only while the graph is busy: a meter that always ran would never let the page idle. */
function frameTimes(graph: Graph): Observable<number> {
  const activity$ = merge(graph.camera.state$.pipe(skip(1)), graph.changes$);
  const idle$ = activity$.pipe(startWith(0), debounceTime(150));
  const times$ = animationFrames().pipe(
    pairwise(),
    map(([before, now]) => now.timestamp - before.timestamp),
  );
  return activity$.pipe(exhaustMap(() => times$.pipe(takeUntil(idle$))));
}

@Component({
  selector: 'studio-frame-meter',
  template: `
    @if (reading(); as reading) {
      <b>{{ reading.fps }}</b> fps · worst {{ reading.worst }} ms
    } @else {
      Move to measure frames
    }
  `,
  styles: `
    b {
      color: var(--text);
      font-weight: 600;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class FrameMeter {
  readonly graph = input.required<Graph>();

  protected readonly reading = toSignal(
    toObservable(this.graph).pipe(
      switchMap(frameTimes),
      bufferTime(400),
      filter((times) => times.length > 2),
      map((times) => ({
        fps: Math.round((1000 * times.length) / times.reduce((sum, time) => sum + time)),
        worst: Math.round(Math.max(...times)),
      })),
    ),
  );
}
