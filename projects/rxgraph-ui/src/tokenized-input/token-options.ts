import { booleanAttribute, Directive, input, model } from '@angular/core';
import { RxgField } from '../shared/field';
import type {
  RxgSuggest,
  RxgSuggestion,
  RxgToken,
  RxgTokenField,
  RxgTokenKeyContext,
  RxgTokenValue,
} from './tokens';

/** The inputs of `<rxg-tokenized-input>`. */
@Directive()
export abstract class RxgTokenOptions<T extends RxgTokenValue<T>> extends RxgField<readonly T[]> {
  /** The finished tokens. One that is being typed joins them when the caret leaves it. */
  readonly value = model<readonly T[]>([]);
  /** In the order shown. */
  readonly fields = input.required<readonly RxgTokenField<T>[]>();
  /** What clearing leaves. */
  readonly defaultTokens = input<readonly T[]>([]);
  /** Gives each token its options, such as fields that are read-only. */
  readonly transformTokens = input<(tokens: readonly T[]) => readonly RxgToken<T>[]>();
  /** A message for each field that is wrong. */
  readonly validateToken = input<(token: T) => Partial<Record<keyof T, string>> | undefined | false>();
  /** Tidies a token when it is finished. */
  readonly formatToken = input<(token: T) => T>();
  /** For the first field of the new token, or a function that answers for each field by its index. */
  readonly placeholder = input<
    string | ((kind: 'new' | 'regular', token: T, field: number) => string | undefined)
  >();
  readonly isClearable = input(true, { transform: booleanAttribute });
  readonly suggest = input<RxgSuggest<T>>();
  /** By default, those that hold what is typed, whatever its case and accents. */
  readonly filterSuggestions =
    input<(items: readonly RxgSuggestion<T>[], search: string) => readonly RxgSuggestion<T>[]>();
  /** Milliseconds to wait for more typing before asking: one number, or one for each field. */
  readonly debounceDelay = input<number | Partial<Record<keyof T, number>>>(150);
  /** When to ask with no wait: on coming into any field, or only into the control. */
  readonly debounceFlushStrategy = input<'focus-field' | 'focus-input'>('focus-field');
  readonly fullWidthSuggestions = input(false, { transform: booleanAttribute });
  readonly autoFocus = input(false, { transform: booleanAttribute });
  /** Sees each key first. Returning `true` ends its handling. */
  readonly keyHandler = input<(context: RxgTokenKeyContext<T>) => boolean | void>();
  /** Returning `false` keeps the token open as the focus leaves: for a popup of your own, say. */
  readonly shouldAllowBlur = input<(event: FocusEvent) => boolean>();
  /** By default it follows the system. */
  readonly keyMap = input<'mac' | 'windows'>();

  /** As JSON, one for each token. */
  formValues(): readonly string[] {
    return this.value().map((token) => JSON.stringify(token));
  }

  /** @internal */
  protected emptyValue(): readonly T[] {
    return [];
  }
}
