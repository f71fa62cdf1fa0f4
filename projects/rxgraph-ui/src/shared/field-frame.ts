import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  ChangeDetectorRef,
  Component,
  type ElementRef,
  inject,
  input,
  viewChild,
  ViewEncapsulation,
} from '@angular/core';
import { flag } from './control';
import type { RxgField } from './field';

/** Wraps every control that has a value, adding its label, its message, and the inputs that a native form reads. */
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
    <!-- Browsers do not validate hidden inputs, so this one carries the control's validity. -->
    <input
      #validityInput
      data-part="verdict"
      tabindex="-1"
      aria-hidden="true"
      [attr.form]="of.form()"
      [disabled]="!of.isEditable()"
      (focus)="of.focus()"
    />
  `,
  styleUrl: './shared.css',
  host: { '(keydown)': "$event.key === 'Enter' ? syncWithForm() : null" },
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class RxgFieldFrame<T> {
  readonly field = input.required<RxgField<T>>();
  readonly scope = input.required<string>();

  protected readonly flag = flag;
  private readonly validityInput = viewChild.required<ElementRef<HTMLInputElement>>('validityInput');

  private readonly detector = inject(ChangeDetectorRef);

  constructor() {
    afterRenderEffect(() => this.updateValidity());
    afterRenderEffect((onCleanup) => {
      const [field, { form }] = [this.field(), this.validityInput().nativeElement];
      const listeners = new AbortController();
      const { signal } = listeners;
      const blurs = field.blurred.subscribe(() => this.syncWithForm());
      // Tracked, so that the listeners move when the `form` input changes.
      field.form();
      form?.addEventListener('submit', () => this.syncWithForm(), { signal, capture: true });
      form?.addEventListener('reset', (event) => event.defaultPrevented || field.reset(), { signal });
      onCleanup(() => (listeners.abort(), blurs.unsubscribe()));
    });
  }

  /** The key or tap that changes the value may also submit the form, before change detection has run. */
  protected syncWithForm(): void {
    this.detector.detectChanges();
    this.updateValidity();
  }

  private updateValidity(): void {
    const field = this.field();
    const missing = field.required() && field.isEmpty() ? field.words().required : '';
    this.validityInput().nativeElement.setCustomValidity(field.fault()?.message ?? missing);
  }
}
