/** A table of names, read both ways. Of several names for one value, the first is the one that is written. */
export function twoWay<Value extends string>(names: Partial<Record<Value, string>>) {
  const entries = Object.entries(names as Record<string, string>).map(
    ([value, list]) => [value, list.split(/\s+/)] as const,
  );
  const values = new Map(
    entries.flatMap(([value, list]) => list.map((name) => [name, value as Value] as const)),
  );
  const firstNames = new Map(entries.map(([value, [name]]) => [value, name]));
  return { read: (name = '') => values.get(name), write: (value = '') => firstNames.get(value) };
}
