import { Graph } from 'rxgraph';
import { isolate, overview } from 'rxgraph/explore';
import { nextFrame } from './library-adapter';
import { layeredGraph, middleBlockOf, sceneOf } from './scene';

const ISOLATED = 100;

/** Milliseconds from each call until the picture is settled, with no glide. */
async function timeIsolating(count: number): Promise<{ isolate: number; end: number }> {
  const packed = layeredGraph(count);
  const graph = new Graph({ ...sceneOf(packed), layers: [overview()] });
  graph.attach(document.querySelector('#host') as HTMLElement);
  graph.camera.zoomTo('all');
  await graph.whenSettled();

  const time = async <T>(work: () => T) => {
    await nextFrame();
    const start = performance.now();
    const result = work();
    await graph.whenSettled();
    await nextFrame();
    return { result, elapsed: performance.now() - start };
  };
  const around = [middleBlockOf(packed).id];
  const isolated = await time(() =>
    isolate(graph, { around, upstream: Infinity, downstream: Infinity, limit: ISOLATED, duration: 0 }),
  );
  const shown = graph.geometry.blocksIn(graph.camera.visibleRect).length;
  if (shown !== ISOLATED) throw new Error(`${shown} blocks are in view, and not ${ISOLATED}.`);
  const ended = await time(() => isolated.result.end());
  return { isolate: isolated.elapsed, end: ended.elapsed };
}

export type TimeIsolating = typeof timeIsolating;

Object.assign(window, { timeIsolating });
