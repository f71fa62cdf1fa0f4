import { computed, signal } from '@angular/core';
import { ActiveOption, normalizeForSearch } from '../shared/options';
import { separatorIn, splitTags } from './tag-rules';
import type { RxgTagsOptions } from './tags-options';

/** The tags input that the text is typed into. */
interface TagTarget extends RxgTagsOptions {
  addValue(...tags: string[]): string[];
  refuse(refusals: readonly []): void;
}

/** The text that is typed and not yet a tag, and the suggestions for it. */
export class TagEntry {
  readonly text = computed(() => this.list.inputValue() ?? '');
  readonly showsSuggestions = signal(false);
  readonly options = computed(() => {
    const { list } = this;
    const search = normalizeForSearch(this.text().trim());
    const existing = new Set(list.allowDuplicates() ? [] : list.current());
    return (list.autocompleteItems() || [])
      .filter((tag) => !existing.has(tag) && normalizeForSearch(tag).includes(search))
      .map((label) => ({ label }));
  });
  readonly active = new ActiveOption(this.options);
  readonly isOpen = computed(
    () => this.showsSuggestions() && this.list.isEditable() && this.options().length > 0,
  );

  /** The text before the current `input` event. Its delimiters have been handled already. */
  private previousText = '';

  constructor(private readonly list: TagTarget) {}

  split(text: string): string[] {
    return splitTags(text, this.list.delimiter(), this.list.tagSubmitKey());
  }

  /** Takes the field's text after an `input` event, and adds the tags that a typed delimiter has ended. */
  type(text: string, { isComposing, inputType }: Partial<InputEvent>): void {
    const { list } = this;
    list.highlighted.set(-1);
    this.showsSuggestions.set(true);
    // Delimiters are found in the text, since a phone's keyboard does not report which key was pressed.
    const [before, after] = [this.text() ? this.previousText : '', text].map((one) => this.split(one).length);
    if (!isComposing && inputType !== 'insertFromPaste' && after > before) return this.submit(text, true);
    if (after === 1) list.refuse([]);
    if (!isComposing) this.previousText = text;
    list.inputValue.set(text);
  }

  /** With `keepsLast`, what follows the last delimiter is still being typed. */
  submit(text: string, keepsLast = false): void {
    const parts = this.split(text);
    const rest = keepsLast ? parts.splice(-1) : [];
    this.setText([...this.list.addValue(...parts), ...rest].join(separatorIn(text, this.list.delimiter())));
    this.showsSuggestions.set(false);
  }

  pick(tag: string): void {
    if (!this.list.addValue(tag).length) this.setText('');
    this.showsSuggestions.set(false);
  }

  /** Also writes to the element, since a binding does nothing if the signal ends up as it was. */
  setText(text: string): void {
    const field = this.list.focusTarget() as HTMLInputElement | null;
    if (field) field.value = text;
    this.list.inputValue.set((this.previousText = text));
  }
}
