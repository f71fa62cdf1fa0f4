import { expect } from '@playwright/test';
import { test } from '../services.fixture.js';

/** The body of an error, as the client gets it from a service that sent `data`. */
async function errorData(world, data, headers, config) {
  const shop = await world.rest((_, res) => res.status(400).json(data));
  const { post } = await world.gateway(
    shop,
    { get: { method: 'GET', path: () => '/' } },
    { proxyHeaders: ['cookie'], ...config },
  );
  return (await post('get', {}, { headers })).body.details.data;
}

test('cookies and headers that are settings hide nothing', async ({ world }) => {
  const cookie =
    'filter=failed; sort=status; by=created_at; then=startTime; zone=Europe%2FBerlin; day=2026-01-31; state=RUNNING';
  const data = {
    status: 'failed',
    created_at: '2026-01-31',
    text: 'No startTime in Europe/Berlin: RUNNING, by nobody.',
  };
  expect(await errorData(world, data, { cookie, 'x-author': 'nobody' })).toEqual(data);
  expect(await errorData(world, data, {}, { getAuthHeaders: () => ({ cookie }) })).toEqual(data);
});

test('a cookie is hidden if its name or its value looks like a credential', async ({ world }) => {
  const cookie =
    'filter=failed; sid=sunshine; connect.sid=s%3Aabc.def; a="k3J9xQ2mZ"; b=qwzrtplkjhgfdsxcvbnm; JSESSIONID=123456';
  const data = [
    'failed',
    'sunshine',
    's:abc.def',
    's%3Aabc.def',
    'k3J9xQ2mZ',
    'qwzrtplkjhgfdsxcvbnm',
    '123456',
    cookie,
  ];
  expect(await errorData(world, data, { cookie })).toEqual(data.map((text, i) => (i ? '[hidden]' : text)));
});

test('a token is hidden without its scheme, and as a key unless that is a plain word', async ({ world }) => {
  const getAuthHeaders = () => ({ authorization: 'Negotiate k3J9xQ2mZ', 'x-key': 'status' });
  const data = { status: 'Negotiate failed for status', k3J9xQ2mZ: 1 };
  expect(await errorData(world, data, {}, { getAuthHeaders })).toEqual({
    status: 'Negotiate failed for [hidden]',
    '[hidden]': 1,
  });
});
