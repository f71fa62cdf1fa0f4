import { computed, Directive, inject, input } from '@angular/core';
import { anchorPosition, type Id } from 'rxgraph';
import { ANCHORED_BLOCK } from './views';

/**
 * Makes its element one of the block's anchors. It is centred where the canvas draws that anchor, unless
 * the anchor is `inline`: then it stays where the template puts it, and connections come to it there.
 * It is hidden while the block has no such anchor. How it looks is up to the app.
 */
@Directive({
  selector: '[rxgAnchor]',
  host: { '[attr.data-rxg-anchor]': 'id()', '[attr.data-side]': 'place()?.side', '[style]': 'style()' },
})
export class RxgAnchor {
  /** The anchor's id among those of the block whose template this is in. */
  readonly id = input.required<Id>({ alias: 'rxgAnchor' });

  private readonly block = inject(ANCHORED_BLOCK);
  /** @internal */
  protected readonly place = computed(() => anchorPosition({ ...this.block(), x: 0, y: 0 }, this.id()));
  /** @internal */
  protected readonly style = computed(() => {
    const place = this.place();
    if (!place) return { display: 'none' };
    if (this.block().anchors?.find(({ id }) => id === this.id())?.inline) return {};
    return { position: 'absolute', translate: '-50% -50%', left: `${place.x}px`, top: `${place.y}px` };
  });
}
