import { defer, merge, type Observable, Subject } from 'rxjs';
import { GraphError } from './graph-error';

/** Collects the errors that have no caller to throw to. With no listener they go to the console. */
export class ErrorChannel {
  private readonly errors = new Subject<GraphError>();
  private readonly failed = new WeakSet<object>();
  private readonly held: GraphError[] = [];
  private holds = false;

  readonly errors$: Observable<GraphError> = defer(() => merge(this.errors, this.held.splice(0)));

  report(error: GraphError): void {
    if (this.errors.observed) this.errors.next(error);
    else if (this.holds) this.held.push(error);
    else console.error(error);
  }

  /** For a constructor, in which nobody can listen yet: its errors go to whoever subscribes in the same tick. */
  holdDuring(work: () => void): void {
    this.holds = true;
    try {
      work();
    } finally {
      this.holds = false;
      if (this.held.length) queueMicrotask(() => this.held.splice(0).forEach((error) => this.report(error)));
    }
  }

  /** Reports that the app's `source` threw. Only once, since it would throw on every frame. */
  reportOnce(source: object, description: string, cause: unknown): void {
    if (this.failed.has(source)) return;
    this.failed.add(source);
    const reason = cause instanceof Error ? cause.message : String(cause);
    this.report(new GraphError('callback-failed', `${description} threw: ${reason}`, { cause }));
  }

  /** Runs the app's code; if it throws, reports that once per `source` and returns `undefined`. */
  attempt<T>(source: object, description: string, run: () => T): T | undefined {
    try {
      return run();
    } catch (cause) {
      this.reportOnce(source, description, cause);
      return undefined;
    }
  }

  destroy(): void {
    this.errors.complete();
  }
}
