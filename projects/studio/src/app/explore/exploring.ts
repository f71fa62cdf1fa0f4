import type { Graph } from 'rxgraph';
import { overview } from 'rxgraph/explore';
import { isolateCommands } from './isolate-actions';

/** Gives a graph names from afar, and the commands that isolate. */
export function addExploring(graph: Graph): void {
  graph.addLayer(overview());
  for (const command of isolateCommands(graph)) graph.addCommand(command);
}
