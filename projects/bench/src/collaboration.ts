import type { Page } from '@playwright/test';
import { heapOf } from './measure';
import { withPage } from './open-page';
import type { CollaborationBenchmark } from './page/collaboration-benchmark';
import type { Setup } from './setup';
import { format, median, table } from './table';

declare const collaborationBenchmark: CollaborationBenchmark;

const SMALL = 1000;

/** What sharing costs a browser: joining against a local load, a remote edit in a large graph against a small one, and a drag. */
export async function* benchCollaboration(setup: Setup): AsyncGenerator<string> {
  const [count = 100_000] = setup.blocks ?? [];
  const inNewPage = <T>(use: (page: Page) => Promise<T>) =>
    withPage(setup, 'page/collaboration-benchmark.ts', use);
  /** Alternates the two, and gives a row of medians and their ratio for each figure. */
  async function compare(
    measure: (side: number) => Promise<Readonly<Record<string, number>>>,
  ): Promise<string[][]> {
    const runs: Readonly<Record<string, number>>[][] = [[], []];
    for (let run = 0; run < setup.runs; run++)
      for (const side of [0, 1]) runs[side].push(await measure(side));
    return Object.keys(runs[0][0]).map((name) => {
      const [first, second] = runs.map((results) => median(results.map((result) => result[name])) ?? NaN);
      return [name, format(first), format(second), `${format(second / first)}×`];
    });
  }

  const room = await inNewPage((page) => page.evaluate((n) => collaborationBenchmark.roomOf(n), count));
  const opening = await compare((side) =>
    inNewPage(async (page) => {
      const before = await heapOf(page);
      await page.evaluate(([n, bytes]) => collaborationBenchmark.prepare(n, bytes), [
        count,
        side ? room : undefined,
      ] as const);
      await heapOf(page);
      const time = await page.evaluate((n) => collaborationBenchmark.open(n), count);
      return { 'until painted': time, 'heap, MB': ((await heapOf(page)) - before) / 2 ** 20 };
    }),
  );
  const blocks = `${count.toLocaleString('en')} blocks`;
  yield table(
    [`${blocks}, a room of ${format((room.length * 0.75) / 2 ** 20)} MB`, 'local load', 'joining', 'cost'],
    opening,
  );

  const edits = await compare(async (side) => {
    const times = await inNewPage((page) =>
      page.evaluate((n) => collaborationBenchmark.remoteEdits(n), side ? count : SMALL),
    );
    return Object.fromEntries(Object.entries(times).map(([name, time]) => [name, time * 1000]));
  });
  yield table(['a remote edit, µs', `${SMALL.toLocaleString('en')} blocks`, blocks, 'growth'], edits);
  yield `A drag of 600 frames adds ${await inNewPage((page) => page.evaluate(() => collaborationBenchmark.drag()))} bytes to the document.`;
}
