import { type ChildProcess, fork } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { bundleForNode } from './bundle-for-node';
import type { Load, Outcome } from './rooms/run-clients';
import type { Setup } from './setup';
import { format, median, table } from './table';

const LOAD = { clients: 50, editsPerSecond: 10, warmUpSeconds: 3, seconds: 10 };

/** The delay and the losses in a busy room, beside those of a bare Hocuspocus server with a plain `Y.Map`. */
export async function* benchRooms({ root, runs }: Setup): AsyncGenerator<string> {
  const serverFile = await bundleForNode(root, 'rooms/serve-rooms.ts');
  const clientsFile = await bundleForNode(root, 'rooms/run-clients.ts');

  async function measure(folder?: string): Promise<Outcome> {
    const server = fork(serverFile, folder ? [folder] : []);
    const exited = once(server, 'exit');
    try {
      const load: Load = { ...LOAD, folder, url: await replyOf<string>(server) };
      return await replyOf<Outcome>(fork(clientsFile, [JSON.stringify(load)]));
    } finally {
      server.kill();
      await exited;
      if (folder) rmSync(folder, { recursive: true });
    }
  }

  const [ours, bare]: Outcome[][] = [[], []];
  for (let run = 0; run < runs; run++) {
    // Not the system's temporary folder, which may be in memory, where syncing is free.
    ours.push(await measure(mkdtempSync(join(root, '.cache/bench/rooms-'))));
    bare.push(await measure());
  }
  const delay = (outcomes: Outcome[], key: 'median' | 'p95') =>
    median(outcomes.map((one) => one[key])) ?? NaN;
  const total = (outcomes: Outcome[], key: 'edits' | 'lost') =>
    outcomes.reduce((sum, one) => sum + one[key], 0);
  const row = (name: string, outcomes: Outcome[]) => [
    name,
    ...[
      total(outcomes, 'edits'),
      total(outcomes, 'lost'),
      delay(outcomes, 'median'),
      delay(outcomes, 'p95'),
    ].map(format),
  ];
  const ratio = (key: 'median' | 'p95') => `${format(delay(ours, key) / delay(bare, key))}×`;
  yield table(
    [
      `${LOAD.clients} clients, ${LOAD.editsPerSecond} edits a second each`,
      'edits',
      'lost',
      'median delay',
      '95th percentile',
    ],
    [
      row('graphs, rooms on disk', ours),
      row('bare Hocuspocus, Y.Map', bare),
      ['ratio', '', '', ratio('median'), ratio('p95')],
    ],
  );
}

function replyOf<T>(child: ChildProcess): Promise<T> {
  return new Promise((resolve, reject) => {
    child.once('message', (message) => resolve(message as T));
    child.once('close', (code) => reject(new Error(`A process of the benchmark ended with code ${code}.`)));
  });
}
