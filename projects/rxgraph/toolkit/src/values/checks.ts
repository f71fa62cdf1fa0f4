import { GraphError, show } from '../errors/graph-error';

export function isObject(value: unknown): value is Readonly<Record<string, unknown>> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Throws unless `value` is an array or absent. */
export function listOf<T>(name: string, value: readonly T[] | undefined): readonly T[] {
  const given: unknown = value;
  if (given === undefined || Array.isArray(given)) return value ?? [];
  throw new GraphError('invalid-patch', `${name} is ${show(value)}. Give an array.`);
}

/** Throws unless `value` is an object with no fields but `known`: a misspelt one would do nothing, silently. */
export function checkFields(name: string, value: unknown, known: readonly string[]): void {
  const unknownField = isObject(value)
    ? Object.keys(value).find((field) => !known.includes(field))
    : undefined;
  if (isObject(value) && unknownField === undefined) return;
  const problem = unknownField === undefined ? `is ${show(value)}` : `has a field ${show(unknownField)}`;
  throw new GraphError(
    'invalid-patch',
    `${name} ${problem}. Give an object with any of ${known.join(', ')}.`,
  );
}
