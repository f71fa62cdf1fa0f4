import { booleanAttribute, Directive, inject, input, LOCALE_ID, model, output } from '@angular/core';
import type { Time } from '@internationalized/date';
import { RxgField } from '../shared/field';
import type { RxgFieldIds } from '../shared/field-options';
import { orDefault } from '../shared/or-default';
import type { RxgTimeSteps, RxgTimeUnit } from './allowed-times';

/** Ids for the parts of a time picker. */
export interface RxgTimePickerIds extends RxgFieldIds {
  /** The button that opens the popup. */
  readonly trigger?: string;
  /** The list of each column. */
  readonly column?: (unit: RxgTimeUnit) => string;
}

/** The inputs and outputs of `<rxg-time-picker>`. */
@Directive()
export abstract class RxgTimeOptions extends RxgField<Time | null, RxgTimePickerIds> {
  /**
   * The time, or `null` if the field is empty or its text is not a time; two-way. Typed text is parsed on Enter, on
   * blur and when the popup is toggled.
   */
  readonly value = model<Time | null>(null);
  /**
   * Decides how times are written and parsed, and between 12 and 24 hours. By default it is the app's `LOCALE_ID`.
   */
  readonly locale = input(inject(LOCALE_ID), { transform: orDefault(inject(LOCALE_ID)) });
  /** Adds seconds to the text and a column for them to the popup; off by default. */
  readonly withSeconds = input(false, { transform: booleanAttribute });
  /** Allows only multiples for each unit, such as `{ minute: 15 }`; 1 by default. Any other time is invalid. */
  readonly steps = input({}, { transform: orDefault<RxgTimeSteps>({}) });
  /** The earliest time allowed, inclusive. If it is after `max`, the range runs through midnight. */
  readonly min = input<Time>();
  /** The latest time allowed, inclusive. A later one cannot be picked, and is invalid if typed. */
  readonly max = input<Time>();
  /** Shown while the text field is empty. */
  readonly placeholder = input('', { transform: orDefault('') });
  /** Whether the popup is open; two-way. A disabled or read-only picker shows none regardless. */
  readonly open = model(false);
  /** Emits the highlighted cell after each key that opens the popup or moves within it. */
  readonly focusChange = output<{ readonly unit: RxgTimeUnit; readonly value: number }>();

  /** @internal */
  readonly scope = 'time-picker';

  /** @internal */
  protected emptyValue(): null {
    return null;
  }

  /**
   * Not `instanceof`, since the app may have another copy of the library.
   * @internal
   */
  protected faultOfType(value: unknown): string | false {
    const { hour, set } = (value ?? {}) as Partial<Time>;
    const isTime = typeof hour === 'number' && typeof set === 'function';
    return !isTime && 'Give it a Time of @internationalized/date, such as parseTime("09:30"), or null.';
  }
}
