import type { ArgsSource } from '../actions/call.js';
import { isUnsafeNumber, looksRounded } from '../client/json.js';

const isScalar = (value: unknown): value is string | number | bigint | boolean =>
  ['string', 'number', 'bigint', 'boolean'].includes(typeof value);

/** A value as the encoder takes it for a field of a scalar `type`, or `undefined` if that cannot hold it. */
export function toScalar(type: string, value: unknown, source: ArgsSource): unknown {
  if (type === 'bytes') return toBytes(value);
  if (!isScalar(value)) return undefined;
  if (type === 'double' || type === 'float') return toFloat(type, value);
  if (source === 'parsed' && looksRounded(value)) return undefined;
  const text = String(value);
  if (type === 'string') return /\p{Cs}/u.test(text) ? undefined : text;
  // Not "false", which JavaScript takes for true: either reading might be the one that was meant.
  if (type === 'bool') return text === 'true' ? true : value === false ? false : undefined;
  if (type.endsWith('32')) {
    const number = toFloat('double', value);
    return Number.isInteger(number) && isInRange(type, BigInt(number as number)) ? number : undefined;
  }
  if (!/^(0|-?[1-9]\d{0,19})$/.test(text) || !isInRange(type, BigInt(text))) return undefined;
  // 2 ** 60 prints with other digits than it has. Only for a number read from text is it known which are meant.
  return isUnsafeNumber(value) && source !== 'text' && BigInt(value) !== BigInt(text) ? undefined : text;
}

/** A key of a map as the encoder takes it, or `undefined` if it is not one of `type`. */
export function toKey(type: string, key: string): string | undefined {
  // The encoder writes any text but the empty one as true.
  if (type === 'bool') return key === 'true' ? key : key === 'false' ? '' : undefined;
  // Only the plain spelling, so that "1" and "01" cannot be two entries with one key.
  return String(toScalar(type, key, 'code')) === key && (type === 'string' || key !== 'undefined')
    ? key
    : undefined;
}

function isInRange(type: string, integer: bigint): boolean {
  const bits = Number(type.slice(-2));
  return (
    integer === (/^(uint|fixed)/.test(type) ? BigInt.asUintN(bits, integer) : BigInt.asIntN(bits, integer))
  );
}

function toFloat(type: 'double' | 'float', value: string | number | bigint | boolean): number | undefined {
  const number = Number(value);
  if (/^(NaN|-?Infinity)$/.test(String(value))) return number;
  const isFinite = Number.isFinite(type === 'float' ? Math.fround(number) : number);
  // Floats are approximate, but an integer with more digits than a double has is likely to be an id.
  if (isFinite && typeof value === 'bigint' && BigInt(number) !== value) return undefined;
  return isFinite && String(value).trim() ? number : undefined;
}

/** Base64 may be standard or URL-safe, and padded or not. */
function toBytes(value: unknown): Uint8Array | undefined {
  if (value instanceof Uint8Array) return value;
  if (typeof value !== 'string') return undefined;
  const bytes = Buffer.from(value, 'base64');
  const urlSafe = value
    .replace(/={1,2}$/, '')
    .replaceAll('+', '-')
    .replaceAll('/', '_');
  return bytes.toString('base64url') === urlSafe ? bytes : undefined;
}
