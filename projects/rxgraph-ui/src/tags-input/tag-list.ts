import { computed, Directive, signal } from '@angular/core';
import type { RxgFault } from '../shared/field-state';
import { TagEntry } from './tag-entry';
import { checkTags, type RxgTagProps, type RxgTagRefusal } from './tag-rules';
import { RxgTagsOptions } from './tags-options';

/** The tags of a tags input, and what can be done to them. */
@Directive()
export abstract class RxgTagList extends RxgTagsOptions {
  /** How many tags there are, not counting text that is still being typed. */
  readonly count = computed(() => this.current().length);
  /** The tags joined by a comma and a space, whatever the `delimiter`. */
  readonly valueAsString = computed(() => this.current().join(', '));
  /** Whether there are `max` tags or more. */
  readonly atMax = computed(() => this.count() >= this.max());

  /**
   * The index of the tag whose editor is open, or -1.
   * @internal
   */
  readonly editing = signal(-1);
  /**
   * `highlighted`, or -1 if there is no such tag.
   * @internal
   */
  readonly highlightedIndex = computed(() =>
    this.highlighted() in this.current() ? this.highlighted() : -1,
  );
  /** @internal */
  readonly entry: TagEntry = new TagEntry(this);
  /** @internal */
  protected readonly announcement = signal('');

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
    this.highlighted.set(-1);
    this.refusalMessage.set(undefined);
  }

  /** Adds tags as the user would, and returns those that were refused. */
  addValue(...tags: string[]): string[] {
    const { accepted, refused } = this.checkTags(tags, this.current());
    if (accepted.length) {
      this.commit([...this.current(), ...accepted]);
      this.tagsAdded.emit(accepted);
      this.announce(this.words().added(accepted.join(', ')));
    }
    return refused;
  }

  /** Edits a tag as the user would, and returns `false` if the text is refused. Blank text removes the tag. */
  setValueAtIndex(index: number, text: string): boolean {
    const [tag, tags] = [text.trim(), this.current()];
    if (!tag) this.clearValue(index);
    else if (tag !== tags[index]) {
      if (this.checkTags([tag], tags.toSpliced(index, 1), Infinity).refused.length) return false;
      this.commit(tags.with(index, tag));
    }
    return true;
  }

  /** Removes the tag at `index`, or all that are not disabled. */
  clearValue(index?: number): void {
    const tags = this.current();
    const isRemoved = tags.map((_, i) => (index ?? i) === i && !this.propsOf(i).disabled);
    if (!isRemoved.includes(true)) return;
    if (this.editing() >= 0) this.interruptEdit();
    this.commit(tags.filter((_, i) => !isRemoved[i]));
    tags.forEach((tag, i) => isRemoved[i] && this.tagRemoved.emit({ tag, index: i }));
    this.highlighted.set(-1);
    this.announce(this.words().removed(tags.filter((_, i) => isRemoved[i]).join(', ')));
  }

  /** @internal */
  propsOf(index: number): RxgTagProps {
    const props = this.tagProps();
    return (typeof props === 'function' ? props(this.current()[index], index) : props) ?? {};
  }

  /** @internal */
  edit(index: number): void {
    if (this.editable() && this.isEditable() && !this.propsOf(index).disabled) this.editing.set(index);
  }

  /** @internal */
  highlight(index: number): void {
    const tag = this.current()[index] as string | undefined;
    this.highlighted.set(tag === undefined ? -1 : index);
    if (tag !== undefined) this.announce(this.isEditable() ? this.words().highlighted(tag) : tag);
  }

  /**
   * Tells the app and the user. With no refusals, it clears the last message.
   * @internal
   */
  refuse(refusals: readonly RxgTagRefusal[]): void {
    for (const refusal of refusals) this.valueInvalid.emit(refusal);
    // Isolated, so that a tag keeps its own direction in a right-to-left sentence.
    const tags = refusals.map(({ tag }) => (this.isRightToLeft() ? `\u2068${tag}\u2069` : tag));
    this.refusalMessage.set(tags.length ? this.words().refused(tags.join(', ')) : undefined);
  }

  /** @internal */
  protected discardEdit(): void {
    this.editing.set(-1);
    if (!this.isEditable()) this.entry.showsSuggestions.set(false);
  }

  /** @internal */
  protected finishEditing(): void {
    const { entry } = this;
    this.announcement.set('');
    if (this.blurBehavior() === 'add' && this.isEditable()) entry.submit(entry.text());
    if (this.blurBehavior() === 'clear') entry.setText('');
    if (!entry.text()) this.refuse([]);
    entry.showsSuggestions.set(false);
    this.highlighted.set(-1);
  }

  private announce(message: string): void {
    // The same words twice would be no change, and would not be read.
    this.announcement.update((last) => (last === message ? `${message}\u00a0` : message));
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
    this.refuse(refusals);
    return { accepted, refused: refusals.map(({ tag }) => tag) };
  }
}
