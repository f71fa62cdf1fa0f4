import { expect } from '@playwright/test';
import express from 'express';
import { listen } from '../../example/listen.js';
import { DEFAULT_VALIDATION_SCHEMA, getGatewayControllers } from '../public-api.js';
import { serviceAt, test, WHERE } from '../services.fixture.js';

const get = { method: 'GET', path: () => '/items' };

test('only listed actions are offered, and the rest look as unknown ones do', async ({ world }) => {
  const service = serviceAt((await world.rest()).url, { a: get, b: get });
  const schemas = { root: { one: service, two: service }, all: { one: service }, none: { one: service } };
  const { post, api } = await world.gatewayOf(schemas, { actions: ['root.one.a', 'root.two.*', 'all.*'] });
  for (const path of ['root/one/a', 'root/two/b', 'all/one/b']) expect((await post(path)).status).toBe(200);
  for (const path of ['root/one/b', 'none/one/a', 'root/one/c', 'root/one/constructor', '__proto__/one/a'])
    expect(await post(path)).toMatchObject({ status: 404, body: { code: 'UNKNOWN_SERVICE_ACTION' } });
  expect([await api.none.one.a({ args: {} }), await api.root.one.b({ args: {} })]).toEqual([{}, {}]);
});

test('what could never work is refused at the start', () => {
  const make =
    (endpoint, actions, config = WHERE) =>
    () =>
      getGatewayControllers({ root: { shop: serviceAt(endpoint, actions) } }, config);
  expect(make('http://127.0.0.1', { get }, {})).toThrow('installation and an env');
  expect(make('http://127.0.0.1', { get }, { ...WHERE, env: 'tset' })).toThrow('"tset"');
  expect(make('http://127.0.0.1', { get: { ...get, method: 'post' } })).toThrow('POST');
  expect(
    make('http://127.0.0.1', { get: { protoKey: 'a', action: 'b', reflection: 'OnFirstRequest' } }),
  ).toThrow('grpcEndpoint');
  expect(make('http://127.0.0.1', { get: { ...get, validationSchema: { type: 'text' } } })).toThrow(
    'validationSchema of root.shop.get',
  );
  expect(make('127.0.0.1', { get })).toThrow('http or https URL');
  expect(make('http://127.0.0.1', { get: { method: 'GET' } })).toThrow('root.shop.get needs');
  expect(make('http://127.0.0.1', { get }, { ...WHERE, actions: ['root.shpo.*'] })).toThrow('root.shpo.*');
});

test('a request must be a POST of a JSON object, within the limit', async ({ world }) => {
  const shop = await world.rest();
  const { post } = await world.gateway(shop, { get }, { maxRequestBytes: 100 });
  const long = JSON.stringify({ text: 'a'.repeat(200) });
  const requests = [
    [405, { method: 'PUT' }],
    [415, { headers: { 'content-type': 'text/plain' } }],
    [400, { body: '{' }],
    [400, { body: '[]' }],
    [413, { body: long }],
    [413, { body: new Blob([long]).stream(), duplex: 'half' }],
  ];
  for (const [status, init] of requests) expect((await post('get', {}, init)).status).toBe(status);
  expect(shop.seen).toEqual([]);
});

test('it works behind express.json(), and with no scope in the route', async ({ world }) => {
  const shop = await world.rest((req, res) => res.json(req.body));
  const { controller } = getGatewayControllers(
    { root: { shop: serviceAt(shop.url, { add: { ...get, method: 'POST' } }) } },
    WHERE,
  );
  const app = await listen(express().use(express.json()).post('/:service/:action', controller));
  world.ends.push(app.close);
  const response = await fetch(`${app.url}/shop/add`, {
    method: 'POST',
    body: '{"n":1}',
    headers: { 'content-type': 'application/json' },
  });
  expect(await response.json()).toEqual({ n: 1 });
});

test("arguments are checked against the action's schema, or else the gateway's", async ({ world }) => {
  const counted = {
    ...get,
    validationSchema: {
      $schema: 'https://json-schema.org/draft/2020-12/schema',
      properties: { n: { type: 'integer' }, id: { format: 'uuid' } },
    },
  };
  const { post } = await world.gateway(
    await world.rest(),
    { get, counted },
    { validationSchema: DEFAULT_VALIDATION_SCHEMA },
  );
  expect(await post('counted', { n: 'x' })).toMatchObject({
    status: 400,
    body: { message: 'args/n must be integer.' },
  });
  expect((await post('counted', { id: 'x' })).status).toBe(400);
  expect((await post('counted', { n: 1, path: 'a/b' })).status).toBe(200);
  expect((await post('get', { path: 'a/b' })).status).toBe(400);
});

test("only listed headers pass, and an action's credentials replace the gateway's", async ({ world }) => {
  const shop = await world.rest();
  const own = {
    ...get,
    proxyHeaders: (all) => ({ 'x-seen': all['x-other'] }),
    getAuthHeaders: () => ({ 'x-key': 'own' }),
  };
  const { post } = await world.gateway(
    shop,
    { get, own },
    {
      proxyHeaders: ['X-Tenant', 'host'],
      getAuthArgs: async (req) => ({ token: req.get('x-token') }),
      getAuthHeaders: async ({ authArgs, serviceName }) => ({
        authorization: `${serviceName} ${authArgs.token}`,
      }),
    },
  );
  const headers = { 'x-tenant': 't', 'x-other': 'o', 'x-token': 'abc', cookie: 'a=b', 'x-request-id': 'r-1' };
  for (const name of ['get', 'own']) await post(name, {}, { headers });
  const passed = shop.seen.map((seen) =>
    Object.fromEntries(Object.entries(seen.headers).filter(([name]) => /^(x-|auth|cookie|host)/.test(name))),
  );
  const common = { host: new URL(shop.url).host, 'x-tenant': 't', 'x-request-id': 'r-1' };
  expect(passed).toEqual([
    { ...common, authorization: 'shop abc' },
    { ...common, 'x-seen': 'o', 'x-key': 'own' },
  ]);
});

test('credentials that a service echoes reach neither errors, debug headers nor statistics', async ({
  world,
}) => {
  const shop = await world.rest((req, res) =>
    res.status(401).json({ got: req.headers, token: req.get('authorization').slice(7) }),
  );
  const stats = [];
  const { post } = await world.gateway(
    shop,
    { get: { ...get, params: () => ({ query: { key: 'query-secret' } }) } },
    {
      proxyHeaders: ['cookie'],
      getAuthHeaders: () => ({ authorization: 'Bearer server-secret' }),
      withDebugHeaders: true,
      sendStats: (...all) => stats.push(all),
    },
  );
  const answer = await post('get', {}, { headers: { cookie: 'sid=cookie-secret' } });
  expect(answer).toMatchObject({
    status: 401,
    body: { details: { data: { token: '[hidden]' } } },
    headers: { 'x-api-request-url': `${shop.url}/items` },
  });
  expect(stats).toHaveLength(1);
  expect(stats[0][0]).toMatchObject({
    service: 'shop',
    action: 'get',
    restStatus: 401,
    requestId: answer.body.requestId,
  });
  expect(JSON.stringify([answer, stats])).not.toContain('secret');
});

test('hooks may answer in its place, and get errors of the class that the app names', async ({ world }) => {
  class AppError extends Error {
    static wrap = (_, { code }) => new AppError(code);
  }
  const shop = await world.rest((req, res) => res.status(req.url === '/items' ? 200 : 418).json('tea'));
  const { post, api } = await world.gateway(
    shop,
    { get, shut: get, bad: { ...get, path: () => '/bad' } },
    {
      ErrorConstructor: AppError,
      onUnknownAction: (_, res, { action }) => res.status(410).json(action),
      onBeforeAction: (_, res, _scope, _service, action) => action === 'shut' && res.status(403).json('no'),
      onRequestSuccess: (_, res, data) => res.json({ data }),
      onRequestFailed: (_, res, error) => res.status(500).json(error instanceof AppError && error.message),
    },
  );
  const answers = await Promise.all(['old', 'shut', 'get', 'bad'].map((name) => post(name)));
  expect(answers.map(({ status, body }) => [status, body])).toEqual([
    [410, 'old'],
    [403, 'no'],
    [200, { data: 'tea' }],
    [500, 'GATEWAY_REQUEST_ERROR'],
  ]);
  expect(shop.seen).toHaveLength(2);
  await expect(api.shop.bad({ args: {} })).rejects.toBeInstanceOf(AppError);
});

test('the environment can say where a service is', async ({ world }) => {
  const [listed, moved] = [await world.rest(), await world.rest()];
  const variables = {
    APP_INSTALLATION: 'local',
    APP_ENV: 'test',
    GATEWAY_ENDPOINTS_OVERRIDES: JSON.stringify({ shop: { endpoint: moved.url } }),
  };
  Object.assign(process.env, variables);
  world.ends.push(() => Object.keys(variables).forEach((name) => delete process.env[name]));
  await getGatewayControllers({ root: { shop: serviceAt(listed.url, { get }) } }).api.shop.get({ args: {} });
  expect([listed.seen.length, moved.seen.length]).toEqual([0, 1]);
});
