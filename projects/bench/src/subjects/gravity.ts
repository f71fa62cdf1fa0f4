import { Graph } from '@gravity-ui/graph';
import { nextFrame } from '../page/subject';
import { expose } from '../page/trials';

let graph: Graph;

expose({
  prepare: ({ blocks, connections }) => {
    const config = {
      blocks: blocks.map((block) => ({ ...block, is: 'Block', selected: false, anchors: [] })),
      connections,
    };
    return (host, view) => {
      graph = new Graph(config, host);
      graph.cameraService.set({ ...view, scaleMin: Math.min(view.scale, 0.01) });
      graph.start();
    };
  },
  setView: (view) => graph.cameraService.set(view),
  moveBlock: (id, x, y) => graph.api.updateBlock({ id, x, y }),
  settle: async () => {
    // It paints on the next frame, and its index says when it has caught up.
    do await nextFrame();
    while (graph.hitTest.isUnstable);
  },
});
