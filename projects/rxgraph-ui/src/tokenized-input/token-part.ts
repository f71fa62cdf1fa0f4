import { Directive, inject, input, TemplateRef } from '@angular/core';

/**
 * Replaces one part of a tokenized input. All but `value` and `suggestion` also get `let-default="default"` and
 * `let-context="context"`, to show the usual part with `ngTemplateOutlet`.
 */
@Directive({ selector: 'ng-template[rxgTokenPart]' })
export class RxgTokenPart {
  /** Which part the template replaces. If several name the same part, the last is used. */
  readonly rxgTokenPart = input.required<
    'wrapper' | 'list' | 'token' | 'field' | 'value' | 'suggestions' | 'suggestion'
  >();
  /** @internal */
  readonly template = inject<TemplateRef<unknown>>(TemplateRef);
}
