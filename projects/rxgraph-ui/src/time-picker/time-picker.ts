import {
  ChangeDetectionStrategy,
  Component,
  computed,
  effect,
  type ElementRef,
  linkedSignal,
  signal,
  viewChild,
  ViewEncapsulation,
} from '@angular/core';
import { Time } from '@internationalized/date';
import { RxgClearTrigger } from '../shared/clear-trigger';
import { isComposing } from '../shared/control';
import { provideAsFormControl } from '../shared/field';
import { RxgFieldBox } from '../shared/field-box';
import { RxgFieldFrame } from '../shared/field-frame';
import { RxgFieldInput } from '../shared/field-input';
import type { ComboboxState, RxgFault } from '../shared/field-state';
import { RxgGlyph } from '../shared/glyph';
import { RxgOptionList } from '../shared/option-list';
import { ActiveOption } from '../shared/options';
import { RxgPopup } from '../shared/popup';
import { AllowedTimes, type RxgTimeUnit } from './allowed-times';
import { type Cell, columnsOf } from './columns';
import { TimeFormat } from './time-format';
import { RxgTimeOptions } from './time-options';

/** A time of day, typed or picked. Text that is no time leaves the value `null` and the control invalid. */
@Component({
  selector: 'rxg-time-picker',
  exportAs: 'rxgTimePicker',
  imports: [RxgClearTrigger, RxgFieldBox, RxgFieldFrame, RxgFieldInput, RxgGlyph, RxgOptionList, RxgPopup],
  providers: provideAsFormControl(() => RxgTimePicker),
  templateUrl: './time-picker.html',
  styleUrl: './time-picker.css',
  host: { 'data-scope': 'time-picker' },
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class RxgTimePicker extends RxgTimeOptions {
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
  /** What the picks since the popup opened have done, which Escape takes back. */
  private picks: { readonly from: Time | null; readonly to: Time } | undefined;

  /** As `HH:MM` or `HH:MM:SS`, and empty with no value. */
  readonly valueAsString = computed(
    () =>
      this.current()
        ?.toString()
        .slice(0, this.withSeconds() ? 8 : 5) ?? '',
  );
  /** Whether `locale` uses a 12-hour clock, in which case the popup has an AM/PM column. */
  readonly is12HourFormat = computed(() => this.timeFormat().is12Hour);

  /** @internal */
  protected readonly text = computed(() => {
    const value = this.current();
    return this.invalidText() ?? (value ? this.timeFormat().format(value) : '');
  });
  /** @internal */
  readonly isOpen = computed(() => this.open() && this.isEditable());
  /** @internal */
  protected readonly columns = computed(() =>
    columnsOf(this.current(), this.timeFormat(), this.allowedTimes(), this.withSeconds()),
  );
  /** @internal */
  protected readonly listIds = computed(() =>
    this.columns().map(({ unit }) => this.ids()?.column?.(unit) ?? `${this.uid}-${unit}`),
  );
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
    effect(() => this.open() || (this.picks = undefined));
  }

  /** The numbers that can be picked in a column, with the time as it is. */
  availableValues(unit: RxgTimeUnit): number[] {
    const cells = this.columns().find((column) => column.unit === unit)?.cells ?? [];
    return cells.filter(({ disabled }) => !disabled).map(({ value }) => value);
  }

  /** `valueAsString` as the one entry that a native form submits, or none with no value. */
  formValues(): readonly string[] {
    return this.current() ? [this.valueAsString()] : [];
  }

  /** A `time` error for text that is not a time, or `timeNotOffered` for a time outside `min`, `max` or `steps`. */
  override fault(): RxgFault | undefined {
    const value = this.current();
    if (this.invalidText() !== undefined)
      return { key: 'time', message: this.words().notATime(this.timeFormat().format(new Time(14, 30))) };
    return value && !this.allowedTimes().has(value)
      ? { key: 'timeNotOffered', message: this.words().timeNotOffered }
      : undefined;
  }

  /** For Angular's forms: sets the time, and discards any typed text. */
  override writeValue(value: Time | null | undefined): void {
    this.invalidText.set(undefined);
    super.writeValue(value);
  }

  /** Empties the text and sets the value to `null`, as the clear button does. */
  clearValue(): void {
    this.setTime(null);
  }

  /** @internal */
  override combobox(): ComboboxState {
    const listIds = this.isOpen() ? this.listIds() : [];
    return { listIds, activeId: this.isOpen() ? this.active.idIn(listIds[this.column()]) : null };
  }

  /** @internal */
  protected discardEdit(): void {
    // Text that is typed and not yet parsed is only in the element, so no binding would replace it.
    this.textInput().nativeElement.value = this.text();
    if (!this.isEditable()) this.open.set(false);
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
    this.picks = undefined;
    this.column.set(0);
    this.open.set(!this.isOpen());
  }

  /** @internal */
  protected pick({ time }: Cell, column: number): void {
    if (!time) return;
    this.picks = { from: this.timeBeforePicks(), to: time };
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
      this.claimKey(event);
      if (this.invalidText() === undefined) this.setTime(this.timeBeforePicks());
      this.open.set(false);
    } else if (key === 'Enter' && cell) this.pick(cell, this.column());
    else if (step)
      this.column.update((column) => Math.min(Math.max(column + step, 0), this.columns().length - 1));
    else if (!this.active.move(key, true)) return;
    event.preventDefault();
    const focused = this.isOpen() && this.active.option();
    if (focused) this.focusChange.emit({ unit: this.columns()[this.column()].unit, value: focused.value });
  }

  /** A time that the app has set since the last pick is not the user's to take back. */
  private timeBeforePicks(): Time | null {
    const { picks } = this;
    return picks && picks.to.toString() === this.current()?.toString() ? picks.from : this.current();
  }

  private parseInput(): void {
    const text = this.textInput().nativeElement.value;
    if (text === this.text()) return;
    const time = text.trim() ? this.timeFormat().parse(text) : null;
    this.setTime(time ?? null, time === undefined ? text : undefined);
  }

  private setTime(time: Time | null, invalidText?: string): void {
    const isNew = time?.toString() !== this.current()?.toString() || invalidText !== this.invalidText();
    // The fault is set before the form is told, so that it validates once, with the new state.
    if (isNew) this.value.set(time);
    this.invalidText.set(invalidText);
    if (isNew) this.commit(time);
    this.textInput().nativeElement.value = this.text();
  }
}
