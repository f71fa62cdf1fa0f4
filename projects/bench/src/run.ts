import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { benchCollaboration } from './collaboration';
import { benchEditing } from './editing';
import { benchGateway } from './gateway';
import { benchIsolating } from './isolating';
import { benchLayered } from './layered';
import { benchLayout } from './layout';
import { benchCards, benchCardsAgainstPlain, benchHtml, benchOverview, benchRendering } from './rendering';
import { benchRooms } from './rooms';
import { benchRouting } from './routing';
import type { Machine, Setup } from './setup';
import { benchTimeline } from './timeline';

/** Each yields its tables as they are ready. */
const SUITES = new Map<string, (setup: Setup) => AsyncIterable<string>>([
  ['rendering', benchRendering],
  ['html', benchHtml],
  ['cards', benchCards],
  ['cards-plain', benchCardsAgainstPlain],
  ['overview', benchOverview],
  ['isolating', benchIsolating],
  ['editing', benchEditing],
  ['layered', benchLayered],
  ['layout', benchLayout],
  ['routing', benchRouting],
  ['timeline', benchTimeline],
  ['gateway', benchGateway],
  ['collaboration', benchCollaboration],
  ['rooms', benchRooms],
]);

export async function runBench(machine: Machine, args: string[]): Promise<void> {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: { blocks: { type: 'string' }, runs: { type: 'string', default: '3' }, only: { type: 'string' } },
  });
  const [name, ...files] = positionals;
  const suites = name ? [SUITES.get(name)] : [...SUITES.values()];
  const [runs, blocks] = [Number(values.runs), values.blocks?.split(',').map(Number)];
  if (!suites.every((suite) => !!suite) || !(runs >= 1) || blocks?.some((count) => !(count >= 100)))
    throw new Error(
      `Name one of ${[...SUITES.keys()].join(', ')}; give --runs from 1, and --blocks from 100.`,
    );

  console.log(
    `Medians of ${runs}, in ms unless said, on ${cpus().length} × ${cpus()[0].model}, Node ${process.versions.node}`,
  );
  const setup = { ...machine, runs, blocks, only: values.only?.split(','), files };
  for (const suite of suites) for await (const report of suite(setup)) console.log(`\n${report}`);
}
