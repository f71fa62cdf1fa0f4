import { defer, distinctUntilChanged, map, merge, type Observable, of } from 'rxjs';

/**
 * A stream of what `read` returns: at once, and whenever `changed$` emits and the value differs.
 * Nothing is computed while nobody listens.
 */
export function currentAndLater<T>(
  read: () => T,
  changed$: Observable<unknown>,
  same?: (a: T, b: T) => boolean,
): Observable<T> {
  // Listening comes first, so that an edit made in reply to the first value is not missed.
  return defer(() => merge(changed$, of(undefined))).pipe(map(read), distinctUntilChanged(same));
}
