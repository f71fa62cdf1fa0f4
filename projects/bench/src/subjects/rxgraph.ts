import { Graph, minimap, rulers, selectionToolbar, zoomControls } from 'rxgraph';
import { expose } from '../page/trials';

let graph: Graph;

expose({
  prepare: (scene) => (host, view) => {
    graph = new Graph(scene);
    // Every feature is on: history, guides and the keyboard are by default, and these must be added.
    for (const layer of [
      minimap(),
      rulers(),
      zoomControls(),
      selectionToolbar(document.createElement('div')),
    ])
      graph.addLayer(layer);
    graph.attach(host);
    graph.camera.set(view);
  },
  setView: (view) => graph.camera.set(view),
  moveBlock: (id, x, y) => graph.blocks.update({ id, x, y }),
  settle: () => graph.whenSettled(),
  cacheBytes: () => graph.tileCacheBytes,
});
