import { Component } from '@angular/core';
import { type Block, keyboard, speech } from 'rxgraph';
import { RxgGraphCore, RxgMinimap } from 'rxgraph/angular';

@Component({
  selector: 'app-root',
  imports: [RxgGraphCore, RxgMinimap],
  template: `
    <rxg-graph-core style="height: 400px" [blocks]="blocks" [layers]="layers"><rxg-minimap /></rxg-graph-core>
  `,
})
export class App {
  readonly blocks: Block[] = [{ id: 'a', x: 40, y: 40, width: 160, height: 80, style: { fill: '#ff0000' } }];
  readonly layers = [keyboard(), speech()];
}
