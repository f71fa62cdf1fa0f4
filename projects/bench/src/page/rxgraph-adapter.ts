import type { Graph, Patch } from 'rxgraph';
import { Subject as Stream } from 'rxjs';
import type { Scene } from './scene';
import type { Subject } from './subject';

/** The part of a subject that is the same however an rxgraph was made. */
export function driving(graph: () => Graph): Omit<Subject, 'prepare'> {
  let patches: Stream<Patch> | undefined;
  return {
    paintsCanvas: true,
    setView: (view) => graph().camera.set(view),
    moveBlock: (id, x, y) => graph().blocks.update({ id, x, y }),
    recolour: (blocks) => {
      if (!patches) graph().feed((patches = new Stream()));
      patches.next({ blocks: { update: blocks.map(({ id, fill }) => ({ id, style: { fill } })) } });
    },
    settle: () => graph().whenSettled(),
    cacheBytes: () => graph().tileCacheBytes,
  };
}

export function rxgraphSubject(make: (scene: Scene) => Graph): Subject {
  let graph: Graph;
  return {
    ...driving(() => graph),
    prepare: (scene) => (host, view) => {
      graph = make(scene);
      graph.attach(host);
      graph.camera.set(view);
    },
  };
}
