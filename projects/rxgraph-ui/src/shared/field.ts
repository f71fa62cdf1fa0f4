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

/** A validation error that the control finds by itself. */
export interface RxgFault {
  /** Its key in a form control's `errors`: `maxTags`, `time`, `timeNotOffered` or `tokens`. */
  readonly key: string;
  /** Shown below the control unless `error` is set, and given to Angular's forms and to native ones. */
  readonly message: string;
}

export function provideAsFormControl(type: () => Type<unknown>): Provider[] {
  return [NG_VALUE_ACCESSOR, NG_VALIDATORS].map((provide) => ({
    provide,
    useExisting: forwardRef(type),
    multi: true,
  }));
}

/** The base of controls with a value: their states, their label, and their support for Angular and native forms. */
@Directive({
  host: {
    '[attr.data-disabled]': 'flag(isDisabled())',
    '[attr.data-readonly]': 'flag(readOnly())',
    '[attr.data-invalid]': 'flag(isInvalid())',
    '[attr.data-focus]': 'flag(hasFocus())',
    '[attr.data-empty]': 'flag(isEmpty())',
    '[attr.aria-label]': 'null',
    '(focusin)': 'onFocusIn()',
    '(focusout)': 'onFocusOut($event)',
  },
})
export abstract class RxgField<T>
  extends RxgControl
  implements ControlValueAccessor, Validator, OnInit, DoCheck
{
  /** The control's value; two-way. Setting it from code does not notify an Angular form. */
  abstract readonly value: ModelSignal<T>;
  /** Shown above the control. */
  readonly label = input<string>();
  /** Its name for screen readers, for when it shows no `label`. Set it as `aria-label`. */
  readonly ariaLabel = input<string | undefined>(undefined, { alias: 'aria-label' });
  /** Shown below the control, unless an error takes its place. */
  readonly hint = input<string>();
  /** Shown in place of `hint` while the control is invalid. It overrides the message of `fault()`. */
  readonly error = input<string>();
  /** The `id` of the element that takes the focus, for a `<label for>` of your own. By default it is generated. */
  readonly inputId = input(`${this.uid}-input`);
  /** The name under which a native form submits `formValues()`. With none, nothing is submitted. */
  readonly name = input<string>();
  /** The id of the native form that it belongs to, if it is not inside it. */
  readonly form = input<string>();
  /** Stops the user from focusing or changing it, and leaves it out of a native form's data. */
  readonly disabled = input(false, { transform: booleanAttribute });
  /** Stops the user from changing it. It can still be focused, and a native form still submits it. */
  readonly readOnly = input(false, { transform: booleanAttribute });
  /** Shows it as invalid, with `error` as its message. It does not make a form invalid. */
  readonly invalid = input(false, { transform: booleanAttribute });
  /** Marks it as required for screen readers, and keeps a native form from submitting while it is empty. */
  readonly required = input(false, { transform: booleanAttribute });
  /** The side on which its popup opens, if there is room; `bottom` by default. */
  readonly placement = input<'bottom' | 'top'>('bottom');

  /** Emits when the focus enters the control, but not when it moves between the control's parts. */
  readonly focused = output();
  /** Emits when the focus has left the whole control, after what was being typed has been dealt with. */
  readonly blurred = output();

  private readonly injector = inject(Injector);
  private readonly disabledByForm = signal(false);
  private readonly invalidByForm = signal(false);
  private initial: T | undefined;
  private changed: ((value: T) => void) | undefined;
  private touched: (() => void) | undefined;
  private revalidate: (() => void) | undefined;
  private validatedFaultKey: string | undefined;

  /** @internal */
  protected readonly flag = flag;
  /** @internal */
  readonly hasFocus = signal(false);
  /**
   * Why the last input was refused. It does not make the value invalid.
   * @internal
   */
  protected readonly refusalMessage = signal<string | undefined>(undefined);
  /** Whether it is disabled, by the `disabled` input or by its Angular form control. */
  readonly isDisabled = computed(() => this.disabled() || this.disabledByForm());
  /** Whether the user may change it: it is neither disabled nor read-only. */
  readonly isEditable = computed(() => !this.isDisabled() && !this.readOnly());
  /**
   * Whether it shows as invalid: `invalid` is set, it has a `fault()`, or its form control is invalid and touched.
   */
  readonly isInvalid = computed(() => this.invalid() || this.invalidByForm() || !!this.fault());
  /** Whether it has no value to submit. Text that is still being typed does not count as a value. */
  readonly isEmpty = computed(() => !this.formValues().length);
  /** @internal */
  readonly message = computed(
    () =>
      (this.isInvalid() ? (this.error() ?? this.fault()?.message) : undefined) ??
      this.refusalMessage() ??
      this.hint(),
  );
  /** @internal */
  readonly describedBy = computed(() => (this.message() ? `${this.uid}-message` : null));

  constructor() {
    super();
    effect(() => {
      const key = this.fault()?.key;
      if (key !== this.validatedFaultKey) untracked(() => this.revalidate?.());
    });
  }

  /** What a native form submits under `name`. */
  abstract formValues(): readonly string[];

  /** @internal */
  protected abstract emptyValue(): T;

  /** The validation error that the control finds by itself, if any. Being required and empty is not one. */
  fault(): RxgFault | undefined {
    return undefined;
  }

  /** Focuses the control's text field or button, without scrolling the page. */
  focus(): void {
    this.host.querySelector<HTMLElement>(`[id="${this.inputId()}"]`)?.focus({ preventScroll: true });
  }

  ngOnInit(): void {
    this.initial = this.value();
  }

  /** `NgControl` is looked up here, since it injects this control and injecting it back would be circular. */
  ngDoCheck(): void {
    const control = this.injector.get(NgControl, null, { self: true });
    untracked(() => this.invalidByForm.set(!!control?.invalid && !!control.touched));
  }

  /** For Angular's forms: sets the value without reporting a change. `null` and `undefined` empty the control. */
  writeValue(value: T | null | undefined): void {
    this.value.set(value ?? this.emptyValue());
  }

  /** For Angular's forms: sets the function to call when the user, or a method of the control, edits the value. */
  registerOnChange(changed: (value: T) => void): void {
    this.changed = changed;
  }

  /** For Angular's forms: sets the function to call when the focus has left the control. */
  registerOnTouched(touched: () => void): void {
    this.touched = touched;
  }

  /** For Angular's forms: disables the control. It cannot enable one whose `disabled` input is set. */
  setDisabledState(disabled: boolean): void {
    this.disabledByForm.set(disabled);
  }

  /** For Angular's forms: returns `fault()` as `{ [key]: message }`, or `null` if there is none. */
  validate(): ValidationErrors | null {
    const fault = this.fault();
    this.validatedFaultKey = fault?.key;
    return fault ? { [fault.key]: fault.message } : null;
  }

  /** For Angular's forms: sets the function to call when a fault appears, goes or changes its key. */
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
  protected abstract finishEditing(): void;

  /**
   * A press anywhere in the control, except on an `<input>`, focuses its text field or button.
   * @internal
   */
  protected keepFocus(event: MouseEvent): void {
    if ((event.target as Element).matches('input')) return;
    event.preventDefault();
    this.focus();
  }

  /** @internal */
  protected onFocusIn(): void {
    if (!this.hasFocus()) this.focused.emit();
    untracked(() => this.hasFocus.set(true));
  }

  /** @internal */
  protected onFocusOut({ relatedTarget, target }: FocusEvent): void {
    if (this.host.contains(relatedTarget as Node | null)) return;
    // Deferred: a focused element that change detection removes fires `focusout` before another is focused.
    queueMicrotask(() => {
      if (!(target as Element).isConnected || this.host.matches(':focus-within')) return;
      this.hasFocus.set(false);
      this.finishEditing();
      this.touched?.();
      this.blurred.emit();
    });
  }
}
