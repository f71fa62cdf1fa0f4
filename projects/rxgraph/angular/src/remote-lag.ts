import type { EntityChange, Id } from 'rxgraph';
import { isPlain, sameValue } from 'rxgraph/toolkit';

/** An app that is further behind than this many lists is not catching up. */
const MAX_VERSIONS = 16;
/** An object this deep is taken whole. */
const MAX_DEPTH = 8;

interface Lag {
  /** Earlier versions of the entity that the app may have been given. */
  readonly versions: unknown[];
  /** The number of the latest list that had been emitted when it was last edited. */
  emitted: number;
}

/**
 * The entities of one list that someone else has edited, and that the app's own copy has yet to catch up with. Taking
 * that copy whole would take their edit back, for everyone.
 */
export class RemoteLag {
  private readonly lags = new Map<Id, Lag>();

  /** @param emitted The number of the latest list that the app was given. */
  follow(entries: readonly EntityChange<unknown>[], emitted: number): void {
    for (const { id, before } of entries) {
      if (!before) continue;
      const lag = this.lags.get(id) ?? { versions: [], emitted: 0 };
      if (lag.emitted !== emitted && lag.versions.push(before) > MAX_VERSIONS) lag.versions.shift();
      this.lags.set(id, Object.assign(lag, { emitted }));
    }
  }

  /** `current` with just what the app has changed in `given`, which followed `previous`. It is `undefined` if it stays removed. */
  rebase<T>(id: Id, given: T, previous: T | undefined, current: T | undefined): T | undefined {
    const lag = this.lags.size ? this.lags.get(id) : undefined;
    const known = lag && (previous ? [previous, ...lag.versions] : lag.versions);
    if (!known?.length) return given;
    if (sameValue(given, current)) this.lags.delete(id);
    return current && (rebased(current, given, known) as T);
  }

  /** Forgets the entities that neither the app nor the graph has any more. */
  prune(isKept: (id: Id) => boolean): void {
    for (const id of this.lags.keys()) if (!isKept(id)) this.lags.delete(id);
  }
}

/** A value that the app had or was given is no edit of the app's. */
function rebased(current: unknown, given: unknown, known: readonly unknown[], depth = 0): unknown {
  if (known.some((value) => sameValue(value, given))) return current;
  if (!isPlain(given) || !isPlain(current) || depth === MAX_DEPTH) return given;
  const fields = Array.from(new Set([given, current].flatMap(Object.keys)), (name) => {
    const knownHere = known.map((value) => (isPlain(value) ? value[name] : undefined));
    return [name, rebased(current[name], given[name], knownHere, depth + 1)];
  });
  return Object.fromEntries(fields.filter(([, value]) => value !== undefined));
}
