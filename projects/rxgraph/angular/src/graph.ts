import { ChangeDetectionStrategy, Component, forwardRef } from '@angular/core';
import { Graph, type Settings } from 'rxgraph';
import { RxgGraphBase } from './graph-base';

/**
 * A graph. It fills its parent unless given a height; whatever else is put inside it lies over the canvas.
 * Anything inside it can inject it.
 */
@Component({
  selector: 'rxg-graph',
  exportAs: 'rxgGraph',
  templateUrl: './graph.html',
  styleUrl: './graph.css',
  providers: [{ provide: RxgGraphBase, useExisting: forwardRef(() => RxgGraph) }],
  // eslint-disable-next-line @angular-eslint/prefer-on-push-component-change-detection -- It would be forced on the app's `components`.
  changeDetection: ChangeDetectionStrategy.Default,
})
export class RxgGraph<B = unknown, C = unknown, G = unknown> extends RxgGraphBase<B, C, G, Graph<B, C, G>> {
  /** Whether the history has a step to take back. */
  readonly canUndo = this.watch(({ history }) => history.canUndo$);
  /** Whether the history has an undone step to make again. */
  readonly canRedo = this.watch(({ history }) => history.canRedo$);

  /** @internal */
  protected createGraph(settings: Partial<Settings<B, G>>): Graph<B, C, G> {
    return new Graph({ settings });
  }
}
