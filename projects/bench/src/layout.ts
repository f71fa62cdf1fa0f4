import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { type Entities, Graph } from 'rxgraph';
import { importGraph } from 'rxgraph/io';
import { layout } from 'rxgraph/layout';
import { lastValueFrom } from 'rxjs';
import { layeredGraph, sceneOf } from './page/scene';
import type { Setup } from './setup';
import { format, median, table } from './table';

/** The organic layout against Graphviz's sfdp, each from the same DOT text to placed blocks. */
export async function* benchLayout({ files, runs, ensureGraphviz }: Setup): AsyncGenerator<string> {
  if (!ensureGraphviz()) throw new Error('This needs sfdp. Install Graphviz.');
  const graphs = new Map<string, Entities>(
    files.length ? [] : [['generated', sceneOf(layeredGraph(15_000))]],
  );
  for (const file of files) graphs.set(basename(file), await importGraph(readFileSync(file)));

  const rows: string[][] = [];
  for (const [name, entities] of graphs) {
    const dot = bareDot(entities);
    const [ours, theirs]: number[][] = [[], []];
    for (let run = 1; run <= runs; run++) {
      console.error(`run ${run} of ${runs}: ${name}`);
      ours.push(await secondsForOrganic(dot));
      const start = performance.now();
      execFileSync('sfdp', ['-Tplain'], { input: dot, stdio: ['pipe', 'ignore', 'ignore'] });
      theirs.push((performance.now() - start) / 1000);
    }
    const [own = NaN, other = NaN] = [median(ours), median(theirs)];
    rows.push([name, format(entities.blocks?.length), format(own), format(other), `${format(other / own)}×`]);
  }
  yield table(['', 'blocks', 'organic, s', 'sfdp, s', 'ratio'], rows);
}

/** Nothing but the structure: no positions to start from, and no labels or arrowheads for sfdp to spend time on. */
function bareDot({ blocks = [], connections = [] }: Entities): string {
  const indexes = new Map<unknown, number>(blocks.map(({ id }, i) => [id, i]));
  const edges = connections
    .map(({ sourceBlockId, targetBlockId }) => [indexes.get(sourceBlockId), indexes.get(targetBlockId)])
    .filter((ends) => !ends.includes(undefined));
  return [
    'graph {',
    'node [shape=point]',
    ...blocks.keys(),
    ...edges.map((ends) => ends.join(' -- ')),
    '}',
  ].join('\n');
}

async function secondsForOrganic(dot: string): Promise<number> {
  const start = performance.now();
  const graph = new Graph(await importGraph(dot));
  await lastValueFrom(layout(graph, { algorithm: 'organic' }));
  const seconds = (performance.now() - start) / 1000;
  if (graph.blocks.all().some((block) => graph.geometry.blocksIn(block).length > 1))
    throw new Error('The organic layout left blocks that overlap.');
  graph.destroy();
  return seconds;
}
