export type StepStatus = 'waiting' | 'running' | 'done' | 'failed' | 'skipped';

/** One task of a run. Times are milliseconds since 1970, and absent for what has not happened. */
export interface Step {
  readonly id: string;
  readonly name: string;
  readonly kind: string;
  /** The axis that it is shown on. */
  readonly lane: string;
  readonly parents: readonly string[];
  /** As of the end of the record. */
  readonly status: StepStatus;
  readonly from?: number;
  readonly to?: number;
  readonly owner?: string;
  /** Whether it only wraps other steps, as an Argo DAG or a dbt hook does. Such a step is on no critical path. */
  readonly isWrapper?: boolean;
}

export interface Run {
  readonly name: string;
  readonly steps: readonly Step[];
  readonly warnings?: readonly string[];
}

/** From the first start to the last end; `undefined` if nothing has run. */
export function spanOf(steps: Iterable<Step>): { start: number; end: number } | undefined {
  let [start, end] = [Infinity, -Infinity];
  for (const { from, to } of steps)
    [start, end] = [Math.min(start, from ?? Infinity), Math.max(end, to ?? from ?? -Infinity)];
  return start <= end ? { start, end } : undefined;
}

/** The status of a step at `time`. One that has no times of its own is waiting until the `end` of the run. */
export function statusAt({ from, to = Infinity, status }: Step, time: number, end: number): StepStatus {
  if (time < (from ?? end)) return 'waiting';
  return from !== undefined && time < to ? 'running' : status;
}
