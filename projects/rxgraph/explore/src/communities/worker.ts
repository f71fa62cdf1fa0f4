import { GraphError } from 'rxgraph';
import { Observable } from 'rxjs';
import { loadLouvain, type Problem } from './louvain';

type Reply = { readonly labels: Int32Array } | { readonly message: string };

/** Makes a worker answer the requests of `findCommunities`. Call it in the file that `CommunityOptions.worker` starts. */
export function serveCommunities(): void {
  const reply = (message: Reply) => postMessage(message);
  addEventListener('message', ({ data }: MessageEvent<Problem>) => {
    loadLouvain()
      .then((solve) => reply({ labels: solve(data) }))
      .catch((error: Error) => reply({ message: error.message }));
  });
}

/** Each search has a worker of its own, since ending it is the only way to stop the library. */
export function solveInWorker(problem: Problem, start: () => Worker): Observable<Int32Array> {
  return new Observable((subscriber) => {
    const worker = start();
    const fail = (problem: string) =>
      subscriber.error(new GraphError('worker-failed', `the worker for communities ${problem}`));
    worker.addEventListener('message', ({ data }: MessageEvent<Reply>) => {
      if (!('labels' in data)) return fail(`failed: ${data.message}`);
      subscriber.next(data.labels);
      subscriber.complete();
    });
    worker.addEventListener('error', (event) => {
      event.preventDefault();
      fail(`did not run: ${event.message ?? 'it failed to load'}. Its file must call serveCommunities().`);
    });
    worker.postMessage(problem);
    return () => worker.terminate();
  });
}
