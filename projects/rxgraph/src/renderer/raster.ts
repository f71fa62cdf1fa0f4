import type { NewContext, Rgba } from 'rxgraph/toolkit';
import type { Surface } from './surface';

export const RASTER_SIZE = 256;
/** The coverage of a pixel that is covered once, fully. Whole numbers add up the same in any order. */
const FULL = 256;

/** Turns summed coverage into opacity: a table of 0 to 255, whose last entry serves for any more. */
export type OpacityTable = Uint8Array;

export function opacityTable(opacity: (coverage: number) => number, maxCoverage: number): OpacityTable {
  return Uint8Array.from({ length: maxCoverage * FULL + 1 }, (_, i) => Math.round(255 * opacity(i / FULL)));
}

/**
 * Draws shapes of a few pixels by adding up how much of each pixel they cover. That is many times faster
 * than a canvas call each, and it shows density, where opaque dots would merge into noise.
 */
export class Raster {
  private readonly coverage = new Int32Array(RASTER_SIZE ** 2);
  /** Per pixel, for shapes with a colour of their own: their coverage, then red, green and blue times it. */
  private readonly colourSums = new Float32Array(4 * RASTER_SIZE ** 2);
  private readonly scratch: CanvasRenderingContext2D;
  private readonly image = new ImageData(RASTER_SIZE, RASTER_SIZE);
  private readonly pixels = new Int32Array(this.image.data.buffer);
  private width = 0;
  private height = 0;
  private used = false;
  private hasColours = false;

  /** The colour of the shapes that follow; 0 for the one given to `finish`. */
  colour: Rgba = 0;

  constructor(newContext: NewContext) {
    this.scratch = newContext(RASTER_SIZE);
  }

  /** Positions are then in pixels from the corner of the clip, which may be at most `RASTER_SIZE` square. */
  begin({ clip }: Surface): void {
    this.width = clip.width;
    this.height = clip.height;
  }

  box(left: number, top: number, right: number, bottom: number, weight: number): void {
    const x1 = Math.min(right, this.width);
    const y1 = Math.min(bottom, this.height);
    const x0 = Math.max(left, 0);
    const y0 = Math.max(top, 0);
    const { coverage, colourSums, colour } = this;
    const red = colour & 0xff;
    const green = (colour >> 8) & 0xff;
    const blue = (colour >> 16) & 0xff;
    const first = x0 | 0;
    const last = Math.ceil(x1) - 1;
    const firstShare = Math.min(first + 1, x1) - x0;
    const lastShare = x1 - last;
    if (x0 >= x1) return;
    this.used = true;
    this.hasColours ||= colour !== 0;
    // This is `add`, unrolled: it runs for every pixel of every block.
    for (let y = y0 | 0; y < y1; y++) {
      const rowWeight = ((y + 1 < y1 ? y + 1 : y1) - (y > y0 ? y : y0)) * weight * FULL;
      for (let x = first, pixel = y * RASTER_SIZE + x; x <= last; x++, pixel++) {
        const whole = ((x === first ? firstShare : x === last ? lastShare : 1) * rowWeight + 0.5) | 0;
        coverage[pixel] += whole;
        if (colour === 0) continue;
        colourSums[pixel * 4] += whole;
        colourSums[pixel * 4 + 1] += whole * red;
        colourSums[pixel * 4 + 2] += whole * green;
        colourSums[pixel * 4 + 3] += whole * blue;
      }
    }
  }

  /** A line a pixel wide, shared between the two nearest pixels at each step along it. */
  line(x0: number, y0: number, x1: number, y1: number, weight: number): void {
    if (Math.abs(x1 - x0) >= Math.abs(y1 - y0)) this.run(x0, y0, x1, y1, weight, false);
    else this.run(y0, x0, y1, x1, weight, true);
  }

  /** Composites what was drawn onto the surface. */
  finish({ context, clip }: Surface, colour: Rgba, opacities: OpacityTable): void {
    if (!this.used) return;
    const { coverage, colourSums, pixels, width, height, hasColours } = this;
    const [rgb, maxCoverage] = [colour & 0xffffff, opacities.length - 1];
    for (let y = 0; y < height; y++) {
      for (let i = y * RASTER_SIZE, end = i + width; i < end; i++) {
        const covered = coverage[i];
        pixels[i] =
          covered &&
          (opacities[covered < maxCoverage ? covered : maxCoverage] << 24) |
            (hasColours && colourSums[i * 4] ? this.blend(i, rgb) : rgb);
        coverage[i] = 0;
      }
    }
    this.used = this.hasColours = false;
    this.scratch.putImageData(this.image, 0, 0, 0, 0, width, height);
    context.resetTransform();
    context.drawImage(this.scratch.canvas, 0, 0, width, height, clip.x, clip.y, width, height);
  }

  /** `a` is the axis along which the line is longer, `b` the other. */
  private run(a0: number, b0: number, a1: number, b1: number, weight: number, steep: boolean): void {
    const aSize = steep ? this.height : this.width;
    const bSize = steep ? this.width : this.height;
    const from = Math.max(Math.min(a0, a1), 0);
    const to = Math.min(Math.max(a0, a1), aSize);
    if (from >= to || Math.max(b0, b1) < -1 || Math.min(b0, b1) > bSize + 1) return;
    const aStep = steep ? RASTER_SIZE : 1;
    const bStep = steep ? 1 : RASTER_SIZE;
    const slope = (b1 - b0) / (a1 - a0);
    const coveragePerStep = weight * FULL * Math.sqrt(1 + slope * slope);
    for (let a = from | 0; a < to; a++) {
      const start = a > from ? a : from;
      const end = a + 1 < to ? a + 1 : to;
      const b = b0 + ((start + end) / 2 - a0) * slope - 0.5;
      const row = Math.floor(b);
      const amount = (end - start) * coveragePerStep;
      const share = (b - row) * amount;
      if (row >= 0 && row < bSize) this.add(a * aStep + row * bStep, amount - share);
      if (row >= -1 && row + 1 < bSize) this.add(a * aStep + (row + 1) * bStep, share);
    }
  }

  private add(pixel: number, amount: number): void {
    const whole = (amount + 0.5) | 0;
    const { colour, colourSums } = this;
    this.coverage[pixel] += whole;
    this.used = true;
    if (!colour) return;
    this.hasColours = true;
    colourSums[pixel * 4] += whole;
    colourSums[pixel * 4 + 1] += whole * (colour & 0xff);
    colourSums[pixel * 4 + 2] += whole * ((colour >> 8) & 0xff);
    colourSums[pixel * 4 + 3] += whole * ((colour >> 16) & 0xff);
  }

  /** The mean colour of a pixel, by coverage. It also clears the pixel's colour sums. */
  private blend(pixel: number, rgb: number): number {
    const { colourSums } = this;
    const at = pixel * 4;
    const share = 1 / this.coverage[pixel];
    const plain = this.coverage[pixel] - colourSums[at];
    const red = (colourSums[at + 1] + plain * (rgb & 0xff)) * share + 0.5;
    const green = (colourSums[at + 2] + plain * ((rgb >> 8) & 0xff)) * share + 0.5;
    const blue = (colourSums[at + 3] + plain * (rgb >> 16)) * share + 0.5;
    colourSums[at] = colourSums[at + 1] = colourSums[at + 2] = colourSums[at + 3] = 0;
    return Math.min(red, 255) | (Math.min(green, 255) << 8) | (Math.min(blue, 255) << 16);
  }
}
