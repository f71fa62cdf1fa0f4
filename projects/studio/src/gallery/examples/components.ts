import { ChangeDetectionStrategy, Component, inject, input } from '@angular/core';
import type { Block } from 'rxgraph';
import { RxgGraph } from 'rxgraph/angular';

@Component({
  selector: 'studio-card',
  template: `
    <b>{{ block().id }}</b>
    <button class="field" (click)="view.graph.blocks.remove(block().id)">Remove</button>
  `,
  host: { class: 'tile', '[class.selected]': 'selected()' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Card {
  readonly block = input.required<Block>();
  readonly selected = input(false);
  protected readonly view = inject(RxgGraph);
}

@Component({
  selector: 'studio-components',
  imports: [RxgGraph],
  template: `
    <rxg-graph #view="rxgGraph" fit [blocks]="blocks" [components]="components">
      <div class="readout">
        {{ view.selection().blocks.size }} selected
        <button
          class="button"
          [disabled]="!view.canUndo()"
          (click)="view.graph.history.undo()"
        >
          Undo
        </button>
      </div>
    </rxg-graph>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class Components {
  readonly blocks = ['Red', 'Green', 'Blue'].map((id, i) => ({
    id,
    is: 'card',
    x: 0,
    y: 100 * i,
    width: 190,
    height: 64,
  }));
  // To load it lazily, give a function: () => import('./card').
  readonly components = { card: Card };
}
