import { Metadata, ServerCredentials, ServerInterceptingCall, status } from '@grpc/grpc-js';
import { expect } from '@playwright/test';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { PROTO, serviceAt, test } from '../services.fixture.js';

const echo = (call, answer) => answer(null, call.request);
const ITEM = {
  itemId: 'a',
  stock: '9007199254740993',
  priceByRegion: { north: 3 },
  kind: 'FRAGILE',
  madeAt: { seconds: '5', nanos: 6 },
  tagNames: ['x'],
  barCode: 'AQI=',
};

for (const [source, reflection] of [['a proto file'], ['reflection', 'OnFirstRequest']]) {
  test(`every kind of field goes there and back as JSON, from ${source}`, async ({ world }) => {
    const shop = await world.grpc({ Get: echo }, { reflects: !!reflection });
    const { post } = await world.gateway(shop, { get: shop.action('Get', { reflection }) });
    expect((await post('get', ITEM)).body).toEqual({ ...ITEM, home: 'barCode' });
    expect(await post('get', { tagNames: 'x' })).toMatchObject({
      status: 400,
      body: { code: 'GATEWAY_INVALID_PARAMS' },
    });
  });
}

test('reflection is asked once, each time, or again when it is old', async ({ world }) => {
  let asked = 0;
  const count = ({ path }, call) => (
    path.includes('Reflection') && asked++,
    new ServerInterceptingCall(call)
  );
  const shop = await world.grpc({ Get: echo }, { reflects: true, interceptors: [count] });
  for (const [options, times] of [
    [{ reflection: 'OnFirstRequest' }, 1],
    [{ reflection: 'OnEveryRequest' }, 3],
    [{ reflection: 'OnFirstRequest', reflectionRefreshSec: -1 }, 4],
  ]) {
    asked = 0;
    const { post } = await world.gateway(shop, { get: shop.action('Get', options) });
    for (let n = 0; n < 3; n++) expect((await post('get')).status).toBe(200);
    await expect.poll(() => asked).toBe(times);
  }
});

test('a failed reflection is not kept, and a wrong name is a clear error', async ({ world }) => {
  const mute = await world.grpc({ Get: echo });
  const get = mute.action('Get', { protoPath: undefined, reflection: 'OnFirstRequest' });
  const { post } = await world.gateway(mute, { get, lost: { ...get, protoKey: 'shop.v1.Lost' } });
  expect((await post('get')).status).toBe(501);
  mute.kill();
  await world.grpc({ Get: echo }, { reflects: true, port: mute.port });
  await expect.poll(async () => (await post('get')).status).toBe(200);
  expect((await post('lost')).body.message).toBe('The service does not describe shop.v1.Lost.');
  await expect(world.gateway(mute, { get: mute.action('Got') })).rejects.toThrow(
    'shop.v1.Shop/Got is no method',
  );
  await expect(world.gateway(mute, { get: mute.action('Watch') })).rejects.toThrow("type: 'serverStream'");
});

test('two scopes may give one name to different messages', async ({ world }) => {
  const old = await world.grpc({ Get: echo });
  const next = await world.grpc({ Get: echo }, { proto: PROTO.replace('string item_id', 'int32 item_id') });
  const { api } = await world.gatewayOf({
    old: { shop: serviceAt(old.url, { get: old.action('Get') }) },
    next: { shop: serviceAt(next.url, { get: next.action('Get') }) },
  });
  const args = { itemId: '7' };
  expect([(await api.old.shop.get({ args })).itemId, (await api.next.shop.get({ args })).itemId]).toEqual([
    '7',
    7,
  ]);
});

test('status codes become those of HTTP, and only an idempotent call is repeated', async ({ world }) => {
  let calls = 0;
  const shop = await world.grpc({
    Get: ({ request }, answer) => (calls++, answer({ code: status[request.item_id], details: 'No.' })),
  });
  const { post } = await world.gateway(shop, {
    get: shop.action('Get'),
    safe: shop.action('Get', { idempotency: true }),
  });
  const codes = {
    INVALID_ARGUMENT: 400,
    UNAUTHENTICATED: 401,
    PERMISSION_DENIED: 403,
    NOT_FOUND: 404,
    ABORTED: 409,
    RESOURCE_EXHAUSTED: 429,
    INTERNAL: 500,
    UNAVAILABLE: 503,
  };
  for (const [itemId, http] of Object.entries(codes))
    expect(await post('get', { itemId })).toMatchObject({
      status: http,
      body: { details: { grpcStatus: itemId } },
    });
  expect(calls).toBe(8);
  await post('safe', { itemId: 'UNAVAILABLE' });
  await post('safe', { itemId: 'NOT_FOUND' });
  expect(calls).toBe(8 + 3 + 1);
});

for (const grpcRecreateService of [true, false]) {
  test(`a missed deadline is a 504, and then a new connection is ${grpcRecreateService ? '' : 'not '}made`, async ({
    world,
  }) => {
    const Get = (call, answer) =>
      call.request.item_id === 'slow' || answer(null, { item_id: call.getPeer() });
    const shop = await world.grpc({ Get });
    const { post } = await world.gateway(
      shop,
      { get: shop.action('Get'), hasty: shop.action('Get', { timeout: 100 }) },
      { grpcRecreateService },
    );
    const before = (await post('get')).body.itemId;
    expect(await post('hasty', { itemId: 'slow' })).toMatchObject({
      status: 504,
      body: { code: 'GATEWAY_TIMEOUT' },
    });
    const after = await post('get');
    expect([after.status, after.body.itemId !== before]).toEqual([200, grpcRecreateService]);
  });
}

test('credentials go as metadata, trailers come as debug headers, and a large answer is refused', async ({
  world,
}) => {
  const Get = ({ metadata, request }, answer) =>
    answer(
      null,
      { item_id: String(metadata.get('authorization')).repeat(Number(request.stock)) },
      Metadata.fromHttp2Headers({ cost: '3' }),
    );
  const shop = await world.grpc({ Get });
  const config = {
    getAuthHeaders: ({ actionType }) => ({ Authorization: actionType }),
    withDebugHeaders: true,
    maxResponseBytes: 100,
  };
  const { post } = await world.gateway(shop, { get: shop.action('Get') }, config);
  expect(await post('get', { stock: 1 })).toMatchObject({
    body: { itemId: 'grpc' },
    headers: { 'x-api-trailer-cost': '3' },
  });
  expect((await post('get', { stock: 100 })).body.code).toBe('GATEWAY_RESPONSE_TOO_LARGE');
});

test('TLS is the default, and needs a certificate that is trusted', async ({ world }) => {
  const [key, certificate] = [world.file('key.pem'), world.file('certificate.pem')];
  const request =
    'req -x509 -newkey rsa:2048 -nodes -days 1 -subj /CN=shop.test -addext subjectAltName=DNS:shop.test';
  try {
    execFileSync('openssl', [...request.split(' '), '-keyout', key, '-out', certificate], {
      stdio: 'ignore',
    });
  } catch (error) {
    test.skip(error.code === 'ENOENT', 'openssl is needed to make a certificate');
    throw error;
  }
  const credentials = ServerCredentials.createSsl(null, [
    { private_key: readFileSync(key), cert_chain: readFileSync(certificate) },
  ]);
  const shop = await world.grpc({ Get: echo }, { credentials });
  const statusWith = async (caCertificatePath) => {
    const config = { caCertificatePath, grpcOptions: { 'grpc.ssl_target_name_override': 'shop.test' } };
    return (
      await (
        await world.gateway(shop, { get: shop.action('Get', { insecure: undefined }) }, config)
      ).post('get')
    ).status;
  };
  expect([await statusWith(certificate), await statusWith(undefined)]).toEqual([200, 503]);
});

test('an argument that would be changed or dropped on the way is refused', async ({ world }) => {
  const shop = await world.grpc({ Get: echo });
  const { post } = await world.gateway(shop, {
    get: shop.action('Get'),
    secure: shop.action('Get', { insecure: false }),
  });
  const bad = [
    { item_id: 'a' },
    { itemId: {} },
    { kind: 'NOPE' },
    { stock: 'zz' },
    { stock: 1.5 },
    { priceByRegion: { a: 2 ** 33 + 5 } },
    { madeAt: { a: 1 } },
  ];
  for (const args of bad)
    expect((await post('get', args)).body.message, JSON.stringify(args)).toContain(
      `args.${Object.keys(args)[0]}`,
    );
  expect((await post('get', { kind: 1, stock: 5, madeAt: null })).body).toMatchObject({
    kind: 'FRAGILE',
    stock: '5',
  });
  expect((await post('secure')).body.message).toContain('set insecure');
});
