import { clamp, type NewContext } from 'rxgraph/toolkit';
import type { Surface } from './surface';

/** The spacing is doubled until dots are at least this many CSS pixels apart. */
const MIN_SPACING = 14;

/** The dots behind the graph. One row is painted and then stamped, since a pattern cannot repeat by a fraction. */
export class DotGrid {
  private readonly row: CanvasRenderingContext2D;

  constructor(newContext: NewContext) {
    this.row = newContext(1);
  }

  paint(
    { context, clip, zoom, ratio, originX, originY, level }: Surface,
    gridSize: number,
    colour: string,
  ): void {
    // From afar, the dots could be taken for blocks.
    if (level === 'minimalistic') return;
    const { row } = this;
    const finest = gridSize * zoom;
    const spacing = finest * 2 ** Math.max(Math.ceil(Math.log2((MIN_SPACING * ratio) / finest)), 0);
    const dot = Math.round(clamp(1.6 * zoom, ratio, 2 * ratio));
    const start = (origin: number) => (((origin % spacing) + spacing) % spacing) - spacing - dot / 2;

    if (row.canvas.width !== clip.width || row.canvas.height !== dot)
      Object.assign(row.canvas, { width: clip.width, height: dot });
    row.clearRect(0, 0, clip.width, dot);
    row.fillStyle = colour;
    for (let x = start(originX); x < clip.width; x += spacing) row.fillRect(Math.round(x), 0, dot, dot);
    for (let y = start(originY); y < clip.height; y += spacing)
      context.drawImage(row.canvas, 0, Math.round(y));
  }
}
