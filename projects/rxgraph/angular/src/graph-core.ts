import { ChangeDetectionStrategy, Component, forwardRef } from '@angular/core';
import { GraphCore, type Settings } from 'rxgraph';
import { RxgGraphBase } from './graph-base';

/**
 * As `<rxg-graph>`, but on a `GraphCore`: the user can pan, zoom and select, and do only what the features in `layers`
 * add. An app that uses it in place of `<rxg-graph>` does not bundle the editor.
 */
@Component({
  selector: 'rxg-graph-core',
  exportAs: 'rxgGraph',
  templateUrl: './graph.html',
  styleUrl: './graph.css',
  providers: [{ provide: RxgGraphBase, useExisting: forwardRef(() => RxgGraphCore) }],
  // eslint-disable-next-line @angular-eslint/prefer-on-push-component-change-detection -- It would be forced on the app's `components`.
  changeDetection: ChangeDetectionStrategy.Default,
})
export class RxgGraphCore<B = unknown, C = unknown, G = unknown> extends RxgGraphBase<
  B,
  C,
  G,
  GraphCore<B, C, G>
> {
  /** @internal */
  protected createGraph(settings: Partial<Settings<B, G>>): GraphCore<B, C, G> {
    return new GraphCore({ settings });
  }
}
