import { test as base, expect, type Page } from '@playwright/test';
import { context } from 'esbuild';

interface Fixtures {
  /** Serves a folder's files until the test ends, and opens its `index.html`. */
  open: (folder: string) => Promise<void>;
  /** Fails the test if the page throws, or logs an error or a warning. */
  quietConsole: void;
}

export const test = base.extend<Fixtures>({
  open: async ({ page }, use) => {
    const server = await context({ logLevel: 'silent' });
    await use(async (servedir) => {
      const { port } = await server.serve({ servedir, host: '127.0.0.1', port: 0 });
      await page.goto(`http://127.0.0.1:${port}/`);
    });
    await server.dispose();
  },
  quietConsole: [
    async ({ page }, use) => {
      const complaints: string[] = [];
      page.on('pageerror', (error) => complaints.push(String(error)));
      page.on('console', (message) => {
        if (['error', 'warning'].includes(message.type())) complaints.push(message.text());
      });
      await use();
      expect(complaints).toEqual([]);
    },
    { auto: true },
  ],
});

export const RED = [255, 0, 0];
export const BLUE = [0, 0, 255];

/** Expects the graph's canvas to show most of a 160 × 80 block in each colour. */
export async function expectPainted(page: Page, ...colours: number[][]): Promise<void> {
  const canvas = page.locator('[data-rxg-root] canvas').first();
  for (const colour of colours) {
    await expect.poll(() => canvas.evaluate(countPixels, colour)).toBeGreaterThan(10_000);
  }
}

function countPixels(canvas: HTMLCanvasElement, colour: number[]): number {
  const { width, height } = canvas;
  if (!width || !height) return 0;
  // Chromium warns about reading the same canvas again and again.
  const copy = new OffscreenCanvas(width, height).getContext('2d')!;
  copy.drawImage(canvas, 0, 0);
  const { data } = copy.getImageData(0, 0, width, height);
  let count = 0;
  for (let at = 0; at < data.length; at += 4) {
    if (colour.every((value, channel) => data[at + channel] === value)) count++;
  }
  return count;
}
