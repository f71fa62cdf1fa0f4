import { Directive, inject, input, TemplateRef } from '@angular/core';

/** The parts of a tags input that a template can replace. */
export type RxgTagsPartName =
  | 'items'
  | 'item'
  | 'item-input'
  | 'input'
  | 'label'
  | 'item-text'
  | 'item-delete-trigger'
  | 'clear-trigger'
  | 'suggestion';

/**
 * Replaces one part of a tags input. `items`, `item`, `item-input` and `input` are replaced whole, and get
 * `let-default="default"` and `let-context="context"` to show the usual part. Of the others, it replaces the content.
 */
@Directive({ selector: 'ng-template[rxgTagsPart]' })
export class RxgTagsPart {
  /** Which part the template replaces. If several name the same part, the last is used. */
  readonly rxgTagsPart = input.required<RxgTagsPartName>();
  /** @internal */
  readonly template = inject<TemplateRef<unknown>>(TemplateRef);
}
