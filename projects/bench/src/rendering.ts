import { chromium } from '@playwright/test';
import { join } from 'node:path';
import { measure, type Measurement } from './measure';
import { report } from './report';
import type { Setup } from './setup';

/** The file in `subjects/` for each library, ours first. */
const SUBJECTS = { rxgraph: 'rxgraph', gravity: '@gravity-ui/graph' };

/** Loads, pans, zooms and edits one large graph in each library. */
export async function benchRendering({ root, launch, runs, blocks: count, only }: Setup): Promise<string> {
  const subjects = Object.entries(SUBJECTS).filter(([file]) => only?.split(',').includes(file) ?? true);
  if (!(count >= 100 && subjects.length)) {
    throw new Error(`Give --blocks from 100, and --only from ${Object.keys(SUBJECTS).join(', ')}.`);
  }

  const results = new Map<string, Measurement[]>(subjects.map(([, name]) => [name, []]));
  let version = '';
  // In turns, and each in a new browser, so that a slow spell of the machine falls on all alike.
  for (let run = 1; run <= runs; run++) {
    for (const [file, name] of subjects) {
      console.error(`run ${run} of ${runs}: ${name}`);
      const browser = await chromium.launch(launch);
      version = browser.version();
      try {
        const entry = join(root, 'projects/bench/src/subjects', `${file}.ts`);
        results.get(name)?.push(await measure(browser, entry, count, join(root, '.cache/bench', file)));
      } finally {
        await browser.close();
      }
    }
  }
  return `${count.toLocaleString('en')} blocks; Chromium ${version}\n\n${report(results)}`;
}
