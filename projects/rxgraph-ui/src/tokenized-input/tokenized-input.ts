import { NgTemplateOutlet } from '@angular/common';
import {
  ChangeDetectionStrategy,
  Component,
  computed,
  contentChildren,
  forwardRef,
  type TemplateRef,
  ViewEncapsulation,
} from '@angular/core';
import { RxgChip } from '../shared/chip';
import { RxgClearTrigger } from '../shared/clear-trigger';
import { provideAsFormControl } from '../shared/field';
import { RxgFieldBox } from '../shared/field-box';
import { RxgFieldFrame } from '../shared/field-frame';
import { RxgOptionList } from '../shared/option-list';
import { partContext } from '../shared/part-context';
import { RxgPopup } from '../shared/popup';
import { RxgTokenEditor } from './token-editor';
import { RxgTokenFieldInput } from './token-field';
import { RxgTokenPart } from './token-part';
import type { RxgToken, RxgTokenField, RxgTokenValue } from './tokens';

/** A query or a filter, written as tokens of several fields, such as `status = failed`. */
@Component({
  selector: 'rxg-tokenized-input',
  exportAs: 'rxgTokenizedInput',
  imports: [
    NgTemplateOutlet,
    RxgChip,
    RxgClearTrigger,
    RxgFieldBox,
    RxgFieldFrame,
    RxgOptionList,
    RxgPopup,
    RxgTokenFieldInput,
  ],
  providers: [
    provideAsFormControl(() => RxgTokenizedInput),
    { provide: RxgTokenEditor, useExisting: forwardRef(() => RxgTokenizedInput) },
  ],
  templateUrl: './tokenized-input.html',
  styleUrl: './tokenized-input.css',
  host: { 'data-scope': 'tokenized-input' },
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class RxgTokenizedInput<T extends RxgTokenValue<T>> extends RxgTokenEditor<T> {
  private readonly partDirectives = contentChildren(RxgTokenPart);

  /** @internal */
  protected readonly parts = computed(
    () =>
      Object.fromEntries(
        this.partDirectives().map((part) => [part.rxgTokenPart(), part.template]),
      ) as Partial<Record<ReturnType<RxgTokenPart['rxgTokenPart']>, TemplateRef<unknown>>>,
  );

  /** @internal */
  protected readonly contextOf = partContext;

  /**
   * The new token shows its fields only as far as they have been reached.
   * @internal
   */
  protected fieldsOf({ kind, value }: RxgToken<T>, idx: number): readonly RxgTokenField<T>[] {
    const caret = this.caret();
    const reached = this.fields().findLastIndex(
      ({ key }) => value[key] || (caret?.idx === idx && caret.key === key),
    );
    return kind === 'new' ? this.fields().slice(0, Math.max(reached, 0) + 1) : this.fields();
  }

  /** @internal */
  protected textOf({ value }: RxgToken<T>): string {
    return this.fields()
      .map(({ key }) => value[key])
      .join(' ');
  }

  /** @internal */
  override focusOnPress(event: MouseEvent): void {
    if (!this.fields().length) return;
    const idx = this.shown().length - 1;
    const isOnButton = !!(event.target as Element).closest('button');
    if (!isOnButton || !this.hasFocus())
      this.moveTo({ idx, key: this.fieldsOf(this.shown()[idx], idx).at(-1)?.key ?? this.fields()[0].key });
  }
}
