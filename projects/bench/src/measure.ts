import type { Page } from '@playwright/test';
import { join } from 'node:path';
import {
  type Workload,
  type Motion,
  type MotionResult,
  motionsOf,
  type RenderingBenchmark,
} from './page/rendering-benchmark';
import type { Pixel } from './page/sample-pixels';

declare const renderingBenchmark: RenderingBenchmark;

export interface Measurement {
  readonly load: number;
  readonly motions: Readonly<Partial<Record<Motion, MotionResult>>>;
  /** What loading added, after a garbage collection, with typed arrays and the DOM. */
  readonly heapBytes: number;
  readonly cacheBytes: number | undefined;
}

/** Runs every measurement on the library in `page`, and saves a screenshot of each in `folder`. */
export async function measure(page: Page, workload: Workload, folder: string): Promise<Measurement> {
  await page.evaluate(
    (json) => renderingBenchmark.setUp(JSON.parse(json) as Workload),
    JSON.stringify(workload),
  );
  const before = await heapOf(page);
  await page.evaluate(() => renderingBenchmark.prepare());
  // Collects the garbage from preparing the input, so that it is not counted in the load time.
  await heapOf(page);
  const load = await page.evaluate(() => renderingBenchmark.load());
  const heapBytes = (await heapOf(page)) - before;
  await checkPicture(page, join(folder, 'load.png'));

  const motions: Partial<Record<Motion, MotionResult>> = {};
  for (const motion of motionsOf(workload)) {
    const result = await page.evaluate((name) => renderingBenchmark.play(name), motion);
    motions[motion] = result;
    if ((result.painted ?? 1) < 0.9) throw new Error(`Too few frames of ${motion} were painted.`);
    await checkPicture(page, join(folder, `${motion}.png`));
  }
  return { load, motions, heapBytes, cacheBytes: await page.evaluate(() => renderingBenchmark.cacheBytes()) };
}

export async function heapOf(page: Page): Promise<number> {
  const session = await page.context().newCDPSession(page);
  await session.send('HeapProfiler.collectGarbage');
  const { usedSize, backingStorageSize, embedderHeapUsedSize } = await session.send('Runtime.getHeapUsage');
  return usedSize + backingStorageSize + embedderHeapUsedSize;
}

/** Fails unless a screenshot shows blocks where the camera should have put them, and cards with their icons. */
async function checkPicture(page: Page, path: string): Promise<void> {
  const png = await page.screenshot({ path, timeout: 120_000 });
  const { contrast, bareCards } = await page.evaluate(async (base64) => {
    const bitmap = await createImageBitmap(
      new Blob([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))]),
    );
    const context = new OffscreenCanvas(bitmap.width, bitmap.height).getContext(
      '2d',
    ) as OffscreenCanvasRenderingContext2D;
    context.drawImage(bitmap, 0, 0);
    const { data } = context.getImageData(0, 0, bitmap.width, bitmap.height);
    const greensAt = (pixels: Pixel[]) => pixels.map(([x, y]) => data[(y * bitmap.width + x) * 4 + 1]);
    const middleOf = (pixels: Pixel[]) => greensAt(pixels).sort((a, b) => a - b)[pixels.length >> 1];
    const { inside, clear, onTiles } = renderingBenchmark.samplePixels();
    const fill = middleOf(inside);
    return {
      contrast: Math.abs(fill - middleOf(clear)),
      bareCards: greensAt(onTiles).filter((green) => fill - green < 12).length / (onTiles.length || 1),
    };
  }, png.toString('base64'));
  if (!(contrast >= 3)) throw new Error(`The blocks are not where they should be in ${path}.`);
  // A few may be under a block that has been moved.
  if (bareCards > 0.2) throw new Error(`The blocks are not shown as cards in ${path}.`);
}
