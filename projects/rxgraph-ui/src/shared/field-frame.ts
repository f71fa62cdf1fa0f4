import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  type ElementRef,
  input,
  viewChild,
  ViewEncapsulation,
} from '@angular/core';
import { flag } from './control';
import type { RxgField } from './field';

/** What goes round every control with a value: its label, its message, and what a native form reads. */
@Component({
  selector: 'rxg-field-frame',
  template: `
    @let of = field();
    @if (of.label()) {
      <label
        data-part="label"
        [attr.data-scope]="scope()"
        [id]="of.uid + '-label'"
        [for]="of.inputId()"
        [attr.data-disabled]="flag(of.isDisabled())"
        [attr.data-invalid]="flag(of.isInvalid())"
        [attr.data-readonly]="flag(of.readOnly())"
        [attr.data-required]="flag(of.required())"
        >{{ of.label() }}</label
      >
    }
    <ng-content />
    <div data-part="message" aria-live="polite" [attr.data-scope]="scope()" [id]="of.uid + '-message'">
      {{ of.message() }}
    </div>
    @for (value of of.name() ? of.formValues() : []; track $index) {
      <input
        type="hidden"
        data-part="hidden-input"
        [attr.data-scope]="scope()"
        [name]="of.name()"
        [attr.form]="of.form()"
        [value]="value"
        [disabled]="of.isDisabled()"
      />
    }
    <!-- A browser checks no hidden input, so this one carries the verdict. -->
    <input
      #verdict
      data-part="verdict"
      tabindex="-1"
      aria-hidden="true"
      [attr.form]="of.form()"
      [disabled]="!of.isEditable()"
      (focus)="of.focus()"
    />
  `,
  styleUrl: './shared.css',
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class RxgFieldFrame<T> {
  readonly field = input.required<RxgField<T>>();
  readonly scope = input.required<string>();

  protected readonly flag = flag;
  private readonly verdict = viewChild.required<ElementRef<HTMLInputElement>>('verdict');

  constructor() {
    afterRenderEffect((onCleanup) => {
      const [field, { nativeElement: verdict }] = [this.field(), this.verdict()];
      const { form } = verdict;
      const reset = () => field.reset();
      verdict.setCustomValidity(
        field.fault()?.message ?? (field.required() && field.isEmpty() ? field.words().required : ''),
      );
      form?.addEventListener('reset', reset);
      onCleanup(() => form?.removeEventListener('reset', reset));
    });
  }
}
