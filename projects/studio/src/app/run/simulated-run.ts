import type { Run, Step } from './run';

const SOURCES = ['orders', 'customers', 'clicks', 'stock', 'refunds'];
const WORKERS = 4;

type Task = readonly [name: string, kind: string, owner: string, ...parents: string[]];

const TASKS: readonly Task[] = [
  ...SOURCES.flatMap((source): Task[] => [
    [`read ${source}`, 'source', 'ingest'],
    [`clean ${source}`, 'transform', 'ingest', `read ${source}`],
  ]),
  ['join orders', 'transform', 'finance', 'clean orders', 'clean customers'],
  ['build sessions', 'transform', 'growth', 'clean clicks', 'clean customers'],
  ['match refunds', 'transform', 'finance', 'clean refunds', 'join orders'],
  ['check stock', 'check', 'supply', 'clean stock'],
  ['score funnel', 'transform', 'growth', 'build sessions', 'join orders'],
  ['forecast demand', 'transform', 'supply', 'check stock', 'join orders'],
  ['check totals', 'check', 'finance', 'match refunds'],
  ['publish revenue', 'output', 'finance', 'check totals'],
  ['publish features', 'output', 'growth', 'score funnel'],
  ['order stock', 'output', 'supply', 'forecast demand'],
];

/** A made-up night's run on a few workers, in which one check fails. It is the same every time. */
export function simulatedRun(): Run {
  let seed = 9;
  const random = (below: number) => (seed = (seed * 48271) % 2147483647) % below;
  const freeAt = Array<number>(WORKERS).fill(new Date(2025, 0, 14, 2).getTime());
  const steps = new Map<string, Step>();
  for (const [id, kind, owner, ...parents] of TASKS) {
    const before = parents.map((parent) => steps.get(parent) as Step);
    const worker = freeAt.indexOf(Math.min(...freeAt));
    const step = { id, name: id, kind, owner, parents, lane: `worker ${worker + 1}` };
    if (before.some(({ status }) => status !== 'done')) {
      steps.set(id, { ...step, status: 'skipped' });
      continue;
    }
    const from = Math.max(freeAt[worker], ...before.map(({ to }) => to ?? 0)) + 100 + random(400);
    const to = (freeAt[worker] = from + 2500 + random(9000));
    steps.set(id, { ...step, from, to, status: id === 'check totals' ? 'failed' : 'done' });
  }
  return { name: 'Simulated nightly run', steps: [...steps.values()] };
}
