import { ChangeDetectionStrategy, Component } from '@angular/core';
import type { CoreLayer } from 'rxgraph';
import { RxgGraph } from 'rxgraph/angular';
import { knife } from '../tools/knife';

@Component({
  selector: 'studio-knife',
  imports: [RxgGraph],
  template:
    '<rxg-graph fit [blocks]="blocks" [connections]="connections" [layers]="layers" />',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class Knife {
  readonly blocks = ['Guitar', 'Bass', 'Voice', 'Delay', 'Reverb', 'Mixer'].map(
    (name, i) => ({
      id: name,
      name,
      x: i < 3 ? 0 : 360,
      y: 110 * (i % 3),
      width: 100,
      height: 48,
    }),
  );
  readonly connections = ['Guitar Delay', 'Guitar Reverb', 'Bass Mixer', 'Voice Mixer']
    .map((pair) => pair.split(' '))
    .map(([sourceBlockId, targetBlockId]) => ({ sourceBlockId, targetBlockId }));
  readonly layers: CoreLayer[] = [
    { type: 'behavior', setup: (graph) => graph.addGesture(knife(graph)) },
  ];
}
