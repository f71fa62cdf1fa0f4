import { computed, Directive, signal } from '@angular/core';
import { flag } from './control';
import { RxgFieldFocus } from './field-focus';
import type { RxgFieldIds } from './field-options';

/** A validation error that the control finds by itself. */
export interface RxgFault {
  /** Its key in a form control's `errors`: `maxTags`, `time`, `timeNotOffered` or `tokens`. */
  readonly key: string;
  /** Shown below the control unless `error` is set, and given to Angular's forms and to native ones. */
  readonly message: string;
}

/** The state of a list that a control's text field or button opens. */
export interface ComboboxState {
  /** The ids of the lists that show. */
  readonly listIds: readonly string[];
  readonly activeId: string | null;
}

/** The states of a control with a value, which its parts show. */
@Directive({
  host: {
    '[attr.data-disabled]': 'flag(isDisabled())',
    '[attr.data-readonly]': 'flag(readOnly())',
    '[attr.data-invalid]': 'flag(isInvalid())',
    '[attr.data-focus]': 'flag(hasFocus())',
    '[attr.data-empty]': 'flag(isEmpty())',
    '[attr.aria-label]': 'null',
  },
})
export abstract class RxgFieldState<Ids extends RxgFieldIds> extends RxgFieldFocus<Ids> {
  /**
   * Its `data-scope`.
   * @internal
   */
  abstract readonly scope: string;

  /** @internal */
  protected readonly disabledByForm = signal(false);
  /** @internal */
  protected readonly invalidByForm = signal(false);
  /** @internal */
  protected readonly flag = flag;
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
  readonly describedBy = computed(() => this.descriptionIds().join(' ') || null);
  /** @internal */
  readonly labelId = computed(() => this.ids()?.label ?? `${this.uid}-label`);
  /** @internal */
  readonly messageId = computed(() => this.ids()?.message ?? `${this.uid}-message`);

  /** What a native form submits under `name`. */
  abstract formValues(): readonly string[];

  /**
   * Whether its popup shows.
   * @internal
   */
  abstract isOpen(): boolean;

  /**
   * `undefined` if it offers no list.
   * @internal
   */
  combobox(): ComboboxState | undefined {
    return undefined;
  }

  /** The validation error that the control finds by itself, if any. Being required and empty is not one. */
  fault(): RxgFault | undefined {
    return undefined;
  }

  /**
   * The ids of what describes the element that takes the focus.
   * @internal
   */
  protected descriptionIds(): string[] {
    return this.message() ? [this.messageId()] : [];
  }
}
