import { afterNextRender, Directive, ElementRef, inject } from '@angular/core';
import { isComposing } from '../shared/control';
import { limitLength } from './length-limit';
import { RxgTagList } from './tag-list';

/** Makes an `<input>` the field in which a tag is edited. It is for an `item-input` part of your own. */
@Directive({
  selector: 'input[rxgTagEditor]',
  host: {
    'data-scope': 'tags-input',
    'data-part': 'item-input',
    '[attr.id]': 'list.ids()?.itemInput?.(tag, index)',
    '[value]': 'tag',
    '[size]': 'tag.length + 2',
    '[attr.aria-label]': 'list.words().edit(tag)',
    '(beforeinput)': 'onBeforeInput($event)',
    '(keydown)': 'onKey($event)',
    '(blur)': 'onBlur()',
  },
})
export class RxgTagEditor {
  private readonly element = inject<ElementRef<HTMLInputElement>>(ElementRef).nativeElement;
  /** @internal */
  protected readonly list = inject(RxgTagList);
  /** @internal */
  protected readonly index = this.list.editing();
  /** @internal */
  protected readonly tag = this.list.current()[this.index];

  constructor() {
    afterNextRender(() => {
      this.element.focus({ preventScroll: true });
      this.element.select();
    });
  }

  /** @internal */
  protected onBeforeInput(event: InputEvent): void {
    limitLength(this.list, event);
  }

  /** @internal */
  protected onKey(event: KeyboardEvent): void {
    const { list } = this;
    if (isComposing(event) || (event.key !== 'Enter' && event.key !== 'Escape')) return;
    event.preventDefault();
    if (event.key === 'Escape') list.claimKey(event);
    else if (this.isCurrent() && !list.setValueAtIndex(this.index, this.element.value)) return;
    list.editing.set(-1);
    list.focus();
  }

  /** @internal */
  protected onBlur(): void {
    if (!this.isCurrent()) return;
    this.list.editing.set(-1);
    this.list.setValueAtIndex(this.index, this.element.value);
  }

  /** An editor stays in the page until the next rendering, after its edit has ended or been dropped. */
  private isCurrent(): boolean {
    const { list, index } = this;
    return (
      list.editing() === index && list.current()[index] === this.tag && !this.element.matches(':disabled')
    );
  }
}
