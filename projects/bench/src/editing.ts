import type { Page } from '@playwright/test';
import { withPage } from './open-page';
import type { EditTrials } from './page/edit-trials';
import type { Setup } from './setup';
import { format, median, table } from './table';

declare const edits: EditTrials;

type Figures = Record<string, number>;

const DRAG_STEPS = 60;

/** What edits cost in a large graph, and how that grows with its size. There is no peer: each is set against its like. */
export async function* benchEditing(setup: Setup): AsyncGenerator<string> {
  const [small = 100_000, large = small * 10] = setup.blocks ?? [];
  const medians = async (trial: (page: Page) => Promise<Figures>) => {
    const runs: Figures[] = [];
    while (runs.length < setup.runs) runs.push(await withPage(setup, 'page/edit-trials.ts', trial));
    return Object.keys(runs[0]).map((name) => [name, median(runs.map((run) => run[name])) ?? NaN] as const);
  };

  const edited = await medians(async (page) => ({
    load: await page.evaluate((count) => edits.load(count), small),
    'drag 1 block, a frame': await timeDrag(page, 1),
    [`drag ${format(small / 10)} blocks, a frame`]: await timeDrag(page, small / 10),
    ...(await page.evaluate(() => edits.deleteAll())),
  }));
  yield table(
    [`${format(small)} blocks`, 'ms'],
    edited.map(([name, time]) => [name, format(time)]),
  );

  const growth = async (
    noun: string,
    sizes: number[],
    trial: (page: Page, size: number) => Promise<Figures>,
  ) => {
    const [from, to] = [
      await medians((page) => trial(page, sizes[0])),
      await medians((page) => trial(page, sizes[1])),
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
    page.evaluate((count) => edits.smallWork(count), size),
  );
  yield await growth('entities', [2500, 10_000], (page, size) =>
    page.evaluate((count) => edits.crowds(count), size),
  );
}

/**
 * With the browser's own mouse events, one a frame, from the press until the drop is painted. Only the time that the
 * page is busy counts, since waiting for the next event would make every drag look alike.
 */
async function timeDrag(page: Page, count: number): Promise<number> {
  const { x, y } = await page.evaluate((selected) => edits.selectAround(selected), count);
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
  await page.evaluate(() => edits.settle());
  const time = ((await busy()) - start) / DRAG_STEPS;
  await page.evaluate((selected) => edits.checkDropped(selected), count);
  await page.evaluate(() => edits.undo());
  return time;
}
