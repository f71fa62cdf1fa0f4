export const VIEWPORT = { width: 1280, height: 800 };
export const BLOCK = { width: 160, height: 80 };
const PITCH = { x: 260, y: 120 };

export interface Scene {
  readonly blocks: { id: string; name: string; x: number; y: number; width: number; height: number }[];
  readonly connections: { id: string; sourceBlockId: string; targetBlockId: string }[];
}

/** A graph as bare numbers, from which each library's input is made. */
export interface PackedGraph {
  /** The x, y, width and height of each block. */
  readonly rects: ArrayLike<number>;
  /** The source and the target of each connection, as indexes of blocks. */
  readonly ends: ArrayLike<number>;
}

/** Whole numbers from 0 up to, but not including, the argument. */
export function seeded(): (below: number) => number {
  let seed = 1;
  return (below) => (seed = (seed * 48271) % 2147483647) % below;
}

/**
 * Layers of blocks, in the shape of the viewport, with 1.5 connections each: to a near block of the next
 * layer, or 1% of them to any block.
 */
export function layeredGraph(count: number): PackedGraph {
  const rows = Math.ceil(Math.sqrt((count * PITCH.x * VIEWPORT.height) / (PITCH.y * VIEWPORT.width)));
  const random = seeded();
  const rects = new Int32Array(count * 4);
  for (let i = 0; i < count; i++)
    rects.set([Math.floor(i / rows) * PITCH.x, (i % rows) * PITCH.y, BLOCK.width, BLOCK.height], i * 4);

  const ends = new Int32Array(Math.round(count * 1.5) * 2);
  for (let i = 0; i < ends.length / 2; i++) {
    // Every block but the last layer's has one, and then every other block has one more.
    const pass = i < count - rows ? 0 : 1;
    const source = pass ? Math.floor(((i - count + rows) * (count - rows)) / (count * 0.5 + rows + 1)) : i;
    // A block's connections go to different rows, so no two join the same pair.
    const step = pass === 0 ? -random(2) : pass;
    const row = (source % rows) + step;
    const near = source + rows + (row >= 0 && row < rows ? step : -2 * step);
    ends.set([source, random(100) === 0 ? random(count) : Math.min(near, count - 1)], i * 2);
  }
  return { rects, ends };
}

export function blockOf({ rects }: PackedGraph, i: number): Scene['blocks'][number] {
  const at = i * 4;
  return {
    id: `b${i}`,
    name: `Task ${i}`,
    x: rects[at],
    y: rects[at + 1],
    width: rects[at + 2],
    height: rects[at + 3],
  };
}

export function sceneOf(packed: PackedGraph): Scene {
  const { rects, ends } = packed;
  const blocks = Array.from({ length: rects.length / 4 }, (_, i) => blockOf(packed, i));
  const connections = Array.from({ length: ends.length / 2 }, (_, i) => ({
    id: `c${i}`,
    sourceBlockId: blocks[ends[i * 2]].id,
    targetBlockId: blocks[ends[i * 2 + 1]].id,
  }));
  return { blocks, connections };
}

/** The size of a graph whose top left is at the origin. */
export function extentOf({ rects }: PackedGraph): { width: number; height: number } {
  let [width, height] = [0, 0];
  for (let at = 0; at < rects.length; at += 4) {
    width = Math.max(width, rects[at] + rects[at + 2]);
    height = Math.max(height, rects[at + 1] + rects[at + 3]);
  }
  return { width, height };
}

/** The block nearest the middle. */
export function middleBlockOf(packed: PackedGraph): Scene['blocks'][number] {
  const { rects } = packed;
  const { width, height } = extentOf(packed);
  const distanceTo = (i: number) => Math.hypot(rects[i * 4] - width / 2, rects[i * 4 + 1] - height / 2);
  let best = 0;
  for (let i = 1; i < rects.length / 4; i++) if (distanceTo(i) < distanceTo(best)) best = i;
  return blockOf(packed, best);
}
