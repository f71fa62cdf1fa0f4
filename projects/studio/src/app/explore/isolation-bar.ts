import { ChangeDetectionStrategy, Component, input, output } from '@angular/core';
import type { Graph } from 'rxgraph';
import type { Flow } from 'rxgraph/explore';
import { filter, map, merge, of, switchMap } from 'rxjs';
import { nameOf } from '../query/terms';
import { fromGraph } from '../shell/from-graph';
import { Icon } from '../shell/icon';
import { type Isolated, isolatorOf } from './isolator';
import { MAX_STEPS } from './readable-steps';

function titleOf(graph: Graph, { blockIds, steps, isolation }: Isolated): string {
  const names = blockIds.flatMap((id) => graph.blocks.get(id) ?? []).map(nameOf);
  const subject = names.length > 2 ? `${names.length.toLocaleString('en')} blocks` : names.join(' and ');
  if (!steps) return `${isolation.shown.connections.size ? 'Paths' : 'No path'} between ${subject}`;
  if (!steps.upstream === !steps.downstream) return `Around ${subject}`;
  return `${steps.upstream ? 'Upstream' : 'Downstream'} of ${subject}`;
}

function countOf({ blocks }: Graph, { isolation: { shown, isCut } }: Isolated): string {
  const [some, all] = [shown.blocks.size, blocks.size].map((count) => count.toLocaleString('en'));
  return `${isCut ? 'the nearest ' : ''}${some} of ${all} blocks`;
}

/** While part of a graph is isolated: says what that is, changes the steps, and ends it. */
@Component({
  selector: 'studio-isolation-bar',
  imports: [Icon],
  template: `
    @if (state(); as state) {
      <section class="panel" aria-label="Isolation">
        <p>
          <strong [title]="state.title">{{ state.title }}</strong>
          <span>{{ state.count }}</span>
        </p>
        @if (state.steps; as steps) {
          @for (flow of flows; track flow) {
            <label>
              {{ flow === 'upstream' ? 'Upstream' : 'Downstream' }}
              <select #select class="field" (change)="setSteps(state, flow, +select.value)">
                @for (choice of choices; track choice.steps) {
                  <option [value]="choice.steps" [selected]="choice.steps === steps[flow]">
                    {{ choice.label }}
                  </option>
                }
              </select>
            </label>
          }
        }
        <button class="button" title="Show all (Esc)" (click)="end()">
          <studio-icon name="close" />Show all
        </button>
      </section>
    }
  `,
  styles: `
    :host {
      position: absolute;
      inset: 8px 8px auto;
      display: flex;
      pointer-events: none;
    }
    section,
    label {
      display: flex;
      align-items: center;
      gap: 4px 6px;
    }
    section {
      flex-wrap: wrap;
      column-gap: 12px;
      min-width: 0;
      padding: 3px 4px 3px 12px;
      pointer-events: auto;
    }
    p {
      display: grid;
      max-width: 300px;
      margin: 0;
      line-height: 1.25;
    }
    strong {
      overflow: hidden;
      font-weight: 600;
      text-overflow: ellipsis;
      white-space: nowrap;
    }
    span,
    label {
      color: var(--text-soft);
      font-size: 12px;
    }
    select {
      height: 28px;
      padding: 0 2px;
      color: var(--text);
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class IsolationBar {
  readonly graph = input.required<Graph>();
  /** Emits when its button ends the isolation. That removes the button, so the focus needs another place. */
  readonly closed = output();

  protected readonly flows = ['upstream', 'downstream'] as const;
  protected readonly choices = [
    { steps: 0, label: 'None' },
    ...Array.from({ length: MAX_STEPS }, (_, i) => ({
      steps: i + 1,
      label: i ? `${i + 1} steps` : '1 step',
    })),
    { steps: Infinity, label: 'All' },
  ];
  protected readonly state = fromGraph(this.graph, (graph) =>
    isolatorOf(graph).current$.pipe(
      switchMap((isolated) =>
        isolated
          ? merge(isolated.isolation.shown$, graph.changes$).pipe(
              filter(() => !isolated.isolation.ended),
              map(() => ({ ...isolated, title: titleOf(graph, isolated), count: countOf(graph, isolated) })),
            )
          : of(undefined),
      ),
    ),
  );

  protected setSteps({ blockIds, steps }: Isolated, flow: Flow, count: number): void {
    isolatorOf(this.graph()).show({ blockIds, steps: steps && { ...steps, [flow]: count } });
  }

  protected end(): void {
    isolatorOf(this.graph()).end();
    this.closed.emit();
  }
}
