import { GraphError, type GraphErrorCode } from 'rxgraph';
import { Observable } from 'rxjs';
import type { Problem } from './problem';
import { type SolverProgress, solve } from './solve';

type Reply =
  { readonly report: SolverProgress } | { readonly code: GraphErrorCode; readonly message: string };

/** Makes a worker answer the requests of `layout`. Call it in the file that `LayoutOptions.worker` starts. */
export function serveLayouts(): void {
  const reply = (message: Reply) => postMessage(message);
  addEventListener('message', ({ data }: MessageEvent<Problem>) => {
    solve(data, 100).subscribe({
      next: (report) => reply({ report }),
      error: (error: Error) =>
        reply({ code: error instanceof GraphError ? error.code : 'layout-failed', message: error.message }),
    });
  });
}

/** Each layout has a worker of its own, since ending it is the only way to stop elkjs. */
export function solveInWorker(problem: Problem, start: () => Worker): Observable<SolverProgress> {
  return new Observable((subscriber) => {
    const worker = start();
    worker.addEventListener('message', ({ data }: MessageEvent<Reply>) => {
      if (!('report' in data)) return subscriber.error(new GraphError(data.code, data.message));
      subscriber.next(data.report);
      if (data.report.solution) subscriber.complete();
    });
    worker.addEventListener('error', (event) => {
      event.preventDefault();
      subscriber.error(
        new GraphError(
          'layout-failed',
          `the layout worker did not run: ${event.message ?? 'it failed to load'}. Its file must call serveLayouts().`,
        ),
      );
    });
    worker.postMessage(problem);
    return () => worker.terminate();
  });
}
