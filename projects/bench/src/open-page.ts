import type { Browser, Page } from '@playwright/test';
import { build } from 'esbuild';
import { VIEWPORT } from './page/scene';

const PAGE =
  '<!doctype html><body style="margin: 0"><div id="host" style="position: relative; height: 100vh"></div>';

/** Bundles `entry` for production and runs it in a new page. */
export async function openPage(browser: Browser, entry: string): Promise<Page> {
  const bundle = await build({
    entryPoints: [entry],
    bundle: true,
    minify: true,
    write: false,
    outdir: 'unwritten',
    define: { 'process.env.NODE_ENV': '"production"' },
  });
  const context = await browser.newContext({ viewport: VIEWPORT });
  const page = await context.newPage();
  await page.setContent(PAGE);
  for (const { path, text } of bundle.outputFiles) {
    await (path.endsWith('.css')
      ? page.addStyleTag({ content: text })
      : page.addScriptTag({ content: text }));
  }

  // A browser that has just started is busy with itself for a while.
  await page.waitForTimeout(3000);
  return page;
}
