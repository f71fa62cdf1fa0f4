/** Deeper than this, or in a cycle, two objects count as different. */
const MAX_DEPTH = 8;

export function isPlain(value: unknown): value is Readonly<Record<string, unknown>> {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null;
}

/** Whether two pieces of plain data are equal. A field that holds `undefined` counts as absent. */
export function sameValue(a: unknown, b: unknown, depth = 0): boolean {
  if (a === b || Object.is(a, b)) return true;
  if (depth === MAX_DEPTH) return false;
  if (Array.isArray(a) && Array.isArray(b)) {
    return a.length === b.length && a.every((item, i) => sameValue(item, b[i], depth + 1));
  }
  if (!isPlain(a) || !isPlain(b)) return false;
  for (const key in a) if (!sameValue(a[key], b[key], depth + 1)) return false;
  for (const key in b) if (a[key] === undefined && b[key] !== undefined) return false;
  return true;
}
