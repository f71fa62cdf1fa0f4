import { computed, Directive, inject, input } from '@angular/core';
import { anchorPosition, type Id } from 'rxgraph';
import { CURRENT_BLOCK } from './block-template';

/**
 * Centres its element on one of the block's anchors, exactly where the canvas draws it and connections
 * end. The element is hidden while the block has no such anchor. How it looks is up to the app.
 */
@Directive({
  selector: '[rxgAnchor]',
  host: {
    '[attr.data-rxg-anchor]': 'id()',
    '[attr.data-side]': 'place()?.side',
    '[style.position]': '"absolute"',
    '[style.translate]': '"-50% -50%"',
    '[style.display]': 'place() ? undefined : "none"',
    '[style.left.px]': 'place()?.x',
    '[style.top.px]': 'place()?.y',
  },
})
export class RxgAnchor {
  readonly id = input.required<Id>({ alias: 'rxgAnchor' });

  private readonly block = inject(CURRENT_BLOCK);
  protected readonly place = computed(() => anchorPosition({ ...this.block(), x: 0, y: 0 }, this.id()));
}
