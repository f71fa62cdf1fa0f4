import autocannon from 'autocannon';
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { type IncomingMessage, request } from 'node:http';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { bundleForNode } from './bundle-for-node';
import type { Role } from './servers/serve';
import type { Setup } from './setup';
import { format, median, table } from './table';

const CALL = { method: 'POST', headers: { 'content-type': 'application/json' } } as const;

type Start = (
  role: Role,
  endpoint?: string,
) => Promise<{ url: string; memory: () => Promise<NodeJS.MemoryUsage> }>;

/** The gateway's REST throughput beside a bare proxy's, and its memory while a stream is read slowly. */
export async function* benchGateway({ root, runs }: Setup): AsyncGenerator<string> {
  const outfile = await bundleForNode(root, 'servers/serve.ts');
  const stops: (() => void)[] = [];
  const start: Start = async (role, endpoint = '') => {
    const child = fork(
      outfile,
      [role, join(root, 'projects/rxgraph-server/example/pipeline.proto'), endpoint],
      { execArgv: ['--expose-gc'] },
    );
    stops.push(() => child.kill());
    const reply = async <T>() => (await once(child, 'message'))[0] as T;
    return { url: await reply<string>(), memory: () => (child.send('memory'), reply()) };
  };
  try {
    yield await throughput(start, runs);
    yield await slowReader(start);
  } finally {
    for (const stop of stops) stop();
  }
}

async function throughput(start: Start, runs: number): Promise<string> {
  const service = await start('rest');
  const proxies = [await start('gateway', service.url), await start('bare', service.url)];
  const rates = proxies.map((): number[] => []);
  // Many short, alternating runs, since the machine's speed drifts. The first three are warm-up.
  for (let turn = -3; turn < runs * 5; turn++) {
    for (const [i, { url }] of proxies.entries()) {
      const result = await autocannon({
        ...CALL,
        url: `${url}/api/root/runs/get`,
        body: '{"id":"42"}',
        connections: 32,
        duration: 2,
      });
      if (result.errors || result.non2xx) throw new Error(`Some requests to ${url} failed.`);
      if (turn >= 0) rates[i].push(result.requests.total / result.duration);
    }
  }
  const [ours = NaN, bare = NaN] = rates.map(median);
  return table(
    ['', 'gateway', 'bare Express route', 'share'],
    [['requests a second', format(ours), format(bare), `${format((100 * ours) / bare)}%`]],
  );
}

async function slowReader(start: Start): Promise<string> {
  const gateway = await start('gateway', (await start('grpc')).url);
  const [response] = (await once(
    request(`${gateway.url}/api/root/runs/watch`, CALL).end('{}'),
    'response',
  )) as [IncomingMessage];
  const rows: string[][] = [];
  let bytes = 0;
  for (let tick = 1; tick <= 300; tick++) {
    await sleep(100);
    bytes += (response.read() as Buffer | null)?.length ?? 0;
    if (tick % 100 && tick !== 20) continue;
    const { heapUsed, external, rss } = await gateway.memory();
    rows.push([`${tick / 10} s`, ...[bytes, heapUsed + external, rss].map((size) => format(size / 2 ** 20))]);
  }
  response.destroy();
  return table(['slow reader, after', 'read, MB', 'heap and buffers, MB', 'resident, MB'], rows);
}
