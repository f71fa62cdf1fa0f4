import { asyncScheduler, Observable } from 'rxjs';

const SLICE_MS = 6;

/** Visits each item, a few milliseconds at a time so that typing goes on, and then emits `result()`. */
export function scan<T, Result>(
  items: readonly T[],
  visit: (item: T) => void,
  result: () => Result,
): Observable<Result> {
  return new Observable((subscriber) =>
    asyncScheduler.schedule(
      function (from = 0) {
        const deadline = performance.now() + SLICE_MS;
        let next = from;
        while (next < items.length && (next % 256 || next === from || performance.now() < deadline))
          visit(items[next++]);
        if (next < items.length) return void this.schedule(next);
        subscriber.next(result());
        subscriber.complete();
      },
      0,
      0,
    ),
  );
}
