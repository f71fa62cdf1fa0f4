import { EMPTY, filter, fromEvent, map, merge, type Observable, switchMap } from 'rxjs';

/** The presses outside `host` while it has the focus. The document is only listened to meanwhile. */
export function pressesOutside(
  host: HTMLElement,
  focused$: Observable<void>,
  blurred$: Observable<void>,
): Observable<PointerEvent> {
  // Captured, since what is pressed may stop the event.
  const presses$ = fromEvent<PointerEvent>(host.ownerDocument, 'pointerdown', { capture: true });
  return merge(focused$.pipe(map(() => true)), blurred$.pipe(map(() => false))).pipe(
    switchMap((hasFocus) => (hasFocus ? presses$ : EMPTY)),
    filter((event) => !event.composedPath().includes(host)),
  );
}

/** The moves of the focus from inside `host` to an element outside it. */
export function focusMovesOutside(host: HTMLElement): Observable<FocusEvent> {
  return fromEvent<FocusEvent>(host, 'focusout').pipe(
    filter(({ relatedTarget }) => !!relatedTarget && !host.contains(relatedTarget as Node)),
  );
}
