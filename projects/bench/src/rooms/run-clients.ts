// The clients of one run, in one process so that they share a clock.
import { HocuspocusProvider, HocuspocusProviderWebsocket } from '@hocuspocus/provider';
import { setTimeout as sleep } from 'node:timers/promises';
import { folderStore } from 'rxgraph-server/rooms';
import { joinRoom } from 'rxgraph-server/rooms/client';
import { WebSocket } from 'ws';
import { applyUpdate, Doc } from 'yjs';
import { mapEditor, ourEditor } from './editors';

export interface Load {
  readonly url: string;
  /** Our server's folder. The bare server has none. */
  readonly folder?: string;
  readonly clients: number;
  readonly editsPerSecond: number;
  readonly warmUpSeconds: number;
  readonly seconds: number;
}

export interface Outcome {
  readonly edits: number;
  /** The edits that some client lacks in the end, or that our store does. */
  readonly lost: number;
  /** From when an edit was due until another client has it, over all edits and clients. */
  readonly median: number;
  readonly p95: number;
}

const NAME = 'bench';
const SETTLE_MS = 60_000;

/** Resolves once joined, with a way to wait until the client's edits are acknowledged. */
async function join({ url, folder }: Load, doc: Doc): Promise<() => Promise<void>> {
  if (folder) {
    const room = joinRoom({ url, name: NAME, doc });
    await room.synced;
    return () => room.whenSaved();
  }
  const websocketProvider = new HocuspocusProviderWebsocket({ url, WebSocketPolyfill: WebSocket });
  await new Promise((onSynced) =>
    new HocuspocusProvider({ websocketProvider, name: NAME, document: doc, onSynced }).attach(),
  );
  return () => Promise.resolve();
}

async function run(load: Load): Promise<Outcome> {
  const createEditor = load.folder ? ourEditor : mapEditor;
  const rate = load.clients * load.editsPerSecond;
  const [warmUp, edits] = [rate * load.warmUpSeconds, rate * (load.warmUpSeconds + load.seconds)];
  const delays: number[] = [];
  let [start, arrivals] = [0, 0];
  // Timed from when it was due, so that clients which fall behind do not hide it by editing less.
  const dueAt = (number: number) => start + (1000 * number) / rate;
  const seen = (number: number) => {
    arrivals++;
    if (number >= warmUp) delays.push(performance.now() - dueAt(number));
  };
  const docs = Array.from({ length: load.clients }, () => new Doc());
  const whenSaved = await Promise.all(docs.map((doc) => join(load, doc)));
  const editors = docs.map((doc) => createEditor(doc, seen));

  start = performance.now();
  for (let number = 0; number < edits; number++) {
    while (performance.now() < dueAt(number)) await sleep(1);
    editors[number % editors.length].edit(number);
  }
  const deadline = performance.now() + SETTLE_MS;
  while (arrivals < edits * (load.clients - 1) && performance.now() < deadline) await sleep(50);
  await Promise.race([Promise.all(whenSaved.map((wait) => wait())), sleep(SETTLE_MS)]);

  if (load.folder) {
    const stored = new Doc();
    for (const update of await folderStore(load.folder).load(NAME)) applyUpdate(stored, update);
    editors.push(createEditor(stored, () => undefined));
  }
  let lost = 0;
  for (let number = 0; number < edits; number++) if (!editors.every((editor) => editor.has(number))) lost++;
  const sorted = Float64Array.from(delays).sort();
  const at = (share: number) => sorted[Math.floor(sorted.length * share)];
  return { edits, lost, median: at(0.5), p95: at(0.95) };
}

process.send?.(await run(JSON.parse(process.argv[2]) as Load), () => process.exit());
