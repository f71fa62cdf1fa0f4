import protobuf, { type Field, type MapField, type Type } from 'protobufjs';
import { ANY, isWellKnown, packedType, wellKnownToJson } from './any.js';

type Fields = Record<string, unknown>;

const NO_BYTES = new Uint8Array();

/**
 * A message as plain data, with every field: 64-bit numbers and enums as text, bytes as base64, and for each oneof
 * the name of the member that is set. The library's `toObject` garbles 64-bit keys, and fails on an entry with no value.
 */
export function decode(type: Type, bytes: Uint8Array, depth = 0): Fields {
  return messageOf(type, type.decode(bytes) as unknown as Fields, depth);
}

function messageOf(type: Type, message: Fields, depth: number): Fields {
  if (depth > protobuf.util.recursionLimit) throw new Error('The message is nested too deeply.');
  if (type.fullName === ANY) return anyOf(type, message, depth);
  const data: Fields = {};
  for (const field of type.fieldsArray) {
    const { name, partOf } = field;
    const isSet = Object.hasOwn(message, name);
    const value: unknown = isSet ? message[name] : field.defaultValue;
    if (field.map) {
      data[name] = Object.fromEntries(
        Object.entries(value as Fields).map(([key, one]) => [keyOf(field, key), valueOf(field, one, depth)]),
      );
    } else if (field.repeated) {
      data[name] = (value as unknown[]).map((one) => valueOf(field, one, depth));
    } else if (isSet || !partOf) {
      data[name] = value === null ? null : valueOf(field, value, depth);
      if (partOf) data[partOf.name] = name;
    }
  }
  return data;
}

/** The library keeps a 64-bit key as its eight bytes, or as "0" if the entry left it out. */
function keyOf(field: Field, key: string): string {
  const { keyType } = field as unknown as MapField;
  if (!keyType.endsWith('64') || key === '0') return key;
  const { low, high } = protobuf.util.longFromHash(key) as protobuf.Long;
  const bits = (BigInt(high) << 32n) | BigInt(low >>> 0);
  return String(/^(uint|fixed)/.test(keyType) ? BigInt.asUintN(64, bits) : bits);
}

function valueOf({ resolvedType, type, long }: Field, value: unknown, depth: number): unknown {
  if (resolvedType instanceof protobuf.Type)
    return messageOf(resolvedType, (value ?? {}) as Fields, depth + 1);
  if (resolvedType) return resolvedType.valuesById[value as number] ?? value;
  if (type === 'bytes') return base64Of(value as Uint8Array);
  return long ? String(value) : value;
}

const base64Of = (bytes: Uint8Array) => protobuf.util.base64.encode(bytes, 0, bytes.length);

function anyOf(any: Type, message: Fields, depth: number): Fields {
  // By number, since a proto file and reflection spell the first field differently.
  const typeUrl = (message[any.fieldsById[1].name] ?? '') as string;
  const bytes = Object.hasOwn(message, 'value') ? (message['value'] as Uint8Array) : NO_BYTES;
  const data = typeUrl || bytes.length ? { '@type': typeUrl, ...unpack(any, typeUrl, bytes, depth) } : {};
  // Code on the server can also read the packed form, which stays out of the JSON.
  for (const [name, get] of Object.entries({
    type_url: () => typeUrl,
    typeUrl: () => typeUrl,
    value: () => base64Of(bytes),
  }))
    if (!(name in data)) Object.defineProperty(data, name, { get, configurable: true });
  return data;
}

/** What cannot be unpacked goes on as base64, so that it neither is lost nor fails the rest of the message. */
function unpack(any: Type, typeUrl: string, bytes: Uint8Array, depth: number): object {
  try {
    if (isWellKnown(typeUrl)) return wellKnownToJson(typeUrl, bytes);
    const type = packedType(any, typeUrl);
    if (type)
      return type === any ? { value: decode(type, bytes, depth + 1) } : decode(type, bytes, depth + 1);
  } catch {
    // The bytes are not of the type that they claim.
  }
  return { value: base64Of(bytes) };
}
