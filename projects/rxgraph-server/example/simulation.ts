import type { PlannedTask, TaskChange } from './contract.js';

const REGIONS = ['north', 'south', 'east', 'west'];

const task = (
  id: string,
  kind: string,
  owner: string,
  worker: number,
  ...parents: string[]
): PlannedTask => ({ id, kind, owner, worker: `worker ${worker + 1}`, parents });

/** In topological order: each task comes after its parents. */
export const TASKS: readonly PlannedTask[] = [
  ...REGIONS.flatMap((region, i) => [
    task(`fetch ${region}`, 'source', 'ingest', i),
    task(`check ${region}`, 'check', 'ingest', i, `fetch ${region}`),
    task(`sum ${region}`, 'transform', 'finance', i, `check ${region}`),
  ]),
  task('merge', 'transform', 'finance', 0, ...REGIONS.map((region) => `sum ${region}`)),
  task('audit', 'check', 'finance', 1, 'merge'),
  task('publish', 'output', 'growth', 0, 'merge'),
  task('archive', 'output', 'finance', 1, 'audit'),
];

/**
 * All that happens in the run that starts at `start`, which also seeds it. So the service stores nothing, and one
 * that is restarted reports the same changes. In about half of all runs the audit fails.
 */
export function changesOf(start: number, pace: number): TaskChange[] {
  let seed = (start % 2147483646) + 1;
  const random = (below: number) => (seed = (seed * 48271) % 2147483647) % below;
  const ends = new Map<string, Omit<TaskChange, 'sequence'>>();
  const changes = TASKS.flatMap(({ id: taskId, parents }) => {
    const before = parents.flatMap((parent) => ends.get(parent) ?? []);
    const time = Math.max(start, ...before.map((parent) => parent.time)) + Math.ceil(pace / 10);
    const skips = before.some(({ status }) => status !== 'done');
    const status = taskId === 'audit' && random(2) ? 'failed' : 'done';
    const end = skips
      ? ({ taskId, status: 'skipped', time } as const)
      : ({ taskId, status, time: time + pace + random(2 * pace) } as const);
    ends.set(taskId, end);
    return skips ? [end] : [{ taskId, status: 'running', time } as const, end];
  });
  return changes.sort((a, b) => a.time - b.time).map((change, i) => ({ ...change, sequence: i + 1 }));
}
