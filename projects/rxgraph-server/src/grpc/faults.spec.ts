import { Metadata, status } from '@grpc/grpc-js';
import { Code, ConnectError } from '@connectrpc/connect';
import { expect } from '@playwright/test';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer as createHttp2Server } from 'node:http2';
import { connect, createServer } from 'node:net';
import { lastValueFrom, map, take, tap, toArray } from 'rxjs';
import { createGatewayClient } from '../client/public-api.js';
import { PROTO, test } from '../services.fixture.js';
import { serveWide } from './connect.fixture.js';

const STREAM = { type: 'serverStream' };
const echo = (call, answer) => answer(null, call.request);

/** Sends the two numbers after the request's, and then stays quiet. */
const COUNTER = `
  const { Server, ServerCredentials } = require('@grpc/grpc-js');
  const server = new Server();
  server.addService(require('@grpc/proto-loader').loadSync(process.argv[1], { defaults: true })['shop.v1.Shop'], {
    Watch: (call) => [1, 2].forEach((step) => call.write({ n: call.request.n + step })),
  });
  server.bindAsync('127.0.0.1:0', ServerCredentials.createInsecure(), (_, port) => console.log(String(port)));`;

const watchOf = (world) => ({
  ...STREAM,
  protoPath: world.file('shop.proto', PROTO),
  protoKey: 'shop.v1.Shop',
  action: 'Watch',
  insecure: true,
});

async function addressOf(world, server) {
  server.on('connection', (socket) => world.ends.push(() => socket.destroy()));
  world.ends.push(() => server.close());
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return { url: `127.0.0.1:${server.address().port}` };
}

test('the stream of a frozen service breaks, stays broken, and goes on when it thaws', async ({ world }) => {
  test.skip(process.platform === 'win32', 'Windows has no SIGSTOP');
  const watch = {
    ...watchOf(world),
    cursor: ({ n }) => String(n),
    resume: (_, cursor) => ({ n: Number(cursor) }),
  };
  const child = spawn(process.execPath, ['-e', COUNTER, watch.protoPath], { cwd: import.meta.dirname });
  world.ends.push(() => child.kill('SIGKILL'));
  const url = `127.0.0.1:${String(await once(child.stdout, 'data')).trim()}`;
  const { prefix } = await world.gateway({ url }, { watch }, { grpcKeepaliveTime: 200 });

  const states = [];
  const onConnection = (error) => states.push(error?.status ?? 'back') === 2 && child.kill('SIGCONT');
  const ticks$ = createGatewayClient({ prefix, firstDelay: 10 }).shop.watch({}, { onConnection });
  const freeze = (n) => n === 2 && child.kill('SIGSTOP');
  expect(
    await lastValueFrom(
      ticks$.pipe(
        map(({ n }) => n),
        tap(freeze),
        take(4),
        toArray(),
      ),
    ),
  ).toEqual([1, 2, 3, 4]);
  expect([...states.slice(0, 2), states.at(-1)]).toEqual([503, 503, 'back']);
});

test('a quiet stream is pinged, with a call between pings that keeps a strict server from hanging up', async ({
  world,
}) => {
  const events = [];
  const server = createHttp2Server()
    .on('session', (session) => session.on('ping', () => events.push('ping')))
    .on('stream', (stream, { ':path': path }) => {
      stream.on('error', () => undefined);
      if (path.endsWith('Watch')) return;
      events.push(path);
      stream.respond(
        { 'content-type': 'application/grpc', 'grpc-status': status.UNIMPLEMENTED },
        { endStream: true },
      );
    });
  const { send } = await world.gateway(
    await addressOf(world, server),
    { watch: watchOf(world) },
    { grpcKeepaliveTime: 300 },
  );
  await send('watch');
  await expect.poll(() => events.join(' ')).toMatch(/(ping (\/grpc.health.v1.Health\/Check ?)+){3}/);
});

test("one call's timeout does not fail another that waits for the same connection", async ({ world }) => {
  const shop = await world.grpc({ Get: echo });
  const held = [];
  const proxy = await addressOf(
    world,
    createServer((socket) => held.push(socket)),
  );
  const { api } = await world.gateway(proxy, { get: shop.action('Get') });
  const patient = api.shop.get({ args: { itemId: 'a' } });
  await expect.poll(() => held.length).toBe(1);
  await expect(api.shop.get({ args: {}, timeout: 200 })).rejects.toMatchObject({ status: 504 });
  const upstream = connect(shop.port, '127.0.0.1').on('error', () => undefined);
  held[0]
    .on('error', () => undefined)
    .pipe(upstream)
    .pipe(held[0]);
  expect((await patient).itemId).toBe('a');
  await expect.poll(() => held[0].destroyed).toBe(true);
});

for (const order of [
  [200, 60_000],
  [60_000, 200],
]) {
  test(`calls with timeouts of ${order.join(' and ')} ms that share a reflection each keep their own`, async ({
    world,
  }) => {
    let answer;
    const gate = new Promise((resolve) => (answer = resolve));
    const wide = await serveWide(world, { beforeReflection: () => gate });
    const { api } = await world.gateway(wide, wide.actions('OnFirstRequest'));
    const calls = order.map((timeout) => api.shop.get({ args: { oneInt32: 1 }, timeout }));
    await expect(calls[order.indexOf(200)]).rejects.toMatchObject({ status: 504 });
    answer();
    expect((await calls[order.indexOf(60_000)]).oneInt32).toBe(1);
  });
}

test('a stream whose reflection times out is unavailable, so that its client tries again', async ({
  world,
}) => {
  const wide = await serveWide(world, { beforeReflection: () => new Promise(() => undefined) });
  const { api } = await world.gateway(wide, wide.actions('OnEveryRequest'), { timeout: 100 });
  await expect(api.shop.watch({ args: {} }).next()).rejects.toMatchObject({ status: 503 });
});

test('a timeout may be endless, or too long for a timer', async ({ world }) => {
  const wide = await serveWide(world);
  const { api } = await world.gateway(wide, wide.actions('OnEveryRequest'));
  for (const timeout of [Infinity, 2 ** 31, Number.MAX_SAFE_INTEGER]) {
    expect((await api.shop.get({ args: { oneInt32: 1 }, timeout })).oneInt32).toBe(1);
    for await (const { oneInt32 } of api.shop.watch({ args: { oneInt32: 2 }, timeout }))
      expect(oneInt32).toBe(2);
  }
  expect(wide.seen).toHaveLength(6);
});

test("a request over the service's limit is a 413, even if the gateway's own limit is the same", async ({
  world,
}) => {
  const shop = await world.grpc({ Get: echo }, { options: { 'grpc.max_receive_message_length': 100 } });
  const wide = await serveWide(world, { readMaxBytes: 100 });
  const text = 'a'.repeat(200);
  for (const config of [{}, { maxResponseBytes: 100 }]) {
    for (const [service, get, args] of [
      [shop, shop.action('Get'), { itemId: text }],
      [wide, wide.actions().get, { oneString: text }],
    ])
      expect(await (await world.gateway(service, { get }, config)).post('get', args)).toMatchObject({
        status: 413,
        body: { code: 'GATEWAY_REQUEST_TOO_LARGE' },
      });
  }
});

test('a delay that a service asks for is passed on, and a long or negative one ends the retries', async ({
  world,
}) => {
  // A google.rpc.RetryInfo of 60 seconds.
  const retryInfo = { type: 'google.rpc.RetryInfo', value: Uint8Array.from([0x0a, 2, 0x08, 60]) };
  const errors = [
    ['60', { 'retry-after': '60' }],
    ['60', { 'grpc-retry-pushback-ms': '59500' }],
    ['60', {}, [retryInfo]],
    [undefined, { 'grpc-retry-pushback-ms': '-1' }],
  ];
  const answer = ({ oneInt32 }) => {
    const [, trailers, details = []] = errors[oneInt32];
    throw Object.assign(new ConnectError('Busy.', Code.Unavailable, trailers), { details });
  };
  const wide = await serveWide(world, { answer });
  const { post } = await world.gateway(wide, wide.actions(undefined, { idempotency: true }));
  for (const [oneInt32, [seconds]] of errors.entries()) {
    const { status, headers } = await post('get', { oneInt32 });
    expect([status, headers['retry-after']]).toEqual([503, seconds]);
  }
  expect(wide.seen).toHaveLength(errors.length);
});

for (const [name, trailers, least] of [
  ['waits longer each time', {}, [20, 40, 80, 160, 320]],
  ['waits as long as it is asked to', { 'grpc-retry-pushback-ms': '300' }, [300, 300]],
]) {
  test(`a stream that sends one message and then fails ${name}`, async ({ world }) => {
    const times = [];
    const failure = { code: status.RESOURCE_EXHAUSTED, metadata: Metadata.fromHttp2Headers(trailers) };
    const shop = await world.grpc({
      Watch: (call) => (
        times.push(performance.now()),
        call.write({ n: 1 }, () => call.emit('error', failure))
      ),
    });
    const { prefix } = await world.gateway(shop, { watch: shop.action('Watch', STREAM) });
    await lastValueFrom(
      createGatewayClient({ prefix, firstDelay: 40 })
        .shop.watch({})
        .pipe(take(least.length + 1)),
    );
    for (const [i, delay] of least.entries())
      expect(times[i + 1] - times[i]).toBeGreaterThanOrEqual(delay - 2);
  });
}

test('close() ends open streams at both ends and refuses new ones, while other calls finish', async ({
  world,
}) => {
  let [cancelled, finish] = [0, undefined];
  const shop = await world.grpc({
    Get: (call, answer) => (finish = () => echo(call, answer)),
    Watch: (call) => call.on('cancelled', () => cancelled++).write({ n: 1 }),
  });
  const statuses = [];
  const { api, send, close } = await world.gateway(
    shop,
    { get: shop.action('Get'), watch: shop.action('Watch', STREAM) },
    { sendStats: ({ restStatus }) => statuses.push(restStatus) },
  );
  const [response, ticks, unary] = [
    await send('watch'),
    api.shop.watch({ args: {} }),
    api.shop.get({ args: { itemId: 'a' } }),
  ];
  await ticks.next();
  await expect.poll(() => finish).toBeDefined();

  close();
  expect(await response.text()).toMatch(/event: error\ndata: \{"status":503.*\n\n$/);
  await expect.poll(() => cancelled).toBe(2);
  await expect(ticks.next()).rejects.toMatchObject({ status: 503 });
  await expect(api.shop.watch({ args: {} }).next()).rejects.toThrow('closed');
  finish();
  expect((await unary).itemId).toBe('a');
  expect(statuses).toEqual([503, 503, 503, 200]);
});

test('a header that gRPC cannot carry is an error that names it, and never its value', async ({ world }) => {
  const wide = await serveWide(world, {
    answer: (_, { requestHeader }) => ({ oneString: requestHeader.get('x-user') ?? 'none' }),
  });
  const config = { proxyHeaders: ['x-name'], getAuthHeaders: ({ authArgs }) => authArgs };
  const { api, post } = await world.gateway(wide, wide.actions(), config);
  const get = (authArgs) => api.shop.get({ args: {}, authArgs });
  for (const [name, value] of [
    ['x-user', 'José'],
    ['x-user', 'Łukasz'],
    ['x-user', 'abc\n'],
    ['x user', 'abc'],
    ['x-user-bin', 'abc?'],
  ]) {
    const { status, code, message } = await get({ [name]: value }).catch((error) => error);
    expect([status, code, message.includes(`"${name}"`), message.includes(value.trim())]).toEqual([
      500,
      'GATEWAY_INVALID_HEADER',
      true,
      false,
    ]);
  }
  expect(await post('get', {}, { headers: { 'x-name': 'José' } })).toMatchObject({
    status: 400,
    body: { message: expect.stringContaining('"x-name"') },
  });
  expect(wide.seen).toEqual([]);
  expect([
    (await get({ 'x-user': 'a b ' })).oneString,
    (await get({ 'x-user': undefined })).oneString,
  ]).toEqual(['a b', 'none']);
});
