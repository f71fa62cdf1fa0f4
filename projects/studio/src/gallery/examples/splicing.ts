import { ChangeDetectionStrategy, Component } from '@angular/core';
import { splicing } from 'rxgraph';
import { RxgGraph } from 'rxgraph/angular';

@Component({
  selector: 'studio-splicing',
  imports: [RxgGraph],
  template:
    '<rxg-graph fit [blocks]="blocks" [connections]="connections" [layers]="layers" />',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class Splicing {
  readonly layers = [splicing()];
  readonly blocks = [
    { id: 'read', name: 'Read', x: 0, y: 0, width: 90, height: 44 },
    { id: 'write', name: 'Write', x: 400, y: 60, width: 90, height: 44 },
    { id: 'filter', name: 'Drag me', x: 200, y: 180, width: 90, height: 44 },
  ];
  readonly connections = [
    { id: 'rows', sourceBlockId: 'read', targetBlockId: 'write' },
  ];
}
