import type { Point, Size } from 'rxgraph';
import { textWidth } from '../text/text-width';

const [FONT_SIZE, LINE_HEIGHT, PADDING] = [14, 18, 28];
const [MIN_WIDTH, MAX_WIDTH, MAX_LINES] = [48, 340, 12];
const GAP = 16;

/** A size that shows all of a name, within reason. */
export function sizeToFit(name: string): Size {
  const widths = name
    .slice(0, 1000)
    .split('\n')
    .map((line) => textWidth(line, FONT_SIZE));
  const room = MAX_WIDTH - PADDING;
  const lines = widths.reduce((sum, width) => sum + (width > room ? Math.ceil(width / (room * 0.85)) : 1), 0);
  const width = Math.min(Math.max(Math.max(...widths) + PADDING, MIN_WIDTH), MAX_WIDTH);
  return { width: Math.ceil(width / 4) * 4, height: 22 + Math.min(lines, MAX_LINES) * LINE_HEIGHT };
}

/**
 * By how much to spread points, such as degrees of longitude, so that most blocks put on them clear their
 * neighbours. It is 1 where they do already. Not all: one close pair would spread the rest out of sight.
 */
export function spreadFor(boxes: readonly (Point & Size)[]): number {
  const stride = Math.ceil(boxes.length / Math.max(Math.min(400, 4e6 / boxes.length), 20));
  const needs: number[] = [];
  for (let i = 0; i < boxes.length; i += stride) {
    const a = boxes[i];
    let need = 0;
    for (const b of boxes) {
      const clears = Math.min(
        (a.width + b.width) / 2 / Math.abs(a.x - b.x),
        (a.height + b.height) / 2 / Math.abs(a.y - b.y),
      );
      if (clears > need && clears < Infinity) need = clears;
    }
    needs.push(need);
  }
  // Of a few blocks every one is seen at once, so there all must clear.
  const need =
    needs.sort((a, b) => a - b)[Math.floor((needs.length - 1) * (boxes.length <= 50 ? 1 : 0.8))] ?? 0;
  return need <= 1 ? 1 : Number((need * 1.25).toPrecision(2));
}

/** Corners for these sizes in rows, starting at `origin`. */
export function gridFor(sizes: readonly Size[], origin: Point): Point[] {
  const cell = (side: keyof Size) => sizes.reduce((most, size) => Math.max(most, size[side]), 0) + 3 * GAP;
  const [width, height] = [cell('width'), cell('height')];
  const columns = Math.ceil(Math.sqrt((sizes.length * height * 1.6) / width));
  return sizes.map((_, i) => ({
    x: origin.x + (i % columns) * width,
    y: origin.y + Math.floor(i / columns) * height,
  }));
}
