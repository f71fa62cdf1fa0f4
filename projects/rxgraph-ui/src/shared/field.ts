import {
  afterRenderEffect,
  computed,
  Directive,
  type DoCheck,
  effect,
  ErrorHandler,
  forwardRef,
  inject,
  Injector,
  type ModelSignal,
  type OnInit,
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
import type { RxgFieldIds } from './field-options';
import { RxgFieldState } from './field-state';

/** Makes the control known to Angular's forms, and to its own parts. */
export function provideAsFormControl(type: () => Type<unknown>): Provider[] {
  const useExisting = forwardRef(type);
  return [
    { provide: RxgField, useExisting },
    ...[NG_VALUE_ACCESSOR, NG_VALIDATORS].map((provide) => ({ provide, useExisting, multi: true })),
  ];
}

/** The base of controls with a value: it keeps the value in step with the app, and with Angular and native forms. */
@Directive()
export abstract class RxgField<T, Ids extends RxgFieldIds = RxgFieldIds>
  extends RxgFieldState<Ids>
  implements ControlValueAccessor, Validator, OnInit, DoCheck
{
  /** The control's value; two-way. Setting it from code does not notify an Angular form. */
  abstract readonly value: ModelSignal<T>;
  private readonly injector = inject(Injector);
  private initial: T | undefined;
  private changed: ((value: T) => void) | undefined;
  private touched: (() => void) | undefined;
  private revalidate: (() => void) | undefined;
  private validatedFaultKey: string | undefined;
  private readonly interruptions = signal(0);
  /** The same for equal values, which an app may give back as new objects. */
  private readonly valueKey = computed(() => JSON.stringify(this.formValues()));
  private knownValueKey: string | undefined;
  /** Whether the value has been edited since the form was last told that the focus had left. */
  private hasHeldChange = false;

  /**
   * `value`, or the empty value in place of a blank or of something of the wrong type.
   * @internal
   */
  readonly current = computed(() => {
    const value = this.value();
    return this.faultOfType(value) ? this.emptyValue() : (value ?? this.emptyValue());
  });

  constructor() {
    super();
    effect(() => {
      const key = this.fault()?.key;
      if (key !== this.validatedFaultKey) untracked(() => this.revalidate?.());
    });
    const errorHandler = inject(ErrorHandler);
    effect(() => {
      const value = this.value();
      const advice = (value ?? '') !== '' && this.faultOfType(value);
      if (!advice) return;
      const error = new TypeError(`<rxg-${this.scope}> has the value ${show(value)}. ${advice}`);
      untracked(() => errorHandler.handleError(error));
    });
    effect(() => {
      if (this.valueKey() !== this.knownValueKey) this.interruptEdit();
      this.knownValueKey = this.valueKey();
    });
    effect(() => this.isEditable() || this.interruptEdit());
    afterRenderEffect(() => {
      this.interruptions();
      untracked(() => (this.isDisabled() ? this.loseFocus() : this.restoreFocus()));
    });
  }

  /** @internal */
  protected abstract emptyValue(): T;

  /**
   * What to give instead, if `value` is not of the control's type.
   * @internal
   */
  protected abstract faultOfType(value: unknown): string | false;

  ngOnInit(): void {
    this.initial = this.value();
  }

  /** `NgControl` is looked up here, since it injects this control and injecting it back would be circular. */
  ngDoCheck(): void {
    const control = this.injector.get(NgControl, null, { self: true });
    untracked(() => this.invalidByForm.set(!!control?.invalid && !!control.touched));
  }

  /** For Angular's forms: sets the value without reporting a change, and drops an unfinished edit. `null` empties it. */
  writeValue(value: T | null | undefined): void {
    this.value.set(value ?? this.emptyValue());
    this.hasHeldChange = false;
    this.interruptEdit();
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
    if (disabled) this.interruptEdit();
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
    if (this.changed) this.interruptEdit();
    else this.writeValue(this.initial);
  }

  /**
   * A form control with `updateOn: 'blur'` would miss an edit that is submitted while the focus is still here.
   * @internal
   */
  prepareSubmit(): void {
    const control = this.injector.get(NgControl, null, { self: true })?.control;
    if (this.hasHeldChange && control?.updateOn === 'blur') this.markAsTouched();
  }

  /** @internal */
  protected commit(value: T): void {
    this.value.set(value);
    this.knownValueKey = this.valueKey();
    this.hasHeldChange = true;
    this.changed?.(value);
  }

  /**
   * Drops an unfinished edit, which must reach neither a new value nor a control that is no longer editable.
   * @internal
   */
  protected abstract discardEdit(): void;

  /** @internal */
  protected interruptEdit(): void {
    untracked(() => {
      if (!this.lastFocused) return;
      this.discardEdit();
      this.interruptions.update((count) => count + 1);
    });
  }

  /** @internal */
  protected onFocusLeft(): void {
    // A fieldset can disable it too.
    const isDisabled = this.isDisabled() || !!this.focusTarget()?.matches(':disabled');
    if (isDisabled) this.discardEdit();
    this.finishEditing();
    if (!isDisabled) this.markAsTouched();
  }

  /**
   * Runs when the focus has left the whole control.
   * @internal
   */
  protected abstract finishEditing(): void;

  private markAsTouched(): void {
    this.hasHeldChange = false;
    this.touched?.();
  }
}

function show(value: unknown): string {
  return typeof value === 'string' ? JSON.stringify(value) : String(value);
}
