import { join } from 'node:path';
import { withPage } from './open-page';
import type { TimelineLibrary, TimelineMotion, TimelineBenchmark } from './page/timeline-benchmark';
import type { Setup } from './setup';
import { format, median, table } from './table';

declare const timelineBenchmark: TimelineBenchmark;

const MOTIONS: readonly TimelineMotion[] = ['pan', 'zoom', 'zoom in 1,000 times'];
const PEER_LARGEST = 100_000;

/** Loads, pans and zooms timelines. `--blocks` counts their events. */
export async function* benchTimeline(setup: Setup): AsyncGenerator<string> {
  for (const count of setup.blocks ?? [100_000, 1_000_000]) {
    const libraries: TimelineLibrary[] =
      count > PEER_LARGEST ? ['rxgraph'] : ['rxgraph', '@gravity-ui/timeline'];
    const runs = libraries.map((): number[][] => []);
    for (let run = 1; run <= setup.runs; run++) {
      for (const [i, library] of libraries.entries()) runs[i].push(await measure(setup, library, count));
    }
    const medians = runs.map((all) =>
      all[0].map((_, column) => median(all.map((one) => one[column])) ?? NaN),
    );
    const means = [0, ...MOTIONS.map((_, i) => 1 + 2 * i)];
    const rows = medians.map((metrics, i) => [
      libraries[i],
      ...means.map((at) => format(metrics[at]) + (at ? ` (${format(metrics[at + 1])})` : '')),
    ]);
    if (medians.length > 1)
      rows.push(['times better', ...means.map((at) => `${format(medians[1][at] / medians[0][at])}×`)]);
    yield table([`${format(count)} events`, 'load', ...MOTIONS], rows);
  }
}

/** The time to load, and then the mean and the worst frame of each motion. */
function measure(setup: Setup, library: TimelineLibrary, count: number): Promise<number[]> {
  return withPage(setup, 'page/timeline-benchmark.ts', async (page) => {
    const metrics = [
      await page.evaluate((given) => timelineBenchmark.load(...given), [library, count] as const),
    ];
    for (const motion of MOTIONS) {
      metrics.push(...(await page.evaluate((name) => timelineBenchmark.play(name), motion)));
      await page.screenshot({
        path: join(setup.root, '.cache/bench', `timeline-${count}`, library, `${motion}.png`),
      });
    }
    return metrics;
  });
}
