import { Directive, inject, input, TemplateRef, ViewContainerRef } from '@angular/core';
import type { Group } from 'rxgraph';

/** What a group's template can read with `let-`. */
export interface RxgGroupContext<Meta = unknown> {
  /** The group as it is now, for a plain `let-group`. */
  readonly $implicit: Group<Meta>;
  /** Whether the group is in the selection. */
  readonly selected: boolean;
}

/** The template for each group. It fills the group's bounds, over the canvas and under HTML blocks. */
@Directive({ selector: 'ng-template[rxgGroup]' })
export class RxgGroup<Meta = unknown> {
  /** Only gives `meta` its type in the template: bind any list of such groups. */
  readonly rxgGroupOf = input<readonly Group<Meta>[] | null>();

  /** @internal */
  readonly template = inject<TemplateRef<RxgGroupContext<Meta>>>(TemplateRef);
  /** @internal */
  readonly container = inject(ViewContainerRef);

  static ngTemplateContextGuard<Meta>(
    _directive: RxgGroup<Meta>,
    _context: unknown,
  ): _context is RxgGroupContext<Meta> {
    return true;
  }
}
