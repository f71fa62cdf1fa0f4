import { Directive, inject, input } from '@angular/core';
import type { Layer } from 'rxgraph';
import { RxgGraph } from './graph';
import { keepLayer } from './keep-layer';

/** Keeps a layer in the surrounding graph for as long as its element is there. */
@Directive({ selector: '[rxgLayer]', exportAs: 'rxgLayer' })
export class RxgLayer<B = unknown, C = unknown, G = unknown> {
  readonly rxgLayer = input.required<Layer<B, C, G> | null | undefined>();

  private readonly view = inject<RxgGraph<B, C, G>>(RxgGraph);
  /** Asks for the layer's `paint` or `update` on the next frame. */
  readonly invalidate = keepLayer(() => this.view.graph, this.rxgLayer).invalidate;
}
