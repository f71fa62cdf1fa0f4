import { Graph } from 'rxgraph';
import { expose } from '../page/trials';

let graph: Graph;

expose({
  prepare: (scene) => (host, view) => {
    graph = new Graph(scene);
    graph.attach(host);
    graph.camera.set(view);
  },
  setView: (view) => graph.camera.set(view),
  moveBlock: (id, x, y) => graph.blocks.update({ id, x, y }),
  settle: () => graph.whenSettled(),
  cacheBytes: () => graph.tileCacheBytes,
});
