import {
  catchError,
  defaultIfEmpty,
  defer,
  from,
  isObservable,
  map,
  type Observable,
  of,
  type OperatorFunction,
  startWith,
  switchMap,
  timer,
} from 'rxjs';
import type { RxgSuggest, RxgSuggestionContext, RxgSuggestions } from './tokens';

export interface Question<T> {
  readonly context: RxgSuggestionContext<T>;
  readonly suggest: RxgSuggest<T>;
  /** Milliseconds to wait for a newer question. */
  readonly delay: number;
}

/** The latest that is known of one field's suggestions. */
export interface Answer<T> extends Partial<RxgSuggestions<T>> {
  readonly context: RxgSuggestionContext<T>;
  readonly state: 'loading' | 'ready' | 'failed';
  readonly error?: unknown;
}

const NONE = { items: [] };

/** Asks each question after its delay. A newer one, or `undefined`, cancels it, whether it is waiting or on its way. */
export function answers<T>(): OperatorFunction<Question<T> | undefined, Answer<T> | undefined> {
  return switchMap((question): Observable<Answer<T> | undefined> => {
    if (!question) return of(undefined);
    const { context, suggest, delay } = question;
    const asked$ = defer(() => {
      const result = suggest(context) ?? NONE;
      if (isObservable(result) || 'then' in result)
        return from(result).pipe(
          map((answer) => answer ?? NONE),
          defaultIfEmpty(NONE),
          startWith(undefined),
        );
      return of(result);
    });
    return (delay > 0 ? timer(delay) : of(0)).pipe(
      switchMap(() => asked$),
      map((suggestions): Answer<T> => ({
        context,
        ...suggestions,
        state: suggestions ? 'ready' : 'loading',
      })),
      catchError((error: unknown) => of<Answer<T>>({ context, state: 'failed', error })),
    );
  });
}
