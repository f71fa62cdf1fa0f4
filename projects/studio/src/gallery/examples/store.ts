import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { patchState, signalStore, withMethods, withState } from '@ngrx/signals';
import type { Block } from 'rxgraph';
import { RxGraphModule } from 'rxgraph/angular';

type Idea = Block<{ readonly votes: number }>;

/** So that anything which wrote to the state would throw. */
const frozen = (ideas: readonly Idea[]) =>
  Object.freeze(ideas.map((idea) => (Object.freeze(idea.meta), Object.freeze(idea))));
const idea = (name: string, y: number): Idea => ({
  id: name,
  name,
  x: 0,
  y,
  width: 220,
  height: 64,
  meta: { votes: 0 },
});

const Board = signalStore(
  withState({ ideas: frozen([idea('Dark mode', 0), idea('Offline use', 110)]) }),
  withMethods((store) => ({
    replace: (ideas: readonly Idea[]) => patchState(store, { ideas: frozen(ideas) }),
    vote: ({ id, meta }: Idea) =>
      patchState(store, ({ ideas }) => ({
        ideas: frozen(
          ideas.map((one) =>
            one.id === id ? { ...one, meta: { votes: (meta?.votes ?? 0) + 1 } } : one,
          ),
        ),
      })),
  })),
);

@Component({
  selector: 'studio-store',
  imports: [RxGraphModule],
  providers: [Board],
  template: `
    <rxg-graph fit [blocks]="board.ideas()" (blocksChange)="board.replace($event)">
      <ng-template
        rxgBlock
        [rxgBlockOf]="board.ideas()"
        let-idea
        let-selected="selected"
      >
        <div class="tile" [class.selected]="selected">
          <b>{{ idea.name }}</b>
          <button class="field" (click)="board.vote(idea)">
            Vote ({{ idea.meta?.votes }})
          </button>
        </div>
      </ng-template>
      <output class="readout">
        @for (idea of board.ideas(); track idea.id) {
          <div>
            {{ idea.name }}: {{ idea.meta?.votes }} at {{ idea.x.toFixed() }},
            {{ idea.y.toFixed() }}
          </div>
        }
      </output>
    </rxg-graph>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class Store {
  readonly board = inject(Board);
}
