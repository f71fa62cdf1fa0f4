import type { Page } from '@playwright/test';
import { withPage } from './open-page';
import type { EditingBenchmark } from './page/editing-benchmark';
import type { Setup } from './setup';
import { format, median, table } from './table';

declare const editingBenchmark: EditingBenchmark;

type Metrics = Record<string, number>;

const DRAG_STEPS = 60;

/** Measures edits in a large graph, and how their cost grows with its size. No other library is compared. */
export async function* benchEditing(setup: Setup): AsyncGenerator<string> {
  const [small = 100_000, large = small * 10] = setup.blocks ?? [];
  const medians = async (scenario: (page: Page) => Promise<Metrics>) => {
    const runs: Metrics[] = [];
    while (runs.length < setup.runs) runs.push(await withPage(setup, 'page/editing-benchmark.ts', scenario));
    return Object.keys(runs[0]).map((name) => [name, median(runs.map((run) => run[name])) ?? NaN] as const);
  };

  const edited = await medians(async (page) => ({
    load: await page.evaluate((count) => editingBenchmark.load(count), small),
    'drag 1 block, a frame': await timeDrag(page, 1),
    [`drag ${format(small / 10)} blocks, a frame`]: await timeDrag(page, small / 10),
    ...(await page.evaluate(() => editingBenchmark.deleteAll())),
  }));
  yield table(
    [`${format(small)} blocks`, 'ms'],
    edited.map(([name, time]) => [name, format(time)]),
  );

  const growth = async (
    noun: string,
    sizes: number[],
    scenario: (page: Page, size: number) => Promise<Metrics>,
  ) => {
    const [from, to] = [
      await medians((page) => scenario(page, sizes[0])),
      await medians((page) => scenario(page, sizes[1])),
    ];
    const rows = from.map(([name, value], i) => [
      name,
      format(value),
      format(to[i][1]),
      `${format(to[i][1] / value)}×`,
    ]);
    return table([noun, ...sizes.map(format), 'growth'], rows);
  };
  yield await growth('blocks', [small, large], (page, size) =>
    page.evaluate((count) => editingBenchmark.timeSmallOperations(count), size),
  );
  yield await growth('entities', [2500, 10_000], (page, size) =>
    page.evaluate((count) => editingBenchmark.timeHubAndPile(count), size),
  );
}

/**
 * With the browser's own mouse events, one a frame, from the press until the drop is painted. Only the time that the
 * page is busy counts, since waiting for the next event would make every drag look alike.
 */
async function timeDrag(page: Page, count: number): Promise<number> {
  const { x, y } = await page.evaluate((selected) => editingBenchmark.selectAround(selected), count);
  await page.mouse.move(x, y);
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable');
  const busy = async () => {
    const { metrics } = await session.send('Performance.getMetrics');
    return 1000 * (metrics.find(({ name }) => name === 'TaskDuration')?.value ?? NaN);
  };
  const start = await busy();
  await page.mouse.down();
  for (let step = 1; step <= DRAG_STEPS; step++) {
    // It resolves once the page has handled the event, which the browser holds until the next frame.
    await page.mouse.move(x + 5 + step * 3, y + step);
  }
  await page.mouse.up();
  await page.evaluate(() => editingBenchmark.settle());
  const time = ((await busy()) - start) / DRAG_STEPS;
  await page.evaluate((selected) => editingBenchmark.checkDropped(selected), count);
  await page.evaluate(() => editingBenchmark.undo());
  return time;
}
