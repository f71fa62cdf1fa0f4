import type { Block, Connection, Group, Kind } from 'rxgraph';
import type { ReadResult } from '../imported-graph';
import { omitUndefined, type Fields, fieldsOf, unlessEmpty, without } from '../text/fields';

/** The attribute in which an exported file stores its extras: the data that its format cannot express. */
export const EXTRAS_ATTRIBUTE = 'rxgraph';

type Entity = Block | Connection | Group;

/** For each field: a hash of the value that the format alone gives back, then the original value if there was one. */
type Corrections = Record<string, readonly [fingerprint: string, value?: unknown]>;

interface Extras {
  readonly fields?: Corrections;
  /** The entity's index in its list, if the format cannot keep the order. */
  readonly place?: number;
}

function fingerprint(value: unknown): string {
  let hash = 5381;
  for (const character of JSON.stringify(value) ?? '') hash = Math.imul(hash, 33) ^ character.charCodeAt(0);
  return (hash >>> 0).toString(36);
}

/** The encoded fields in which `original` differs from `read`, its copy after a round trip through the format. */
export function extrasOf(original: Entity, read: Entity, place: number | undefined): string | undefined {
  const [expected, actual] = [original as Fields, read as Fields];
  const differing = [...new Set([...Object.keys(expected), ...Object.keys(actual)])].filter(
    (field) => JSON.stringify(expected[field]) !== JSON.stringify(actual[field]),
  );
  const fields = Object.fromEntries(
    differing.map((field) => [
      field,
      expected[field] === undefined
        ? [fingerprint(actual[field])]
        : [fingerprint(actual[field]), expected[field]],
    ]),
  );
  const extras = unlessEmpty(omitUndefined({ fields: unlessEmpty(fields), place }));
  return extras && encode(extras);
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

/** Removes the extras from `meta` and applies them. A field that another tool has changed since keeps that change. */
export function restoreExtras<T extends ReadResult>(result: T): T {
  const restored = <E extends Entity>(list: E[]): E[] => {
    const items = list.map((entity) => restore(entity));
    const isOrdered = items.every(({ place }) => place !== undefined);
    return (isOrdered ? items.sort((a, b) => (a.place ?? 0) - (b.place ?? 0)) : items).map(
      ({ entity }) => entity,
    );
  };
  const kinds: Pick<ReadResult, Kind> = {
    blocks: restored(result.blocks),
    groups: restored(result.groups),
    connections: restored(result.connections),
  };
  const unsupportedConnections = decode(result.meta?.[EXTRAS_ATTRIBUTE])?.['connections'];
  for (const { place, connection } of Array.isArray(unsupportedConnections)
    ? unsupportedConnections.map(fieldsOf)
    : [])
    kinds.connections.splice(Number(place), 0, connection as Connection);
  return omitUndefined({
    ...result,
    ...kinds,
    meta: result.meta && unlessEmpty(without(result.meta, EXTRAS_ATTRIBUTE)),
  });
}

function restore<E extends Entity>(imported: E): { entity: E; place?: number } {
  const meta = fieldsOf(imported.meta);
  const extras: Extras | undefined = decode(meta[EXTRAS_ATTRIBUTE]);
  if (!extras) return { entity: imported };
  const entity: Fields = { ...imported, meta: unlessEmpty(without(meta, EXTRAS_ATTRIBUTE)) };
  const corrections = Object.entries(fieldsOf(extras.fields) as Corrections).filter(
    ([field, correction]) => correction?.[0] === fingerprint(entity[field]),
  );
  return {
    entity: omitUndefined({
      ...entity,
      ...Object.fromEntries(corrections.map(([field, [, value]]) => [field, value])),
    }) as unknown as E,
    place: extras.place,
  };
}
