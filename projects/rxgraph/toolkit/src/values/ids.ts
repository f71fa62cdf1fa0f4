/** `1` and `'1'` are different ids. Blocks, connections and groups each have their own id space. */
export type Id = string | number;

export function isId(value: unknown): value is Id {
  return typeof value === 'string' || Number.isFinite(value);
}
