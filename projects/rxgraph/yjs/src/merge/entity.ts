import type { Id, Kind } from 'rxgraph';

export type Fields = Readonly<Record<string, unknown>>;

/** A block, a connection or a group. Merging treats them alike. */
export type Entity = Fields & { readonly id: Id };

export const KINDS: readonly Kind[] = ['blocks', 'connections', 'groups'];

export function byKind<T>(make: (kind: Kind) => T): Record<Kind, T> {
  return { blocks: make('blocks'), connections: make('connections'), groups: make('groups') };
}

/** A field by a name that came from data, where `toString` and `__proto__` are names like any other. */
export function fieldOf(fields: Fields, name: string): unknown {
  return Object.hasOwn(fields, name) ? fields[name] : undefined;
}

export function without<T extends Fields>(fields: T, name: string): T {
  const { [name]: _, ...rest } = fields;
  return rest as T;
}
