export type Fields = Readonly<Record<string, unknown>>;

export const isFields = (value: unknown): value is Fields =>
  typeof value === 'object' && !!value && !Array.isArray(value);
export const fieldsOf = (value: unknown): Fields => (isFields(value) ? value : {});
export const listOf = (value: unknown): readonly unknown[] => (Array.isArray(value) ? value : []);
export const textOf = (value: unknown): string | undefined =>
  typeof value === 'string' && value ? value : undefined;
export const textsOf = (value: unknown): string[] => listOf(value).flatMap((item) => textOf(item) ?? []);

/** An ISO time, which is UTC unless it says otherwise. */
export function timeOf(value: unknown, owner: string): number | undefined {
  if (value === undefined || value === null || value === '') return undefined;
  const text = textOf(value) ?? '';
  const time = /^\d{4}-\d\d-\d\d[T ]\d/.test(text)
    ? Date.parse(/(Z|[+-]\d\d:?\d\d)$/i.test(text) ? text : `${text}Z`)
    : NaN;
  if (Number.isNaN(time))
    throw new Error(
      `"${owner}" has the time ${JSON.stringify(value)}. Give one such as 2024-12-16T07:44:55Z.`,
    );
  return time;
}
