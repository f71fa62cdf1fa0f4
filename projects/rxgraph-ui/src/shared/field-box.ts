import { booleanAttribute, Directive, inject, input } from '@angular/core';
import { RxgField } from './field';

/** The box with the border. A press anywhere in it, except on an `<input>`, focuses the control. */
@Directive({
  selector: '[rxgFieldBox]',
  host: {
    'data-part': 'control',
    '[attr.data-scope]': 'field.scope',
    '[attr.id]': 'field.ids()?.control',
    '[attr.role]': "isGroup() ? 'group' : null",
    '[attr.aria-label]': 'isGroup() ? field.ariaLabel() : null',
    '[attr.aria-labelledby]': 'isGroup() && field.label() ? field.labelId() : null',
    '[attr.aria-disabled]': '(isGroup() && field.isDisabled()) || null',
    '(mousedown)': 'onMouseDown($event)',
  },
})
export class RxgFieldBox {
  /** Whether it holds several things for a screen reader, and so has the control's name itself. */
  readonly isGroup = input(false, { transform: booleanAttribute });

  protected readonly field = inject<RxgField<unknown>>(RxgField);

  protected onMouseDown(event: MouseEvent): void {
    if ((event.target as Element).matches('input')) return;
    event.preventDefault();
    this.field.focusOnPress(event);
  }
}
