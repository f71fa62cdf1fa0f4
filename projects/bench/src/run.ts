import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { benchLayout } from './layout';
import { benchRendering } from './rendering';
import { benchRouting } from './routing';
import type { Machine } from './setup';

const SUITES = new Map([
  ['rendering', benchRendering],
  ['layout', benchLayout],
  ['routing', benchRouting],
]);

export async function runBench(machine: Machine, args: string[]): Promise<void> {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      blocks: { type: 'string', default: '100000' },
      runs: { type: 'string', default: '3' },
      only: { type: 'string' },
    },
  });
  const [name = 'rendering', ...files] = positionals;
  const [suite, runs] = [SUITES.get(name), Number(values.runs)];
  if (!suite || !(runs >= 1))
    throw new Error(`Name one of ${[...SUITES.keys()].join(', ')}, and give --runs from 1.`);

  const report = await suite({ ...machine, runs, blocks: Number(values.blocks), only: values.only, files });
  console.log(`\nMedian of ${runs} on ${cpus().length} × ${cpus()[0].model}\n${report}`);
}
