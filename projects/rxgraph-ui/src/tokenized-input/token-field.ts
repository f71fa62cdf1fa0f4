import { computed, Directive, ElementRef, inject, input } from '@angular/core';
import { RxgTokenEditor } from './token-editor';

/** Makes an `<input>` one field of one token. It is for a `field` part of your own. */
@Directive({
  selector: 'input[rxgTokenField]',
  host: {
    role: 'combobox',
    autocomplete: 'off',
    spellcheck: 'false',
    size: '1',
    'aria-autocomplete': 'list',
    'data-scope': 'tokenized-input',
    'data-part': 'input',
    '[attr.data-token]': 'idx()',
    '[attr.data-field]': 'key()',
    '[attr.id]': 'isTabStop() ? editor.focusTargetId() : null',
    '[tabIndex]': 'isTabStop() ? 0 : -1',
    '[value]': "token()?.value?.[key()] ?? ''",
    // What a form's reset puts back.
    '[defaultValue]': "token()?.value?.[key()] ?? ''",
    '[attr.aria-required]': 'editor.required() && isTabStop()',
    '[placeholder]': 'editor.placeholderOf(idx(), key())',
    '[disabled]': 'editor.isDisabled()',
    '[readOnly]': 'editor.isLocked(idx(), key())',
    '[attr.aria-label]': 'label()',
    '[attr.aria-describedby]': 'editor.describedBy()',
    '[attr.aria-invalid]': 'editor.invalid() || !!token()?.errors?.[key()]',
    '[attr.aria-expanded]': 'isListed()',
    '[attr.aria-controls]': 'isListed() ? editor.listId : null',
    '[attr.aria-activedescendant]': 'isListed() ? editor.active.idIn(editor.listId) : null',
    '(focus)': 'editor.onFieldFocus(idx(), key())',
    '(click)': 'editor.ask(true)',
    '(input)': 'editor.type(idx(), key(), element.value, $any($event).isComposing)',
    '(compositionend)': 'editor.ask()',
    '(keydown)': 'editor.onKey($event, element)',
  },
})
export class RxgTokenFieldInput {
  /** Which of the control's `fields` this input edits. Set it as `rxgTokenField`. */
  readonly key = input.required<string>({ alias: 'rxgTokenField' });
  /** The index of its token in `shown`, as the `field` part is given it. */
  readonly idx = input.required<number>();

  /** @internal */
  protected readonly editor = inject<RxgTokenEditor<Record<string, string>>>(RxgTokenEditor);
  /** @internal */
  protected readonly element = inject<ElementRef<HTMLInputElement>>(ElementRef).nativeElement;
  /** @internal */
  protected readonly token = computed(() => this.editor.shown().at(this.idx()));
  /** @internal */
  protected readonly isTabStop = computed(() => {
    const { idx, key } = this.editor.caret() ?? {
      idx: this.editor.shown().length - 1,
      key: this.editor.fields()[0].key,
    };
    return idx === this.idx() && key === this.key();
  });
  /** @internal */
  protected readonly isListed = computed(() => this.isTabStop() && this.editor.suggestions().length > 0);
  /** @internal */
  protected readonly label = computed(() => {
    const name = this.editor.fields().find(({ key }) => key === this.key())?.label ?? this.key();
    return this.editor.words().tokenField(name, this.token()?.kind === 'new' ? undefined : this.idx() + 1);
  });
}
