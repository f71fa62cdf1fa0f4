import { ChangeDetectionStrategy, Component } from '@angular/core';
import type { Layer } from 'rxgraph';
import { RxGraphModule } from 'rxgraph/angular';

@Component({
  selector: 'studio-layer',
  imports: [RxGraphModule],
  template:
    '<rxg-graph fit [blocks]="blocks"><ng-container [rxgLayer]="ranges" /></rxg-graph>',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class CustomLayer {
  readonly blocks = ['Hall', 'Office', 'Yard'].map((name, i) => ({
    id: name,
    name,
    x: 190 * i,
    y: 150 * (i % 2),
    width: 90,
    height: 44,
  }));
  readonly ranges: Layer = {
    type: 'canvas',
    paint(canvas, { graph, theme }) {
      Object.assign(canvas, { fillStyle: theme.accent, globalAlpha: 0.1 });
      for (const { x, y, width, height } of graph.blocks.all()) {
        canvas.beginPath();
        canvas.arc(x + width / 2, y + height / 2, 140, 0, 2 * Math.PI);
        canvas.fill();
      }
    },
  };
}
