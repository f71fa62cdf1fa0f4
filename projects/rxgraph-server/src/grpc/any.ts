import { createRegistry, type JsonValue, fromJson, toJson } from '@bufbuild/protobuf';
import {
  AnySchema,
  file_google_protobuf_duration,
  file_google_protobuf_empty,
  file_google_protobuf_field_mask,
  file_google_protobuf_struct,
  file_google_protobuf_timestamp,
  file_google_protobuf_wrappers,
} from '@bufbuild/protobuf/wkt';
import protobuf, { type Type } from 'protobufjs';

export const ANY = '.google.protobuf.Any';

/** The well-known types that the proto3 JSON mapping writes in a form of their own. */
const registry = createRegistry(
  file_google_protobuf_duration,
  file_google_protobuf_empty,
  file_google_protobuf_field_mask,
  file_google_protobuf_struct,
  file_google_protobuf_timestamp,
  file_google_protobuf_wrappers,
);

const nameIn = (typeUrl: string) => typeUrl.slice(typeUrl.lastIndexOf('/') + 1);

/** The type that an `Any` holds, if the files that define `any` have it. */
export function packedType(any: Type, typeUrl: string): Type | undefined {
  const name = `.${nameIn(typeUrl)}`;
  const found = /^(\.\w+)+$/.test(name) ? any.root.lookup(name, [protobuf.Type]) : null;
  return found?.fullName === name ? (found as Type) : undefined;
}

export const isWellKnown = (typeUrl: string): boolean => !!registry.getMessage(nameIn(typeUrl));

/** An `Any` of a well-known type as JSON, such as `{ '@type': '…Duration', value: '1.5s' }`. */
export function wellKnownToJson(typeUrl: string, value: Uint8Array): object {
  return toJson(AnySchema, { $typeName: 'google.protobuf.Any', typeUrl, value }, { registry }) as object;
}

/** The bytes of the message in such JSON. */
export function wellKnownFromJson(json: object): Uint8Array {
  return fromJson(AnySchema, json as JsonValue, { registry }).value;
}
