import type { Doc } from 'yjs';

/** One client's way of editing. Edits are numbered, and each leaves a mark of its own, so that a lost one shows. */
export interface Editor {
  edit(number: number): void;
  has(number: number): boolean;
}

/** Makes an editor of a document. It calls `seen` when another client's edit shows. */
export type CreateEditor = (doc: Doc, seen: (number: number) => void) => Editor;

export const mapEditor: CreateEditor = (doc, seen) => {
  const map = doc.getMap('blocks');
  map.observe(({ keysChanged, transaction }) => {
    if (!transaction.local) for (const key of keysChanged) seen(Number(key));
  });
  return {
    edit: (number) => map.set(`${number}`, { id: `${number}`, x: number, y: 0, width: 100, height: 50 }),
    has: (number) => map.has(`${number}`),
  };
};

/** How the clients of our server edit. */
export const ourEditor: CreateEditor = mapEditor;
