import { expect } from '@playwright/test';
import { firstValueFrom } from 'rxjs';
import { Agent, getGlobalDispatcher, MockAgent, setGlobalDispatcher } from 'undici';
import { createGatewayClient } from '../client/public-api.js';
import { test } from '../services.fixture.js';

const get = { method: 'GET', path: () => '/items' };

test('a retry waits for Retry-After', async ({ world }) => {
  const times = [];
  const shop = await world.rest((_, res, n) => {
    times.push(performance.now());
    res
      .status(n === 1 ? 429 : 200)
      .set('retry-after', '1')
      .json(n);
  });
  expect((await (await world.gateway(shop, { get })).post('get')).body).toBe(2);
  expect(times[1] - times[0]).toBeGreaterThan(990);
});

test('a long Retry-After, in seconds or as a date, ends the retries and is passed on', async ({ world }) => {
  const delays = ['600', new Date(Date.now() + 600_000).toUTCString(), '600'];
  const shop = await world.rest((_, res, n) =>
    res
      .status(503)
      .set('retry-after', delays[n - 1])
      .end(),
  );
  const gateway = await world.gateway(shop, { get });
  expect(await gateway.post('get')).toMatchObject({
    headers: { 'retry-after': '600' },
    body: { details: { retryAfter: 600 } },
  });
  expect(Number((await gateway.post('get')).headers['retry-after'])).toBeCloseTo(600, -2);
  // Here the service stands for a proxy in front of the gateway.
  await expect(firstValueFrom(createGatewayClient({ prefix: shop.url }).shop.get({}))).rejects.toMatchObject({
    details: { retryAfter: 600 },
  });
  expect(shop.seen).toHaveLength(3);
});

test('a 304, or any other answer under 400, is not tried again', async ({ world }) => {
  const shop = await world.rest((_, res, n) => res.status(n === 1 ? 304 : 300).end());
  const { post } = await world.gateway(shop, { get });
  for (const status of [304, 300]) expect((await post('get')).body.message).toBe(`shop answered ${status}.`);
  expect(shop.seen).toHaveLength(2);
});

test('a timeout may be endless, or too long for a timer', async ({ world }) => {
  const shop = await world.rest((_, res) => setTimeout(() => res.json('late'), 20));
  const { api } = await world.gateway(shop, { get });
  for (const timeout of [Infinity, 2 ** 31]) expect(await api.shop.get({ args: {}, timeout })).toBe('late');
});

test("the action's timeout outlasts undici's own limits on headers and body", async ({ world }) => {
  // Limits of a millisecond stand for those of five minutes. Undici's timers are up to a second late.
  const [dispatcher, before] = [new Agent({ headersTimeout: 1, bodyTimeout: 1 }), getGlobalDispatcher()];
  setGlobalDispatcher(dispatcher);
  world.ends.push(() => (setGlobalDispatcher(before), dispatcher.destroy()));
  const shop = await world.rest((req, res) => {
    if (req.query.slow === 'body') res.write('');
    setTimeout(() => res.end('late'), 2000);
  });
  const actions = { get: { ...get, timeout: 600_000, retries: 0, params: (query) => ({ query }) } };
  const gateways = [
    await world.gateway(shop, actions),
    await world.gateway(shop, actions, { fetchOptions: { dispatcher } }),
  ];
  const calls = gateways.flatMap(({ api }) =>
    ['headers', 'body'].map((slow) => api.shop.get({ args: { slow } })),
  );
  expect(await Promise.all(calls)).toEqual(['late', 'late', 'late', 'late']);
});

test("calls go through the app's dispatcher, which may be a mock", async ({ world }) => {
  const [shop, dispatcher] = [await world.rest(), new MockAgent()];
  dispatcher.disableNetConnect();
  dispatcher
    .get(shop.url)
    .intercept({ method: 'POST', path: '/items', body: '{"n":1}' })
    .reply(200, 'mocked');
  const { api } = await world.gateway(
    shop,
    { add: { ...get, method: 'POST' } },
    { fetchOptions: { dispatcher } },
  );
  expect(await api.shop.add({ args: { n: 1 } })).toBe('mocked');
});
