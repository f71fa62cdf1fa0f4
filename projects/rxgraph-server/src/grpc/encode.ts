import protobuf, { type Field, type MapField, type Type } from 'protobufjs';
import type { ArgsSource } from '../actions/call.js';
import { GatewayError } from '../client/contract.js';
import { isUnsafeNumber } from '../client/json.js';
import { ANY, isWellKnown, packedType, wellKnownFromJson } from './any.js';
import { toKey, toScalar } from './scalars.js';

type Fields = Record<string, unknown>;

/** Where a value is in the arguments. */
interface Place {
  readonly path: string;
  readonly depth: number;
  readonly source: ArgsSource;
}

const inside = (place: Place, key: string | number): Place => ({ ...place, path: `${place.path}.${key}` });
const isAbsent = (value: unknown) => value === undefined || value === null;

function refuse({ path }: Place, fault: string): never {
  throw new GatewayError(
    400,
    'GATEWAY_INVALID_PARAMS',
    `The arguments do not fit the message: ${path} ${fault}.`,
  );
}

/** The bytes of a message. It throws for what the library's `fromObject` would coerce or drop without a word. */
export function encode(type: Type, message: unknown, source: ArgsSource): Buffer {
  return bytesOf(type, message, { path: 'args', depth: 0, source });
}

function bytesOf(type: Type, value: unknown, place: Place): Buffer {
  return type.encode(messageOf(type, value, place)).finish() as Buffer;
}

function objectOf(value: unknown, place: Place): Fields {
  // An array, a Map or a Date would pass for an empty message.
  return Object.prototype.toString.call(value) === '[object Object]'
    ? (value as Fields)
    : refuse(place, 'must be an object');
}

function messageOf(type: Type, value: unknown, outer: Place): protobuf.Message {
  const place = { ...outer, depth: outer.depth + 1 };
  if (outer.depth > protobuf.util.recursionLimit) refuse(place, 'is nested too deeply');
  const given = objectOf(value, place);
  if (type.fullName === ANY) return anyOf(type, given, place);

  const fields: Fields = {};
  const members = new Map<string, string>();
  for (const field of type.fieldsArray) {
    const { name, partOf } = field;
    // Getters of a class count, but not what every object inherits, such as `constructor`.
    const one = name in Object.prototype && !Object.hasOwn(given, name) ? undefined : given[name];
    if (isAbsent(one)) continue;
    if (partOf && members.has(partOf.name))
      refuse(
        inside(place, name),
        `and ${place.path}.${members.get(partOf.name)} are in one oneof, so give only one`,
      );
    if (partOf) members.set(partOf.name, name);
    fields[name] = fieldOf(field, one, inside(place, name));
  }
  for (const [name, one] of Object.entries(given)) {
    // An answer names the member of each oneof that is set, and may be sent back as it came.
    if (isAbsent(one) || Object.hasOwn(fields, name) || members.get(name) === one) continue;
    const isOneof = Object.hasOwn(type.oneofs ?? {}, name);
    refuse(
      inside(place, name),
      isOneof ? 'must name the member of the oneof that is given' : 'is no field of it',
    );
  }
  return type.create(fields);
}

function fieldOf(field: Field, value: unknown, place: Place): unknown {
  if (field.map) {
    const { keyType } = field as unknown as MapField;
    const entries = Object.entries(objectOf(value, place)).filter(([, one]) => one !== undefined);
    return Object.fromEntries(
      entries.map(([key, one]) => [
        toKey(keyType, key) ?? refuse(inside(place, key), `is no key of the type ${keyType}`),
        valueOf(field, one, inside(place, key)),
      ]),
    );
  }
  if (!field.repeated) return valueOf(field, value, place);
  if (!Array.isArray(value)) refuse(place, 'must be an array');
  return Array.from(value, (one, index) => valueOf(field, one, inside(place, index)));
}

function valueOf({ resolvedType, type }: Field, value: unknown, place: Place): unknown {
  if (isAbsent(value)) refuse(place, 'is null, which a list or a map cannot hold');
  if (resolvedType instanceof protobuf.Type) return messageOf(resolvedType, value, place);
  if (!resolvedType) {
    const advice =
      isUnsafeNumber(value) && /64|string/.test(type) ? '. Send an integer this large as text' : '';
    return (
      toScalar(type, value, place.source) ??
      refuse(place, `cannot hold that value, as its type is ${type}${advice}`)
    );
  }
  const { values, name } = resolvedType;
  if (typeof value === 'string' && Object.hasOwn(values, value)) return values[value];
  const number = typeof value === 'number' ? toScalar('int32', value, place.source) : undefined;
  return number ?? refuse(place, `cannot hold that value, which is none of the enum ${name}`);
}

/** Takes `@type` beside the fields of the packed message, or the packed form: its URL, and its bytes as `value`. */
function anyOf(any: Type, given: Fields, place: Place): protobuf.Message {
  const urlKey = ['@type', 'type_url'].find((key) => !isAbsent(given[key])) ?? 'typeUrl';
  const { [urlKey]: url, ...fields } = given;
  const typeUrl = valueOf(any.fieldsById[1], url ?? '', inside(place, urlKey)) as string;
  const packed = (value: unknown) => any.create({ [any.fieldsById[1].name]: typeUrl, value });
  const type = urlKey === '@type' ? packedType(any, typeUrl) : undefined;
  if (urlKey === '@type' && isWellKnown(typeUrl)) return packed(wellKnownBytes(given, place));
  if (type && type !== any) return packed(bytesOf(type, fields, place));

  const other = Object.keys(fields).find((key) => key !== 'value' && !isAbsent(fields[key]));
  if (other !== undefined)
    refuse(
      inside(place, other),
      'needs an "@type" beside it that names a message of the service\'s proto files',
    );
  const [value, valuePlace] = [fields['value'], inside(place, 'value')];
  return packed(
    type ? bytesOf(any, value ?? {}, valuePlace) : valueOf(any.fieldsById[2], value ?? '', valuePlace),
  );
}

function wellKnownBytes(given: Fields, place: Place): Uint8Array {
  const other = Object.keys(given).find((key) => key !== '@type' && key !== 'value');
  if (other !== undefined)
    refuse(inside(place, other), 'is no field of it: a well-known type goes in "value"');
  const [typeUrl, value] = [String(given['@type']), given['value']];
  // The library would take a number that has been rounded, and no bigint.
  const integerType = /\.(U?Int64)Value$/.exec(typeUrl)?.[1].toLowerCase();
  const json = integerType ? { '@type': typeUrl, value: toScalar(integerType, value, place.source) } : given;
  try {
    if (!integerType || json['value'] !== undefined) return wellKnownFromJson(json);
  } catch {
    // Its message would not say where the value is.
  }
  return refuse(inside(place, 'value'), `is not the JSON form of ${typeUrl}`);
}
