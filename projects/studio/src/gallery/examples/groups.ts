import { ChangeDetectionStrategy, Component } from '@angular/core';
import { RxGraphModule } from 'rxgraph/angular';

@Component({
  selector: 'studio-groups',
  imports: [RxGraphModule],
  template: `
    <rxg-graph
      #view="rxgGraph"
      fit
      [blocks]="blocks"
      [connections]="connections"
      [groups]="groups"
    >
      <ng-template rxgGroup let-group>
        <section>
          <b>{{ group.name }}</b>
          <button
            class="button"
            (click)="view.graph.commands.toggleCollapse([group.id])"
          >
            {{ group.collapsed ? 'Expand' : 'Collapse' }}
          </button>
        </section>
      </ng-template>
    </rxg-graph>
  `,
  styles: `
    section {
      display: flex;
      align-items: baseline;
      justify-content: space-between;
      height: 100%;
      padding: 10px 8px 0 18px;
      border: 1px dashed var(--accent);
      border-radius: 12px;
      background: var(--accent-tint);
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class Groups {
  readonly groups = [
    { id: 'eu', name: 'Europe', style: { padding: [52, 20, 20, 20] as const } },
  ];
  readonly blocks = [
    { id: 'lb', name: 'Balancer', x: 0, y: 45, width: 110, height: 50 },
    { id: 'a', name: 'Dublin', group: 'eu', x: 200, y: 0, width: 160, height: 50 },
    { id: 'b', name: 'Warsaw', group: 'eu', x: 200, y: 90, width: 160, height: 50 },
  ];
  readonly connections = ['a', 'b'].map((targetBlockId) => ({
    sourceBlockId: 'lb',
    targetBlockId,
  }));
}
