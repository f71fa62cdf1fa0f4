import { AngularApp } from '../page/angular-app';
import { ChangeDetectionStrategy, Component } from '@angular/core';
import { Graph } from 'rxgraph';
import { RxgBlock, RxgGraph } from 'rxgraph/angular';
import { sharedAdapterMethods } from '../page/rxgraph-adapter';
import { layeredGraph, type Scene, sceneOf } from '../page/scene';
import type { View } from '../page/library-adapter';
import { registerAdapter } from '../page/rendering-benchmark';

let graph: Graph;

@Component({
  imports: [RxgGraph, RxgBlock],
  template: `
    <rxg-graph style="flex: 1" [graph]="graph">
      <ng-template rxgBlock let-block>
        <div class="card" [style.background]="block.style?.fill">{{ block.name }}</div>
      </ng-template>
    </rxg-graph>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class Root {
  protected readonly graph = graph;
}

const app = new AngularApp(Root);

function show(scene: Scene, host: HTMLElement, view: View): void {
  graph = new Graph(scene);
  graph.camera.set(view);
  app.show(host, () => undefined);
}

registerAdapter({
  ...sharedAdapterMethods(() => graph),
  // A recoloured view needs no new picture on the canvas.
  paintsCanvas: false,
  warmUp: async () => {
    await app.start();
    show(sceneOf(layeredGraph(20)), document.querySelector('#host') as HTMLElement, { x: 0, y: 0, scale: 1 });
    await graph.whenSettled();
  },
  prepare: (scene) => (host, view) => show(scene, host, view),
});
