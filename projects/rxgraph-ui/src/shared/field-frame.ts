import { NgTemplateOutlet } from '@angular/common';
import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  ChangeDetectorRef,
  Component,
  type ElementRef,
  inject,
  input,
  type TemplateRef,
  viewChild,
  ViewEncapsulation,
} from '@angular/core';
import { flag, isComposing } from './control';
import { RxgField } from './field';

/** Wraps every control that has a value, adding its label, its message, and the inputs that a native form reads. */
@Component({
  selector: 'rxg-field-frame',
  imports: [NgTemplateOutlet],
  template: `
    @if (field.label()) {
      <label
        data-part="label"
        [attr.data-scope]="field.scope"
        [id]="field.labelId()"
        [for]="field.focusTargetId()"
        [attr.data-disabled]="flag(field.isDisabled())"
        [attr.data-invalid]="flag(field.isInvalid())"
        [attr.data-readonly]="flag(field.readOnly())"
        [attr.data-required]="flag(field.required())"
      >
        @if (labelTemplate(); as template) {
          <ng-container *ngTemplateOutlet="template; context: { $implicit: field.label() }" />
        } @else {
          <ng-container>{{ field.label() }}</ng-container>
        }
      </label>
    }
    <ng-content />
    <div data-part="message" aria-live="polite" [attr.data-scope]="field.scope" [id]="field.messageId()">
      {{ field.message() }}
    </div>
    @for (value of field.name() ? field.formValues() : []; track $index) {
      <input
        type="hidden"
        data-part="hidden-input"
        [attr.data-scope]="field.scope"
        [attr.id]="field.ids()?.hiddenInput?.($index)"
        [name]="field.name()"
        [attr.form]="field.form()"
        [value]="value"
        [disabled]="field.isDisabled()"
      />
    }
    <!-- Browsers do not validate hidden inputs, so this one carries the control's validity. -->
    <input
      #validityInput
      data-part="verdict"
      tabindex="-1"
      aria-hidden="true"
      [attr.form]="field.form()"
      [disabled]="!field.isEditable()"
      (focus)="field.focus()"
    />
  `,
  styleUrl: './shared.css',
  host: { '(keydown)': 'onKey($event)' },
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class RxgFieldFrame {
  readonly labelTemplate = input<TemplateRef<unknown>>();

  protected readonly field = inject<RxgField<unknown>>(RxgField);
  protected readonly flag = flag;
  private readonly validityInput = viewChild.required<ElementRef<HTMLInputElement>>('validityInput');

  private readonly detector = inject(ChangeDetectorRef);

  constructor() {
    afterRenderEffect(() => this.updateValidity());
    afterRenderEffect((onCleanup) => {
      const [field, { form }] = [this.field, this.validityInput().nativeElement];
      const listeners = new AbortController();
      const { signal } = listeners;
      const blurs = field.blurred.subscribe(() => this.syncWithForm());
      // Tracked, so that the listeners move when the `form` input changes.
      field.form();
      form?.addEventListener('submit', () => (field.prepareSubmit(), this.syncWithForm()), {
        signal,
        capture: true,
      });
      form?.addEventListener('reset', (event) => event.defaultPrevented || field.reset(), { signal });
      onCleanup(() => (listeners.abort(), blurs.unsubscribe()));
    });
  }

  protected onKey(event: KeyboardEvent): void {
    if (event.key !== 'Enter' || isComposing(event)) return;
    if (!event.defaultPrevented) this.field.prepareSubmit();
    this.syncWithForm();
  }

  /** The key or tap that changes the value may also submit the form, before change detection has run. */
  private syncWithForm(): void {
    this.detector.detectChanges();
    this.updateValidity();
  }

  private updateValidity(): void {
    const { field } = this;
    const missing = field.required() && field.isEmpty() ? field.words().required : '';
    this.validityInput().nativeElement.setCustomValidity(field.fault()?.message ?? missing);
  }
}
