import { Directive, inject, input, TemplateRef, ViewContainerRef } from '@angular/core';
import type { Block } from 'rxgraph';

/** What a block's template can read with `let-`. */
export interface RxgBlockContext<Meta = unknown> {
  /** The block as it is now, for a plain `let-block`. */
  readonly $implicit: Block<Meta>;
  /** Whether the block is in the selection. */
  readonly selected: boolean;
}

/** The template for the blocks whose `is` it names. With no name, it serves all that have no template of their own. */
@Directive({ selector: 'ng-template[rxgBlock]' })
export class RxgBlock<Meta = unknown> {
  /** The value of `is` that it serves; empty for every other. */
  readonly is = input('', { alias: 'rxgBlock' });
  /** Only gives `meta` its type in the template: bind any list of such blocks. */
  readonly rxgBlockOf = input<readonly Block<Meta>[] | null>();

  /** @internal */
  readonly template = inject<TemplateRef<RxgBlockContext<Meta>>>(TemplateRef);
  /**
   * Views are made where the template is declared, so they are checked with the component that owns it.
   * @internal
   */
  readonly container = inject(ViewContainerRef);

  static ngTemplateContextGuard<Meta>(
    _directive: RxgBlock<Meta>,
    _context: unknown,
  ): _context is RxgBlockContext<Meta> {
    return true;
  }
}
