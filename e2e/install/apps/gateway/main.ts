import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import express from 'express';
import { createRenderFunction, getGatewayControllers, restAction } from 'rxgraph-server';
import { createGatewayClient } from 'rxgraph-server/client';
import { firstValueFrom } from 'rxjs';

const app = express().get('/users/:id', (req, res) => res.json({ name: `User ${req.params.id}` }));
const server = app.listen(0, '127.0.0.1');
await once(server, 'listening');
const endpoint = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;

const get = restAction<{ id: string }, { name: string }>({ method: 'GET', path: ({ id }) => `/users/${id}` });
const schemas = { root: { users: { endpoints: { local: { test: { endpoint } } }, actions: { get } } } };
const { controller, api } = getGatewayControllers(schemas, { installation: 'local', env: 'test' });
app.post('/api/:scope/:service/:action', controller);
const client = createGatewayClient<typeof schemas>({ prefix: `${endpoint}/api` });

const first = await api.users.get({ args: { id: '1' } });
const second = await firstValueFrom(client.root.users.get({ id: '2' }));
console.log(createRenderFunction()({ title: `${first.name}, ${second.name}` }));
server.close().closeAllConnections();

export function mistakes() {
  // @ts-expect-error -- the id is text
  void api.users.get({ args: { id: 1 } });
  // @ts-expect-error -- there is no such action
  void client.users.remove({ id: '1' });
  // @ts-expect-error -- nor such a field
  return [first.age];
}
