import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import type { Block, Connection } from 'rxgraph';
import { RxGraphModule } from 'rxgraph/angular';

const step = (
  name: string,
  x: number,
  y: number,
  owner: string,
): Block<{ owner: string }> => ({
  id: name,
  name,
  x,
  y,
  width: 150,
  height: 64,
  meta: { owner },
  anchors: [
    { id: 'in', type: 'IN' },
    { id: 'out', type: 'OUT' },
  ],
});

@Component({
  selector: 'studio-templates',
  imports: [RxGraphModule],
  template: `
    <rxg-graph fit [(blocks)]="blocks" [(connections)]="connections">
      <ng-template rxgBlock [rxgBlockOf]="blocks()" let-block let-selected="selected">
        <div class="tile" [class.selected]="selected">
          <b>{{ block.name }}</b> {{ block.meta?.owner }}
        </div>
        <span class="anchor" rxgAnchor="in"></span>
        <span class="anchor" rxgAnchor="out"></span>
      </ng-template>
      <output class="readout">Connections: {{ connections().length }}</output>
    </rxg-graph>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class Templates {
  readonly blocks = signal([
    step('Draft', 0, 0, 'Editorial'),
    step('Review', 240, 120, 'Legal'),
  ]);
  readonly connections = signal<Connection[]>([]);
}
