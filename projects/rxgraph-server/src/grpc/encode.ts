import { GatewayError } from '../client/contract.js';
import type { Method } from './definitions.js';

/** The encoder coerces "false" to true and drops a misspelt field, so the bytes are decoded again and compared. */
export function encode(method: Method, message: object): Buffer {
  try {
    const bytes = method.requestSerialize(message);
    compare(message, method.requestDeserialize(bytes), 'args');
    return bytes;
  } catch (error) {
    throw new GatewayError(
      400,
      'GATEWAY_INVALID_PARAMS',
      `The arguments do not fit the message: ${(error as Error).message}.`,
    );
  }
}

function compare(given: unknown, read: unknown, name: string): void {
  if (given === undefined || given === null) return;
  if (read === undefined) throw new Error(`${name} is no field of it`);
  if (typeof read === 'object' && read && typeof given === 'object' && !(given instanceof Date)) {
    for (const [key, value] of Object.entries(given))
      compare(value, (read as Record<string, unknown>)[key], `${name}.${key}`);
  } else if (!isSame(given, read)) {
    throw new Error(`${name} cannot hold that value`);
  }
}

function isScalar(value: unknown): value is string | number | bigint | boolean {
  return ['string', 'number', 'bigint', 'boolean'].includes(typeof value);
}

function isSame(given: unknown, read: unknown): boolean {
  if (given instanceof Uint8Array) return Buffer.from(given).toString('base64') === read;
  if (!isScalar(given)) return false;
  if (typeof read === 'number' && given !== '' && [Number(given), Math.fround(Number(given))].includes(read))
    return true;
  // The number of an enum's value is read as its name.
  if (Number.isInteger(given) && typeof read === 'string' && /^[a-z_]/i.test(read)) return true;
  return isScalar(read) && String(given) === String(read);
}
