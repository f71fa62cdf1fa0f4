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

export interface SuggestionRequest<T> {
  readonly context: RxgSuggestionContext<T>;
  readonly suggest: RxgSuggest<T>;
  /** Milliseconds to wait for a newer request. */
  readonly delay: number;
}

/** The state of one request for suggestions, with its items once they have arrived. */
export interface SuggestionResult<T> extends Partial<RxgSuggestions<T>> {
  readonly context: RxgSuggestionContext<T>;
  readonly state: 'loading' | 'ready' | 'failed';
  readonly error?: unknown;
}

const NONE = { items: [] };

/** Runs each request after its delay. A newer one, or `undefined`, cancels it, whether it is waiting or in flight. */
export function loadSuggestions<T>(): OperatorFunction<
  SuggestionRequest<T> | undefined,
  SuggestionResult<T> | undefined
> {
  return switchMap((request): Observable<SuggestionResult<T> | undefined> => {
    if (!request) return of(undefined);
    const { context, suggest, delay } = request;
    const suggestions$ = defer(() => {
      const result = suggest(context) ?? NONE;
      if (isObservable(result) || 'then' in result)
        return from(result).pipe(
          map((suggestions) => suggestions ?? NONE),
          defaultIfEmpty(NONE),
          startWith(undefined),
        );
      return of(result);
    });
    return (delay > 0 ? timer(delay) : of(0)).pipe(
      switchMap(() => suggestions$),
      map((suggestions): SuggestionResult<T> => ({
        context,
        ...suggestions,
        state: suggestions ? 'ready' : 'loading',
      })),
      catchError((error: unknown) => of<SuggestionResult<T>>({ context, state: 'failed', error })),
    );
  });
}
