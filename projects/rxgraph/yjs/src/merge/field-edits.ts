import { isPlain } from 'rxgraph/toolkit';
import { asJson, type Entity, fieldOf, type Fields } from './entity';

/** The names that lead from an entity to one of its values, such as `['meta', 'owner']`. */
export type FieldPath = readonly string[];

/** `set` gives a value whole, `unset` removes it, and `object` makes it an object whose fields have edits of their own. */
export interface FieldEdit {
  readonly type: 'set' | 'unset' | 'object';
  readonly path: FieldPath;
  readonly value?: unknown;
  /** Which field of its object it is, so that a new one comes in the same order for everyone. */
  readonly place: number;
}

/** An object this deep is one value, which also ends the walk through one that contains itself. */
export const MAX_PATH_LENGTH = 32;

/** An end made of two people's fields could name both a block and a group, or another block's anchor. */
const ENDS = ['source', 'target'].map((role) =>
  ['BlockId', 'AnchorId', 'GroupId'].map((name) => role + name),
);

/** The fields that are only ever written together with this one, itself included. */
export function writtenWith(name: string): readonly string[] {
  return ENDS.find((names) => names.includes(name)) ?? [name];
}

/** Whether two values are equal as JSON. A field that holds `undefined` counts as absent. */
export function sameData(a: unknown, b: unknown, depth = 0): boolean {
  if (a === b) return true;
  if (depth > 4 * MAX_PATH_LENGTH) return false;
  if (Array.isArray(a))
    return (
      Array.isArray(b) &&
      a.length === b.length &&
      a.every((item, i) => sameData(asJson(item) ?? null, asJson(b[i]) ?? null, depth + 1))
    );
  if (!isPlain(a) || !isPlain(b)) return false;
  for (const name in a) if (!sameData(asJson(a[name]), fieldOf(b, name), depth + 1)) return false;
  for (const name in b) if (!Object.hasOwn(a, name) && asJson(b[name]) !== undefined) return false;
  return true;
}

/** The edits that turn one version of an entity into another, each as deep in it as can be. */
export function editsBetween(before: Entity, after: Entity): FieldEdit[] {
  const edits: FieldEdit[] = [];
  if (before === after) return edits;
  for (const [place, name] of namesIn(after, before).entries()) {
    const [names, was, now] = [writtenWith(name), fieldOf(before, name), fieldOf(after, name)];
    if (sameData(was, now)) continue;
    // Half of a group's frame, merged with its removal, would be no frame.
    if (names.length === 1 && name !== 'rect') addEdits(edits, [name], place, was, now);
    else if (!edits.some(({ path }) => path[0] === name))
      edits.push(...names.map((one) => wholeEdit([one], place, fieldOf(after, one))));
  }
  return edits;
}

/** The entity with these edits, of which each path has at most one. What they do not touch stays the same object. */
export function withEdits(entity: Entity, edits: readonly FieldEdit[]): Entity {
  return edits.length ? (edited(entity, edits, 0) as Entity) : entity;
}

export function valueAt(value: unknown, path: FieldPath): unknown {
  return path.reduce((inside, name) => (isPlain(inside) ? fieldOf(inside, name) : undefined), value);
}

function namesIn(a: Fields, b: Fields): string[] {
  return [...new Set([...Object.keys(a), ...Object.keys(b)])];
}

function wholeEdit(path: FieldPath, place: number, value: unknown): FieldEdit {
  return value === undefined ? { type: 'unset', path, place } : { type: 'set', path, place, value };
}

function addEdits(edits: FieldEdit[], path: FieldPath, place: number, before: unknown, after: unknown): void {
  const [was, now] = [before, after].map((value) =>
    path.length < MAX_PATH_LENGTH && isPlain(value) ? value : undefined,
  );
  if (!now) edits.push(wholeEdit(path, place, after));
  else if (!was) edits.push({ type: 'object', path, place });
  // The fields of an object that goes are removed one by one, so that one which someone adds meanwhile is kept.
  for (const [i, name] of namesIn(now ?? {}, was ?? {}).entries()) {
    const [from, to] = [was && fieldOf(was, name), now && fieldOf(now, name)];
    if (!sameData(from, to)) addEdits(edits, [...path, name], i, from, to);
  }
}

/** @param edits Those at or below the place of `value`, which is `depth` names deep. */
function edited(value: unknown, edits: readonly FieldEdit[], depth: number): unknown {
  const own = edits.find(({ path }) => path.length === depth);
  if (own?.type === 'set') return own.value;
  if (!own && value !== undefined && !isPlain(value)) return value;

  const below = new Map<string, FieldEdit[]>();
  for (const edit of edits) {
    if (edit === own) continue;
    const siblings = below.get(edit.path[depth]);
    if (siblings) siblings.push(edit);
    else below.set(edit.path[depth], [edit]);
  }
  const start = own?.type !== 'unset' && isPlain(value) ? value : undefined;
  const fields = new Map(Object.entries(start ?? {}));
  for (const [name, some] of below) {
    const result = edited(fields.get(name), some, depth + 1);
    if (result === undefined) fields.delete(name);
    else fields.set(name, result);
  }
  return fields.size || start || own?.type === 'object' ? Object.fromEntries(fields) : undefined;
}
