/**
 * A computation that can be paused. It yields the work done since it last did, in steps. A step takes about as long
 * as visiting one crossing of the search grid. Unlike a time, a count of steps is the same on every machine.
 */
export type Search<Result> = Generator<number, Result>;

/** Runs a search until it ends, or has taken more than `limit` steps. */
export function runWithin<Result>(search: Search<Result>, limit: number): { steps: number; result?: Result } {
  for (let steps = 0; ;) {
    const next = search.next();
    if (next.done) return { steps, result: next.value };
    if ((steps += next.value) > limit) return { steps };
  }
}
