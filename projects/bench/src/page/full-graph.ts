import { Graph, type GraphOptions, minimap, rulers, selectionToolbar, zoomControls } from 'rxgraph';

/** A graph with every feature on: history, guides and the keyboard are by default, and these must be added. */
export function fullGraph(options: GraphOptions): Graph {
  const graph = new Graph(options);
  for (const layer of [minimap(), rulers(), zoomControls(), selectionToolbar(document.createElement('div'))])
    graph.addLayer(layer);
  return graph;
}
