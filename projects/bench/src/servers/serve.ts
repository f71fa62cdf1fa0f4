// One of the gateway benchmark's servers, in a process of its own. It reports its address, and then its memory when asked.
import { Server, ServerCredentials, type ServerWritableStream, type ServiceDefinition } from '@grpc/grpc-js';
import { loadSync } from '@grpc/proto-loader';
import express, { type Request } from 'express';
import { promisify } from 'node:util';
import { getGatewayControllers, restAction, streamAction } from 'rxgraph-server';
import { listen } from 'rxgraph-server/example/listen';

const [role, protoPath, endpoint] = process.argv.slice(2);
const ROUTE = '/api/:scope/:service/:action';
const ANSWER = JSON.stringify(
  Array.from({ length: 20 }, (_, i) => ({ id: `task ${i}`, status: 'done', time: 1e12 + i })),
);

const ROLES = {
  rest: async () =>
    (await listen((_, res) => res.setHeader('content-type', 'application/json').end(ANSWER))).url,

  /** Streams endlessly, as fast as backpressure allows. */
  async grpc() {
    const message = { taskId: 'x'.repeat(1000) };
    const watchRun = (call: ServerWritableStream<object, object>) => {
      const flood = () => {
        while (!call.cancelled && call.write(message));
      };
      call.on('drain', flood);
      flood();
    };
    const server = new Server();
    server.addService(loadSync(protoPath)['example.v1.Pipeline'] as ServiceDefinition, { watchRun });
    return `127.0.0.1:${await promisify(server.bindAsync.bind(server))('127.0.0.1:0', ServerCredentials.createInsecure())}`;
  },

  /** The least that does the job: no timeout, limit, check or retry, and the answer is passed on unparsed. */
  async bare() {
    const app = express().post(
      ROUTE,
      express.json(),
      async (req: Request<object, unknown, { id: string }>, res) => {
        const answer = await fetch(`${endpoint}/runs/${encodeURIComponent(req.body.id)}`);
        res
          .status(answer.status)
          .setHeader('content-type', 'application/json')
          .end(await answer.text());
      },
    );
    return (await listen(app)).url;
  },

  async gateway() {
    const get = restAction<{ id: string }>({ method: 'GET', path: ({ id }) => `/runs/${id}` });
    const watch = streamAction({
      protoPath,
      protoKey: 'example.v1.Pipeline',
      action: 'WatchRun',
      insecure: true,
    });
    const actions: Record<string, typeof get | typeof watch> = endpoint.startsWith('http')
      ? { get }
      : { watch };
    const runs = { endpoints: { local: { bench: { endpoint } } }, actions };
    const { controller } = getGatewayControllers({ root: { runs } }, { installation: 'local', env: 'bench' });
    return (await listen(express().post(ROUTE, controller))).url;
  },
};
export type Role = keyof typeof ROLES;

process.on('disconnect', () => process.exit());
process.on('message', () => {
  globalThis.gc?.();
  process.send?.(process.memoryUsage());
});
process.send?.(await ROLES[role as Role]());
