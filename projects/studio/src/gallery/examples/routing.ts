import { ChangeDetectionStrategy, Component } from '@angular/core';
import { RxGraphModule } from 'rxgraph/angular';
import { routeAroundBlocks } from 'rxgraph/layout';

@Component({
  selector: 'studio-routing',
  imports: [RxGraphModule],
  template: `
    <rxg-graph
      fit
      [blocks]="blocks"
      [connections]="connections"
      [settings]="{ connectionKind: 'routed' }"
    >
      <ng-container [rxgLayer]="router" />
    </rxg-graph>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class Routing {
  readonly router = routeAroundBlocks();
  readonly blocks = [
    { id: 'a', name: 'Pump', x: 0, y: 40, width: 90, height: 44 },
    { id: 'b', name: 'Boiler', x: 0, y: 120, width: 90, height: 44 },
    { id: 'wall', name: 'Drag me', x: 180, y: 0, width: 100, height: 220 },
    { id: 'c', name: 'Tank', x: 380, y: 80, width: 90, height: 44 },
  ];
  readonly connections = ['a', 'b'].map((sourceBlockId) => ({
    sourceBlockId,
    targetBlockId: 'c',
  }));
}
