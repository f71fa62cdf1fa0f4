import { NgTemplateOutlet } from '@angular/common';
import {
  afterNextRender,
  ChangeDetectionStrategy,
  Component,
  computed,
  contentChildren,
  forwardRef,
  TemplateRef,
  ViewEncapsulation,
} from '@angular/core';
import { RxgChip } from '../shared/chip';
import { RxgClearTrigger } from '../shared/clear-trigger';
import { provideAsFormControl } from '../shared/field';
import { RxgFieldBox } from '../shared/field-box';
import { RxgFieldFrame } from '../shared/field-frame';
import type { ComboboxState } from '../shared/field-state';
import { RxgGlyph } from '../shared/glyph';
import { RxgOptionList } from '../shared/option-list';
import { partContext } from '../shared/part-context';
import { RxgPopup } from '../shared/popup';
import { RxgTagEditor } from './tag-editor';
import { RxgTagList } from './tag-list';
import { RxgTagsField } from './tags-field';
import { RxgTagsPart, type RxgTagsPartName } from './tags-part';

/** A list of words that the user types, edits and removes. A template inside it, with `let-tag`, draws each one. */
@Component({
  selector: 'rxg-tags-input',
  exportAs: 'rxgTagsInput',
  imports: [
    NgTemplateOutlet,
    RxgChip,
    RxgClearTrigger,
    RxgFieldBox,
    RxgFieldFrame,
    RxgGlyph,
    RxgOptionList,
    RxgPopup,
    RxgTagEditor,
    RxgTagsField,
  ],
  providers: [
    provideAsFormControl(() => RxgTagsInput),
    { provide: RxgTagList, useExisting: forwardRef(() => RxgTagsInput) },
  ],
  templateUrl: './tags-input.html',
  styleUrl: './tags-input.css',
  host: { 'data-scope': 'tags-input' },
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class RxgTagsInput extends RxgTagList {
  private readonly partDirectives = contentChildren(RxgTagsPart, { descendants: true });
  private readonly templates = contentChildren(TemplateRef, { descendants: true });

  /** @internal */
  readonly isOpen = this.entry.isOpen;
  /** @internal */
  protected readonly listId = `${this.uid}-list`;
  /** @internal */
  protected readonly contextOf = partContext;
  /**
   * A template that names no part is the `item-text`. With named parts it is not looked for, since the blocks in and
   * round them are templates too.
   * @internal
   */
  protected readonly parts = computed((): Partial<Record<RxgTagsPartName, TemplateRef<unknown>>> => {
    const named = this.partDirectives().map((part) => [part.rxgTagsPart(), part.template] as const);
    return named.length ? Object.fromEntries(named) : { 'item-text': this.templates().at(0) };
  });

  constructor() {
    super();
    afterNextRender(() => this.autoFocus() && this.focus());
  }

  /** @internal */
  override combobox(): ComboboxState | undefined {
    if (!this.autocompleteItems()) return undefined;
    return { listIds: this.isOpen() ? [this.listId] : [], activeId: this.entry.active.idIn(this.listId) };
  }
}
