import { ChangeDetectionStrategy, Component } from '@angular/core';
import type { CoreLayer } from 'rxgraph';
import { RxgGraph } from 'rxgraph/angular';
import { lasso } from '../tools/lasso';

@Component({
  selector: 'studio-lasso',
  imports: [RxgGraph],
  template: '<rxg-graph fit [blocks]="blocks" [layers]="layers" />',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class Lasso {
  readonly blocks = [...'ABCDEFGHIJKL'].map((name, i) => ({
    id: name,
    name,
    x: 130 * (i % 4),
    y: 110 * Math.floor(i / 4),
    width: 64,
    height: 44,
  }));
  readonly layers: CoreLayer[] = [
    { type: 'behavior', setup: (graph) => graph.addGesture(lasso(graph)) },
  ];
}
