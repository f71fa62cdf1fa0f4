import type { Point, Size } from 'rxgraph';

/** The shape that the whole aims for: that of a screen. */
const ASPECT = 1.6;

/** Corners for boxes packed with `gap` between them. Each goes as high up as it can, the tallest first. */
export function pack(sizes: readonly Size[], gap: number): { corners: Point[]; size: Size } {
  const area = sizes.reduce((sum, { width, height }) => sum + (width + gap) * (height + gap), 0);
  const limit = sizes.reduce((most, { width }) => Math.max(most, width + gap), Math.sqrt(area * ASPECT));
  /** The lower outline of what has been placed, as steps from left to right. */
  let skyline: Point[] = [{ x: 0, y: 0 }];
  const corners: Point[] = [];
  const size = { width: 0, height: 0 };

  for (const index of [...sizes.keys()].sort((a, b) => sizes[b].height - sizes[a].height)) {
    const { width, height } = sizes[index];
    let best = { x: 0, y: Infinity };
    for (let step = 0; step < skyline.length && skyline[step].x + width + gap <= limit; step++) {
      const { x } = skyline[step];
      let y = 0;
      for (
        let under = step;
        under < skyline.length && skyline[under].x < x + width + gap && y < best.y;
        under++
      )
        y = Math.max(y, skyline[under].y);
      if (y < best.y) best = { x, y };
    }
    const right = best.x + width + gap;
    const after = skyline.findLast(({ x }) => x <= right) as Point;
    skyline = [
      ...skyline.filter(({ x }) => x < best.x),
      { x: best.x, y: best.y + height + gap },
      { x: right, y: after.y },
      ...skyline.filter(({ x }) => x > right),
    ].filter((step, i, all) => step.y !== all[i - 1]?.y);
    corners[index] = best;
    size.width = Math.max(size.width, best.x + width);
    size.height = Math.max(size.height, best.y + height);
  }
  return { corners, size };
}
