import { createGatewayClient } from 'rxgraph-server/client';
import type { ExampleSchemas, TaskChange } from 'rxgraph-server/example';
import { firstValueFrom, map, type Observable } from 'rxjs';
import type { Run, Step } from './run';

const { pipeline } = createGatewayClient<ExampleSchemas>({ prefix: 'api' });

/** A run that has just been started, and its steps as they change. */
export interface LiveRun extends Run {
  readonly watch: (onConnection: (error: Error | undefined) => void) => Observable<Step>;
}

/** Starts a run of the example service, through the gateway. */
export async function startLiveRun(): Promise<LiveRun> {
  const { runId, tasks } = await firstValueFrom(pipeline.start({})).catch((cause: unknown) => {
    throw new Error('The example service did not answer. It runs with npm start and npm run serve.', {
      cause,
    });
  });
  const planned = tasks.map(({ worker, ...task }): Step => ({
    ...task,
    name: task.id,
    lane: worker,
    status: 'waiting',
  }));
  const steps = new Map(planned.map((step) => [step.id, step]));
  // If the stream restarts it replays the same changes, and applying them again gives the same steps.
  const changed = ({ taskId, status, time }: TaskChange): Step => {
    const times =
      status === 'running' ? { from: time, to: undefined } : status === 'skipped' ? {} : { to: time };
    const step = { ...(steps.get(taskId) as Step), status, ...times };
    steps.set(taskId, step);
    return step;
  };
  return {
    name: 'Live run',
    steps: planned,
    watch: (onConnection) => pipeline.watch({ runId }, { onConnection }).pipe(map(changed)),
  };
}
