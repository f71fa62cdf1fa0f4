import { ON_TILE } from './card';
import { type PackedGraph, seeded, VIEWPORT } from './scene';
import type { View } from './library-adapter';

export type Pixel = readonly [x: number, y: number];

const MAX_SAMPLES = 2000;
/** Below this scale a card's tile is too small to sample, or is left out. */
const MIN_TILE_SCALE = 0.29;

/** Pixels of the screen that should be inside blocks, others that should be clear of all, and where the tiles of cards would be. */
export function samplePixelsOf(
  { rects }: PackedGraph,
  { x, y, scale }: View,
): { inside: Pixel[]; clear: Pixel[]; onTiles: Pixel[] } {
  const { width, height } = VIEWPORT;
  const taken = new Uint8Array(width * height);
  const inside: Pixel[] = [];
  const onTiles: Pixel[] = [];
  const addTo = (pixels: Pixel[], column: number, row: number) => {
    if (column >= 0 && column < width && row >= 0 && row < height)
      pixels.push([Math.floor(column), Math.floor(row)]);
  };
  for (let at = 0; at < rects.length; at += 4) {
    const [left, top] = [rects[at] * scale + x, rects[at + 1] * scale + y];
    const [right, bottom] = [left + rects[at + 2] * scale, top + rects[at + 3] * scale];
    if (right < 0 || bottom < 0 || left >= width || top >= height) continue;
    const [from, to] = [Math.max(Math.floor(left - 1), 0), Math.min(Math.ceil(right + 1), width)];
    for (let row = Math.max(Math.floor(top - 1), 0); row < Math.min(bottom + 1, height); row++)
      taken.fill(1, row * width + from, row * width + to);
    // Above the name, where there is room for one.
    addTo(inside, (left + right) / 2, top + (bottom - top) / (scale < 0.1 ? 2 : 7));
    if (scale >= MIN_TILE_SCALE) addTo(onTiles, left + ON_TILE.x * scale, top + ON_TILE.y * scale);
  }
  const random = seeded();
  const anywhere = Array.from({ length: MAX_SAMPLES }, (): Pixel => [random(width), random(height)]);
  return {
    inside: inside.filter((_, i) => i % Math.ceil(inside.length / MAX_SAMPLES) === 0),
    onTiles,
    clear: anywhere.filter(([column, row]) => !taken[row * width + column]),
  };
}
