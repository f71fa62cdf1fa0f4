import { Graph } from 'rxgraph';
import { collaborate } from 'rxgraph/yjs';
import type { Doc } from 'yjs';

/** One client's way of editing. Edits are numbered, and each leaves a mark of its own, so that a lost one shows. */
export interface Editor {
  edit(number: number): void;
  has(number: number): boolean;
}

/** Makes an editor of a document. It calls `seen` when another client's edit shows. */
export type CreateEditor = (doc: Doc, seen: (number: number) => void) => Editor;

const blockOf = (number: number) => ({ id: `${number}`, x: number, y: 0, width: 100, height: 50 });

export const mapEditor: CreateEditor = (doc, seen) => {
  const map = doc.getMap('blocks');
  map.observe(({ keysChanged, transaction }) => {
    if (!transaction.local) for (const key of keysChanged) seen(Number(key));
  });
  return { edit: (number) => map.set(`${number}`, blockOf(number)), has: (number) => map.has(`${number}`) };
};

/** How the clients of our server edit: each has a graph that is bound to its document. */
export const ourEditor: CreateEditor = (doc, seen) => {
  const graph = new Graph();
  const own = new Set<string>();
  graph.addLayer(collaborate({ doc }));
  graph.changes$.subscribe(({ blocks }) => {
    for (const { id, before } of blocks) if (!before && !own.has(String(id))) seen(Number(id));
  });
  return {
    edit(number) {
      own.add(`${number}`);
      graph.apply({ blocks: { add: [blockOf(number)] } });
    },
    has: (number) => graph.blocks.has(`${number}`),
  };
};
