import type { Page } from '@playwright/test';
import { withPage } from './open-page';
import type { EditingBenchmark } from './page/editing-benchmark';
import { RELEASED_COMMIT, unpackReleasedSource } from './released-source';
import type { Setup } from './setup';
import { format, median, table } from './table';

declare const editingBenchmark: EditingBenchmark;

type Metrics = Record<string, number>;

const DRAG_STEPS = 60;
const ENTRY = 'page/editing-benchmark.ts';

/**
 * Measures edits in a large graph against the released commit, and then how their cost grows with its size, unless
 * `--only released` is given.
 */
export async function* benchEditing(setup: Setup): AsyncGenerator<string> {
  const [small = 100_000, large = small * 10] = setup.blocks ?? [];
  const comparesOnly = !!setup.only?.includes('released');
  const released = unpackReleasedSource(setup.root);
  if (!released) {
    const message = `Git cannot find the released commit to compare with. Fetch it: git fetch origin ${RELEASED_COMMIT}`;
    if (comparesOnly) throw new Error(message);
    yield message;
  }
  yield await compareEdits(setup, small, released);
  if (comparesOnly) return;

  const medians = async (scenario: (page: Page) => Promise<Metrics>) => {
    const runs: Metrics[] = [];
    while (runs.length < setup.runs) runs.push(await withPage(setup, ENTRY, scenario));
    return mediansOf(runs);
  };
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

function mediansOf(runs: readonly Metrics[]): (readonly [string, number])[] {
  return Object.keys(runs[0]).map((name) => [name, median(runs.map((run) => run[name])) ?? NaN]);
}

/** The same page runs on this source and on the released one, in turns, so that the machine's load affects both alike. */
async function compareEdits(setup: Setup, count: number, releasedRoot: string | undefined): Promise<string> {
  const scenario = async (page: Page): Promise<Metrics> => ({
    load: await page.evaluate((blocks) => editingBenchmark.load(blocks), count),
    'drag 1 block, a frame': await timeDrag(page, 1),
    [`drag ${format(count / 10)} blocks, a frame`]: await timeDrag(page, count / 10),
    ...(await page.evaluate(() => editingBenchmark.deleteAll())),
  });
  const [ownRuns, releasedRuns]: Metrics[][] = [[], []];
  while (ownRuns.length < setup.runs) {
    ownRuns.push(await withPage(setup, ENTRY, scenario));
    if (releasedRoot) releasedRuns.push(await withPage(setup, ENTRY, scenario, releasedRoot));
  }
  const released = releasedRoot ? mediansOf(releasedRuns) : undefined;
  return table(
    [`${format(count)} blocks`, 'ms', ...(released ? ['released', 'times better'] : [])],
    mediansOf(ownRuns).map(([name, time], i) => [
      name,
      format(time),
      ...(released ? [format(released[i][1]), `${format(released[i][1] / time)}×`] : []),
    ]),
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
