// What the browser knows of the example. It holds only types, so none of the server gets into a page.
import type { Typed } from 'rxgraph-server/client';

export interface PlannedTask {
  readonly id: string;
  readonly kind: string;
  readonly owner: string;
  readonly worker: string;
  readonly parents: readonly string[];
}

export interface StartedRun {
  readonly runId: string;
  readonly tasks: readonly PlannedTask[];
}

export interface WatchRequest {
  readonly runId: string;
  readonly after?: number;
}

export interface TaskChange {
  readonly sequence: number;
  readonly taskId: string;
  readonly status: 'running' | 'done' | 'failed' | 'skipped';
  readonly time: number;
}

export interface ExampleSchemas {
  readonly root: {
    readonly pipeline: {
      readonly actions: {
        readonly start: Typed<object, StartedRun>;
        readonly watch: Typed<WatchRequest, TaskChange>;
      };
    };
  };
}
