import { booleanAttribute, Directive, input, model } from '@angular/core';
import { RxgField } from '../shared/field';
import { orDefault } from '../shared/or-default';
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
  /** The fields that every token has, in the order shown. */
  readonly fields = input.required({ transform: orDefault<readonly RxgTokenField<T>[]>([]) });
  /** The tokens that `clear()` and the clear button go back to; none by default. */
  readonly defaultTokens = input([], { transform: orDefault<readonly T[]>([]) });
  /** Gives each token its options, such as fields that are read-only. */
  readonly transformTokens = input<(tokens: readonly T[]) => readonly RxgToken<T>[]>();
  /** Returns a message for each field of a token that is wrong. It is not asked about the new token. */
  readonly validateToken = input<(token: T) => Partial<Record<keyof T, string>> | undefined | false>();
  /** Rewrites a token when the caret leaves it, to trim its text for example. */
  readonly formatToken = input<(token: T) => T>();
  /** For the first field of the new token, or a function that answers for each field by its index. */
  readonly placeholder = input<
    string | ((kind: 'new' | 'regular', token: T, field: number) => string | undefined)
  >();
  /** Whether a clear button shows while there are tokens; on by default. */
  readonly isClearable = input(true, { transform: booleanAttribute });
  /** Gives the suggestions for a field when it is focused, clicked or typed in. Its errors go to `ErrorHandler`. */
  readonly suggest = input<RxgSuggest<T>>();
  /** Picks the suggestions to show. By default, those that contain the field's text, ignoring case and accents. */
  readonly filterSuggestions =
    input<(items: readonly RxgSuggestion<T>[], search: string) => readonly RxgSuggestion<T>[]>();
  /** Milliseconds to wait for more typing before calling `suggest`, for all fields or for each; 150 by default. */
  readonly debounceDelay = input(150, {
    transform: orDefault<number | Partial<Record<keyof T, number>>>(150),
  });
  /** When to skip `debounceDelay`: on entering any field (the default), or only on entering the control. */
  readonly debounceFlushStrategy = input('focus-field', {
    transform: orDefault<'focus-field' | 'focus-input'>('focus-field'),
  });
  /** Puts the suggestions under the whole control, at its width. By default they are under the focused field. */
  readonly fullWidthSuggestions = input(false, { transform: booleanAttribute });
  /** Focuses the new token once, when the control is first rendered. */
  readonly autoFocus = input(false, { transform: booleanAttribute });
  /** Sees each key first. Returning `true` ends its handling. */
  readonly keyHandler = input<(context: RxgTokenKeyContext<T>) => boolean | void>();
  /** Returning `false` keeps the token open as the focus leaves: for a popup of your own, say. */
  readonly shouldAllowBlur = input<(event: FocusEvent) => boolean>();
  /** Which platform's keyboard shortcuts to use. By default it follows the user's system. */
  readonly keyMap = input<'mac' | 'windows'>();

  /** @internal */
  readonly scope = 'tokenized-input';

  /** The finished tokens, which a native form submits as one JSON entry each. */
  formValues(): readonly string[] {
    return this.current().map((token) => JSON.stringify(token));
  }

  /** @internal */
  protected emptyValue(): readonly T[] {
    return [];
  }

  /** @internal */
  protected faultOfType(value: unknown): string | false {
    const isList = Array.isArray(value) && value.every((token) => token && typeof token === 'object');
    return !isList && 'Give it an array of objects, each with a string for each field.';
  }
}
