import express from 'express';
import { join } from 'node:path';
import { getGatewayControllers, restAction, streamAction } from 'rxgraph-server';
import type { ExampleSchemas, StartedRun, TaskChange, WatchRequest } from './contract.js';
import { listen } from './listen.js';
import { startPipelineService } from './pipeline-service.js';
import { studioPages } from './studio-pages.js';
import { studioRooms } from './studio-rooms.js';

interface Options {
  /** The workspace. */
  readonly root: string;
  readonly port?: number;
  /** Also serves the built Studio. */
  readonly withStudio?: boolean;
  /** Milliseconds that the shortest task takes. */
  readonly pace?: number;
  /** Where shared graphs are stored; `.rooms` in the workspace by default. */
  readonly roomsFolder?: string;
}

/** Starts the example service, a gateway to it under `/api`, and Studio's rooms under `/rooms`. */
export async function startExample({
  root,
  port,
  withStudio,
  pace = 1200,
  roomsFolder = join(root, '.rooms'),
}: Options): Promise<{ url: string; close: () => Promise<void> }> {
  const protoPath = join(root, 'projects/rxgraph-server/example/pipeline.proto');
  const service = await startPipelineService(protoPath, pace);
  const actions = {
    start: restAction<object, StartedRun>({ method: 'POST', path: () => '/runs' }),
    watch: streamAction<WatchRequest, TaskChange>({
      protoPath,
      protoKey: 'example.v1.Pipeline',
      action: 'WatchRun',
      insecure: true,
      validationSchema: { required: ['runId'], properties: { runId: { type: 'string' } } },
      cursor: ({ sequence }) => String(sequence),
      resume: (args, cursor) => ({ ...args, after: Number(cursor) }),
    }),
  } satisfies ExampleSchemas['root']['pipeline']['actions'];
  const pipeline = { endpoints: { local: { development: service } }, actions };
  const gateway = getGatewayControllers(
    { root: { pipeline } },
    { installation: 'local', env: 'development' },
  );

  const app = express().post('/api/:scope/:service/:action', gateway.controller);
  if (withStudio) app.use(studioPages(join(root, 'dist/studio')));
  const { url, server, close } = await listen(app, port);
  const rooms = studioRooms(server, roomsFolder);
  return {
    url,
    close() {
      for (const end of [close, gateway.close, service.close]) end();
      return rooms.close();
    },
  };
}
