import { Directive, effect, ElementRef, inject, input, NgZone } from '@angular/core';
import { addPaletteItem, type GraphCore, type NewBlock } from 'rxgraph';

/** Lets the user drag a new block from this element into a graph. On a button, a click or Enter adds one too. */
@Directive({ selector: '[rxgPaletteItem]' })
export class RxgPaletteItem {
  /** The block to add, or a function that makes one each time. */
  readonly rxgPaletteItem = input.required<NewBlock | (() => NewBlock)>();
  /** The graph that the block goes into, such as `view.graph`. */
  readonly rxgPaletteFor = input.required<GraphCore>();

  constructor() {
    const element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
    const zone = inject(NgZone);
    const offer = () => {
      const item = this.rxgPaletteItem();
      return typeof item === 'function' ? item() : item;
    };
    effect((onCleanup) => {
      const graph = this.rxgPaletteFor();
      const subscription = zone.runOutsideAngular(() => addPaletteItem(graph, element, offer));
      onCleanup(() => subscription.unsubscribe());
    });
  }
}
