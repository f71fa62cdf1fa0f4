import type { Graph } from 'rxgraph';
import type { ImportedGraph } from 'rxgraph/io';
import type { Layouts } from './layouts';

/** With more blocks than this, layers that are this many times as long as they are deep look like one line. */
const [MIN_BLOCKS, MAX_ASPECT_RATIO] = [1000, 6];

/** Lays out a file that has no positions, and resolves to `false` if that was cancelled. */
export async function firstLayout(
  graph: Graph,
  { direction, format }: Partial<Pick<ImportedGraph, 'direction' | 'format'>>,
  layouts: Layouts,
): Promise<boolean> {
  // Mermaid draws in layers however many cycles there are, and its diagrams are written for that.
  const algorithm = await layouts.run(graph, {
    direction,
    algorithm: format === 'mermaid' ? 'layered' : 'auto',
  });
  const { width, height } = graph.usableRect;
  const isLine = graph.blocks.size > MIN_BLOCKS && height > width * MAX_ASPECT_RATIO;
  // A file that names a direction has asked for layers.
  if (algorithm !== 'layered' || direction || !isLine) return !!algorithm;
  return !!(await layouts.run(graph, { algorithm: 'organic' }));
}
