import type { Observable } from 'rxjs';
import type { RxgOption } from '../shared/options';

/** A token: some text for each field. */
export type RxgTokenValue<T> = { readonly [Key in keyof T]: string };
/** The name of one of a token's fields. */
export type RxgTokenKey<T> = keyof T & string;

/** Where the caret is: a token, one of its fields, and an offset in that. -1 is the end. */
export interface RxgTokenFocus<T> {
  readonly idx: number;
  readonly key: RxgTokenKey<T>;
  readonly offset?: number;
}

/** What a handler of keys is given. */
export interface RxgTokenKeyContext<T> {
  readonly event: KeyboardEvent;
  readonly token: T;
  readonly focus: Required<RxgTokenFocus<T>>;
  readonly onFocus: (focus: RxgTokenFocus<T>) => void;
  readonly onChange: (idx: number, fields: Partial<T>) => void;
}

/** One field of every token. */
export interface RxgTokenField<T> {
  readonly key: RxgTokenKey<T>;
  /** Its name for screen readers; by default its key. */
  readonly label?: string;
  readonly className?: string;
  /** The first whose `key` fits takes the press. */
  readonly specialKeysActions?: readonly {
    readonly key: string | ((event: KeyboardEvent) => boolean);
    readonly action: (context: RxgTokenKeyContext<T>) => void;
  }[];
}

/** A token as it is shown. The last is always the `new` one. */
export interface RxgToken<T> {
  readonly value: T;
  readonly kind?: 'regular' | 'new';
  readonly options?: { readonly readOnlyFields?: readonly RxgTokenKey<T>[]; readonly notRemovable?: boolean };
  readonly errors?: Partial<Record<keyof T, string>>;
}

/** What suggestions are wanted for. `value` is the text of the field. */
export interface RxgSuggestionContext<T> {
  readonly idx: number;
  readonly key: RxgTokenKey<T>;
  readonly value: string;
  readonly token: T;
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
  readonly items: readonly RxgSuggestion<T>[];
  readonly hint?: string;
}

/** Answers at once, with a promise, or with an Observable, which is unsubscribed when its question is stale. */
export type RxgSuggest<T> = (
  context: RxgSuggestionContext<T>,
) => RxgSuggestions<T> | PromiseLike<RxgSuggestions<T>> | Observable<RxgSuggestions<T>>;
