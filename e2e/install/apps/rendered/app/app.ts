import { Component } from '@angular/core';
import type { Block } from 'rxgraph';
import { RxgBlock, RxgGraph, RxgMinimap, RxgToolbar } from 'rxgraph/angular';
import { RxgTimeline } from 'rxgraph/angular/timeline';
import { Controls } from './controls';

@Component({
  selector: 'app-root',
  imports: [Controls, RxgTimeline, RxgGraph, RxgBlock, RxgMinimap, RxgToolbar],
  template: `
    <rxg-graph #view="rxgGraph" style="height: 500px" [blocks]="blocks">
      <ng-template rxgBlock="task" let-block>{{ block.name }}</ng-template>
      <rxg-minimap />
      <rxg-toolbar><button (click)="view.graph.blocks.remove('b')">Remove</button></rxg-toolbar>
    </rxg-graph>
    <rxg-timeline
      style="height: 100px"
      [axes]="[{ id: 'main' }]"
      [events]="[{ id: 'load', axisId: 'main', from: 0, to: 5000 }]"
    />
    <app-controls />
  `,
})
export class App {
  readonly blocks: Block[] = [
    { id: 'a', x: 40, y: 140, width: 160, height: 80, style: { fill: '#ff0000' } },
    { id: 'b', x: 340, y: 140, width: 160, height: 80, is: 'task', name: 'Load' },
  ];
}
