import { expect } from '@playwright/test';
import { gzipSync } from 'node:zlib';
import { test } from '../services.fixture.js';

const get = { method: 'GET', path: () => '/items' };
const byId = { method: 'GET', path: ({ id }) => `/items/${id}/price` };

test('a call gets its path, query and body from the arguments, and its answer reshaped', async ({
  world,
}) => {
  const shop = await world.rest((_, res) => res.status(201).json({ total: 3 }));
  const put = {
    method: 'PUT',
    path: ({ id }) => `/items/${id}`,
    params: ({ note }) => ({ query: { tag: ['a', 'b&c'], none: undefined }, body: { note } }),
    transformResponseData: ({ total }) => total * 2,
  };
  const { post, api } = await world.gateway(shop, { put, add: { ...get, method: 'POST' } });

  expect(await post('put', { id: 'é 1%', note: '../is/fine?here' })).toMatchObject({ status: 200, body: 6 });
  expect(await api.shop.add({ args: { n: 1 } })).toEqual({ total: 3 });
  expect(shop.seen).toMatchObject([
    { method: 'PUT', url: '/items/%C3%A9%201%25?tag=a&tag=b%26c', body: { note: '../is/fine?here' } },
    { method: 'POST', url: '/items', body: { n: 1 } },
  ]);
});

for (const encodePathArgs of [true, false]) {
  test(`an argument that could leave its segment is refused, with encodePathArgs ${encodePathArgs}`, async ({
    world,
  }) => {
    const shop = await world.rest();
    const { post } = await world.gateway(shop, { byId }, { encodePathArgs });
    const bad = [
      '..',
      '.',
      '',
      'a/b',
      'a\\b',
      'a?b',
      'a#b',
      '\ud800',
      ['..'],
      [],
      [null],
      { a: 1 },
      null,
      undefined,
    ];
    for (const id of encodePathArgs ? bad : [...bad, '%2e%2E', 'a%2fb', '.\t.']) {
      expect(await post('byId', { id }), JSON.stringify(id)).toMatchObject({
        status: 400,
        body: { code: 'GATEWAY_INVALID_PARAM_VALUE' },
      });
    }
    expect(shop.seen).toEqual([]);
    expect((await post('byId', { id: 7 })).status).toBe(200);
  });
}

test('an argument at the very start of a path cannot choose the host', async ({ world }) => {
  const [shop, other] = [await world.rest(), await world.rest()];
  const { post } = await world.gateway(
    shop,
    { raw: { method: 'GET', path: ({ id }) => id } },
    { encodePathArgs: false },
  );
  const { host } = new URL(other.url);
  for (const id of [`@${host}`, `//${host}`, other.url]) await post('raw', { id });
  expect(other.seen).toEqual([]);
  expect(shop.seen.map(({ url }) => url)).toEqual([`/@${host}`]);
});

test('only calls that are safe to repeat are tried again', async ({ world }) => {
  const shop = await world.rest((_, res) => res.status(503).json({ why: 'busy' }));
  const add = { ...get, method: 'POST' };
  const actions = { get, add, keyed: { ...add, idempotency: true }, often: { ...get, retries: 4 } };
  const { post } = await world.gateway(shop, actions);
  const tries = {};
  for (const name of Object.keys(actions)) {
    expect(await post(name)).toMatchObject({ status: 503, body: { details: { data: { why: 'busy' } } } });
    tries[name] = shop.seen.splice(0).length;
  }
  expect(tries).toEqual({ get: 3, add: 1, keyed: 3, often: 5 });
});

test('a dropped connection is tried again, and a 404 only if the condition says so', async ({ world }) => {
  const shop = await world.rest((req, res, n) =>
    n === 1 ? req.socket.destroy() : res.status(n < 4 ? 404 : 200).json(n),
  );
  expect((await (await world.gateway(shop, { get })).post('get')).status).toBe(404);
  const patient = await world.gateway(shop, { get }, { restRetryCondition: ({ status }) => status === 404 });
  expect(await patient.post('get')).toMatchObject({ status: 200, body: 4 });
});

test('a slow service is a 504, even when only its body is slow', async ({ world }) => {
  const shop = await world.rest((_, res, n) => n === 2 && res.type('json').write('['));
  const { post } = await world.gateway(shop, { get: { ...get, timeout: 100 } });
  for (let n = 1; n <= 2; n++)
    expect(await post('get')).toMatchObject({ status: 504, body: { code: 'GATEWAY_TIMEOUT' } });
});

test('a service that is down is a 502 that does not say where it is', async ({ world }) => {
  const shop = await world.rest();
  const { post } = await world.gateway(shop, { get });
  shop.close();
  const { status, body } = await post('get');
  expect([status, body.code, body.details]).toEqual([502, 'GATEWAY_UNAVAILABLE', { cause: 'ECONNREFUSED' }]);
  expect(JSON.stringify(body)).not.toContain('127.0.0.1');
});

test('a client that disconnects cancels the call', async ({ world }) => {
  const [leaving, ends, statuses] = [new AbortController(), [], []];
  const shop = await world.rest((_, res) => (res.on('close', () => ends.push('closed')), leaving.abort()));
  const { send } = await world.gateway(
    shop,
    { get },
    { sendStats: ({ restStatus }) => statuses.push(restStatus) },
  );
  await expect(send('get', {}, { signal: leaving.signal })).rejects.toThrow();
  await expect.poll(() => [ends, statuses]).toEqual([['closed'], [499]]);
});

test('a redirect is followed within the origin, and never out of it', async ({ world }) => {
  const other = await world.rest();
  const targets = { '/near': '/here', '/far': other.url, '/loop': '/loop' };
  const shop = await world.rest((req, res) =>
    targets[req.url] ? res.redirect(307, targets[req.url]) : res.json(req.get('x-key')),
  );
  const { post } = await world.gateway(
    shop,
    { go: { method: 'GET', path: ({ to }) => `/${to}` } },
    { getAuthHeaders: () => ({ 'x-key': 'k' }) },
  );
  expect((await post('go', { to: 'near' })).body).toBe('k');
  for (const to of ['far', 'loop'])
    expect((await post('go', { to })).body.code).toBe('GATEWAY_REDIRECT_REFUSED');
  expect(other.seen).toEqual([]);
});

test('an answer of the wrong type, with broken JSON, or too large once unpacked is a 502', async ({
  world,
}) => {
  const answers = [
    (res) => res.type('html').send('<p>Log in'),
    (res) => res.type('json').send('{'),
    (res) =>
      res
        .type('json')
        .set('content-encoding', 'gzip')
        .send(gzipSync(`"${'a'.repeat(5000)}"`)),
  ];
  const shop = await world.rest((_, res, n) => answers[n - 1](res));
  const { post } = await world.gateway(
    shop,
    { get },
    { expectedResponseContentType: 'application/json', maxResponseBytes: 1000 },
  );
  for (const code of ['INVALID_RESPONSE_CONTENT_TYPE', 'INVALID_RESPONSE', 'RESPONSE_TOO_LARGE'])
    expect(await post('get')).toMatchObject({ status: 502, body: { code: `GATEWAY_${code}` } });
});

test('text comes in its own charset, and no content as null', async ({ world }) => {
  const shop = await world.rest((_, res, n) =>
    n === 1
      ? res.setHeader('content-type', 'text/plain; charset=iso-8859-1').end(Buffer.from('café', 'latin1'))
      : res.sendStatus(204),
  );
  const { post } = await world.gateway(shop, { get });
  expect([(await post('get')).body, (await post('get')).body]).toEqual(['café', null]);
});

test('a form goes as a form and a date as its text, and an answer that is not text is refused', async ({
  world,
}) => {
  const shop = await world.rest((req, res) =>
    req.method === 'GET' ? res.send(Buffer.from([0x89, 0xff])) : req.pipe(res),
  );
  const params = async () => ({ body: new URLSearchParams({ a: 'b c' }), query: { at: new Date(0) } });
  const { post } = await world.gateway(shop, { get, form: { ...get, method: 'POST', params } });
  expect((await post('form')).body).toBe('a=b+c');
  expect(shop.seen[0]).toMatchObject({
    url: '/items?at=1970-01-01T00%3A00%3A00.000Z',
    headers: { 'content-type': expect.stringContaining('urlencoded') },
  });
  expect((await post('get')).body.code).toBe('GATEWAY_INVALID_RESPONSE');
});

test('an answer that is not reshaped keeps its large integers', async ({ world }) => {
  const shop = await world.rest((_, res) => res.type('json').send('{"id":9007199254740993}'));
  const { send } = await world.gateway(shop, { get });
  expect(await (await send('get')).text()).toBe('{"id":9007199254740993}');
});

test("a call of the server's own is cancelled by its signal", async ({ world }) => {
  const aborter = new AbortController();
  const shop = await world.rest(() => aborter.abort());
  const { api } = await world.gateway(shop, { get });
  for (let n = 0; n < 2; n++)
    await expect(api.shop.get({ args: {}, signal: aborter.signal })).rejects.toMatchObject({ status: 499 });
  expect(shop.seen).toHaveLength(1);
});
