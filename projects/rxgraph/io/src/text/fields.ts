import { GraphError, type Id, type Point } from 'rxgraph';

export type Fields = Readonly<Record<string, unknown>>;

export function isFields(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** `value` if it is an object, or else one with nothing in it. */
export function fieldsOf(value: unknown): Fields {
  return isFields(value) ? value : {};
}

export function textOf(value: unknown): string | undefined {
  return typeof value === 'string' || typeof value === 'number' ? String(value) : undefined;
}

/** Numbers are often saved as text. */
export function numberOf(value: unknown): number | undefined {
  const number = typeof value === 'string' && value.trim() ? Number(value.replace(/px$/, '')) : value;
  return typeof number === 'number' && Number.isFinite(number) ? number : undefined;
}

export function idOf(value: unknown, owner: string, field = 'id'): Id {
  if (typeof value === 'string' || typeof value === 'number') return value;
  throw new GraphError('missing-field', `${owner} has no ${field}. Give it one.`);
}

/** Without the fields that hold `undefined`. */
export function omitUndefined<T extends object>(entity: T): T {
  let hasUndefined = false;
  for (const field in entity) hasUndefined ||= entity[field] === undefined;
  if (!hasUndefined) return entity;
  // Assigning is several times quicker, but would take a file's `__proto__` for the prototype.
  if (Object.hasOwn(entity, '__proto__'))
    return Object.fromEntries(Object.entries(entity).filter(([, value]) => value !== undefined)) as T;
  const result = {} as T;
  for (const field in entity) if (entity[field] !== undefined) result[field] = entity[field];
  return result;
}

export function unlessEmpty<T extends object>(value: T): T | undefined {
  return Object.keys(value).length ? value : undefined;
}

export function without(fields: Fields, ...names: (string | undefined)[]): Fields {
  return Object.fromEntries(Object.entries(fields).filter(([name]) => !names.includes(name)));
}

/** "1 row", "2 rows". */
export function pluralise(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}

/** The first few, for a message. */
export function listFirstFew(values: readonly unknown[]): string {
  return (
    values
      .slice(0, 3)
      .map((value) => JSON.stringify(value))
      .join(', ') + (values.length > 3 ? ', …' : '')
  );
}

/** From `{ x, y }`, if both are numbers. */
export function pointOf(value: unknown): Point | undefined {
  const [x, y] = [numberOf(fieldsOf(value)['x']), numberOf(fieldsOf(value)['y'])];
  return x === undefined || y === undefined ? undefined : { x, y };
}
