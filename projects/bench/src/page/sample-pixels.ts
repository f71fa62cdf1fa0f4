import { type PackedGraph, seeded, VIEWPORT } from './scene';
import type { View } from './library-adapter';

export type Pixel = readonly [x: number, y: number];

const MAX_SAMPLES = 2000;

/** Pixels of the screen that should be inside blocks, and others that should be clear of all. */
export function samplePixelsOf(
  { rects }: PackedGraph,
  { x, y, scale }: View,
): { inside: Pixel[]; clear: Pixel[] } {
  const { width, height } = VIEWPORT;
  const taken = new Uint8Array(width * height);
  const inside: Pixel[] = [];
  for (let at = 0; at < rects.length; at += 4) {
    const [left, top] = [rects[at] * scale + x, rects[at + 1] * scale + y];
    const [right, bottom] = [left + rects[at + 2] * scale, top + rects[at + 3] * scale];
    if (right < 0 || bottom < 0 || left >= width || top >= height) continue;
    const [from, to] = [Math.max(Math.floor(left - 1), 0), Math.min(Math.ceil(right + 1), width)];
    for (let row = Math.max(Math.floor(top - 1), 0); row < Math.min(bottom + 1, height); row++)
      taken.fill(1, row * width + from, row * width + to);
    // Above the name, where there is room for one.
    const pixel = [(left + right) / 2, top + (bottom - top) / (scale < 0.1 ? 2 : 7)].map(Math.floor);
    if (pixel[0] >= 0 && pixel[0] < width && pixel[1] >= 0 && pixel[1] < height)
      inside.push([pixel[0], pixel[1]]);
  }
  const random = seeded();
  const anywhere = Array.from({ length: MAX_SAMPLES }, (): Pixel => [random(width), random(height)]);
  return {
    inside: inside.filter((_, i) => i % Math.ceil(inside.length / MAX_SAMPLES) === 0),
    clear: anywhere.filter(([column, row]) => !taken[row * width + column]),
  };
}
