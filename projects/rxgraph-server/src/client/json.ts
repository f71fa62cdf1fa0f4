import { parse, splitNumber, stringify } from 'lossless-json';

/** From here on, JavaScript writes a number with an exponent. */
const MIN_EXPONENTIAL = 1e21;
/** Such as 1e18, or milliseconds scaled to nanoseconds. Rounding seldom leaves this few digits and this many zeros. */
const ROUND_NUMBER = /^-?\d{1,13}0{6,}$/;

/** Whether a value is a number outside the range in which doubles hold every integer. */
export const isUnsafeNumber = (value: unknown): value is number =>
  typeof value === 'number' && Math.abs(value) > Number.MAX_SAFE_INTEGER;

/** Whether a value that `JSON.parse` gave looks like a long integer that has lost its last digits. */
export const looksRounded = (value: unknown): boolean =>
  isUnsafeNumber(value) && Math.abs(value) < MIN_EXPONENTIAL && !ROUND_NUMBER.test(String(value));

/** The path, such as `.items.0.id`, of the first value in `data` that passes `test`. */
export function findPath(data: unknown, test: (value: unknown) => boolean): string | undefined {
  if (typeof data !== 'object' || !data) return test(data) ? '' : undefined;
  // A map visits what is added while it is iterated, and each key once, so depth and cycles do no harm.
  const paths = new Map([[data, '']]);
  for (const [parent, path] of paths) {
    if (ArrayBuffer.isView(parent)) continue;
    for (const key of Object.keys(parent)) {
      const value = (parent as Record<string, unknown>)[key];
      if (typeof value === 'object' && value) paths.set(value, `${path}.${key}`);
      else if (test(value)) return `${path}.${key}`;
    }
  }
  return undefined;
}

/** As `JSON.parse`, but an integer whose digits a number would change is given to `convert`, as text. */
export function parseJson(text: string, convert: (digits: string) => unknown = String): unknown {
  const data: unknown = JSON.parse(text);
  if (findPath(data, isUnsafeNumber) === undefined) return data;
  const parseNumber = (literal: string) => {
    const number = Number(literal);
    if (!isUnsafeNumber(number)) return number;
    if (!Number.isFinite(number)) return convert(literal);
    const { sign, digits, exponent } = splitNumber(literal);
    const isFloat =
      digits.length > exponent + 1 || (/e/i.test(literal) && Math.abs(number) >= MIN_EXPONENTIAL);
    return isFloat || digits === splitNumber(String(number)).digits
      ? number
      : convert(sign + digits.padEnd(exponent + 1, '0'));
  };
  return parse(text, null, { parseNumber, onDuplicateKey: ({ newValue }) => newValue });
}

export const hasBigInt = (data: unknown): boolean =>
  findPath(data, (value) => typeof value === 'bigint') !== undefined;

const spellOut = (_: string, value: unknown) =>
  typeof value === 'number' && !Number.isFinite(value) ? String(value) : value;

/** As `JSON.stringify`, but a bigint is a number, and NaN and the infinities are text, as in proto3's JSON. */
export function stringifyJson(data: unknown): string {
  let bigInts = 0;
  const text = JSON.stringify(data, (key, value: unknown) =>
    typeof value === 'bigint' ? ++bigInts : spellOut(key, value),
  );
  return bigInts ? stringifyBigInts(data) : text;
}

/** As `stringifyJson`, and slower, but a bigint is a number even if the app has set `BigInt.prototype.toJSON`. */
export function stringifyBigInts(data: unknown): string {
  return stringify(data, spellOut) as string;
}
