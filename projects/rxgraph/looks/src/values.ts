// What an app's function returns often comes straight from its data, so none of it is trusted to have its type.

/** Text to show; empty for anything that a reader would not want to see, such as `null`, `NaN` or an object. */
export function textOf(value: unknown): string {
  if (typeof value === 'string') return value;
  return Number.isFinite(value) || typeof value === 'bigint' ? String(value) : '';
}

/** `value` if it is a number in this range. */
export function numberIn(value: unknown, min: number, max: number): number | undefined {
  return typeof value === 'number' && value >= min && value <= max ? value : undefined;
}

export function clamp(value: number, min: number, max: number): number {
  return Math.max(Math.min(value, max), min);
}

const MAX_REMEMBERED = 2000;

/** Remembers what `compute` gives for the keys that it has lately been given. */
export function memoized<T>(compute: (key: string) => T): (key: string) => T {
  const results = new Map<string, T>();
  return (key) => {
    if (!results.has(key)) {
      if (results.size >= MAX_REMEMBERED) results.clear();
      results.set(key, compute(key));
    }
    return results.get(key) as T;
  };
}
