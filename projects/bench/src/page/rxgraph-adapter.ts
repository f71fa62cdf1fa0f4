import type { Graph, Patch } from 'rxgraph';
import { Subject } from 'rxjs';
import type { Scene } from './scene';
import type { LibraryAdapter } from './library-adapter';

/** The adapter methods that do not depend on how the graph was created. */
export function sharedAdapterMethods(graph: () => Graph): Omit<LibraryAdapter, 'prepare'> {
  let patches: Subject<Patch> | undefined;
  return {
    paintsCanvas: true,
    setView: (view) => graph().camera.set(view),
    moveBlock: (id, x, y) => graph().blocks.update({ id, x, y }),
    recolour: (blocks) => {
      if (!patches) graph().feed((patches = new Subject()));
      patches.next({ blocks: { update: blocks.map(({ id, fill }) => ({ id, style: { fill } })) } });
    },
    settle: () => graph().whenSettled(),
    cacheBytes: () => graph().tileCacheBytes,
  };
}

export function rxgraphAdapter(make: (scene: Scene) => Graph): LibraryAdapter {
  let graph: Graph;
  return {
    ...sharedAdapterMethods(() => graph),
    prepare: (scene) => (host, view) => {
      graph = make(scene);
      graph.attach(host);
      graph.camera.set(view);
    },
  };
}

const ANCHORS = [
  { id: 'in', type: 'IN' },
  { id: 'out', type: 'OUT' },
];

/** For cards, which have a port on each side, as the nodes of React Flow have handles. */
export function rxgraphCardsAdapter(make: (scene: Scene) => Graph): LibraryAdapter {
  let graph: Graph;
  const adapter = rxgraphAdapter((scene) => (graph = make(scene)));
  return {
    ...adapter,
    showsCards: true,
    prepare: ({ blocks, connections }) => {
      const load = adapter.prepare({
        blocks: blocks.map((block) => ({ ...block, anchors: ANCHORS })),
        connections: connections.map((line) => ({ ...line, sourceAnchorId: 'out', targetAnchorId: 'in' })),
      });
      return async (host, view) => {
        host.style.fontFamily = 'sans-serif';
        await load(host, view);
        // Until it is traced a block is drawn in the default way, which would flatter the motions.
        if (graph.settings.traceHtml && graph.camera.level !== 'detailed') await graph.measure();
      };
    },
  };
}
