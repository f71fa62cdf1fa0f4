import { computed, Directive, ElementRef, HostAttributeToken, inject } from '@angular/core';
import { isComposing } from '../shared/control';
import { RxgFieldInput } from '../shared/field-input';
import { handleTagKey } from './handle-tag-key';
import { bindAttributes } from './input-attributes';
import { aroundSelection, limitLength } from './length-limit';
import { RxgTagList } from './tag-list';

/** Makes an `<input>` the text field of a tags input. It is for an `input` part of your own. */
@Directive({
  selector: 'input[rxgTagsField]',
  host: {
    'data-part': 'input',
    autocomplete: 'off',
    enterkeyhint: 'enter',
    '[value]': 'list.entry.text()',
    '[defaultValue]': 'list.entry.text()',
    '[placeholder]': 'placeholder()',
    '[attr.aria-autocomplete]': "combobox() ? 'list' : null",
    '(beforeinput)': 'onBeforeInput($event)',
    '(input)': 'list.entry.type(element.value, $event)',
    '(compositionend)': 'list.entry.type(element.value, {})',
    '(keydown)': 'onKey($event)',
    '(paste)': 'onPaste($event)',
    '(click)': 'list.highlighted.set(-1); list.entry.showsSuggestions.set(true)',
  },
})
export class RxgTagsField extends RxgFieldInput {
  /** @internal */
  protected readonly list = inject(RxgTagList);
  /** @internal */
  protected readonly element = inject<ElementRef<HTMLInputElement>>(ElementRef).nativeElement;
  private readonly ownPlaceholder = inject(new HostAttributeToken('placeholder'), { optional: true });
  /** @internal */
  protected readonly placeholder = computed(
    () => this.attribute('placeholder') ?? this.ownPlaceholder ?? this.list.placeholder(),
  );

  constructor() {
    super();
    bindAttributes(this.element, this.list.inputAttributes);
  }

  /** @internal */
  protected override ariaLabel(): string | undefined {
    return this.attribute('aria-label') ?? super.ariaLabel();
  }

  /** @internal */
  protected override describedBy(): string | null {
    return [this.attribute('aria-describedby'), super.describedBy()].filter(Boolean).join(' ') || null;
  }

  /** @internal */
  protected onBeforeInput(event: InputEvent): void {
    const { list } = this;
    const delimiter = list.delimiter();
    limitLength(
      list,
      event,
      (text) => list.entry.split(text),
      typeof delimiter === 'string' ? delimiter : '',
    );
  }

  /** @internal */
  protected onKey(event: KeyboardEvent): void {
    if (!isComposing(event) && handleTagKey(this.list, event, this.element)) event.preventDefault();
  }

  /** @internal */
  protected onPaste(event: ClipboardEvent): void {
    const pasted = event.clipboardData?.getData('text/plain') ?? '';
    // An input cannot hold line breaks, and would join the lines into one tag.
    const hasLines = /[\r\n]/.test(pasted.trim());
    if (!this.list.isEditable() || !(hasLines || this.list.addOnPaste())) return;
    event.preventDefault();
    this.list.entry.submit(aroundSelection(this.element).join(pasted));
  }

  private attribute(name: string): string | undefined {
    return this.list.inputAttributes()[name]?.toString();
  }
}
