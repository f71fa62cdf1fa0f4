import { expect } from '@playwright/test';
import express from 'express';
import { brotliCompressSync, deflateRawSync, deflateSync, gzipSync } from 'node:zlib';
import { firstValueFrom } from 'rxjs';
import { listen } from '../../example/listen.js';
import { createGatewayClient } from '../client/public-api.js';
import { test } from '../services.fixture.js';

const get = { method: 'GET', path: () => '/items' };
const put = {
  method: 'PUT',
  path: ({ id }) => `/items/${id}`,
  params: (args) => ({ query: { id: args.id, all: { ids: [args.id] } }, body: args }),
};
const BIG = '9007199254740993';

/** Answers with the URL and the body that it got, as text. */
async function mirror(world) {
  const server = await listen(
    express().use(express.text({ type: '*/*' }), (req, res) =>
      res.json([decodeURIComponent(req.url), req.body]),
    ),
  );
  world.ends.push(server.close);
  return server;
}

test('a large integer reaches the path, the query and the body with every digit', async ({ world }) => {
  const gateway = await world.gateway(await mirror(world), { put });
  const sent = (id) => [`/items/${id}?id=${id}&all={"ids":[${id}]}`, `{"id":${id}}`];
  for (const [written, id = written] of [
    [BIG],
    [`-${BIG}`],
    ['1152921504606846976'],
    [BIG + BIG],
    [`${BIG}.0`, BIG],
    ['9.007199254740993e15', BIG],
  ])
    expect((await gateway.post('put', {}, { body: `{"id":${written}}` })).body).toEqual(sent(id));
  expect(await gateway.api.shop.put({ args: { id: BigInt(BIG) } })).toEqual(sent(BIG));
  expect(await firstValueFrom(createGatewayClient(gateway).shop.put({ id: BigInt(BIG) }))).toEqual(sent(BIG));
  expect((await gateway.post('put', {}, { body: '{"id":1,"a":[1e400]}' })).body.message).toContain(
    'args.a.0 ',
  );
});

test('hooks get a number for whatever JavaScript wrote, and a schema takes a large integer for one', async ({
  world,
}) => {
  const bodies = [];
  const validationSchema = { properties: { id: { type: 'integer' }, n: { maximum: 10 } } };
  const config = { validationSchema, onBeforeAction: (req) => void bodies.push(req.body) };
  const { post } = await world.gateway(await world.rest(), { get }, config);
  const args = { all: [2 ** 53, 2 ** 60, 1e20, 1e21, Number.MAX_VALUE, 0.1 + 0.2], text: BIG };
  await post('get', args);
  expect((await post('get', {}, { body: `{"id":${BIG},"__proto__":{"a":1}}` })).status).toBe(200);
  expect((await post('get', {}, { body: `{"n":${BIG}}` })).status).toBe(400);
  expect([bodies[0], bodies[1].id, bodies[1].a]).toEqual([args, BigInt(BIG), undefined]);
});

test('a large integer stays a number in an app that has given bigints a toJSON', async ({ world }) => {
  BigInt.prototype.toJSON = function () {
    return String(this);
  };
  world.ends.push(() => delete BigInt.prototype.toJSON);
  const validationSchema = { properties: { id: { type: 'integer' }, n: { maximum: 10 } } };
  const actions = { put: { ...put, validationSchema }, add: { method: 'POST', path: () => '/' } };
  const { api, post } = await world.gateway(await mirror(world), actions);
  expect((await post('put', {}, { body: `{"id":${BIG}}` })).body).toEqual([
    `/items/${BIG}?id=${BIG}&all={"ids":[${BIG}]}`,
    `{"id":${BIG}}`,
  ]);
  expect((await post('put', {}, { body: `{"id":1,"n":${BIG}}` })).status).toBe(400);
  // The app's own bigints are written as it asks.
  expect(await api.shop.add({ args: { id: 7n } })).toEqual(['/', '{"id":"7"}']);
});

test("an integer that the app's body parser may have rounded is refused", async ({ world }) => {
  const { post } = await world.gateway(await mirror(world), { put }, {}, 0, express().use(express.json()));
  expect(await post('put', {}, { body: `{"id":1,"a":[{"b":${BIG}}]}` })).toMatchObject({
    status: 400,
    body: { message: expect.stringContaining('args.a.0.b ') },
  });
  // These are rounded to numbers that end in zeros.
  for (const id of ['9007199254741001', '1766330101123450001'])
    expect((await post('put', {}, { body: `{"id":${id}}` })).status, id).toBe(400);
  expect((await post('put', { id: 1766330101123e6, most: Number.MAX_VALUE })).status).toBe(200);
});

test('a large integer in an answer or an error is text for code that reads it', async ({ world }) => {
  const shop = await world.rest((req, res) =>
    res
      .status(req.url === '/bad' ? 409 : 200)
      .type('json')
      .send(`{"ids":[${BIG},7,1e21,0.1]}`),
  );
  const actions = {
    get,
    same: { ...get, transformResponseData: (data) => data },
    bad: { ...get, path: () => '/bad' },
  };
  const gateway = await world.gateway(shop, actions);
  const [client, data] = [createGatewayClient(gateway).shop, { ids: [BIG, 7, 1e21, 0.1] }];
  expect(await gateway.api.shop.get({ args: {} })).toEqual(data);
  for (const name of ['get', 'same']) expect(await firstValueFrom(client[name]({}))).toEqual(data);
  await expect(firstValueFrom(client.bad({}))).rejects.toMatchObject({ details: { data } });
});

test('NaN is not sent as null, and a query is neither dropped nor changed', async ({ world }) => {
  const find = { method: 'POST', path: () => '/', params: (args) => args };
  const { api } = await world.gateway(await mirror(world), { find });
  expect(await api.shop.find({ args: { query: { n: NaN }, body: [-Infinity] } })).toEqual([
    '/?n=NaN',
    '["-Infinity"]',
  ]);
  for (const query of [new URLSearchParams('a=1&a=2'), new Map([['a', [1, 2]]])])
    expect((await api.shop.find({ args: { query } }))[0]).toBe('/?a=1&a=2');
  await expect(api.shop.find({ args: { query: { a: '\ud800' } } })).rejects.toMatchObject({ status: 400 });
});

test('a compressed answer must be whole, and an error keeps its status even if not', async ({ world }) => {
  const rows = Array.from({ length: 2000 }, (_, n) => `row ${n * 7919}`).join('\n');
  let reply;
  const shop = await world.rest((_, res) =>
    res
      .status(reply.status ?? 200)
      .type('text')
      .set('content-encoding', reply.coding)
      .end(reply.bytes),
  );
  const { post } = await world.gateway(shop, { get });
  for (const [coding, bytes] of [
    ['gzip', gzipSync(rows)],
    ['deflate', deflateSync(rows)],
    ['deflate', deflateRawSync(rows)],
    ['br', brotliCompressSync(rows)],
    ['deflate, GZIP', gzipSync(deflateSync(rows))],
  ]) {
    reply = { coding, bytes };
    expect((await post('get')).body, coding).toBe(rows);
    reply.bytes = bytes.subarray(0, bytes.length >> 1);
    expect(await post('get'), coding).toMatchObject({
      status: 502,
      body: { code: 'GATEWAY_INVALID_RESPONSE' },
    });
    reply.status = 404;
    expect((await post('get')).status).toBe(404);
  }
  reply = { coding: 'identity', bytes: 'a' };
  expect((await post('get')).body).toBe('a');
});

test('an empty answer is a success whatever type was expected, but a HEAD must name the right one', async ({
  world,
}) => {
  const shop = await world.rest((req, res) => {
    if (req.query.type) res.type(req.query.type);
    res.status(Number(req.query.status)).end();
  });
  const add = { ...get, method: 'POST', params: (query) => ({ query }) };
  const { post } = await world.gateway(
    shop,
    { add, head: { ...add, method: 'HEAD' } },
    { expectedResponseContentType: 'application/json' },
  );
  for (const status of [200, 201, 202, 205])
    for (const type of [undefined, 'html'])
      expect(await post('add', { status, type })).toMatchObject({ status: 200, body: null });
  expect((await post('head', { status: 200, type: 'html' })).status).toBe(502);
});

test('text is decoded as a browser would, and bytes that are not of their charset are refused', async ({
  world,
}) => {
  const answers = [
    ['utf8mb4', Buffer.from('é😀'), 'é😀'],
    ['"UTF_8"', Buffer.from('\ufeffé'), 'é'],
    ['windows-1252', [0x80, 0x93], '€“'],
    ['latin-1', [0x80, 0xe9], '€é'],
    ['Shift_JIS', [0x82, 0xa0], 'あ'],
    ['utf-16', [0xfe, 0xff, 0, 0xe9], 'é'],
    ['Shift_JIS', [0x82]],
    ['ebcdic', [0xc1, 0xc2]],
    ['utf-32', [0x61, 0, 0, 0]],
  ];
  const shop = await world.rest((_, res, n) =>
    res
      .setHeader('content-type', `text/plain; charset=${answers[n - 1][0]}`)
      .end(Buffer.from(answers[n - 1][1])),
  );
  const { post } = await world.gateway(shop, { get });
  for (const [charset, , text] of answers)
    expect(await post('get')).toMatchObject(
      text ? { body: text } : { status: 502, body: { message: expect.stringContaining(charset) } },
    );
});

test('a header that HTTP cannot carry is an error that names it, wherever it is from', async ({ world }) => {
  const shop = await world.rest();
  const own = { ...get, params: (headers) => ({ headers }) };
  const gateway = await world.gateway(shop, { own }, { getAuthHeaders: ({ authArgs }) => authArgs });
  const named = { code: 'GATEWAY_INVALID_HEADER', message: expect.stringContaining('"x-user"') };
  for (const value of ['Łukasz', 'a\nb', 'a\0', 'abc\n', '\r\nabc']) {
    const headers = { 'x-user': value };
    await expect(gateway.api.shop.own({ args: {}, authArgs: headers })).rejects.toMatchObject(named);
    await expect(gateway.api.shop.own({ args: headers })).rejects.toMatchObject(named);
    const client = createGatewayClient({ prefix: gateway.prefix, headers: () => headers });
    await expect(firstValueFrom(client.shop.own({}, { waitForGateway: true }))).rejects.toMatchObject(named);
  }
  await expect(gateway.api.shop.own({ args: {}, authArgs: { 'x-user': 'José' } })).rejects.toMatchObject(
    named,
  );
  await expect(gateway.api.shop.own({ args: { 'x-user': 'José' } })).rejects.toMatchObject(named);
  expect(shop.seen).toEqual([]);
});

test("a client's header goes on byte for byte, and so do bytes that the app has encoded", async ({
  world,
}) => {
  const shop = await world.rest();
  const encoded = Buffer.from('Łukasz').toString('latin1');
  const getAuthHeaders = ({ requestHeaders }) => ({
    'x-user': encoded,
    'x-copy': requestHeaders['x-name'],
    'x-none': undefined,
  });
  const { post } = await world.gateway(shop, { get }, { proxyHeaders: ['x-name'], getAuthHeaders });
  await post('get', {}, { headers: { 'x-name': 'José' } });
  const [{ headers }] = shop.seen;
  expect(['x-name', 'x-copy', 'x-user', 'x-none'].map((name) => headers[name])).toEqual([
    'José',
    'José',
    encoded,
    undefined,
  ]);
});
