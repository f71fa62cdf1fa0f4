import { booleanAttribute, Directive, inject, input, TemplateRef, ViewContainerRef } from '@angular/core';
import type { Connection, StoredConnection } from 'rxgraph';

/** What a label's template can read with `let-`. */
export interface RxgConnectionLabelContext<Meta = unknown> {
  /** The connection as it is now, for a plain `let-connection`. */
  readonly $implicit: StoredConnection<Meta>;
  /** Whether the connection is in the selection. */
  readonly selected: boolean;
}

/** The template for the label of each connection that has a `label`, or with `unlabelled` of every one. */
@Directive({ selector: 'ng-template[rxgConnectionLabel]' })
export class RxgConnectionLabel<Meta = unknown> {
  /** Also shows it on connections that have no `label`, where one would be. */
  readonly unlabelled = input(false, { transform: booleanAttribute });
  /** Only gives `meta` its type in the template: bind any list of such connections. */
  readonly rxgConnectionLabelOf = input<readonly Connection<Meta>[] | null>();

  /** @internal */
  readonly template = inject<TemplateRef<RxgConnectionLabelContext<Meta>>>(TemplateRef);
  /** @internal */
  readonly container = inject(ViewContainerRef);

  static ngTemplateContextGuard<Meta>(
    _directive: RxgConnectionLabel<Meta>,
    _context: unknown,
  ): _context is RxgConnectionLabelContext<Meta> {
    return true;
  }
}
