export const VIEWPORT = { width: 1280, height: 800 };
export const BLOCK = { width: 160, height: 80 };
const PITCH = { x: 260, y: 120 };

export interface Scene {
  readonly blocks: { id: string; name: string; x: number; y: number; width: number; height: number }[];
  readonly connections: { id: string; sourceBlockId: string; targetBlockId: string }[];
}

export interface Grid {
  readonly count: number;
  readonly rows: number;
  readonly width: number;
  readonly height: number;
}

/** As many rows as give the whole the shape of the viewport. */
export function gridOf(count: number): Grid {
  const rows = Math.ceil(Math.sqrt((count * PITCH.x * VIEWPORT.height) / (PITCH.y * VIEWPORT.width)));
  return { count, rows, width: Math.ceil(count / rows) * PITCH.x, height: rows * PITCH.y };
}

export function positionOf(index: number, { rows }: Grid): { x: number; y: number } {
  return { x: Math.floor(index / rows) * PITCH.x, y: (index % rows) * PITCH.y };
}

/** Layers of blocks with 1.5 connections each: to a near block of the next layer, or 1% of them to any block. */
export function sceneOf(grid: Grid): Scene {
  const { count, rows } = grid;
  let seed = 1;
  const random = (below: number) => (seed = (seed * 48271) % 2147483647) % below;

  const blocks = Array.from({ length: count }, (_, i) => {
    const { x, y } = positionOf(i, grid);
    return { id: `b${i}`, name: `Task ${i}`, x, y, width: BLOCK.width, height: BLOCK.height };
  });
  const connections = Array.from({ length: Math.round(count * 1.5) }, (_, i) => {
    // Every block but the last layer's has one, and then every other block has one more.
    const lap = i < count - rows ? 0 : 1;
    const source = lap ? Math.floor(((i - count + rows) * (count - rows)) / (count * 0.5 + rows + 1)) : i;
    // A block's connections go to different rows, so no two join the same pair.
    const step = lap === 0 ? -random(2) : lap;
    const row = (source % rows) + step;
    const near = source + rows + (row >= 0 && row < rows ? step : -2 * step);
    const target = random(100) === 0 ? random(count) : Math.min(near, count - 1);
    return { id: `c${i}`, sourceBlockId: blocks[source].id, targetBlockId: blocks[target].id };
  });
  return { blocks, connections };
}
