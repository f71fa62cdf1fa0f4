import { computed, Directive, ElementRef, inject } from '@angular/core';
import { flag } from './control';
import { RxgField } from './field';

/** The text field or button that takes a control's focus. It has the control's id, name and states. */
@Directive({
  selector: '[rxgFieldInput]',
  host: {
    '[attr.data-scope]': 'field.scope',
    '[attr.id]': 'field.focusTargetId()',
    '[attr.disabled]': 'flag(field.isDisabled())',
    '[attr.readonly]': 'flag(isText && field.readOnly())',
    '[attr.aria-readonly]': 'isText ? null : field.readOnly()',
    '[attr.aria-label]': 'ariaLabel()',
    '[attr.aria-describedby]': 'describedBy()',
    '[attr.aria-invalid]': 'field.isInvalid()',
    '[attr.aria-required]': 'field.required()',
    '[attr.role]': "combobox() ? 'combobox' : null",
    '[attr.aria-expanded]': 'combobox() ? !!listIds() : null',
    '[attr.aria-controls]': 'listIds()',
    '[attr.aria-activedescendant]': 'listIds() && combobox()?.activeId',
  },
})
export class RxgFieldInput {
  /** @internal */
  protected readonly field = inject<RxgField<unknown>>(RxgField);
  /** @internal */
  protected readonly isText = inject<ElementRef<Element>>(ElementRef).nativeElement.localName === 'input';
  /** @internal */
  protected readonly flag = flag;
  /** @internal */
  protected readonly combobox = computed(() => this.field.combobox());
  /** @internal */
  protected readonly listIds = computed(() => this.combobox()?.listIds.join(' ') || null);

  /** @internal */
  protected ariaLabel(): string | undefined {
    return this.field.ariaLabel();
  }

  /** @internal */
  protected describedBy(): string | null {
    return this.field.describedBy();
  }
}
