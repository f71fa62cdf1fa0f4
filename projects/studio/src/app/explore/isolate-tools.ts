import { ChangeDetectionStrategy, Component, inject, input } from '@angular/core';
import type { Graph } from 'rxgraph';
import { RxgGraph } from 'rxgraph/angular';
import { map } from 'rxjs';
import { fromGraph } from '../shell/from-graph';
import { Icon } from '../shell/icon';
import { isolateItems } from './isolate-actions';

/** The part of a selection's toolbar that isolates it. */
@Component({
  selector: 'studio-isolate-tools',
  imports: [Icon],
  template: `
    <span aria-hidden="true">Isolate</span>
    @for (item of items(); track item.name) {
      <button
        class="button"
        [title]="item.name + ' (' + item.keys + ')'"
        [attr.aria-label]="item.name"
        (click)="view.focus(); item.action()"
      >
        <studio-icon [name]="item.icon" />
      </button>
    }
  `,
  styles: `
    :host(:not([hidden])) {
      display: flex;
      align-items: center;
    }
    span {
      padding: 0 4px 0 8px;
      color: var(--text-soft);
    }
  `,
  host: { '[hidden]': '!items()?.length' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class IsolateTools {
  readonly graph = input.required<Graph>();

  /** Takes the focus, since the toolbar goes as the isolation starts. */
  protected readonly view = inject(RxgGraph);
  protected readonly items = fromGraph(this.graph, (graph) =>
    graph.selection.blocks.ids$.pipe(map(() => isolateItems(graph))),
  );
}
