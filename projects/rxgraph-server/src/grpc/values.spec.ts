import { expect } from '@playwright/test';
import express from 'express';
import { firstValueFrom } from 'rxjs';
import { createGatewayClient } from '../client/public-api.js';
import { test } from '../services.fixture.js';
import { itemFrom, jsonOf, KEY_TYPES, serveWide } from './connect.fixture.js';
import { decode } from './decode.js';
import { loadProto } from './load-proto.js';

const typed = (name, fields) => ({ '@type': `type.googleapis.com/${name}`, ...fields });
const named = (prefix, type) => prefix + type[0].toUpperCase() + type.slice(1);

/** The least and the greatest value of a key type, and two ordinary ones. */
function keysOf(type) {
  if (type === 'bool') return ['true', 'false'];
  if (type === 'string') return ['', 'é😀', 'constructor'];
  const size = 2n ** BigInt(type.slice(-2));
  return (/^(uint|fixed)/.test(type) ? [0, 42, size - 1n] : [-size / 2n, -1, 0, 42, size / 2n - 1n]).map(
    String,
  );
}

const MAPS = Object.fromEntries(
  KEY_TYPES.map((type) => [
    named('by', type),
    Object.fromEntries(keysOf(type).map((key) => [key, `at ${key}`])),
  ]),
);
const PART = typed('wide.Part', { partName: 'bolt', serial: '9007199254740993' });

/** Each is proto3's JSON, in which the gateway's form and the mapping's agree. */
const VALUES = {
  ...MAPS,
  oneInt64: '-9223372036854775808',
  oneFixed64: '18446744073709551615',
  oneSint32: -2147483648,
  oneUint32: 4294967295,
  oneDouble: 'NaN',
  oneFloat: '-Infinity',
  oneBytes: '+/8=',
  samples: [0.1, 'Infinity', 'NaN', 1e300],
  kinds: ['FRAGILE', 'PLAIN', 7],
  parts: { '18446744073709551615': { partName: 'nut', serial: '1' } },
  extra: PART,
  extras: [
    typed('google.protobuf.Any', { value: PART }),
    typed('google.protobuf.Duration', { value: '1.500s' }),
    typed('google.protobuf.Timestamp', { value: '2026-01-31T10:00:00.000000001Z' }),
    typed('google.protobuf.FieldMask', { value: 'partName,serial' }),
    typed('google.protobuf.Struct', { value: { a: [1, null, 'b'] } }),
    typed('google.protobuf.Int64Value', { value: '9007199254740993' }),
    typed('google.protobuf.DoubleValue', { value: 'NaN' }),
    typed('wide.Item', { byInt64: { 42: 'a' }, oneDouble: 'Infinity' }),
    typed('google.protobuf.Empty'),
    {},
  ],
  binNumber: 0,
};

const REFUSED = [
  ['tags.1', { tags: ['a', null] }],
  ['samples.0', { samples: [null] }],
  ['kinds.0', { kinds: ['NOPE'] }],
  ['children.0', { children: [null] }],
  ['children.0', { children: [[]] }],
  ['children.0.byString.a', { children: [{ byString: { a: null } }] }],
  ['binNumber and args.shelfName', { shelfName: 'a', binNumber: 0 }],
  ['children.0.binNumber', { children: [{ shelfName: '', binNumber: 1 }] }],
  ['home', { shelfName: 'a', home: 'binNumber' }],
  ['byBool.yes', { byBool: { yes: 'a' } }],
  ['byInt32.01', { byInt32: { '01': 'a' } }],
  ['byInt32.undefined', { byInt32: { undefined: 'a' } }],
  ['byUint64.-1', { byUint64: { '-1': 'a' } }],
  ['byInt64.9223372036854775808', { byInt64: { '9223372036854775808': 'a' } }],
  ['byString', { byString: ['a'] }],
  ['oneDouble', { oneDouble: 'abc' }],
  ['oneDouble', { oneDouble: ' ' }],
  ['oneFloat', { oneFloat: 1e39 }],
  ['notes.fields.id.numberValue', { notes: { fields: { id: { numberValue: 9007199254740993n } } } }],
  ['oneUint32', { oneUint32: -1 }],
  ['oneBool', { oneBool: 'false' }],
  ['oneString', { oneString: '\ud800' }],
  ['oneBytes', { oneBytes: 'not base64' }],
  ['kind', { kind: 2 ** 32 + 1 }],
  ['extra.serial', { extra: typed('wide.Part', { serial: 'x' }) }],
  ['extra.serial', { extra: typed('wide.Lost', { serial: '1' }) }],
  ['extra.value', { extra: typed('google.protobuf.Duration', { value: 'soon' }) }],
  ['extra.value', { extra: typed('google.protobuf.Int64Value', { value: 1.5 }) }],
];

for (const [source, reflection] of [['a proto file'], ['reflection', 'OnFirstRequest']]) {
  test.describe(`from ${source}`, () => {
    const start = async (world, options, app) => {
      const wide = await serveWide(world, options);
      const gateway = await world.gateway(wide, wide.actions(reflection), {}, 0, app);
      const client = createGatewayClient(gateway).shop;
      return { ...gateway, seen: wide.seen, call: (name, args) => firstValueFrom(client[name](args)) };
    };

    for (const name of ['get', 'watch']) {
      test(`${name} sends and gives each value as proto3's JSON has it, at any depth`, async ({ world }) => {
        const item = { ...VALUES, children: [VALUES] };
        const { call, seen } = await start(world, { answer: () => itemFrom(item) });
        const answer = await call(name, item);
        expect(answer).toMatchObject(item);
        for (const [field, map] of Object.entries(MAPS)) expect(answer[field]).toEqual(map);
        expect(answer.extra).toEqual(PART);
        await call(name, answer);
        expect(seen.map(jsonOf)).toEqual([item, item]);
      });

      test(`${name} refuses what would be changed or dropped, and names the field`, async ({ world }) => {
        const { call, seen } = await start(world);
        for (const [path, args] of REFUSED)
          await expect(call(name, args), path).rejects.toMatchObject({
            status: 400,
            message: expect.stringContaining(`args.${path} `),
          });
        expect(seen).toEqual([]);
      });
    }

    test('a large integer in JSON arrives exactly, and is refused if it may have been rounded', async ({
      world,
    }) => {
      const body =
        '{"oneInt64":9007199254740993,"oneUint64":1152921504606847000,"oneString":9007199254740995}';
      expect((await (await start(world)).post('get', {}, { body })).body).toMatchObject({
        oneInt64: '9007199254740993',
        oneUint64: '1152921504606847000',
        oneString: '9007199254740995',
      });
      const { post, api } = await start(world, {}, express().use(express.json()));
      expect((await post('get', {}, { body })).body.message).toMatch(/args.oneInt64 .* as text/);
      expect((await post('get', { oneDouble: 2 ** 60 })).body.oneDouble).toBe(2 ** 60);
      await expect(api.shop.get({ args: { oneInt64: 2 ** 60 } })).rejects.toMatchObject({ status: 400 });
    });

    test('an Any may be given packed, and one of an unknown type stays packed', async ({ world }) => {
      const { call } = await start(world);
      const [url, value] = [PART['@type'], Buffer.from('\n\x01a').toString('base64')];
      for (const key of ['type_url', 'typeUrl'])
        expect((await call('get', { extra: { [key]: url, value } })).extra).toEqual(
          typed('wide.Part', { partName: 'a', serial: '0' }),
        );
      const extra = typed('other.Thing', { value });
      expect((await call('get', { extra })).extra).toEqual(extra);
    });

    test("the server's own code passes and gets what it always has", async ({ world }) => {
      const { api, post } = await start(world);
      const plain = {
        madeAt: { seconds: '5', nanos: 6 },
        weight: { value: Infinity },
        notes: { fields: { a: { numberValue: 1, kind: 'numberValue' } } },
      };
      const loose = {
        oneInt32: '7',
        oneInt64: 8n,
        oneString: 9,
        oneBytes: Buffer.from([1]),
        kind: 1,
        lost: null,
      };
      const answer = await api.shop.get({ args: { ...plain, ...loose, oneDouble: NaN, extra: PART } });
      expect(answer).toMatchObject({
        ...plain,
        oneInt32: 7,
        oneInt64: '8',
        oneString: '9',
        oneBytes: 'AQ==',
      });
      expect(answer).toMatchObject({ kind: 'FRAGILE', oneDouble: NaN });
      expect([answer.extra.type_url, answer.extra.typeUrl]).toEqual([PART['@type'], PART['@type']]);
      expect(Buffer.from(answer.extra.value, 'base64').toString()).toContain('bolt');
      await expect(api.shop.get({ args: { byString: new Map([['a', 'b']]) } })).rejects.toThrow(
        'args.byString',
      );

      const { body } = await post('get');
      expect(body).toMatchObject({
        oneInt64: '0',
        oneBytes: '',
        kind: 'PLAIN',
        tags: [],
        byBool: {},
        madeAt: null,
      });
      expect(Object.keys(body).filter((key) => /home|shelf|bin/.test(key))).toEqual([]);
    });
  });
}

test('an entry of a map that leaves out its key and its value has their defaults', ({ world }) => {
  const proto =
    'syntax = "proto3"; message A { map<int64, B> b = 1; map<bool, bytes> c = 2; } message B { int32 n = 1; }';
  const type = loadProto(world.file('a.proto', proto), []).lookupType('A');
  expect(decode(type, Buffer.from([0x0a, 0, 0x12, 0]))).toEqual({ b: { 0: { n: 0 } }, c: { false: '' } });
});

test("proto2's defaults are the same from a file and by reflection", async ({ world }) => {
  const proto = `syntax = "proto2"; package shop.v1; service Shop { rpc Get(Item) returns (Item); }
    message Item { optional double d = 1 [default = 1.5]; optional string s = 2 [default = "12"]; optional bytes b = 3 [default = "hi!"]; }`;
  for (const reflection of [undefined, 'OnFirstRequest']) {
    const shop = await world.grpc(
      { Get: (_, answer) => answer(null, {}) },
      { proto, reflects: !!reflection },
    );
    const { post } = await world.gateway(shop, { get: shop.action('Get', { reflection }) });
    expect((await post('get')).body).toEqual({ d: 1.5, s: '12', b: 'aGkh' });
  }
});
