import { Injectable, signal } from '@angular/core';
import type { Graph } from 'rxgraph';
import { layout, type LayoutOptions, type LayoutProgress as Progress } from 'rxgraph/layout';
import { finalize, lastValueFrom, Subject, takeUntil, tap } from 'rxjs';
import { isolatorOf } from '../explore/isolator';
import { layoutWorker } from './workers';

/** Runs one layout at a time, in a worker. */
@Injectable({ providedIn: 'root' })
export class Layouts {
  readonly running = signal<Progress | undefined>(undefined);

  private readonly cancelled = new Subject<void>();

  /** Resolves to the algorithm that was used, or to `undefined` if it was cancelled. */
  async run(graph: Graph, options: LayoutOptions): Promise<Progress['algorithm'] | undefined> {
    this.cancel();
    isolatorOf(graph).end();
    const progress$ = layout(graph, { ...options, worker: layoutWorker }).pipe(
      tap((progress) => this.running.set(progress)),
      takeUntil(this.cancelled),
      finalize(() => this.running.set(undefined)),
    );
    const { progress, algorithm } = await lastValueFrom(progress$);
    return progress === 1 ? algorithm : undefined;
  }

  cancel(): void {
    this.cancelled.next();
  }
}
