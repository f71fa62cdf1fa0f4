import {
  booleanAttribute,
  computed,
  Directive,
  type DoCheck,
  effect,
  forwardRef,
  inject,
  Injector,
  input,
  type ModelSignal,
  type OnInit,
  output,
  type Provider,
  signal,
  type Type,
  untracked,
} from '@angular/core';
import {
  type ControlValueAccessor,
  NG_VALIDATORS,
  NG_VALUE_ACCESSOR,
  NgControl,
  type ValidationErrors,
  type Validator,
} from '@angular/forms';
import { flag, RxgControl } from './control';

/** Something wrong that the control itself can tell. `key` names it among a form control's errors. */
export interface RxgFault {
  readonly key: string;
  readonly message: string;
}

export function provideAsFormControl(type: () => Type<unknown>): Provider[] {
  return [NG_VALUE_ACCESSOR, NG_VALIDATORS].map((provide) => ({
    provide,
    useExisting: forwardRef(type),
    multi: true,
  }));
}

/** What every control with a value has: its states, its label, and its part in Angular's forms and in native ones. */
@Directive({
  host: {
    '[attr.data-disabled]': 'flag(isDisabled())',
    '[attr.data-readonly]': 'flag(readOnly())',
    '[attr.data-invalid]': 'flag(isInvalid())',
    '[attr.data-focus]': 'flag(hasFocus())',
    '[attr.data-empty]': 'flag(isEmpty())',
    '[attr.aria-label]': 'null',
    '(focusin)': 'enter()',
    '(focusout)': 'leave($event)',
  },
})
export abstract class RxgField<T>
  extends RxgControl
  implements ControlValueAccessor, Validator, OnInit, DoCheck
{
  abstract readonly value: ModelSignal<T>;
  /** Shown above the control. */
  readonly label = input<string>();
  /** Its name where it shows no label. */
  readonly ariaLabel = input<string | undefined>(undefined, { alias: 'aria-label' });
  /** Shown below the control. */
  readonly hint = input<string>();
  /** Shown instead while it is invalid. */
  readonly error = input<string>();
  /** For a label of your own to point at. */
  readonly inputId = input(`${this.uid}-input`);
  readonly name = input<string>();
  /** The id of the native form that it belongs to, if it is not inside it. */
  readonly form = input<string>();
  readonly disabled = input(false, { transform: booleanAttribute });
  readonly readOnly = input(false, { transform: booleanAttribute });
  readonly invalid = input(false, { transform: booleanAttribute });
  readonly required = input(false, { transform: booleanAttribute });
  /** The side on which its popup opens, if there is room. */
  readonly placement = input<'bottom' | 'top'>('bottom');

  /** The focus has come into the control, and has left it. */
  readonly focused = output();
  readonly blurred = output();

  private readonly injector = inject(Injector);
  private readonly disabledByForm = signal(false);
  private readonly invalidByForm = signal(false);
  private initial: T | undefined;
  private changed: ((value: T) => void) | undefined;
  private touched: (() => void) | undefined;
  private revalidate: (() => void) | undefined;
  private validated: string | undefined;

  /** @internal */
  protected readonly flag = flag;
  /** @internal */
  readonly hasFocus = signal(false);
  /**
   * Why the last input was not taken. It does not make the value invalid.
   * @internal
   */
  protected readonly notice = signal<string | undefined>(undefined);
  readonly isDisabled = computed(() => this.disabled() || this.disabledByForm());
  /** Whether the user may change it. */
  readonly isEditable = computed(() => !this.isDisabled() && !this.readOnly());
  readonly isInvalid = computed(() => this.invalid() || this.invalidByForm() || !!this.fault());
  readonly isEmpty = computed(() => !this.formValues().length);
  /** @internal */
  readonly message = computed(
    () =>
      (this.isInvalid() ? (this.error() ?? this.fault()?.message) : undefined) ??
      this.notice() ??
      this.hint(),
  );
  /** @internal */
  readonly describedBy = computed(() => (this.message() ? `${this.uid}-message` : null));

  constructor() {
    super();
    effect(() => {
      const key = this.fault()?.key;
      if (key !== this.validated) untracked(() => this.revalidate?.());
    });
  }

  /** What a native form submits under `name`. */
  abstract formValues(): readonly string[];

  /** @internal */
  protected abstract emptyValue(): T;

  fault(): RxgFault | undefined {
    return undefined;
  }

  focus(): void {
    this.host.querySelector<HTMLElement>(`[id="${this.inputId()}"]`)?.focus({ preventScroll: true });
  }

  ngOnInit(): void {
    this.initial = this.value();
  }

  /** Asked for late, since the form's directive asks for this one. */
  ngDoCheck(): void {
    const control = this.injector.get(NgControl, null, { self: true });
    untracked(() => this.invalidByForm.set(!!control?.invalid && !!control.touched));
  }

  writeValue(value: T | null | undefined): void {
    this.value.set(value ?? this.emptyValue());
  }

  registerOnChange(changed: (value: T) => void): void {
    this.changed = changed;
  }

  registerOnTouched(touched: () => void): void {
    this.touched = touched;
  }

  setDisabledState(disabled: boolean): void {
    this.disabledByForm.set(disabled);
  }

  validate(): ValidationErrors | null {
    const fault = this.fault();
    this.validated = fault?.key;
    return fault ? { [fault.key]: fault.message } : null;
  }

  registerOnValidatorChange(revalidate: () => void): void {
    this.revalidate = revalidate;
  }

  /** @internal */
  reset(): void {
    // An Angular form resets its controls itself.
    if (!this.changed) this.writeValue(this.initial);
  }

  /** @internal */
  protected commit(value: T): void {
    this.value.set(value);
    this.changed?.(value);
  }

  /**
   * Runs when the focus has left the whole control.
   * @internal
   */
  protected abstract finish(): void;

  /**
   * A press anywhere in the control but on a text field puts the focus on its main part.
   * @internal
   */
  protected keepFocus(event: MouseEvent): void {
    if ((event.target as Element).matches('input')) return;
    event.preventDefault();
    this.focus();
  }

  /** @internal */
  protected enter(): void {
    if (!this.hasFocus()) this.focused.emit();
    untracked(() => this.hasFocus.set(true));
  }

  /** @internal */
  protected leave({ relatedTarget, target }: FocusEvent): void {
    if (this.host.contains(relatedTarget as Node | null)) return;
    // A part that is removed while it has the focus loses it in the middle of a check, and another takes it after.
    queueMicrotask(() => {
      if (!(target as Element).isConnected || this.host.matches(':focus-within')) return;
      this.hasFocus.set(false);
      this.finish();
      this.touched?.();
      this.blurred.emit();
    });
  }
}
