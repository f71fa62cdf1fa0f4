import { ChangeDetectionStrategy, Component, DestroyRef, inject } from '@angular/core';
import { Graph } from 'rxgraph';
import { RxgGraph } from 'rxgraph/angular';
import { interval, map } from 'rxjs';

@Component({
  selector: 'studio-feed',
  imports: [RxgGraph],
  template: '<rxg-graph fit [graph]="graph" />',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class Feed {
  readonly graph = new Graph({
    blocks: Array.from({ length: 400 }, (_, id) => ({
      id,
      x: (id % 20) * 60,
      y: Math.floor(id / 20) * 60,
      width: 48,
      height: 48,
    })),
  });

  constructor() {
    const tint = (id: number, tick: number) => ({
      id,
      style: { fill: `hsl(${(tick + id) % 360} 70% 60%)` },
    });
    this.graph.feed(
      interval(30).pipe(
        map((tick) => ({ blocks: { update: [tint(tick % 400, tick)] } })),
      ),
    );
    inject(DestroyRef).onDestroy(() => this.graph.destroy());
  }
}
