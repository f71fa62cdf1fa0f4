import { Server, ServerCredentials } from '@grpc/grpc-js';
import { loadSync } from '@grpc/proto-loader';
import { ReflectionService } from '@grpc/reflection';
import { test as base } from '@playwright/test';
import express from 'express';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { listen } from '../example/listen.js';
import { getGatewayControllers } from './public-api.js';

export const PROTO = `
  syntax = "proto3";
  package shop.v1;
  import "google/protobuf/timestamp.proto";
  service Shop {
    rpc Get(Item) returns (Item);
    rpc Watch(Tick) returns (stream Tick);
  }
  message Item {
    string item_id = 1;
    int64 stock = 2;
    map<string, int32> price_by_region = 3;
    Kind kind = 4;
    google.protobuf.Timestamp made_at = 5;
    repeated string tag_names = 6;
    oneof home { string shelf_name = 7; bytes bar_code = 8; }
  }
  enum Kind { PLAIN = 0; FRAGILE = 1; }
  message Tick { uint32 n = 1; string load = 2; }`;

export const serviceAt = (endpoint, actions) => ({ endpoints: { local: { test: { endpoint } } }, actions });
export const WHERE = { installation: 'local', env: 'test' };

/** Real servers on loopback, and real files, all gone when the test ends. */
class World {
  readonly ends = [];

  file(name, text = '') {
    const folder = mkdtempSync(join(tmpdir(), 'rxgraph-server-'));
    this.ends.push(() => rmSync(folder, { recursive: true }));
    writeFileSync(join(folder, name), text);
    return join(folder, name);
  }

  /** `seen` is each request so far. */
  async rest(handler = (_, res) => res.json({}), port = 0) {
    const seen = [];
    const app = express().use(express.json({ limit: '5mb' }), (req, res) => {
      seen.push({ method: req.method, url: req.url, headers: req.headers, body: req.body });
      handler(req, res, seen.length);
    });
    const server = await listen(app, port);
    this.ends.push(server.close);
    return { ...server, seen };
  }

  async grpc(
    handlers,
    {
      proto = PROTO,
      port = 0,
      credentials = ServerCredentials.createInsecure(),
      reflects = false,
      interceptors = [],
      options = {},
    } = {},
  ) {
    const protoPath = this.file('shop.proto', proto);
    // With names as the file spells them, which is how servers in other languages describe themselves.
    const definition = loadSync(protoPath, { keepCase: true, defaults: true });
    const server = new Server({ interceptors, ...options });
    server.addService(definition['shop.v1.Shop'], handlers);
    if (reflects) new ReflectionService(definition).addToServer(server);
    const bound = await promisify(server.bindAsync.bind(server))(`127.0.0.1:${port}`, credentials);
    const kill = () => server.forceShutdown();
    this.ends.push(kill);
    const action = (name, more = {}) => ({
      protoKey: 'shop.v1.Shop',
      action: name,
      insecure: true,
      ...(reflects ? {} : { protoPath }),
      ...more,
    });
    return { url: `127.0.0.1:${bound}`, port: bound, kill, action };
  }

  /** A gateway to one service, `root.shop`. */
  gateway(service, actions, config = {}, port = 0, app = express()) {
    return this.gatewayOf({ root: { shop: serviceAt(service.url, actions) } }, config, port, app);
  }

  async gatewayOf(schemas, config = {}, port = 0, app = express()) {
    const { api, controller, close } = getGatewayControllers(schemas, { ...WHERE, retryDelay: 1, ...config });
    const server = await listen(app.all('/api/:scope/:service/:action', controller), port);
    this.ends.push(server.close, close);
    const send = (path, args = {}, { headers, ...init } = {}) =>
      fetch(`${server.url}/api/${path.includes('/') ? path : `root/shop/${path}`}`, {
        method: 'POST',
        body: JSON.stringify(args),
        headers: { 'content-type': 'application/json', ...headers },
        ...init,
      });
    const post = async (...request) => {
      const response = await send(...request);
      return {
        status: response.status,
        body: await response.json(),
        headers: Object.fromEntries(response.headers),
      };
    };
    return {
      api,
      close,
      send,
      post,
      prefix: `${server.url}/api`,
      port: Number(new URL(server.url).port),
      kill: server.close,
    };
  }
}

export const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- the runner reads from this pattern what a fixture needs
  world: async ({}, use) => {
    const world = new World();
    await use(world);
    for (const end of world.ends) end();
  },
});
