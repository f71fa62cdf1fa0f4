import type { Point, Size } from 'rxgraph';
import { estimateTextWidth } from 'rxgraph/toolkit';

const [FONT_SIZE, LINE_HEIGHT, PADDING] = [14, 18, 28];
const [MIN_WIDTH, MAX_WIDTH, MAX_LINES] = [48, 340, 12];
const GAP = 16;

/** A size that shows all of a name, within reason. */
export function sizeToFit(name: string): Size {
  const widths = name
    .slice(0, 1000)
    .split('\n')
    .map((line) => estimateTextWidth(line, FONT_SIZE));
  const room = MAX_WIDTH - PADDING;
  const lines = widths.reduce((sum, width) => sum + (width > room ? Math.ceil(width / (room * 0.85)) : 1), 0);
  const width = Math.min(Math.max(Math.max(...widths) + PADDING, MIN_WIDTH), MAX_WIDTH);
  return { width: Math.ceil(width / 4) * 4, height: 22 + Math.min(lines, MAX_LINES) * LINE_HEIGHT };
}

/**
 * The factor by which to scale points, such as degrees of longitude, so that most blocks on them do not overlap; 1
 * if they already do not. Separating all would let one close pair scatter the rest.
 */
export function scaleToSeparate(boxes: readonly (Point & Size)[]): number {
  const stride = Math.ceil(boxes.length / Math.max(Math.min(400, 4e6 / boxes.length), 20));
  const factors: number[] = [];
  for (let i = 0; i < boxes.length; i += stride) {
    const a = boxes[i];
    let factor = 0;
    for (const b of boxes) {
      const separatingFactor = Math.min(
        (a.width + b.width) / 2 / Math.abs(a.x - b.x),
        (a.height + b.height) / 2 / Math.abs(a.y - b.y),
      );
      if (separatingFactor > factor && separatingFactor < Infinity) factor = separatingFactor;
    }
    factors.push(factor);
  }
  // A small graph is seen whole, so there every block must be separated.
  const factor =
    factors.sort((a, b) => a - b)[Math.floor((factors.length - 1) * (boxes.length <= 50 ? 1 : 0.8))] ?? 0;
  return factor <= 1 ? 1 : Number((factor * 1.25).toPrecision(2));
}

/** Corners for these sizes in rows, starting at `origin`. */
export function gridPositions(sizes: readonly Size[], origin: Point): Point[] {
  const cell = (side: keyof Size) => sizes.reduce((most, size) => Math.max(most, size[side]), 0) + 3 * GAP;
  const [width, height] = [cell('width'), cell('height')];
  const columns = Math.ceil(Math.sqrt((sizes.length * height * 1.6) / width));
  return sizes.map((_, i) => ({
    x: origin.x + (i % columns) * width,
    y: origin.y + Math.floor(i / columns) * height,
  }));
}
