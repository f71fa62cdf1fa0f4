import { CanvasBlock, Graph, type TBlock } from '@gravity-ui/graph';
import { frameWhen } from '../page/library-adapter';
import { registerAdapter } from '../page/rendering-benchmark';

/** Its blocks have no colour of their own, so this lays one over those that the feed has given one. */
class ColouredBlock extends CanvasBlock<TBlock<{ fill?: string }>> {
  protected override renderBody(context: CanvasRenderingContext2D): void {
    const { x, y, width, height, meta } = this.state;
    if (!meta?.fill) return super.renderBody(context);
    context.fillStyle = meta.fill;
    context.fillRect(x, y, width, height);
    this.renderStroke(meta.fill);
  }
}

let graph: Graph;

registerAdapter({
  paintsCanvas: true,
  prepare: ({ blocks, connections }) => {
    const config = {
      blocks: blocks.map((block) => ({ ...block, is: 'Block', selected: false, anchors: [] })),
      connections,
      settings: { blockComponents: { Block: ColouredBlock as typeof CanvasBlock } },
    };
    return (host, view) => {
      graph = new Graph(config, host);
      graph.cameraService.set({ ...view, scaleMin: Math.min(view.scale, 0.01) });
      graph.start();
    };
  },
  setView: (view) => graph.cameraService.set(view),
  moveBlock: (id, x, y) => graph.api.updateBlock({ id, x, y }),
  recolour: (blocks) => blocks.forEach(({ id, fill }) => graph.api.updateBlock({ id, meta: { fill } })),
  // It paints on the next frame, and its index says when it has caught up.
  settle: () => frameWhen(() => !graph.hitTest.isUnstable),
});
