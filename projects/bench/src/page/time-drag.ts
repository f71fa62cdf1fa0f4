import { Graph } from 'rxgraph';
import { routeAroundBlocks } from 'rxgraph/layout';
import { BLOCK, layeredGraph, middleBlockOf, sceneOf, VIEWPORT } from './scene';
import { nextFrame } from './library-adapter';

export type TimeDrag = typeof timeDrag;

const FRAMES = 120;
/** In world units: over two layers and three rows, so through gaps and over other blocks. */
const DRAG_DISTANCE = { x: 520, y: 300 };

let graph: Graph | undefined;

/** Drags a block from the middle of a layered graph, and returns the milliseconds that a whole frame takes. */
async function timeDrag({ kind, scale }: { kind: string; scale: number }): Promise<number> {
  const packed = layeredGraph(1000);
  const home = middleBlockOf(packed);
  const [left, top] = [VIEWPORT.width / 2, VIEWPORT.height / 2];
  graph?.destroy();
  graph = new Graph({ ...sceneOf(packed), settings: { connectionKind: kind } });
  if (kind === 'routed') graph.addLayer(routeAroundBlocks());
  graph.attach(document.querySelector('#host') as HTMLElement);
  graph.camera.set({
    x: left - (home.x + BLOCK.width / 2) * scale,
    y: top - (home.y + BLOCK.height / 2) * scale,
    scale,
  });
  await graph.whenSettled();

  const target = document.elementFromPoint(left, top) as Element;
  const point = (type: string, progress: number) => {
    const [clientX, clientY] = [
      left + DRAG_DISTANCE.x * scale * progress,
      top + DRAG_DISTANCE.y * scale * progress,
    ];
    target.dispatchEvent(new PointerEvent(type, { clientX, clientY, bubbles: true, pointerType: 'mouse' }));
  };
  point('pointerdown', 0);
  await nextFrame();
  const start = performance.now();
  for (let frame = 1; frame <= FRAMES; frame++) {
    point('pointermove', 0.1 + (0.9 * frame) / FRAMES);
    await nextFrame();
  }
  const mean = (performance.now() - start) / FRAMES;
  point('pointerup', 1);
  await graph.whenSettled();
  if (!((graph.blocks.get(home.id)?.x ?? 0) > home.x + DRAG_DISTANCE.x / 2))
    throw new Error('The block was not dragged.');
  return mean;
}

Object.assign(window, { timeDrag });
