/** An input's `transform` that gives `fallback` for `null`, `undefined` and `''`, as an unresolved `async` pipe gives. */
export function orDefault<T>(fallback: T): (value: T | null | undefined) => T {
  return (value) => (value === '' ? fallback : (value ?? fallback));
}
