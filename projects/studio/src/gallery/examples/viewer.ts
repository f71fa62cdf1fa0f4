import { ChangeDetectionStrategy, Component } from '@angular/core';
import { keyboard, speech } from 'rxgraph';
import { RxgGraphCore, RxgZoomControls } from 'rxgraph/angular';

@Component({
  selector: 'studio-viewer',
  imports: [RxgGraphCore, RxgZoomControls],
  template: `
    <rxg-graph-core fit [blocks]="blocks" [connections]="connections" [layers]="layers">
      <rxg-zoom-controls />
    </rxg-graph-core>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class Viewer {
  readonly layers = [keyboard(), speech()];
  readonly blocks = ['Order', 'Pay', 'Ship'].map((name, i) => ({
    id: name,
    name,
    x: 170 * i,
    y: 70 * i,
    width: 100,
    height: 48,
  }));
  readonly connections = [
    { sourceBlockId: 'Order', targetBlockId: 'Pay' },
    { sourceBlockId: 'Pay', targetBlockId: 'Ship' },
  ];
}
