import { fork } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { basename, extname } from 'node:path';
import type { Entities } from 'rxgraph';
import { importGraph } from 'rxgraph/io';
import { bundleForNode } from './bundle-for-node';
import type { Dag, EngineName } from './layered/engines';
import type { Quality } from './layered/quality';
import type { EngineReply, EngineRequest } from './layered/run-engine';
import { layeredGraph, sceneOf } from './page/scene';
import type { Setup } from './setup';
import { format, median, table } from './table';

const NAMES: readonly EngineName[] = ['rxgraph', 'elkjs', 'dagre', 'dot'];
const LIMIT_SECONDS = 30;

interface Outcome {
  seconds?: number;
  peakMb?: number;
  quality?: Quality;
  failure?: string;
}

/** The layered layout beside elkjs, dagre and Graphviz's dot: time, crossings and area. */
export async function* benchLayered({
  root,
  files,
  runs,
  only,
  ensureGraphviz,
}: Setup): AsyncGenerator<string> {
  const names = NAMES.filter((name) => only?.includes(name) ?? true);
  if (names.includes('dot') && !ensureGraphviz()) throw new Error('This needs dot. Install Graphviz.');
  const outfile = await bundleForNode(root, 'layered/run-engine.ts');
  const dags = new Map(files.length ? [] : [['generated', dagOf(sceneOf(layeredGraph(1000)))]]);
  for (const file of files)
    dags.set(basename(file, extname(file)), dagOf(await importGraph(readFileSync(file), { fileName: file })));

  const rows: string[][] = [];
  for (const [graph, dag] of dags) {
    const outcomes = names.map((): Outcome[] => []);
    for (let run = 0; run < runs; run++) {
      for (const [i, engine] of names.entries()) {
        if (outcomes[i][0]?.failure) continue;
        console.error(`run ${run + 1} of ${runs}: ${graph}, ${engine}`);
        outcomes[i].push(
          await runEngine(outfile, { engine, dag, limitSeconds: LIMIT_SECONDS, judges: !run }),
        );
      }
    }
    const [ours, elk] = (['rxgraph', 'elkjs'] as const).map((name) => outcomes[names.indexOf(name)] ?? []);
    const { overlaps, backward } = ours[0]?.quality ?? {};
    const ratio = (secondsOf(elk) ?? NaN) / (secondsOf(ours) ?? NaN);
    rows.push([
      graph,
      format(dag.nodeCount),
      ...outcomes.map(cellOf),
      ratio ? `${format(ratio)}×` : '',
      format(ours[0]?.peakMb),
      `${overlaps} / ${backward}`,
    ]);
  }
  yield table(
    ['seconds / crossings / area', 'nodes', ...names, 'to elkjs', 'our peak MB', 'our overlaps / backward'],
    rows,
  );
}

const secondsOf = (outcomes: readonly Outcome[]) => median(outcomes.map(({ seconds }) => seconds));

function cellOf(outcomes: readonly Outcome[]): string {
  const [{ failure, quality }] = outcomes;
  return (
    failure ??
    [
      secondsOf(outcomes)?.toFixed(2),
      format(quality?.crossings) || '–',
      format(Math.round((quality?.area ?? NaN) / 1e6)),
    ].join(' / ')
  );
}

function dagOf({ blocks = [], connections = [] }: Entities): Dag {
  const indexes = new Map<unknown, number>(blocks.map(({ id }, i) => [id, i]));
  const edges = connections.map(
    ({ sourceBlockId, targetBlockId }) =>
      [indexes.get(sourceBlockId) ?? -1, indexes.get(targetBlockId) ?? -1] as const,
  );
  return {
    nodeCount: blocks.length,
    edges: edges.filter(([source, target]) => source >= 0 && target >= 0 && source !== target),
  };
}

function runEngine(file: string, request: EngineRequest): Promise<Outcome> {
  return new Promise((resolve) => {
    const child = fork(file, {
      execArgv: ['--max-old-space-size=8192'],
      stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
    });
    const outcome: Outcome = {};
    const end = (failure?: string) => {
      clearTimeout(timer);
      child.kill('SIGKILL');
      resolve({ failure, ...outcome });
    };
    // With some time for it to start, and to stop dot by itself.
    const timer = setTimeout(() => end(`over ${LIMIT_SECONDS} s`), (LIMIT_SECONDS + 3) * 1000);
    child.on('exit', () => end('fails'));
    child.on('message', (reply: EngineReply) => {
      Object.assign(outcome, reply);
      if ('seconds' in reply) clearTimeout(timer);
      else end();
    });
    child.send(request);
  });
}
