import type { Block, Connection, Group, Kind } from 'rxgraph';
import type { Reading } from '../imported-graph';
import { defined, type Fields, fieldsOf, unlessEmpty, without } from '../text/fields';

/** The attribute under which an exported file keeps what its format has no place for. */
export const REMAINDER = 'rxgraph';

type Entity = Block | Connection | Group;

/** Per field: a fingerprint of what the format alone gives back, and then the true value unless it is absent. */
type Corrections = Record<string, readonly [fingerprint: string, value?: unknown]>;

interface Remainder {
  readonly fields?: Corrections;
  /** Its place in its list, where the format cannot keep the order. */
  readonly place?: number;
}

function fingerprint(value: unknown): string {
  let hash = 5381;
  for (const character of JSON.stringify(value) ?? '') hash = Math.imul(hash, 33) ^ character.charCodeAt(0);
  return (hash >>> 0).toString(36);
}

/** What must be said about `original` besides what the format says, from which `read` came back. */
export function remainderOf(original: Entity, read: Entity, place: number | undefined): string | undefined {
  const [wanted, got] = [original as Fields, read as Fields];
  const differing = [...new Set([...Object.keys(wanted), ...Object.keys(got)])].filter(
    (field) => JSON.stringify(wanted[field]) !== JSON.stringify(got[field]),
  );
  const fields = Object.fromEntries(
    differing.map((field) => [
      field,
      wanted[field] === undefined ? [fingerprint(got[field])] : [fingerprint(got[field]), wanted[field]],
    ]),
  );
  const remainder = unlessEmpty(defined({ fields: unlessEmpty(fields), place }));
  return remainder && encode(remainder);
}

/** DOT has no way to write a backslash before a quote, and XML none for two of the code points. */
export function encode(value: unknown): string {
  return JSON.stringify(value)
    .replace(/[%\\\ufffe\uffff]/g, encodeURIComponent)
    .replaceAll('"', '%22')
    .replaceAll("'", '%27')
    .replaceAll('%22', "'");
}

function decode(text: unknown): Fields | undefined {
  try {
    return typeof text === 'string'
      ? fieldsOf(JSON.parse(decodeURIComponent(text.replaceAll("'", '"'))))
      : undefined;
  } catch {
    return undefined;
  }
}

/** Takes the remainders out of `meta` and applies them. A field that was since changed in another tool keeps that change. */
export function withRemainders<T extends Reading>(reading: T): T {
  const restored = <E extends Entity>(list: E[]): E[] => {
    const items = list.map((entity) => restore(entity));
    const isOrdered = items.every(({ place }) => place !== undefined);
    return (isOrdered ? items.sort((a, b) => (a.place ?? 0) - (b.place ?? 0)) : items).map(
      ({ entity }) => entity,
    );
  };
  const kinds: Pick<Reading, Kind> = {
    blocks: restored(reading.blocks),
    groups: restored(reading.groups),
    connections: restored(reading.connections),
  };
  const unwritten = decode(reading.meta?.[REMAINDER])?.['connections'];
  for (const { place, connection } of Array.isArray(unwritten) ? unwritten.map(fieldsOf) : [])
    kinds.connections.splice(Number(place), 0, connection as Connection);
  return defined({
    ...reading,
    ...kinds,
    meta: reading.meta && unlessEmpty(without(reading.meta, REMAINDER)),
  });
}

function restore<E extends Entity>(marked: E): { entity: E; place?: number } {
  const meta = fieldsOf(marked.meta);
  const remainder: Remainder | undefined = decode(meta[REMAINDER]);
  if (!remainder) return { entity: marked };
  const entity: Fields = { ...marked, meta: unlessEmpty(without(meta, REMAINDER)) };
  const corrections = Object.entries(fieldsOf(remainder.fields) as Corrections).filter(
    ([field, correction]) => correction?.[0] === fingerprint(entity[field]),
  );
  return {
    entity: defined({
      ...entity,
      ...Object.fromEntries(corrections.map(([field, [, value]]) => [field, value])),
    }) as unknown as E,
    place: remainder.place,
  };
}
