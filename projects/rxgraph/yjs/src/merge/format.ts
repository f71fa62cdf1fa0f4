import { GraphError, type Id, type Kind } from 'rxgraph';
import { isId, isObject, show } from 'rxgraph/toolkit';
import { type Entity, KINDS } from './entity';
import { type FieldPath, MAX_PATH_LENGTH } from './field-edits';
import { Batch, type BatchIntent, type Operation } from './operation';

/** The version of the stored format, which docs/collaboration.md describes. */
export const FORMAT_VERSION = 1;

/** An operation as it is stored. */
export type Row =
  | readonly [type: 'add', generation: number, entity: Entity, place: number]
  | readonly [type: 'remove', generation: number, id: Id]
  | readonly [type: 'place', generation: number, id: Id, place: number]
  | readonly [type: 'set', generation: number, id: Id, path: FieldPath, place: number, value: unknown]
  | readonly [type: 'object', generation: number, id: Id, path: FieldPath, place: number]
  | readonly [type: 'unset', generation: number, id: Id, path: FieldPath];

export interface BatchHeader {
  readonly clock: number;
  readonly writer: string;
  /** `edit` if absent. */
  readonly intent?: BatchIntent;
  readonly overrides?: readonly string[];
}

/** Far enough below the limit of exact numbers that counting on from it stays exact. */
const MAX_COUNT = 2 ** 48;
const NO_PATH: FieldPath = [];

const isCount = (value: unknown): value is number =>
  Number.isInteger(value) && (value as number) >= 0 && (value as number) < MAX_COUNT;
const isPlace = (value: unknown): value is number => typeof value === 'number' && Math.abs(value) < MAX_COUNT;
const isPath = (value: unknown): value is FieldPath =>
  Array.isArray(value) &&
  value.length <= MAX_PATH_LENGTH &&
  value.every((name) => typeof name === 'string') &&
  ![undefined, 'id', 'selected'].includes(value[0]);

/** Rows as text, without the brackets of their list. It throws for a value that JSON cannot hold. */
export function writeRows(rows: readonly Row[]): string {
  return JSON.stringify(rows).slice(1, -1);
}

/** @param rows Each from `writeRows`. */
export function writeBatch(header: BatchHeader, rows: Readonly<Record<Kind, readonly string[]>>): string {
  const lists = KINDS.map((kind) => (rows[kind].length ? `,"${kind}":[${rows[kind].join()}]` : ''));
  return `${JSON.stringify({ version: FORMAT_VERSION, ...header }).slice(0, -1)}${lists.join('')}}`;
}

/**
 * Reads an entry of the map, and reports what is malformed in it. It throws `newer-version` for one that a later
 * release wrote, since skipping that would show another document than its writer sees.
 */
export function readBatch(
  key: string,
  text: unknown,
  report: (error: GraphError) => void,
): Batch | undefined {
  const data = typeof text === 'string' ? parse(text) : undefined;
  const { version, clock, writer, intent, overrides } = isObject(data)
    ? data
    : ({} as Record<string, unknown>);
  if (isCount(version) && version > FORMAT_VERSION) {
    throw new GraphError(
      'newer-version',
      `the shared document has format version ${version}, and this release reads ${FORMAT_VERSION}. Update rxgraph.`,
    );
  }
  if (!isObject(data) || version !== FORMAT_VERSION || !isCount(clock) || typeof writer !== 'string')
    return void report(malformed(`entry ${show(key)}`));

  const batch = new Batch(
    text as string,
    clock,
    writer,
    intent === 'undo' || intent === 'publish' ? intent : 'edit',
    Array.isArray(overrides) ? new Set(overrides) : undefined,
  );
  const operations: Operation[] = [];
  for (const kind of KINDS) {
    const rows = data[kind];
    if (rows === undefined) continue;
    const list: readonly unknown[] = Array.isArray(rows) ? rows : [rows];
    for (let i = 0; i < list.length; i++) {
      const operation = readRow(list[i], kind, batch);
      if (operation) operations.push(operation);
      else report(malformed(`row ${i + 1} of the ${kind} in entry ${show(key)}`));
    }
  }
  // A copy has no spare room, which for the many batches of one row would be most of their memory.
  batch.operations = operations.slice();
  return batch;
}

function malformed(what: string): GraphError {
  const message = `${what} of the shared document is malformed, and is skipped. Only collaborate may write to its map.`;
  return new GraphError('invalid-patch', message);
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

function readRow(row: unknown, kind: Kind, batch: Batch): Operation | undefined {
  if (!Array.isArray(row)) return undefined;
  const cells: readonly unknown[] = row;
  const type = cells[0] as Operation['type'];
  const generation = cells[1];
  let id = cells[2];
  let path = NO_PATH;
  let value: unknown;
  let place = 0;
  if (type === 'add') {
    value = id;
    id = isObject(value) ? value['id'] : undefined;
  }
  if (type === 'add' || type === 'place') {
    if (!isPlace(cells[3])) return undefined;
    place = cells[3];
  } else if (type === 'set' || type === 'unset' || type === 'object') {
    if (!isPath(cells[3]) || (type !== 'unset' && !isCount(cells[4]))) return undefined;
    path = cells[3];
    place = type === 'unset' ? 0 : (cells[4] as number);
    value = cells[5];
  } else if (type !== 'remove') return undefined;
  if (!isId(id) || !isCount(generation)) return undefined;
  return { type, kind, id, generation, path, value, place, batch, isObsolete: false };
}
