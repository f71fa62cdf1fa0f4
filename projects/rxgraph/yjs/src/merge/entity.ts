import type { Id } from 'rxgraph';
import { isPlain, lookUp } from 'rxgraph/toolkit';

export type Fields = Readonly<Record<string, unknown>>;

/** A block, a connection or a group. Merging treats them alike. */
export type Entity = Fields & { readonly id: Id };

export { byKind, KINDS } from 'rxgraph/toolkit';

/** What JSON makes of a value, one level deep. So a `Date` in the graph counts as equal to its text in the document. */
export function asJson(value: unknown): unknown {
  if (typeof value === 'number') return Number.isFinite(value) ? value : null;
  if (typeof value === 'function' || typeof value === 'symbol') return undefined;
  if (typeof value !== 'object' || !value || Array.isArray(value) || isPlain(value)) return value;
  return 'toJSON' in value && typeof value.toJSON === 'function' ? (value as Date).toJSON() : { ...value };
}

/** A field as JSON has it, by a name that came from data, where `toString` and `__proto__` are names like any other. */
export function fieldOf(fields: Fields, name: string): unknown {
  return asJson(lookUp(fields, name));
}

export function without<T extends Fields>(fields: T, name: string): T {
  const { [name]: _, ...rest } = fields;
  return rest as T;
}
