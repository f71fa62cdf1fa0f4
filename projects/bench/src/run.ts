import { chromium, type LaunchOptions } from '@playwright/test';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { measure, type Measurement } from './measure';
import { report } from './report';

/** The file in `subjects/` for each library, ours first. */
const SUBJECTS = { rxgraph: 'rxgraph', gravity: '@gravity-ui/graph' };

export async function runBench(root: string, launch: LaunchOptions, args: string[]): Promise<void> {
  const { values } = parseArgs({
    args,
    options: {
      blocks: { type: 'string', default: '100000' },
      runs: { type: 'string', default: '3' },
      only: { type: 'string' },
    },
  });
  const [count, runs] = [Number(values.blocks), Number(values.runs)];
  const subjects = Object.entries(SUBJECTS).filter(
    ([file]) => values.only?.split(',').includes(file) ?? true,
  );
  if (!(count >= 100 && runs >= 1 && subjects.length)) {
    throw new Error(
      `Give --blocks from 100, --runs from 1, and --only from ${Object.keys(SUBJECTS).join(', ')}.`,
    );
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
  console.log(
    `\n${count.toLocaleString('en')} blocks, median of ${runs}; Chromium ${version}; ${cpus().length} × ${cpus()[0].model}\n`,
  );
  console.log(report(results));
}
