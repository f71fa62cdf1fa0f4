import { readFileSync } from 'node:fs';
import { Graph, type Id } from 'rxgraph';
import { importGraph } from 'rxgraph/io';
import { layout } from 'rxgraph/layout';
import { lastValueFrom } from 'rxjs';
import type { PackedGraph } from './page/scene';

/** The graph in a file, after the organic layout. */
export async function graphFromFile(fileName: string): Promise<PackedGraph> {
  const graph = new Graph(await importGraph(readFileSync(fileName), { fileName }));
  await lastValueFrom(layout(graph, { algorithm: 'organic' }));
  const corner = graph.usableRect;
  const blocks = graph.blocks.all();
  const indexes = new Map<Id | undefined, number>(blocks.map(({ id }, i) => [id, i]));
  return {
    rects: blocks.flatMap(({ x, y, width, height }) =>
      [x - corner.x, y - corner.y, width, height].map(Math.round),
    ),
    ends: graph.connections
      .all()
      .map(({ sourceBlockId, targetBlockId }) => [
        indexes.get(sourceBlockId) ?? -1,
        indexes.get(targetBlockId) ?? -1,
      ])
      .filter((ends) => !ends.includes(-1))
      .flat(),
  };
}
