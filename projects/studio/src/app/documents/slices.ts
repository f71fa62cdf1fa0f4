import type { Entities, Kind } from 'rxgraph';

/** A part of a document, and the share of the whole that is loaded once it is added, from 0 to 1. */
export interface Slice extends Entities {
  readonly progress: number;
}

/** Entities in a slice: few enough that the page stays responsive while they load. */
export const SLICE_SIZE = 10_000;

/** In load order: groups before their blocks, and blocks before their connections. */
export const KINDS: readonly Kind[] = ['groups', 'blocks', 'connections'];

export function slicesOf(entities: Entities): Slice[] {
  const parts = KINDS.flatMap((kind) => {
    const list = entities[kind] ?? [];
    return Array.from({ length: Math.ceil(list.length / SLICE_SIZE) }, (_, i) => ({
      [kind]: list.slice(i * SLICE_SIZE, (i + 1) * SLICE_SIZE),
    }));
  });
  return parts.map((part, i) => ({ ...part, progress: (i + 1) / parts.length }));
}
