import type { Browser, Page } from '@playwright/test';
import { join } from 'node:path';
import { openPage } from './open-page';
import { type Motion, type MotionResult, MOTIONS, type Trials } from './page/trials';

declare const trials: Trials;

export interface Measurement {
  readonly load: number;
  readonly motions: Readonly<Record<Motion, MotionResult>>;
  /** After a garbage collection, typed arrays included. */
  readonly heapBytes: number;
  readonly cacheBytes: number | undefined;
}

const FRAMES = 60;

/** Runs every trial on one library in a page of its own, and leaves a screenshot of each in `folder`. */
export async function measure(
  browser: Browser,
  entry: string,
  count: number,
  folder: string,
): Promise<Measurement> {
  const page = await openPage(browser, entry);
  const context = page.context();
  const load = await page.evaluate((blocks) => trials.load(blocks), count);
  await checkPicture(page, join(folder, 'load.png'));
  const session = await context.newCDPSession(page);
  await session.send('HeapProfiler.collectGarbage');
  const { usedSize, backingStorageSize } = await session.send('Runtime.getHeapUsage');

  const motions = {} as Record<Motion, MotionResult>;
  for (const motion of MOTIONS) {
    motions[motion] = await page.evaluate(([name, frames]) => trials.play(name, frames), [
      motion,
      FRAMES,
    ] as const);
    if (motions[motion].painted < 0.9) throw new Error(`${entry} painted too few frames of ${motion}.`);
    await checkPicture(page, join(folder, `${motion}.png`));
  }
  const cacheBytes = await page.evaluate(() => trials.cacheBytes());
  await context.close();
  return { load, motions, heapBytes: usedSize + backingStorageSize, cacheBytes };
}

/** Fails unless a screenshot shows blocks where the camera should have put them. */
async function checkPicture(page: Page, path: string): Promise<void> {
  const png = await page.screenshot({ path, timeout: 120_000 });
  const contrast = await page.evaluate(async (base64) => {
    const bitmap = await createImageBitmap(
      new Blob([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))]),
    );
    const context = new OffscreenCanvas(bitmap.width, bitmap.height).getContext(
      '2d',
    ) as OffscreenCanvasRenderingContext2D;
    context.drawImage(bitmap, 0, 0);
    const { data } = context.getImageData(0, 0, bitmap.width, bitmap.height);
    const medianRed = (spots: [number, number][]) =>
      spots.map(([x, y]) => data[(Math.floor(y) * bitmap.width + Math.floor(x)) * 4]).sort((a, b) => a - b)[
        spots.length >> 1
      ];
    const { inside, between } = trials.probes();
    return Math.abs(medianRed(inside) - medianRed(between));
  }, png.toString('base64'));
  if (!(contrast >= 3)) throw new Error(`The blocks are not where they should be in ${path}.`);
}
