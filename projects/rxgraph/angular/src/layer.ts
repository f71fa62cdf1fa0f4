import { Directive, input } from '@angular/core';
import type { Layer } from 'rxgraph';
import { injectGraphView } from './graph-base';
import { keepLayer } from './keep-layer';

/** Keeps a layer in the surrounding graph for as long as its element is there. */
@Directive({ selector: '[rxgLayer]', exportAs: 'rxgLayer' })
export class RxgLayer<B = unknown, C = unknown, G = unknown> {
  /** A new value takes the place of the old one, and `null` leaves none. */
  readonly rxgLayer = input.required<Layer<B, C, G> | null | undefined>();

  private readonly view = injectGraphView<B, C, G>();
  /** Asks for the layer's `paint` or `update` on the next frame. */
  readonly invalidate = keepLayer(() => this.view.graph, this.rxgLayer).invalidate;
}
