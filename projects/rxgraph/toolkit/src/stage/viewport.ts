import { defer, fromEvent, Observable, repeat, take } from 'rxjs';

/** Emits whenever the element's size changes, just before the browser paints it. */
export function resizesOf(element: HTMLElement): Observable<void> {
  return new Observable((subscriber) => {
    const observer = new ResizeObserver(() => subscriber.next());
    observer.observe(element);
    return () => observer.disconnect();
  });
}

/** Emits when the page is zoomed or moved to a screen of another density. */
export function pixelRatioChanges(view: Window): Observable<unknown> {
  const leavesRatio$ = defer(() =>
    fromEvent(view.matchMedia(`(resolution: ${view.devicePixelRatio}dppx)`), 'change'),
  );
  return leavesRatio$.pipe(take(1), repeat());
}
