import type { Signal } from '@angular/core';
import { toObservable, toSignal } from '@angular/core/rxjs-interop';
import type { Graph } from 'rxgraph';
import { type Observable, switchMap } from 'rxjs';

/** One of a graph's streams as a signal. */
export function fromGraph<T>(
  graph: Signal<Graph>,
  pick: (graph: Graph) => Observable<T>,
): Signal<T | undefined> {
  return toSignal(toObservable(graph).pipe(switchMap(pick)));
}
