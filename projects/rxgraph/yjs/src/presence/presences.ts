import { distinctUntilChanged, fromEventPattern, map, type Observable, shareReplay, startWith } from 'rxjs';
import type { Awareness } from './awareness';
import type { Presence } from './presence';
import { readPresence } from './read-presence';

/** The others, now and whenever any of them does something. One who has done nothing stays the same object. */
export function presencesIn(awareness: Awareness, field: string): Observable<readonly Presence[]> {
  const read = new WeakMap<object, Presence | undefined>();
  const presenceOf = ([id, state]: readonly [number, unknown]) => {
    if (id === awareness.clientID || typeof state !== 'object' || !state) return [];
    if (!read.has(state)) read.set(state, readPresence(id, state, field));
    return read.get(state) ?? [];
  };
  return fromEventPattern(
    (listener) => awareness.on('change', listener),
    (listener) => awareness.off('change', listener),
  ).pipe(
    startWith(undefined),
    map(() => [...awareness.getStates()].flatMap(presenceOf)),
    distinctUntilChanged((a, b) => a.length === b.length && a.every((one, i) => one === b[i])),
    shareReplay({ bufferSize: 1, refCount: true }),
  );
}
