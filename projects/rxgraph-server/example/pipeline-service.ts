import {
  Server,
  ServerCredentials,
  type ServerWritableStream,
  type ServiceDefinition,
  status,
} from '@grpc/grpc-js';
import { loadSync } from '@grpc/proto-loader';
import express from 'express';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import type { StartedRun, TaskChange, WatchRequest } from './contract.js';
import { listen } from './listen.js';
import { changesOf, TASKS } from './simulation.js';

type Watch = ServerWritableStream<WatchRequest, TaskChange>;

/** A real REST and gRPC service on loopback, whose tasks are simulated. The shortest takes `pace` milliseconds. */
export async function startPipelineService(
  protoPath: string,
  pace: number,
): Promise<{ endpoint: string; grpcEndpoint: string; close: () => void }> {
  const rest = await listen(
    express().post('/runs', (_, res) =>
      res.status(201).json({ runId: String(Date.now()), tasks: TASKS } satisfies StartedRun),
    ),
  );

  const watchRun = async (call: Watch) => {
    const { runId, after } = call.request;
    if (!/^\d{13}$/.test(runId) || Number(runId) > Date.now())
      return void call.emit('error', { code: status.NOT_FOUND, details: 'There is no such run.' });
    for (const change of changesOf(Number(runId), pace).slice(after)) {
      await sleep(Math.max(change.time - Date.now(), 0));
      if (call.cancelled) return;
      call.write(change);
    }
    call.end();
  };
  const grpc = new Server();
  grpc.addService(loadSync(protoPath, { defaults: true })['example.v1.Pipeline'] as ServiceDefinition, {
    watchRun: (call: Watch) => void watchRun(call),
  });
  const port = await promisify(grpc.bindAsync.bind(grpc))('127.0.0.1:0', ServerCredentials.createInsecure());
  return {
    endpoint: rest.url,
    grpcEndpoint: `127.0.0.1:${port}`,
    close: () => (rest.close(), grpc.forceShutdown()),
  };
}
