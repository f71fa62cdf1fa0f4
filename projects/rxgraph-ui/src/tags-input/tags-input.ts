import { LiveAnnouncer } from '@angular/cdk/a11y';
import { NgTemplateOutlet } from '@angular/common';
import {
  afterNextRender,
  afterRenderEffect,
  booleanAttribute,
  ChangeDetectionStrategy,
  Component,
  computed,
  contentChild,
  type ElementRef,
  inject,
  input,
  model,
  numberAttribute,
  output,
  signal,
  TemplateRef,
  viewChild,
  ViewEncapsulation,
} from '@angular/core';
import { RxgChip } from '../shared/chip';
import { isComposing } from '../shared/control';
import { provideAsFormControl, type RxgFault, RxgField } from '../shared/field';
import { RxgFieldFrame } from '../shared/field-frame';
import { RxgGlyph } from '../shared/glyph';
import { RxgOptionList } from '../shared/option-list';
import { ActiveOption, normalizeForSearch } from '../shared/options';
import { RxgPopup } from '../shared/popup';
import {
  type RxgTagProps,
  type RxgTagRefusal,
  type RxgTagValidator,
  separatorIn,
  checkTags,
  splitTags,
} from './tag-rules';

/** A list of words that the user types, edits and removes. A template inside it, with `let-tag`, draws each one. */
@Component({
  selector: 'rxg-tags-input',
  exportAs: 'rxgTagsInput',
  imports: [NgTemplateOutlet, RxgChip, RxgFieldFrame, RxgGlyph, RxgOptionList, RxgPopup],
  providers: provideAsFormControl(() => RxgTagsInput),
  templateUrl: './tags-input.html',
  styleUrl: './tags-input.css',
  host: { 'data-scope': 'tags-input' },
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class RxgTagsInput extends RxgField<readonly string[]> {
  /** The tags, in order; two-way. Tags set here skip the checks that typed ones go through. */
  readonly value = model<readonly string[]>([]);
  /** The text that is typed and not yet a tag; two-way. */
  readonly inputValue = model('');
  /** Shown while the text field is empty, whether or not there are tags. */
  readonly placeholder = input('');
  /** Ends a tag as it is typed, and splits pasted text; a comma by default. `null` leaves only `tagSubmitKey`. */
  readonly delimiter = input<string | RegExp | null>(',');
  /** With `space`, any white space also ends a tag. Enter, the default, does so either way. */
  readonly tagSubmitKey = input<'enter' | 'space'>('enter');
  /** Whether pasted text becomes tags at once. By default it stays in the text field. */
  readonly addOnPaste = input(false, { transform: booleanAttribute });
  /** What becomes of typed text when the focus leaves. By default it stays. */
  readonly blurBehavior = input<'add' | 'clear'>();
  /** Whether a tag can be edited in place, by a double click or Enter; on by default. */
  readonly editable = input(true, { transform: booleanAttribute });
  /** The most tags that it takes; no limit by default. More are refused, unless `allowOverflow` is set. */
  readonly max = input(Infinity, { transform: numberAttribute });
  /** Takes tags beyond `max`, and is then invalid. */
  readonly allowOverflow = input(false, { transform: booleanAttribute });
  /** Whether a tag may equal another, compared with case. By default it is refused. */
  readonly allowDuplicates = input(false, { transform: booleanAttribute });
  /** The longest tag that it takes, in UTF-16 code units; no limit by default. A longer one is refused, not cut. */
  readonly maxLength = input(Infinity, { transform: numberAttribute });
  /** Asked about each new or edited tag that passes the other checks. Returning `false` refuses it. */
  readonly validateTag = input<RxgTagValidator>();
  /**
   * Tags to suggest. Those that contain the typed text are listed, ignoring case and accents. Others may be typed
   * too.
   */
  readonly autocompleteItems = input<readonly string[]>();
  /** The colour, class and disabled state of every tag, or a function that gives them for each. */
  readonly tagProps = input<RxgTagProps | ((tag: string, index: number) => RxgTagProps | undefined)>();
  /** Focuses the text field once, when the control is first rendered. */
  readonly autoFocus = input(false, { transform: booleanAttribute });
  /** Emits the tags that the user or `addValue` has just added. Setting `value` does not trigger it. */
  readonly tagsAdded = output<readonly string[]>();
  /** Emits for each tag that the user or `clearValue` removes, with the index that it had. */
  readonly tagRemoved = output<{ readonly tag: string; readonly index: number }>();
  /** Emits for each tag that is refused. Typed text that is refused stays in the field. */
  readonly valueInvalid = output<RxgTagRefusal>();
  /** The index of the highlighted tag, which Enter edits and Delete removes, or -1; two-way. */
  readonly highlighted = model(-1);

  /** How many tags there are, not counting text that is still being typed. */
  readonly count = computed(() => this.value().length);
  /** The tags joined by a comma and a space, whatever the `delimiter`. */
  readonly valueAsString = computed(() => this.value().join(', '));
  /** Whether there are `max` tags or more. */
  readonly atMax = computed(() => this.count() >= this.max());

  private readonly announcer = inject(LiveAnnouncer);
  /** The text before the current `input` event. Its delimiters have been handled already. */
  private previousText = '';
  private readonly textInput = viewChild.required<ElementRef<HTMLInputElement>>('textInput');
  private readonly editor = viewChild<ElementRef<HTMLInputElement>>('editor');

  /** @internal */
  protected readonly template = contentChild(TemplateRef);
  /** @internal */
  protected readonly listId = `${this.uid}-list`;
  /** @internal */
  protected readonly editing = signal(-1);
  /** @internal */
  protected readonly showsSuggestions = signal(false);
  /** @internal */
  protected readonly options = computed(() => {
    const [search, existing] = [
      normalizeForSearch(this.inputValue().trim()),
      new Set(this.allowDuplicates() ? [] : this.value()),
    ];
    return (this.autocompleteItems() ?? [])
      .filter((tag) => !existing.has(tag) && normalizeForSearch(tag).includes(search))
      .map((label) => ({ label }));
  });
  /** @internal */
  protected readonly active = new ActiveOption(this.options);
  /** @internal */
  protected readonly isOpen = computed(
    () => this.showsSuggestions() && this.isEditable() && this.options().length > 0,
  );

  constructor() {
    super();
    afterNextRender(() => this.autoFocus() && this.focus());
    afterRenderEffect(() => {
      this.editor()?.nativeElement.focus({ preventScroll: true });
      this.editor()?.nativeElement.select();
    });
  }

  /** The tags, which a native form submits as one entry each. */
  formValues(): readonly string[] {
    return this.value();
  }

  /** A `maxTags` error while there are more than `max` tags. */
  override fault(): RxgFault | undefined {
    return this.count() > this.max()
      ? { key: 'maxTags', message: this.words().tooMany(this.max()) }
      : undefined;
  }

  /** For Angular's forms: replaces the tags, and clears the typed text and any message about a refused tag. */
  override writeValue(value: readonly string[] | null | undefined): void {
    super.writeValue(value);
    this.inputValue.set('');
    this.refusalMessage.set(undefined);
  }

  /** Adds tags as the user would, and returns those that were refused. */
  addValue(...tags: string[]): string[] {
    const { accepted, refused } = this.checkTags(tags, this.value());
    if (accepted.length) {
      this.commit([...this.value(), ...accepted]);
      this.tagsAdded.emit(accepted);
      void this.announcer.announce(this.words().added(accepted.join(', ')));
    }
    return refused;
  }

  /** Edits a tag as the user would, and returns `false` if the text is refused. Blank text removes the tag. */
  setValueAtIndex(index: number, text: string): boolean {
    const [tag, tags] = [text.trim(), this.value()];
    if (!tag) this.clearValue(index);
    else if (tag !== tags[index]) {
      if (this.checkTags([tag], tags.toSpliced(index, 1), Infinity).refused.length) return false;
      this.commit(tags.with(index, tag));
    }
    return true;
  }

  /** Removes the tag at `index`, or all that are not disabled. */
  clearValue(index?: number): void {
    const tags = this.value();
    const isRemoved = tags.map((_, i) => (index ?? i) === i && !this.propsOf(i).disabled);
    if (!isRemoved.includes(true)) return;
    this.commit(tags.filter((_, i) => !isRemoved[i]));
    tags.forEach((tag, i) => isRemoved[i] && this.tagRemoved.emit({ tag, index: i }));
    this.highlighted.set(-1);
    void this.announcer.announce(this.words().removed(tags.filter((_, i) => isRemoved[i]).join(', ')));
  }

  /** @internal */
  protected emptyValue(): readonly string[] {
    return [];
  }

  /** @internal */
  protected propsOf(index: number): RxgTagProps {
    const props = this.tagProps();
    return (typeof props === 'function' ? props(this.value()[index], index) : props) ?? {};
  }

  /** @internal */
  protected finishEditing(): void {
    if (this.blurBehavior() === 'add' && this.isEditable()) this.submit(this.inputValue());
    if (this.blurBehavior() === 'clear') this.setText('');
    if (!this.inputValue()) this.refusalMessage.set(undefined);
    this.showsSuggestions.set(false);
    this.highlighted.set(-1);
  }

  /** @internal */
  protected onInput(event: Event): void {
    const text = this.textInput().nativeElement.value;
    const { isComposing: composing, inputType } = event as Partial<InputEvent>;
    const isPasted = inputType === 'insertFromPaste';
    this.highlighted.set(-1);
    this.showsSuggestions.set(true);
    // Delimiters are found in the text, since a phone's keyboard does not report which key was pressed.
    const [before, after] = [this.previousText, text].map(
      (one) => splitTags(one, this.delimiter(), this.tagSubmitKey()).length,
    );
    if (!composing && !isPasted && after > (this.inputValue() ? before : 1)) return this.submit(text, true);
    if (after === 1) this.refusalMessage.set(undefined);
    if (!composing) this.previousText = text;
    this.inputValue.set(text);
  }

  /** @internal */
  protected onPaste(event: ClipboardEvent): void {
    if (!this.addOnPaste() || !this.isEditable()) return;
    const { value, selectionStart, selectionEnd } = this.textInput().nativeElement;
    event.preventDefault();
    this.submit(
      value.slice(0, selectionStart ?? 0) +
        (event.clipboardData?.getData('text/plain') ?? '') +
        value.slice(selectionEnd ?? 0),
    );
  }

  /** @internal */
  protected onKey(event: KeyboardEvent): void {
    if (!isComposing(event) && this.handle(event)) event.preventDefault();
  }

  /** @internal */
  protected pick(tag: string): void {
    if (!this.addValue(tag).length) this.setText('');
    this.showsSuggestions.set(false);
  }

  /** @internal */
  protected edit(index: number): void {
    if (this.editable() && this.isEditable() && !this.propsOf(index).disabled) this.editing.set(index);
  }

  /** @internal */
  protected onEditKey(event: KeyboardEvent, text: string): void {
    if (isComposing(event) || (event.key !== 'Enter' && event.key !== 'Escape')) return;
    event.preventDefault();
    if (event.key === 'Enter' && !this.setValueAtIndex(this.editing(), text)) return;
    this.editing.set(-1);
    this.focus();
  }

  /** @internal */
  protected endEdit(index: number, text: string): void {
    if (this.editing() !== index) return;
    this.editing.set(-1);
    this.setValueAtIndex(index, text);
  }

  private handle(event: KeyboardEvent): boolean {
    const { key } = event;
    const { selectionEnd, value: text } = this.textInput().nativeElement;
    const [at, step, option] = [
      this.highlighted(),
      this.arrowDirection(event),
      this.isOpen() ? this.active.option() : undefined,
    ];
    if (step && (at >= 0 || (step < 0 && !selectionEnd)))
      this.highlight(at < 0 ? this.count() - 1 : Math.max(at + step, 0));
    else if (key === 'Escape' && this.isOpen()) this.showsSuggestions.set(false);
    else if (key === 'Escape' && at >= 0) this.highlight(-1);
    else if (!this.isEditable()) return false;
    else if (key === 'Enter' && option) this.pick(option.label);
    else if (key === 'Enter' && at >= 0) this.edit(at);
    else if (key === 'Enter' && text.trim()) this.submit(text);
    else if (key === 'Backspace' && at < 0 && !selectionEnd && !event.repeat)
      this.clearValue(this.count() - 1);
    else if ((key === 'Backspace' || key === 'Delete') && at >= 0) {
      this.clearValue(at);
      this.highlighted.set(Math.min(key === 'Delete' ? at : Math.max(at - 1, 0), this.count() - 1));
    } else if (this.options().length && (this.isOpen() || /^Arrow(Up|Down)$/.test(key))) {
      this.showsSuggestions.set(true);
      return this.active.move(key);
    } else return false;
    return true;
  }

  private highlight(index: number): void {
    const tag = this.value()[index] as string | undefined;
    this.highlighted.set(tag === undefined ? -1 : index);
    if (tag !== undefined)
      void this.announcer.announce(this.isEditable() ? this.words().highlighted(tag) : tag);
  }

  /** With `keepsLast`, what follows the last delimiter is still being typed. */
  private submit(text: string, keepsLast = false): void {
    const parts = splitTags(text, this.delimiter(), this.tagSubmitKey());
    const rest = keepsLast ? parts.splice(-1) : [];
    this.setText([...this.addValue(...parts), ...rest].join(separatorIn(text, this.delimiter())));
    this.showsSuggestions.set(false);
  }

  /** Also writes to the element, since a binding does nothing if the signal ends up as it was. */
  private setText(text: string): void {
    this.inputValue.set((this.previousText = this.textInput().nativeElement.value = text));
  }

  private checkTags(
    tags: readonly string[],
    others: readonly string[],
    max = this.allowOverflow() ? Infinity : this.max(),
  ): { accepted: string[]; refused: string[] } {
    const rules = {
      max,
      maxLength: this.maxLength(),
      allowDuplicates: this.allowDuplicates(),
      validate: this.validateTag(),
    };
    const { accepted, refusals } = checkTags(tags, others, rules);
    const refused = refusals.map(({ tag }) => tag);
    for (const refusal of refusals) this.valueInvalid.emit(refusal);
    this.refusalMessage.set(refused.length ? this.words().refused(refused.join(', ')) : undefined);
    return { accepted, refused };
  }
}
