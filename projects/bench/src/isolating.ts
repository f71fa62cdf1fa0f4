import { withPage } from './open-page';
import type { TimeIsolating } from './page/time-isolating';
import type { Setup } from './setup';
import { format, median, table } from './table';

declare const timeIsolating: TimeIsolating;

/** Isolates 100 blocks of a small graph and of a large one, each in a new browser, and shows the whole again. */
export async function* benchIsolating(setup: Setup): AsyncGenerator<string> {
  const counts = setup.blocks ?? [10_000, 1_000_000];
  const results = counts.map((): Awaited<ReturnType<TimeIsolating>>[] => []);
  for (let run = 1; run <= setup.runs; run++)
    for (const [i, count] of counts.entries())
      results[i].push(
        await withPage(setup, 'page/time-isolating.ts', (page) =>
          page.evaluate((n) => timeIsolating(n), count),
        ),
      );
  const rows = (['isolate', 'end'] as const).map((step) => {
    const times = results.map((runs) => median(runs.map((result) => result[step])) ?? NaN);
    return [step, ...times.map(format), `${format(times[times.length - 1] / times[0])}×`];
  });
  yield table(['blocks', ...counts.map((count) => count.toLocaleString('en')), 'growth'], rows);
}
