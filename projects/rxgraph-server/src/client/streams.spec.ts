import { status } from '@grpc/grpc-js';
import { expect } from '@playwright/test';
import { once } from 'node:events';
import { firstValueFrom, lastValueFrom, map, take, tap, toArray } from 'rxjs';
import { test } from '../services.fixture.js';
import { HEARTBEAT_MS } from './contract.js';
import { createGatewayClient } from './public-api.js';

const STREAM = { type: 'serverStream' };
const RESUMABLE = {
  ...STREAM,
  cursor: ({ n }) => String(n),
  resume: (args, cursor) => ({ ...args, n: Number(cursor) }),
};

const clientOf = ({ prefix }) => createGatewayClient({ prefix, firstDelay: 10, maxDelay: 50 }).shop;
const numbers = (ticks$, each = () => undefined) =>
  lastValueFrom(
    ticks$.pipe(
      map(({ n }) => n),
      tap(each),
      toArray(),
    ),
  );

/** Counts from after the request's number up to `last`, and ends only if that is 6. */
const countTo = (last) => ({
  Watch(call) {
    for (let n = call.request.n + 1; n <= last; n++) call.write({ n });
    if (last === 6) call.end();
  },
});

test('a stream reaches the client as an Observable, and the server as an async iterable', async ({
  world,
}) => {
  const shop = await world.grpc(countTo(6));
  const gateway = await world.gateway(shop, { watch: shop.action('Watch', STREAM) });
  expect(await numbers(clientOf(gateway).watch({ n: 3 }))).toEqual([4, 5, 6]);
  expect(await numbers(clientOf(gateway).watch({ n: 6 }))).toEqual([]);
  const seen = [];
  for await (const { n } of gateway.api.shop.watch({ args: { n: 4 } })) seen.push(n);
  expect(seen).toEqual([5, 6]);
});

test('unsubscribing leaves no timer that would keep Node running', async ({ world }) => {
  const { fetch, setTimeout, clearTimeout } = globalThis;
  world.ends.push(() => Object.assign(globalThis, { fetch, setTimeout, clearTimeout }));
  const watchdogs = new Set();
  globalThis.setTimeout = (run, delay, ...rest) => {
    const timer = setTimeout(run, delay, ...rest);
    if (delay === 3 * HEARTBEAT_MS) watchdogs.add(timer);
    return timer;
  };
  globalThis.clearTimeout = (timer) => (watchdogs.delete(timer), clearTimeout(timer));
  // Like a response of Node's that has just arrived whole, this one is not ended by the abort signal.
  const body = new ReadableStream({ start: (stream) => stream.enqueue(Buffer.from('data: {"n":1}\n\n')) });
  globalThis.fetch = async () => new Response(body, { headers: { 'content-type': 'text/event-stream' } });
  const seen = [];
  const subscription = clientOf({ prefix: '' })
    .watch({})
    .subscribe(({ n }) => seen.push(n));
  await expect.poll(() => [seen, watchdogs.size]).toEqual([[1], 1]);
  subscription.unsubscribe();
  await expect.poll(() => watchdogs.size).toBe(0);
});

test('unsubscribing cancels the call upstream', async ({ world }) => {
  let cancelled = 0;
  const shop = await world.grpc({ Watch: (call) => call.on('cancelled', () => cancelled++).write({ n: 1 }) });
  const gateway = await world.gateway(shop, { watch: shop.action('Watch', STREAM) });
  await numbers(clientOf(gateway).watch({}).pipe(take(1)));
  await expect.poll(() => cancelled).toBe(1);
});

const RESTARTS = {
  'goes on where it was': [RESUMABLE, countTo(6), [1, 2, 3, 4, 5, 6]],
  'starts over after a reset, if it has no cursor': [STREAM, countTo(6), [1, 2, 3, 0, 1, 2, 3, 4, 5, 6]],
  'starts over after a reset, if the service has forgotten the cursor': [
    RESUMABLE,
    {
      Watch: (call) =>
        call.request.n ? call.emit('error', { code: status.OUT_OF_RANGE }) : countTo(6).Watch(call),
    },
    [1, 2, 3, 0, 1, 2, 3, 4, 5, 6],
  ],
};
for (const [name, [options, restarted, expected]] of Object.entries(RESTARTS)) {
  test(`when its service is killed and restarted, a stream ${name}`, async ({ world }) => {
    const shop = await world.grpc(countTo(3));
    const gateway = await world.gateway(shop, { watch: shop.action('Watch', options) });
    const states = [];
    const onConnection = (error) =>
      states.push(error ? 'broken' : 'back') === 2 && world.grpc(restarted, { port: shop.port });
    const ticks$ = clientOf(gateway).watch({}, { reset: () => ({ n: 0 }), onConnection });
    expect(await numbers(ticks$, (n) => n === 3 && shop.kill())).toEqual(expected);
    expect([...new Set(states)]).toEqual(['broken', 'back']);
  });
}

test('another gateway takes a stream over, since none keeps any state', async ({ world }) => {
  const [first, second] = [await world.grpc(countTo(3)), await world.grpc(countTo(6))];
  const actions = { watch: first.action('Watch', RESUMABLE) };
  const gateway = await world.gateway(first, actions);
  const replace = () => (gateway.kill(), world.gateway(second, actions, {}, gateway.port));
  expect(await numbers(clientOf(gateway).watch({}), (n) => n === 3 && replace())).toEqual([1, 2, 3, 4, 5, 6]);
});

test('an error that would only come again ends the stream', async ({ world }) => {
  let calls = 0;
  const shop = await world.grpc({
    Watch: (call) => (calls++, call.emit('error', { code: status.NOT_FOUND, details: 'No such run.' })),
  });
  const client = clientOf(await world.gateway(shop, { watch: shop.action('Watch', STREAM) }));
  await expect(numbers(client.watch({}))).rejects.toMatchObject({
    name: 'GatewayError',
    status: 404,
    message: 'No such run.',
  });
  await expect(firstValueFrom(client.other({}))).rejects.toMatchObject({ code: 'UNKNOWN_SERVICE_ACTION' });
  expect(calls).toBe(1);
});

test('a client that stops reading stops the service, and then misses nothing', async ({ world }) => {
  const [total, load] = [2000, 'x'.repeat(50_000)];
  let written = 0;
  const shop = await world.grpc({
    async Watch(call) {
      while (written < total) if (!call.write({ n: ++written, load })) await once(call, 'drain');
      call.end();
    },
  });
  const response = await (await world.gateway(shop, { watch: shop.action('Watch', STREAM) })).send('watch');
  let before = -1;
  await expect.poll(() => written > 0 && before === (before = written), { intervals: [250] }).toBe(true);
  expect(written).toBeLessThan(total / 3);
  expect((await response.text()).match(/^data: \{/gm)).toHaveLength(total);
});

test('a stream that has had its time is not started again', async ({ world }) => {
  const shop = await world.grpc(countTo(3));
  const gateway = await world.gateway(shop, { watch: shop.action('Watch', { ...STREAM, timeout: 200 }) });
  await expect(numbers(clientOf(gateway).watch({}))).rejects.toMatchObject({ code: 'GATEWAY_TIMEOUT' });
});

test("if asked, it waits through a proxy's errors for the gateway, and tells of a return though the stream is quiet", async ({
  world,
}) => {
  const shop = await world.grpc(countTo(0));
  const proxy = await world.rest((_, res) => res.sendStatus(500));
  const { watch } = clientOf({ prefix: `${proxy.url}/api` });
  await expect(numbers(watch({}))).rejects.toMatchObject({ status: 500 });

  const states = [];
  const subscription = watch(
    {},
    { waitForGateway: true, onConnection: (error) => states.push(error?.status) },
  ).subscribe();
  world.ends.unshift(() => subscription.unsubscribe());
  await expect.poll(() => states).toContain(500);
  proxy.close();
  await world.gateway(shop, { watch: shop.action('Watch', STREAM) }, {}, Number(new URL(proxy.url).port));
  await expect.poll(() => states).toContain(undefined);
});
