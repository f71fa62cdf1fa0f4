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
  host: { '(keydown)': "$event.key === 'Enter' ? catchUp() : null" },
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class RxgFieldFrame<T> {
  readonly field = input.required<RxgField<T>>();
  readonly scope = input.required<string>();

  protected readonly flag = flag;
  private readonly verdict = viewChild.required<ElementRef<HTMLInputElement>>('verdict');

  private readonly detector = inject(ChangeDetectorRef);

  constructor() {
    afterRenderEffect(() => this.judge());
    afterRenderEffect((onCleanup) => {
      const [field, { form }] = [this.field(), this.verdict().nativeElement];
      const ending = new AbortController();
      const { signal } = ending;
      const blurs = field.blurred.subscribe(() => this.catchUp());
      // Read so that another form gets the listeners.
      field.form();
      form?.addEventListener('submit', () => this.catchUp(), { signal, capture: true });
      form?.addEventListener('reset', (event) => event.defaultPrevented || field.reset(), { signal });
      onCleanup(() => (ending.abort(), blurs.unsubscribe()));
    });
  }

  /** The very key or tap that changes the value may submit the form, which does not wait for the next check. */
  protected catchUp(): void {
    this.detector.detectChanges();
    this.judge();
  }

  private judge(): void {
    const field = this.field();
    const missing = field.required() && field.isEmpty() ? field.words().required : '';
    this.verdict().nativeElement.setCustomValidity(field.fault()?.message ?? missing);
  }
}
