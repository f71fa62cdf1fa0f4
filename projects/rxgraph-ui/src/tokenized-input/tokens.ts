import type { Observable } from 'rxjs';
import type { RxgOption } from '../shared/options';

/** A token: some text for each field. */
export type RxgTokenValue<T> = { readonly [Key in keyof T]: string };
/** The name of one of a token's fields. */
export type RxgTokenKey<T> = keyof T & string;

/** Where the caret is: a token, one of its fields, and an offset in that. -1 is the end. */
export interface RxgTokenFocus<T> {
  /** The index of the token, from 0. The new token is the last, and an index past it means that one. */
  readonly idx: number;
  /** The field of that token, by its key in `fields`. */
  readonly key: RxgTokenKey<T>;
  /** The position in the field's text; -1, the default, is the end. */
  readonly offset?: number;
}

/** What a handler of keys is given. */
export interface RxgTokenKeyContext<T> {
  /** The `keydown` event. Call `preventDefault()` on it to keep the key from being typed. */
  readonly event: KeyboardEvent;
  /** The token at the caret, with what has been typed so far. */
  readonly token: T;
  /** Where the caret is. `offset` is the start of the selection. */
  readonly focus: Required<RxgTokenFocus<T>>;
  /** Moves the caret, as the control's `moveTo` does. */
  readonly onFocus: (focus: RxgTokenFocus<T>) => void;
  /** Sets some fields of a token, as the control's `changeToken` does. */
  readonly onChange: (idx: number, fields: Partial<T>) => void;
}

/** One field of every token. */
export interface RxgTokenField<T> {
  /** The property of a token that holds this field's text. */
  readonly key: RxgTokenKey<T>;
  /** Its name for screen readers; by default its key. */
  readonly label?: string;
  /** CSS classes for the element round this field's input, in every token. */
  readonly className?: string;
  /**
   * Key bindings for this field. The first that matches runs in place of the usual handling, unless the control is
   * not editable.
   */
  readonly specialKeysActions?: readonly {
    /** A `KeyboardEvent.key`, which matches whatever the modifiers, or a test of the event. */
    readonly key: string | ((event: KeyboardEvent) => boolean);
    /** Handles the key. The browser still types it, unless this calls `event.preventDefault()`. */
    readonly action: (context: RxgTokenKeyContext<T>) => void;
  }[];
}

/** A token as it is shown. The last is always the `new` one. */
export interface RxgToken<T> {
  /** The text of each field, with what has been typed so far. */
  readonly value: T;
  /** `new` for the last token, in which the next one is typed. What `transformTokens` sets here is ignored. */
  readonly kind?: 'regular' | 'new';
  /**
   * The fields that cannot be typed in, and whether the token cannot be removed. They come from `transformTokens`.
   */
  readonly options?: { readonly readOnlyFields?: readonly RxgTokenKey<T>[]; readonly notRemovable?: boolean };
  /** The messages of `validateToken`, by field. The new token never has any. */
  readonly errors?: Partial<Record<keyof T, string>>;
}

/** The field that suggestions are requested for. */
export interface RxgSuggestionContext<T> {
  /** The index of the token being edited. For the new token it is past the end of `tokens`. */
  readonly idx: number;
  /** The key of the field that has the focus. */
  readonly key: RxgTokenKey<T>;
  /** The text in that field, untrimmed. */
  readonly value: string;
  /** The token being edited, with what has been typed so far. */
  readonly token: T;
  /** The control's `value`: the finished tokens, without the edit in progress. */
  readonly tokens: readonly T[];
}

/** One suggestion. */
export interface RxgSuggestion<T> extends RxgOption {
  /** The fields that it fills. */
  readonly value: Partial<T>;
  /** What typed text is matched against; by default its label. */
  readonly search?: string;
  /** Where the caret goes after; by default past the fields that it fills. `idx` defaults to the token's own. */
  readonly focus?: Omit<RxgTokenFocus<T>, 'idx'> & { readonly idx?: number };
  /** Enter takes it with no arrow key first. */
  readonly preselected?: boolean;
}

/** Suggestions, and a line to show under them. */
export interface RxgSuggestions<T> {
  /** In the order shown. The control narrows them by the typed text; see `filterSuggestions`. */
  readonly items: readonly RxgSuggestion<T>[];
  /** A line under the list. It keeps the popup open even when there are no items. */
  readonly hint?: string;
}

/**
 * Returns suggestions, a promise of them, or an Observable, which is unsubscribed when a newer request replaces it.
 */
export type RxgSuggest<T> = (
  context: RxgSuggestionContext<T>,
) => RxgSuggestions<T> | PromiseLike<RxgSuggestions<T>> | Observable<RxgSuggestions<T>>;
