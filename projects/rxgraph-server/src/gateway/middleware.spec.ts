import { expect } from '@playwright/test';
import express5 from 'express';
import express4 from 'express4';
import { gzipSync } from 'node:zlib';
import { listen } from '../../example/listen.js';
import { getGatewayControllers } from '../public-api.js';
import { serviceAt, test, WHERE } from '../services.fixture.js';

const add = { method: 'POST', path: () => '/items' };
const echo = (req, res) => res.json(req.body);

for (const [version, express] of Object.entries({ 4: express4, 5: express5 })) {
  const PARSERS = {
    'no parser': (_req, _res, next) => next(),
    'urlencoded()': express.urlencoded({ extended: false }),
    'json()': express.json(),
    'raw()': express.raw({ type: '*/*' }),
    'text()': express.text({ type: '*/*' }),
    'a middleware that pauses the request': (req, _, next) => (req.pause(), next()),
  };
  for (const [name, parser] of Object.entries(PARSERS)) {
    test(`under Express ${version} and ${name}, the body arrives and its limit holds`, async ({ world }) => {
      const { post } = await world.gateway(
        await world.rest(echo),
        { add },
        { maxRequestBytes: 100 },
        0,
        express().use(parser),
      );
      const chunked = (args) => ({ body: new Blob([JSON.stringify(args)]).stream(), duplex: 'half' });
      expect((await post('add', { name: 'é' })).body).toEqual({ name: 'é' });
      expect((await post('add', {}, chunked({ n: 1 }))).body).toEqual({ n: 1 });
      expect((await post('add', {}, { body: '' })).body).toEqual({});
      expect((await post('add', {}, chunked({ text: 'a'.repeat(200) }))).status).toBe(413);
    });
  }

  test(`under Express ${version}, what a hook throws reaches the app's error handler`, async ({ world }) => {
    const shop = await world.rest((req, res) => res.status(req.body.status).json({}));
    const hooks = ['onUnknownAction', 'onBeforeAction', 'getAuthArgs', 'onRequestSuccess', 'onRequestFailed'];
    for (const hook of hooks) {
      const config = { ...WHERE, [hook]: () => Promise.reject(new Error(hook)) };
      const { controller } = getGatewayControllers({ root: { shop: serviceAt(shop.url, { add }) } }, config);
      const onError = (error, _, res, next) =>
        res.headersSent ? next(error) : res.status(500).send(error.message);
      const app = await listen(express().post('/:service/:action', controller).use(onError));
      world.ends.push(app.close);
      const response = await fetch(`${app.url}/shop/${hook === 'onUnknownAction' ? 'lost' : 'add'}`, {
        method: 'POST',
        headers: { 'content-type': 'application/json' },
        body: JSON.stringify({ status: hook === 'onRequestFailed' ? 400 : 200 }),
      });
      expect(await response.text()).toBe(hook);
    }
  });
}

test('the limit holds for a body that the app has decompressed', async ({ world }) => {
  const { post } = await world.gateway(
    await world.rest(),
    { add },
    { maxRequestBytes: 100 },
    0,
    express5().use(express5.json()),
  );
  const body = gzipSync(JSON.stringify({ text: 'a'.repeat(2000) }));
  expect((await post('add', {}, { body, headers: { 'content-encoding': 'gzip' } })).status).toBe(413);
});

test('what a middleware put in an unread body wins, and a body that one has swallowed is an error', async ({
  world,
}) => {
  const shop = await world.rest(echo);
  const postWith = async (middleware) =>
    (await world.gateway(shop, { add }, {}, 0, express5().use(middleware))).post('add', {
      n: 1,
      user: 'theirs',
    });
  expect((await postWith((req, _, next) => ((req.body = { user: 'ours' }), next()))).body).toEqual({
    n: 1,
    user: 'ours',
  });
  expect((await postWith((req, _, next) => req.resume().on('end', next))).body.message).toContain(
    'middleware',
  );
});

test('a body that is not UTF-8 is refused', async ({ world }) => {
  const { post } = await world.gateway(await world.rest(), { add });
  expect((await post('add', {}, { body: Buffer.from('{"a":"é"}', 'latin1') })).body.message).toContain(
    'UTF-8',
  );
});

test('an async sendStats that fails is logged, and is no unhandled rejection', async ({ world }) => {
  const [logged, { error }] = [[], console];
  console.error = (...parts) => logged.push(parts.join(' '));
  world.ends.push(() => (console.error = error));
  const { post } = await world.gateway(
    await world.rest(),
    { add },
    { sendStats: () => Promise.reject(new Error('Down.')) },
  );
  expect((await post('add')).status).toBe(200);
  expect(logged).toEqual(['sendStats threw: Error: Down.']);
});
