import type { Observable, Subscription } from 'rxjs';
import type { ErrorChannel } from '../errors/error-channel';
import { GraphError } from '../errors/graph-error';

/** Applies each patch. A bad one is reported and skipped; only the source itself can end the feed. */
export function feed<Patch>(
  patches$: Observable<Patch>,
  apply: (patch: Patch) => void,
  errors: ErrorChannel,
): Subscription {
  const report = (cause: unknown, what: string) => {
    const reason = cause instanceof Error ? cause.message : String(cause);
    errors.report(
      cause instanceof GraphError ? cause : new GraphError('feed-failed', `${what}: ${reason}`, { cause }),
    );
  };
  return patches$.subscribe({
    next: (patch) => {
      try {
        apply(patch);
      } catch (error) {
        report(error, 'a patch of a feed could not be read');
      }
    },
    error: (error: unknown) => report(error, 'a feed ended with an error; add retry() to keep it going'),
  });
}
