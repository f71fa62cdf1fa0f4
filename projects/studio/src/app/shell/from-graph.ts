import type { Signal } from '@angular/core';
import { toObservable, toSignal } from '@angular/core/rxjs-interop';
import type { Graph } from 'rxgraph';
import { filter, type Observable, switchMap } from 'rxjs';

/** Emits when another document or run takes the place of the graph's content. */
export function loads({ changes$ }: Graph): Observable<unknown> {
  return changes$.pipe(filter(({ origin }) => origin === 'load'));
}

/** One of a graph's streams as a signal. */
export function fromGraph<T>(
  graph: Signal<Graph>,
  pick: (graph: Graph) => Observable<T>,
): Signal<T | undefined> {
  return toSignal(toObservable(graph).pipe(switchMap(pick)));
}
