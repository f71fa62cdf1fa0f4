import { type Client, type Metadata, type ServiceError, status } from '@grpc/grpc-js';
import protobuf, { type INamespace, type IType, type Root } from 'protobufjs';
import descriptor from 'protobufjs/ext/descriptor/index.js';
import { GatewayError } from '../client/contract.js';

/** As much of gRPC's reflection protocol as is used. Both of its versions have these fields. */
const PROTOCOL = protobuf.parse(`
  syntax = "proto3";
  message Request { oneof subject { string file_name = 3; string symbol = 4; } }
  message Files { repeated bytes files = 1; }
  message Failure { int32 code = 1; string message = 2; }
  message Response { Files found = 4; Failure failure = 7; }
`).root;
const [REQUEST, RESPONSE] = ['Request', 'Response'].map((name) => PROTOCOL.lookupType(name));

interface File {
  readonly name: string;
  readonly package: string;
  readonly dependency: readonly string[];
  readonly messageType: readonly MessageDescriptor[];
}

interface MessageDescriptor {
  readonly name: string;
  readonly field: readonly { readonly name: string; readonly defaultValue: string }[];
  readonly nestedType: readonly MessageDescriptor[];
}

/** Asks a server for the files that describe `symbol`, and all that they import. */
export async function reflect(
  client: Client,
  symbol: string,
  metadata: Metadata,
  deadline: number,
): Promise<Root> {
  const file = await filesOf('v1', client, symbol, metadata, deadline).catch((error: ServiceError) => {
    if (error.code === status.UNIMPLEMENTED) return filesOf('v1alpha', client, symbol, metadata, deadline);
    throw error;
  });
  const root = (protobuf.Root as unknown as { fromDescriptor(set: object): Root }).fromDescriptor({ file });
  for (const { package: name, messageType } of file)
    restoreDefaults(root, name ? `.${name}` : '', messageType);
  return protobuf.Root.fromJSON(toParserFormat(root.toJSON())).resolveAll() as Root;
}

/** `fromDescriptor` reads every proto2 default that looks like a number as an integer, even that of a string. */
function restoreDefaults(root: Root, scope: string, messages: readonly MessageDescriptor[]): void {
  for (const { name, field: fields, nestedType } of messages) {
    const fullName = `${scope}.${name}`;
    for (const { name: fieldName, defaultValue: text } of fields.filter(({ defaultValue }) => defaultValue)) {
      const field = root.lookupType(fullName).fields[fieldName];
      if (field.type === 'string') field.setOption('default', text);
      if (/^(double|float)$/.test(field.type))
        field.setOption('default', Number(text.replace('inf', 'Infinity')));
    }
    restoreDefaults(root, fullName, nestedType);
  }
}

async function filesOf(
  version: string,
  client: Client,
  symbol: string,
  metadata: Metadata,
  deadline: number,
): Promise<File[]> {
  const stream = client.makeBidiStreamRequest(
    `/grpc.reflection.${version}.ServerReflection/ServerReflectionInfo`,
    (request: object) => Buffer.from(REQUEST.encode(request).finish()),
    (bytes) => RESPONSE.decode(bytes) as { found?: { files: Uint8Array[] }; failure?: object },
    metadata,
    { deadline },
  );
  const files = new Map<string, File>();
  const requested = new Set<string>();
  stream.on('error', () => undefined).write({ symbol });
  try {
    for await (const { found } of stream as AsyncIterable<{ found?: { files: Uint8Array[] } }>) {
      if (!found && !files.size) break;
      for (const bytes of found?.files ?? []) {
        const file = descriptor.FileDescriptorProto.decode(bytes) as unknown as File;
        files.set(file.name, file);
      }
      // A server may leave imports for later requests.
      const fileName = [...files.values()]
        .flatMap(({ dependency }) => dependency)
        .find((name) => !files.has(name) && !requested.has(name));
      if (fileName === undefined) return [...files.values()];
      requested.add(fileName);
      stream.write({ fileName });
    }
  } finally {
    stream.cancel();
  }
  throw new GatewayError(502, 'GATEWAY_REFLECTION_FAILED', `The service does not describe ${symbol}.`);
}

/** Descriptors keep fields as the proto file spells them, and have maps as lists of entries. Its parser does neither. */
function toParserFormat(namespace: INamespace): INamespace {
  const { nested = {}, fields, oneofs } = namespace as Partial<IType>;
  const { camelCase } = protobuf.util;
  const renamed = <T>(parts: Record<string, T>, change: (part: T) => T) =>
    Object.fromEntries(Object.entries(parts).map(([name, part]) => [camelCase(name), change(part)]));
  const entryOf = (type: string) => {
    const entry = nested[type.slice(type.lastIndexOf('.') + 1)] as Partial<IType> | undefined;
    return entry?.options?.['map_entry'] ? entry.fields : undefined;
  };
  return {
    ...namespace,
    nested: Object.fromEntries(Object.entries(nested).map(([name, part]) => [name, toParserFormat(part)])),
    ...(oneofs && {
      oneofs: renamed(oneofs, (one) => ({ ...one, oneof: one.oneof.map((name) => camelCase(name)) })),
    }),
    ...(fields && {
      fields: renamed(fields, (field) => {
        const entry = entryOf(field.type);
        return entry ? { id: field.id, keyType: entry['key'].type, type: entry['value'].type } : field;
      }),
    }),
  };
}
