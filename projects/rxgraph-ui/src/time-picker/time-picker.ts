import {
  booleanAttribute,
  ChangeDetectionStrategy,
  Component,
  computed,
  effect,
  type ElementRef,
  inject,
  input,
  linkedSignal,
  LOCALE_ID,
  model,
  output,
  signal,
  untracked,
  viewChild,
  ViewEncapsulation,
} from '@angular/core';
import { Time } from '@internationalized/date';
import { isComposing } from '../shared/control';
import { provideAsFormControl, type RxgFault, RxgField } from '../shared/field';
import { RxgFieldFrame } from '../shared/field-frame';
import { RxgGlyph } from '../shared/glyph';
import { RxgOptionList } from '../shared/option-list';
import { ActiveOption } from '../shared/options';
import { RxgPopup } from '../shared/popup';
import { AllowedTimes, type RxgTimeSteps, type RxgTimeUnit } from './allowed-times';
import { type Cell, columnsOf } from './columns';
import { TimeFormat } from './time-format';

/** A time of day, typed or picked. Text that is no time leaves the value `null` and the control invalid. */
@Component({
  selector: 'rxg-time-picker',
  exportAs: 'rxgTimePicker',
  imports: [RxgFieldFrame, RxgGlyph, RxgOptionList, RxgPopup],
  providers: provideAsFormControl(() => RxgTimePicker),
  templateUrl: './time-picker.html',
  styleUrl: './time-picker.css',
  host: { 'data-scope': 'time-picker' },
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class RxgTimePicker extends RxgField<Time | null> {
  /**
   * The time, or `null` if the field is empty or its text is not a time; two-way. Typed text is parsed on Enter, on
   * blur and when the popup is toggled.
   */
  readonly value = model<Time | null>(null);
  /**
   * Decides how times are written and parsed, and between 12 and 24 hours. By default it is the app's `LOCALE_ID`.
   */
  readonly locale = input(inject(LOCALE_ID));
  /** Adds seconds to the text and a column for them to the popup; off by default. */
  readonly withSeconds = input(false, { transform: booleanAttribute });
  /** Allows only multiples for each unit, such as `{ minute: 15 }`; 1 by default. Any other time is invalid. */
  readonly steps = input<RxgTimeSteps>({});
  /** The earliest time allowed, inclusive. If it is after `max`, the range runs through midnight. */
  readonly min = input<Time>();
  /** The latest time allowed, inclusive. A later one cannot be picked, and is invalid if typed. */
  readonly max = input<Time>();
  /** Shown while the text field is empty. */
  readonly placeholder = input('');
  /** Whether the popup is open; two-way. A disabled or read-only picker shows none regardless. */
  readonly open = model(false);
  /** Emits the highlighted cell after each key that opens the popup or moves within it. */
  readonly focusChange = output<{ readonly unit: RxgTimeUnit; readonly value: number }>();

  private readonly textInput = viewChild.required<ElementRef<HTMLInputElement>>('textInput');
  private readonly timeFormat = computed(() => new TimeFormat(this.locale(), this.withSeconds()));
  private readonly allowedTimes = computed(
    () => new AllowedTimes(this.min(), this.max(), this.steps(), this.withSeconds()),
  );
  /** Text that could not be parsed. It is kept until the value changes. */
  private readonly invalidText = linkedSignal<Time | null, string | undefined>({
    source: this.value,
    computation: () => undefined,
  });
  private valueAtOpen: Time | null = null;

  /** As `HH:MM` or `HH:MM:SS`, and empty with no value. */
  readonly valueAsString = computed(
    () =>
      this.value()
        ?.toString()
        .slice(0, this.withSeconds() ? 8 : 5) ?? '',
  );
  /** Whether `locale` uses a 12-hour clock, in which case the popup has an AM/PM column. */
  readonly is12HourFormat = computed(() => this.timeFormat().is12Hour);

  /** @internal */
  protected readonly text = computed(() => {
    const value = this.value();
    return this.invalidText() ?? (value ? this.timeFormat().format(value) : '');
  });
  /** @internal */
  protected readonly isOpen = computed(() => this.open() && this.isEditable());
  /** @internal */
  protected readonly columns = computed(() =>
    columnsOf(this.value(), this.timeFormat(), this.allowedTimes(), this.withSeconds()),
  );
  /** @internal */
  protected readonly listIds = computed(() => this.columns().map(({ unit }) => `${this.uid}-${unit}`));
  /** @internal */
  protected readonly column = signal(0);
  /** @internal */
  protected readonly active = new ActiveOption(
    () => this.columns()[this.column()]?.cells ?? [],
    (cells) => this.startOf(cells),
  );
  /** @internal */
  protected readonly isSelected = ({ selected }: Cell): boolean => selected;

  constructor() {
    super();
    effect(() => this.open() && (this.valueAtOpen = untracked(this.value)));
  }

  /** The numbers that can be picked in a column, with the time as it is. */
  availableValues(unit: RxgTimeUnit): number[] {
    const cells = this.columns().find((column) => column.unit === unit)?.cells ?? [];
    return cells.filter(({ disabled }) => !disabled).map(({ value }) => value);
  }

  /** `valueAsString` as the one entry that a native form submits, or none with no value. */
  formValues(): readonly string[] {
    return this.value() ? [this.valueAsString()] : [];
  }

  /** A `time` error for text that is not a time, or `timeNotOffered` for a time outside `min`, `max` or `steps`. */
  override fault(): RxgFault | undefined {
    const value = this.value();
    if (this.invalidText() !== undefined)
      return { key: 'time', message: this.words().notATime(this.timeFormat().format(new Time(14, 30))) };
    return value && !this.allowedTimes().has(value)
      ? { key: 'timeNotOffered', message: this.words().timeNotOffered }
      : undefined;
  }

  /** For Angular's forms: sets the time, and discards any typed text. */
  override writeValue(value: Time | null | undefined): void {
    super.writeValue(value);
    this.invalidText.set(undefined);
    // Text that is typed and not yet parsed is only in the element, so no binding would replace it.
    const textInput = this.host.querySelector<HTMLInputElement>('[data-part=input]');
    if (textInput?.value) textInput.value = this.text();
  }

  /** Empties the text and sets the value to `null`, as the clear button does. */
  clearValue(): void {
    this.setTime(null);
  }

  /** @internal */
  protected emptyValue(): null {
    return null;
  }

  /** @internal */
  protected startOf(cells: readonly Cell[]): number {
    const selected = cells.findIndex(this.isSelected);
    return selected >= 0 ? selected : cells.findIndex(({ disabled }) => !disabled);
  }

  /** @internal */
  protected finishEditing(): void {
    this.parseInput();
    this.open.set(false);
  }

  /** @internal */
  protected toggle(): void {
    this.parseInput();
    this.valueAtOpen = this.value();
    this.column.set(0);
    this.open.set(!this.isOpen());
  }

  /** @internal */
  protected pick({ time }: Cell, column: number): void {
    if (!time) return;
    this.setTime(time);
    if (column === this.columns().length - 1) this.open.set(false);
    else this.column.set(column + 1);
  }

  /** @internal */
  protected onKey(event: KeyboardEvent): void {
    if (isComposing(event) || !this.isEditable()) return;
    const { key } = event;
    // A time is written from left to right in every script, and so are the columns.
    const [cell, step] = [this.active.option(), +(key === 'ArrowRight') - +(key === 'ArrowLeft')];
    if (!this.isOpen()) {
      // Enter goes on to submit a form, with the time that has just been parsed.
      if (key === 'Enter') this.parseInput();
      if (key !== 'ArrowDown' && key !== 'ArrowUp') return;
      this.toggle();
    } else if (key === 'Escape') {
      if (this.invalidText() === undefined) this.setTime(this.valueAtOpen);
      this.open.set(false);
    } else if (key === 'Enter' && cell) this.pick(cell, this.column());
    else if (step)
      this.column.update((column) => Math.min(Math.max(column + step, 0), this.columns().length - 1));
    else if (!this.active.move(key, true)) return;
    event.preventDefault();
    const focused = this.isOpen() && this.active.option();
    if (focused) this.focusChange.emit({ unit: this.columns()[this.column()].unit, value: focused.value });
  }

  private parseInput(): void {
    const text = this.textInput().nativeElement.value;
    if (text === this.text()) return;
    const time = text.trim() ? this.timeFormat().parse(text) : null;
    this.setTime(time ?? null, time === undefined ? text : undefined);
  }

  private setTime(time: Time | null, invalidText?: string): void {
    const isNew = time?.toString() !== this.value()?.toString() || invalidText !== this.invalidText();
    // The fault is set before the form is told, so that it validates once, with the new state.
    this.value.set(isNew ? time : this.value());
    this.invalidText.set(invalidText);
    if (isNew) this.commit(time);
    this.textInput().nativeElement.value = this.text();
  }
}
