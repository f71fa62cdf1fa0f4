import { ChangeDetectionStrategy, Component, inject, Injectable, signal } from '@angular/core';
import type { Graph } from 'rxgraph';
import { layout, type LayoutOptions, type LayoutProgress as Progress } from 'rxgraph/layout';
import { finalize, lastValueFrom, Subject, takeUntil, tap } from 'rxjs';

const worker = () => new Worker(new URL('./layout.worker', import.meta.url), { type: 'module' });

/** Runs one layout at a time, in a worker. */
@Injectable({ providedIn: 'root' })
export class Layouts {
  readonly running = signal<Progress | undefined>(undefined);

  private readonly cancelled = new Subject<void>();

  /** Resolves to the algorithm that was used, or to `undefined` if it was cancelled. */
  async run(graph: Graph, options: LayoutOptions): Promise<Progress['algorithm'] | undefined> {
    this.cancel();
    const progress$ = layout(graph, { ...options, worker }).pipe(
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

@Component({
  selector: 'studio-layout-progress',
  template: `
    @if (layouts.running(); as running) {
      <div class="panel">
        <label>
          Laying out…
          <!-- With no value it shows that work is going on, which is all that is known of a layered layout. -->
          <progress [attr.value]="running.progress || null"></progress>
        </label>
        <button class="button" (click)="layouts.cancel()">Cancel</button>
      </div>
    }
  `,
  styles: `
    :host {
      position: absolute;
      top: 12px;
      left: 50%;
      translate: -50%;
    }
    div,
    label {
      display: flex;
      align-items: center;
      gap: 10px;
      white-space: nowrap;
    }
    div {
      padding: 4px 4px 4px 14px;
    }
    progress {
      accent-color: var(--accent);
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class LayoutProgress {
  protected readonly layouts = inject(Layouts);
}
