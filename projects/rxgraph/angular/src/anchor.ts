import { computed, Directive, inject, input, type Signal } from '@angular/core';
import { type Anchor, anchorPosition, type Id } from 'rxgraph';
import { ANCHORED_BLOCK, SHAPE_SETTINGS } from './views';

/**
 * Makes its element one of the block's anchors. It is centred where the canvas draws that anchor, unless
 * the anchor is `inline`: then it stays where the template puts it, and connections come to it there.
 * It is hidden while the block has no such anchor. How it looks is up to the app, which finds the anchor's `style` in
 * `data-shape`, `--rxg-port-fill`, `--rxg-port-stroke` and `--rxg-port-size`.
 */
@Directive({
  selector: '[rxgAnchor]',
  exportAs: 'rxgAnchor',
  host: {
    '[attr.data-rxg-anchor]': 'id()',
    '[attr.data-side]': 'place()?.side',
    '[attr.data-shape]': 'anchor()?.style?.shape',
    '[style]': 'style()',
    '[style.--rxg-port-fill]': 'anchor()?.style?.fill',
    '[style.--rxg-port-stroke]': 'anchor()?.style?.stroke',
    '[style.--rxg-port-size.px]': 'anchor()?.style?.size',
  },
})
export class RxgAnchor {
  /** The anchor's id among those of the block whose template this is in. */
  readonly id = input.required<Id>({ alias: 'rxgAnchor' });

  private readonly block = inject(ANCHORED_BLOCK);
  private readonly settings = inject(SHAPE_SETTINGS);

  /** The anchor, with its `label`, `style` and `meta`, if the block has it. Reach it with `#port="rxgAnchor"`. */
  readonly anchor: Signal<Anchor | undefined> = computed(() =>
    this.block().anchors?.find(({ id }) => id === this.id()),
  );
  /** @internal */
  protected readonly place = computed(() =>
    anchorPosition({ ...this.block(), x: 0, y: 0 }, this.id(), this.settings()),
  );
  /** @internal */
  protected readonly style = computed(() => {
    const place = this.place();
    if (!place) return { display: 'none' };
    if (this.anchor()?.inline) return {};
    return { position: 'absolute', translate: '-50% -50%', left: `${place.x}px`, top: `${place.y}px` };
  });
}
