import { type Observable, Subject } from 'rxjs';
import { GraphError } from '../model/graph-error';

/** Takes the errors that have no caller to be thrown at. With no listener they go to the console. */
export class ErrorChannel {
  private readonly errors = new Subject<GraphError>();
  private readonly failed = new WeakSet<object>();

  readonly errors$: Observable<GraphError> = this.errors.asObservable();

  report(error: GraphError): void {
    if (this.errors.observed) this.errors.next(error);
    else console.error(error);
  }

  /** Reports that the app's `culprit` threw. Only once, since it would throw on every frame. */
  blame(culprit: object, description: string, cause: unknown): void {
    if (this.failed.has(culprit)) return;
    this.failed.add(culprit);
    const reason = cause instanceof Error ? cause.message : String(cause);
    this.report(new GraphError('callback-failed', `${description} threw: ${reason}`, { cause }));
  }

  /** Runs the app's code; if it throws, blames `culprit` and returns `undefined`. */
  attempt<T>(culprit: object, description: string, run: () => T): T | undefined {
    try {
      return run();
    } catch (cause) {
      this.blame(culprit, description, cause);
      return undefined;
    }
  }

  destroy(): void {
    this.errors.complete();
  }
}
