import { chromium, type Page } from '@playwright/test';
import { build } from 'esbuild';
import { join } from 'node:path';
import { VIEWPORT } from './page/scene';
import type { Machine } from './setup';

const PAGE =
  '<!doctype html><body style="margin: 0"><div id="host" style="position: relative; height: 100vh"></div>';

/**
 * Bundles `entry`, a file of the benchmark, for production, and hands `use` a new browser that runs it.
 *
 * @param coreRoot The checkout that the entry point `rxgraph` is taken from.
 */
export async function withPage<T>(
  { root, launch }: Machine,
  entry: string,
  use: (page: Page) => Promise<T>,
  coreRoot = root,
): Promise<T> {
  const bundle = await build({
    entryPoints: [join(root, 'projects/bench/src', entry)],
    bundle: true,
    minify: true,
    write: false,
    outdir: 'unwritten',
    // Angular's compiler is imported for its effects.
    ignoreAnnotations: entry.includes('angular') || entry.includes('ng-'),
    define: { 'process.env.NODE_ENV': '"production"' },
    alias: {
      'rxgraph/angular': join(root, 'dist/rxgraph/fesm2022/rxgraph-angular.mjs'),
      'rxgraph/explore': join(root, 'projects/rxgraph/explore/src/public-api.ts'),
      'rxgraph/layout': join(root, 'projects/rxgraph/layout/src/public-api.ts'),
      'rxgraph/looks': join(root, 'projects/rxgraph/looks/src/public-api.ts'),
      'rxgraph/timeline': join(root, 'projects/rxgraph/timeline/src/public-api.ts'),
      'rxgraph/toolkit/zoom': join(root, 'projects/rxgraph/toolkit/zoom/src/public-api.ts'),
      'rxgraph/toolkit': join(root, 'projects/rxgraph/toolkit/src/public-api.ts'),
      'rxgraph/yjs': join(root, 'projects/rxgraph/yjs/src/public-api.ts'),
      rxgraph: join(coreRoot, 'projects/rxgraph/src/public-api.ts'),
    },
  });
  const browser = await chromium.launch(launch);
  try {
    const page = await browser.newPage({ viewport: VIEWPORT });
    page.on('pageerror', (error) => console.error(error));
    await page.setContent(PAGE);
    for (const { path, text } of bundle.outputFiles) {
      await (path.endsWith('.css')
        ? page.addStyleTag({ content: text })
        : page.addScriptTag({ content: text }));
    }
    // A browser that has just started is busy with itself for a while.
    await page.waitForTimeout(2000);
    return await use(page);
  } finally {
    await browser.close();
  }
}
