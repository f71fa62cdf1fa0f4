// A gRPC server that shares no code with the gateway's client: Connect's, on protobuf-es.
import { create, createFileRegistry, fromJson, toBinary, toJson } from '@bufbuild/protobuf';
import * as wkt from '@bufbuild/protobuf/wkt';
import { connectNodeAdapter } from '@connectrpc/connect-node';
import { once } from 'node:events';
import { createServer } from 'node:http2';

const SIZED = ['int', 'uint', 'sint', 'fixed', 'sfixed'].flatMap((kind) => [`${kind}32`, `${kind}64`]);
export const KEY_TYPES = [...SIZED, 'bool', 'string'];
const SCALARS = [...KEY_TYPES, 'double', 'float', 'bytes'];
const IMPORTS = ['any', 'duration', 'empty', 'field_mask', 'struct', 'timestamp', 'wrappers'];

/** Each field is `[type, name, label]`. The label is `repeated`, `home` for that oneof, or the key type of a map. */
const WIDE = {
  Part: [
    ['string', 'part_name'],
    ['int64', 'serial'],
  ],
  Item: [
    ...SCALARS.map((type) => [type, `one_${type}`]),
    ...KEY_TYPES.map((key) => ['string', `by_${key}`, key]),
    ['string', 'tags', 'repeated'],
    ['double', 'samples', 'repeated'],
    ['wide.Kind', 'kind'],
    ['wide.Kind', 'kinds', 'repeated'],
    ['wide.Part', 'parts', 'uint64'],
    ['wide.Item', 'children', 'repeated'],
    ['google.protobuf.Any', 'extra'],
    ['google.protobuf.Any', 'extras', 'repeated'],
    ['google.protobuf.Timestamp', 'made_at'],
    ['google.protobuf.DoubleValue', 'weight'],
    ['google.protobuf.Struct', 'notes'],
    ['string', 'shelf_name', 'home'],
    ['int32', 'bin_number', 'home'],
  ],
};
const REFLECTION = {
  Request: [1, 2, 3, 4].map((number) => ['string', `field${number}`]),
  Files: [['bytes', 'files', 'repeated']],
  Response: [1, 2, 3, 4].map((number) => ['grpc.reflection.v1.Files', `field${number}`]),
};

function fieldText([type, name, label], index) {
  const line = `${name} = ${index + 1};`;
  if (KEY_TYPES.includes(label)) return `map<${label}, ${type}> ${line}`;
  return `${label === 'repeated' ? 'repeated ' : ''}${type} ${line}`;
}

function messageText([name, fields]) {
  const lines = (isMember) => fields.map(fieldText).filter((_, i) => (fields[i][2] === 'home') === isMember);
  const oneof = lines(true).length ? `oneof home { ${lines(true).join(' ')} }` : '';
  return `message ${name} { ${lines(false).join(' ')} ${oneof} }`;
}

const PROTO = `syntax = "proto3"; package wide;
  ${IMPORTS.map((name) => `import "google/protobuf/${name}.proto";`).join(' ')}
  service Wide { rpc Get(Item) returns (Item); rpc Watch(Item) returns (stream Item); }
  enum Kind { PLAIN = 0; FRAGILE = 1; }
  ${Object.entries(WIDE).map(messageText).join(' ')}`;

/** The descriptor that protoc would make. */
function describe(scope, name, fields) {
  const nestedType = [];
  const field = fields.map(([type, fieldName, label], index) => {
    const jsonName = fieldName.replace(/_(.)/g, (_, letter) => letter.toUpperCase());
    const isMap = KEY_TYPES.includes(label);
    if (isMap) {
      const entry = `${jsonName[0].toUpperCase()}${jsonName.slice(1)}Entry`;
      const members = [
        [label, 'key'],
        [type, 'value'],
      ];
      nestedType.push({ ...describe(scope, entry, members), options: { mapEntry: true } });
      type = `${scope}.${name}.${entry}`;
    }
    const kind = SCALARS.includes(type) ? type : type === 'wide.Kind' ? 'enum' : 'message';
    return {
      name: fieldName,
      jsonName,
      number: index + 1,
      label: isMap || label === 'repeated' ? 3 : 1,
      type: wkt.FieldDescriptorProto_Type[kind.toUpperCase()],
      ...(kind !== type && { typeName: `.${type}` }),
      ...(label === 'home' && { oneofIndex: 0 }),
    };
  });
  const hasOneof = fields.some(([, , label]) => label === 'home');
  return { name, field, nestedType, oneofDecl: hasOneof ? [{ name: 'home' }] : [] };
}

const fileOf = (scope, messages, more) =>
  create(wkt.FileDescriptorProtoSchema, {
    name: `${scope}.proto`,
    package: scope,
    syntax: 'proto3',
    messageType: Object.entries(messages).map(([name, fields]) => describe(scope, name, fields)),
    ...more,
  });

const rpc = (name, input, output, more) => ({
  name,
  inputType: `.${input}`,
  outputType: `.${output}`,
  ...more,
});
const FILES = [
  ...IMPORTS.map((name) => wkt[`file_google_protobuf_${name}`].proto),
  fileOf('wide', WIDE, {
    dependency: IMPORTS.map((name) => `google/protobuf/${name}.proto`),
    enumType: [{ name: 'Kind', value: ['PLAIN', 'FRAGILE'].map((name, number) => ({ name, number })) }],
    service: [
      {
        name: 'Wide',
        method: [
          rpc('Get', 'wide.Item', 'wide.Item'),
          rpc('Watch', 'wide.Item', 'wide.Item', { serverStreaming: true }),
        ],
      },
    ],
  }),
];
const reflectionFile = fileOf('grpc.reflection.v1', REFLECTION, {
  service: [
    {
      name: 'ServerReflection',
      method: [
        rpc('ServerReflectionInfo', 'grpc.reflection.v1.Request', 'grpc.reflection.v1.Response', {
          clientStreaming: true,
          serverStreaming: true,
        }),
      ],
    },
  ],
});
const registry = createFileRegistry(
  create(wkt.FileDescriptorSetSchema, { file: [...FILES, reflectionFile] }),
);
const ITEM = registry.getMessage('wide.Item');

/** An item from proto3's JSON, and the reverse, as protobuf-es reads and writes it. */
export const itemFrom = (json) => fromJson(ITEM, json, { registry });
export const jsonOf = (item) => toJson(ITEM, item, { registry });

/** Serves `wide.Wide`, whose methods both give what `answer` does. `seen` is each request so far. */
export async function serveWide(world, { answer = (item) => item, beforeReflection, ...options } = {}) {
  const seen = [];
  const get = (item, context) => (seen.push(item), answer(item, context));
  const routes = (router) =>
    router
      .service(registry.getService('wide.Wide'), {
        get,
        async *watch(item, context) {
          yield await get(item, context);
        },
      })
      .service(registry.getService('grpc.reflection.v1.ServerReflection'), {
        async *serverReflectionInfo(requests) {
          await beforeReflection?.();
          const files = FILES.map((file) => toBinary(wkt.FileDescriptorProtoSchema, file));
          for await (const request of requests) if (request) yield { field4: { files } };
        },
      });
  const server = createServer(connectNodeAdapter({ routes, ...options })).listen(0, '127.0.0.1');
  server.on('session', (session) => world.ends.push(() => session.destroy()));
  await once(server, 'listening');
  world.ends.push(() => server.close());
  const protoPath = world.file('wide.proto', PROTO);
  const actions = (reflection, more) => {
    const common = {
      protoKey: 'wide.Wide',
      insecure: true,
      ...(reflection ? { reflection } : { protoPath }),
      ...more,
    };
    return { get: { ...common, action: 'Get' }, watch: { ...common, action: 'Watch', type: 'serverStream' } };
  };
  return { url: `127.0.0.1:${server.address().port}`, seen, actions };
}
