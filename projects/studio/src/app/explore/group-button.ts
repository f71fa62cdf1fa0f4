import { ChangeDetectionStrategy, Component, inject, input } from '@angular/core';
import type { Graph } from 'rxgraph';
import { map, startWith } from 'rxjs';
import { Documents } from '../documents/documents';
import { fromGraph } from '../shell/from-graph';
import { Icon } from '../shell/icon';

/** Offers to group a graph by community, while it has connections and no groups. */
@Component({
  selector: 'studio-group-button',
  imports: [Icon],
  template: `
    @if (isOffered()) {
      <button class="button" [disabled]="!!documents.loading()" (click)="documents.groupByCommunity()">
        <studio-icon name="group" />Group by community
      </button>
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class GroupButton {
  readonly graph = input.required<Graph>();

  protected readonly documents = inject(Documents);
  protected readonly isOffered = fromGraph(this.graph, ({ changes$, groups, connections }) =>
    changes$.pipe(
      startWith(undefined),
      map(() => !groups.size && connections.size > 0),
    ),
  );
}
