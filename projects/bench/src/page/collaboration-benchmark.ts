import { type Block, Graph, type PointerInput } from 'rxgraph';
import { collaborate } from 'rxgraph/yjs';
import { NEVER, Subject } from 'rxjs';
import { applyUpdate, Doc, encodeStateAsUpdate } from 'yjs';
import { nextFrame } from './library-adapter';
import { layeredGraph, middleBlockOf, type Scene, sceneOf } from './scene';

const EDITS = 300;
const DRAG_FRAMES = 600;

type RemoteEdit = 'move' | 'rename' | 'add' | 'delete';

let input: Scene | Uint8Array | undefined;
let graph: Graph;
let doc: Doc;

/** Another person's graph, with no element. */
function author(count: number): { readonly graph: Graph; readonly doc: Doc } {
  const own = new Doc();
  const layers = [collaborate({ doc: own, existing: 'publish' })];
  return { doc: own, graph: new Graph({ ...sceneOf(layeredGraph(count)), layers }) };
}

async function show(): Promise<void> {
  graph.attach(document.querySelector('#host') as HTMLElement);
  graph.camera.zoomTo('all');
  await graph.whenSettled();
  await nextFrame();
}

const collaborationBenchmark = {
  /** The room as a server would send it, in base64. It is made in another page, so that none of the timed code is warm. */
  async roomOf(count: number): Promise<string> {
    const reader = new FileReader();
    reader.readAsDataURL(new Blob([encodeStateAsUpdate(author(count).doc) as Uint8Array<ArrayBuffer>]));
    await new Promise((resolve) => (reader.onload = resolve));
    return (reader.result as string).split(',')[1];
  },

  prepare(count: number, room?: string): void {
    input = room ? Uint8Array.from(atob(room), (byte) => byte.charCodeAt(0)) : sceneOf(layeredGraph(count));
  },

  /** Milliseconds from having the objects, or the room's bytes, until the whole graph is painted. */
  async open(count: number): Promise<number> {
    const start = performance.now();
    if (input instanceof Uint8Array) {
      graph = new Graph({ layers: [collaborate({ doc: (doc = new Doc()) })] });
      applyUpdate(doc, input);
    } else graph = new Graph(input);
    await show();
    const elapsed = performance.now() - start;
    input = undefined;
    if (graph.blocks.size !== count)
      throw new Error(`The graph has ${graph.blocks.size} blocks, and not ${count}.`);
    return elapsed;
  },

  /** Milliseconds for each sort of edit, from its bytes until the graph and its index have it. Painting is not included. */
  async remoteEdits(count: number): Promise<Record<RemoteEdit, number>> {
    const other = author(count);
    graph = new Graph({ layers: [collaborate({ doc: (doc = new Doc()) })] });
    applyUpdate(doc, encodeStateAsUpdate(other.doc));
    await show();
    const { blocks } = other.graph;
    const idOf = (i: number) => `b${Math.floor((i * count) / (2 * EDITS))}`;
    const edits: Record<RemoteEdit, (i: number) => void> = {
      move: (i) => blocks.update({ id: idOf(i), x: (blocks.get(idOf(i))?.x ?? 0) + 10 }),
      rename: (i) => blocks.update({ id: idOf(i), name: `Renamed ${i}` }),
      // With one connection, and the same are deleted, so that each does the same at either size.
      add(i) {
        const [id, source] = [`new${i}`, blocks.get(idOf(i)) as Block];
        const connection = { id, sourceBlockId: source.id, targetBlockId: id };
        other.graph.apply({
          blocks: { add: [{ ...source, id, x: source.x + 200 }] },
          connections: { add: [connection] },
        });
      },
      delete: (i) => blocks.remove(`new${i}`),
    };
    const updates: Uint8Array[] = [];
    other.doc.on('update', (update: Uint8Array) => updates.push(update));
    const receive = (some: readonly Uint8Array[]) => {
      const start = performance.now();
      for (const update of some) {
        applyUpdate(doc, update);
        graph.geometry.boundsOf('blocks', 'b1');
      }
      return (performance.now() - start) / some.length;
    };

    const times: [RemoteEdit, number][] = [];
    // The first round warms up, and the second replaces its times.
    for (const round of [0, 1])
      for (const name of Object.keys(edits) as RemoteEdit[]) {
        for (let i = 0; i < EDITS; i++) edits[name](round * EDITS + i);
        times.push([name, receive(updates.splice(0))]);
        await graph.whenSettled();
      }
    if (JSON.stringify(graph) !== JSON.stringify(other.graph)) throw new Error('The two graphs differ.');
    return Object.fromEntries(times) as Record<RemoteEdit, number>;
  },

  /** The bytes that a drag, with a move on each frame, adds to the document. */
  async drag(): Promise<number> {
    ({ graph, doc } = author(1000));
    await show();
    const block = middleBlockOf(layeredGraph(1000));
    graph.camera.zoomTo([block.id], { maxScale: 1 });
    const pointer$ = new Subject<PointerInput>();
    graph.listen({ pointer$, key$: NEVER, abort$: NEVER });
    const { x, y } = graph.camera.toScreen({ x: block.x + 40, y: block.y + 40 });
    const keys = { shiftKey: false, ctrlKey: false, metaKey: false, altKey: false };
    const send = (type: PointerInput['type'], by: number) =>
      pointer$.next({
        ...keys,
        type,
        pointerType: 'mouse',
        pointerId: 1,
        isPrimary: true,
        button: 0,
        screen: { x: x + by, y },
      });

    const before = encodeStateAsUpdate(doc).length;
    send('down', 0);
    for (let frame = 1; frame <= DRAG_FRAMES; frame++) {
      send('move', 10 + frame / 2);
      await nextFrame();
    }
    send('up', 10 + DRAG_FRAMES / 2);
    if (graph.blocks.get(block.id)?.x === block.x) throw new Error('The block was not dragged.');
    return encodeStateAsUpdate(doc).length - before;
  },
};

export type CollaborationBenchmark = typeof collaborationBenchmark;

Object.assign(window, { collaborationBenchmark });
