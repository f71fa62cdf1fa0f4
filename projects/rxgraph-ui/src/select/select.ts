import { NgTemplateOutlet } from '@angular/common';
import {
  afterRenderEffect,
  booleanAttribute,
  ChangeDetectionStrategy,
  Component,
  computed,
  type ElementRef,
  input,
  model,
  numberAttribute,
  signal,
  untracked,
  viewChild,
  ViewEncapsulation,
} from '@angular/core';
import { RxgChip } from '../shared/chip';
import { isComposing } from '../shared/control';
import { provideAsFormControl, RxgField } from '../shared/field';
import { RxgFieldBox } from '../shared/field-box';
import { RxgFieldFrame } from '../shared/field-frame';
import { RxgFieldInput } from '../shared/field-input';
import type { ComboboxState } from '../shared/field-state';
import { RxgGlyph } from '../shared/glyph';
import { RxgOptionList } from '../shared/option-list';
import { ActiveOption, normalizeForSearch, type RxgOption } from '../shared/options';
import { orDefault } from '../shared/or-default';
import { RxgPopup } from '../shared/popup';

/** An option of a select. */
export interface RxgSelectItem extends RxgOption {
  /** What the select's `value` holds when this option is chosen. It should be unique among the options. */
  readonly value: string;
}

/** Letters typed within this many milliseconds of each other form one typeahead search. */
const TYPEAHEAD_MS = 600;

const isEnabled = ({ disabled }: RxgOption) => !disabled;

/** Picks one value, or with `multiple` a list of them. */
@Component({
  selector: 'rxg-select',
  exportAs: 'rxgSelect',
  imports: [
    NgTemplateOutlet,
    RxgChip,
    RxgFieldBox,
    RxgFieldFrame,
    RxgFieldInput,
    RxgGlyph,
    RxgOptionList,
    RxgPopup,
  ],
  providers: provideAsFormControl(() => RxgSelect),
  templateUrl: './select.html',
  styleUrl: './select.css',
  host: { 'data-scope': 'select', '[attr.data-size]': 'size()', '[attr.data-variant]': 'variant()' },
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class RxgSelect<
  Value extends string | readonly string[] | null = string | null,
> extends RxgField<Value> {
  /**
   * The chosen option's `value` or `null`, or with `multiple` an array of them; two-way. A value that matches no
   * option is shown as its own label.
   */
  readonly value = model(null as Value);
  /** The options, in the order shown. Only the rows in view are rendered, so the list can be long. */
  readonly items = input.required({ transform: orDefault<readonly RxgSelectItem[]>([]) });
  /** Shown while nothing is chosen. */
  readonly placeholder = input('', { transform: orDefault('') });
  /** Lets the user choose several options, which show as chips, and makes `value` an array; off by default. */
  readonly multiple = input(false, { transform: booleanAttribute });
  /** Whether typing filters the options by label, ignoring case and accents. If not, it jumps to a match. */
  readonly searchable = input(false, { transform: booleanAttribute });
  /** With `multiple`, how many chips show before the rest become a count; 2 by default. */
  readonly maxVisibleChips = input(2, { transform: (count: unknown) => numberAttribute(count, 2) });
  /** `ghost` has no border or background unless it is hovered, focused or invalid; `outline` by default. */
  readonly variant = input<'outline' | 'ghost'>('outline');
  /** Its height and font size; `md` by default. */
  readonly size = input<'sm' | 'md' | 'lg'>('md');
  /** Whether the list of options is open; two-way. A disabled or read-only select shows none regardless. */
  readonly open = model(false);

  private readonly byValue = computed(() => new Map(this.items().map((item) => [item.value, item])));
  private readonly labels = computed(() => this.items().map(({ label }) => normalizeForSearch(label)));
  private readonly searchInput = viewChild<ElementRef<HTMLInputElement>>('box');
  private typeahead = { text: '', at: 0 };

  /** @internal */
  readonly scope = 'select';
  /** @internal */
  protected readonly listId = `${this.uid}-list`;
  /**
   * `undefined` until something is typed.
   * @internal
   */
  protected readonly search = signal<string | undefined>(undefined);
  /**
   * A value that matches no option is its own label.
   * @internal
   */
  protected readonly chosen = computed(() =>
    this.formValues().map((value): RxgSelectItem => this.byValue().get(value) ?? { value, label: value }),
  );
  /** @internal */
  protected readonly chosenLabel = computed(() =>
    this.multiple() ? '' : (this.chosen().at(0)?.label ?? ''),
  );
  /** @internal */
  protected readonly isChosen = computed(() => {
    const values = new Set(this.formValues());
    return ({ value }: RxgSelectItem) => values.has(value);
  });
  /** @internal */
  protected readonly options = computed(() => {
    const search = normalizeForSearch(this.search() ?? '').trim();
    return search ? this.items().filter((_, i) => this.labels()[i].includes(search)) : this.items();
  });
  /** @internal */
  protected readonly active = new ActiveOption(this.options, (options, previous) => {
    const kept = options.findIndex(({ value }) => value === previous?.value);
    return kept >= 0 ? kept : options.findIndex(isEnabled);
  });
  /** @internal */
  readonly isOpen = computed(() => this.open() && this.isEditable());

  constructor() {
    super();
    afterRenderEffect(() => {
      this.chosenLabel();
      untracked(() => this.search() === undefined && this.selectLabel());
    });
  }

  /** The chosen values, as a native form submits them. `''` counts only if an option has that value. */
  formValues(): readonly string[] {
    const value: string | readonly string[] | null = this.value();
    // A new form control often holds '', which is no choice unless an option says so.
    return value === '' && !this.byValue().has('') ? [] : [value ?? []].flat();
  }

  /** @internal */
  override combobox(): ComboboxState {
    const isListed = this.isOpen() && this.options().length > 0;
    return { listIds: isListed ? [this.listId] : [], activeId: this.active.idIn(this.listId) };
  }

  /** @internal */
  protected override descriptionIds(): string[] {
    return [...(this.multiple() ? [`${this.uid}-chosen`] : []), ...super.descriptionIds()];
  }

  /**
   * Any value is shown, as its own label if need be.
   * @internal
   */
  protected faultOfType(): false {
    return false;
  }

  /** @internal */
  protected discardEdit(): void {
    if (this.isEditable()) this.endSearch();
    else this.close();
  }

  /** @internal */
  protected emptyValue(): Value {
    return (this.multiple() ? [] : null) as Value;
  }

  /** @internal */
  protected finishEditing(): void {
    if (this.search() === '' && !this.multiple() && !this.isEmpty()) this.commit(this.emptyValue());
    this.close();
  }

  /** @internal */
  protected toggle(): void {
    // A fieldset can disable it too.
    if (this.host.querySelector('[role=combobox]:disabled')) return;
    this.focus();
    if (this.search() === undefined) this.selectLabel();
    if (this.isOpen() && !this.search()) this.close();
    else this.show();
  }

  /** @internal */
  protected filter(text: string): void {
    this.search.set(text);
    this.active.index.set(this.options().findIndex(isEnabled));
    this.open.set(true);
  }

  /** @internal */
  protected pick({ value }: RxgSelectItem): void {
    const values = this.formValues();
    const toggled = values.includes(value) ? values.filter((other) => other !== value) : [...values, value];
    if (this.multiple() || value !== values[0]) this.commit((this.multiple() ? toggled : value) as Value);
    if (this.multiple()) this.endSearch();
    else this.close();
  }

  /** @internal */
  protected onKey(event: KeyboardEvent): void {
    if (!isComposing(event) && this.isEditable() && this.handle(event)) event.preventDefault();
  }

  private close(): void {
    this.open.set(false);
    this.endSearch();
  }

  private endSearch(): void {
    this.search.set(undefined);
    this.selectLabel();
  }

  /** Selects the label in the text field, so that typing starts a new search. The next key may come before rendering. */
  private selectLabel(): void {
    const input = this.searchInput()?.nativeElement;
    if (!input || !this.hasFocus()) return;
    input.value = this.chosenLabel();
    input.setSelectionRange(0, input.value.length);
  }

  private handle(event: KeyboardEvent): boolean {
    const { key, altKey, ctrlKey, metaKey } = event;
    const [isOpen, isSearchable, option] = [this.isOpen(), this.searchable(), this.active.option()];
    const isTypeaheadKey =
      key.length === 1 && (key !== ' ' || event.timeStamp - this.typeahead.at < TYPEAHEAD_MS);
    if (isOpen && key === 'Escape') this.claimKey(event);
    if (!isSearchable && isTypeaheadKey && !ctrlKey && !metaKey && !altKey) return this.typeAhead(event);
    if (key === 'Backspace' && !event.repeat && this.multiple() && !this.search() && !this.isEmpty())
      this.pick(this.chosen()[this.chosen().length - 1]);
    else if (isOpen && (key === 'Escape' || (altKey && key === 'ArrowUp'))) this.close();
    else if (isOpen && (key === 'Enter' || (key === ' ' && !isSearchable)))
      void (option && !option.disabled && this.pick(option));
    else if (isOpen) return this.active.move(key, !isSearchable);
    else if (/^Arrow(Up|Down)$/.test(key) || (!isSearchable && /^(Enter| |Home|End)$/.test(key)))
      this.show(key);
    else return false;
    return true;
  }

  private show(key = ''): void {
    const chosen = this.options().findIndex(this.isChosen());
    this.open.set(this.isEditable());
    if (key === 'Home' || key === 'End') this.active.move(key, true);
    else if (chosen >= 0) this.active.index.set(chosen);
  }

  private typeAhead({ key, timeStamp }: KeyboardEvent): boolean {
    const text =
      (timeStamp - this.typeahead.at < TYPEAHEAD_MS ? this.typeahead.text : '') + normalizeForSearch(key);
    this.typeahead = { text, at: timeStamp };
    // Repeating one letter cycles through the options that start with it.
    const cycles = new Set(text).size === 1;
    const from = this.isOpen() ? this.active.index() + (cycles ? 1 : 0) : 0;
    const starts = (label: string, i: number) =>
      label.startsWith(cycles ? text[0] : text) && !this.items()[i].disabled;
    const later = this.labels().findIndex((label, i) => i >= from && starts(label, i));
    const index = later >= 0 ? later : this.labels().findIndex(starts);
    if (!this.isOpen()) this.show();
    if (index >= 0) this.active.index.set(index);
    return true;
  }
}
