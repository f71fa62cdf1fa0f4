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
  /** The shape being drawn. Fractions that are passed to a long function are each allocated; these are not. */
  private readonly shape = new Float64Array(5);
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
    this.setShape(left, top, right, bottom, weight);
    this.fillBox();
  }

  /** A line a pixel wide, shared between the two nearest pixels at each step along it. */
  line(x0: number, y0: number, x1: number, y1: number, weight: number): void {
    this.setShape(x0, y0, x1, y1, weight);
    this.strokeLine();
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

  private setShape(x0: number, y0: number, x1: number, y1: number, weight: number): void {
    const { shape } = this;
    shape[0] = x0;
    shape[1] = y0;
    shape[2] = x1;
    shape[3] = y1;
    shape[4] = weight * FULL;
  }

  private fillBox(): void {
    const { shape } = this;
    const x0 = Math.max(shape[0], 0);
    const y0 = Math.max(shape[1], 0);
    const x1 = Math.min(shape[2], this.width);
    const y1 = Math.min(shape[3], this.height);
    const { coverage, colour } = this;
    const first = x0 | 0;
    const last = Math.ceil(x1) - 1;
    const firstShare = Math.min(first + 1, x1) - x0;
    const lastShare = x1 - last;
    if (x0 >= x1) return;
    this.used = true;
    this.hasColours ||= colour !== 0;
    for (let y = y0 | 0; y < y1; y++) {
      const rowWeight = ((y + 1 < y1 ? y + 1 : y1) - (y > y0 ? y : y0)) * shape[4];
      for (let x = first, pixel = y * RASTER_SIZE + x; x <= last; x++, pixel++) {
        const whole = ((x === first ? firstShare : x === last ? lastShare : 1) * rowWeight + 0.5) | 0;
        coverage[pixel] += whole;
        if (colour) this.addColour(pixel, whole);
      }
    }
  }

  /** `a` is the axis along which the line is longer, `b` the other. */
  private strokeLine(): void {
    const { shape, coverage, colour } = this;
    const steep = Math.abs(shape[2] - shape[0]) < Math.abs(shape[3] - shape[1]) ? 1 : 0;
    const a0 = shape[steep];
    const b0 = shape[1 - steep];
    const a1 = shape[2 + steep];
    const b1 = shape[3 - steep];
    const bSize = steep ? this.width : this.height;
    const from = Math.max(Math.min(a0, a1), 0);
    const to = Math.min(Math.max(a0, a1), steep ? this.height : this.width);
    if (from >= to || Math.max(b0, b1) < -1 || Math.min(b0, b1) > bSize + 1) return;
    const aStep = steep ? RASTER_SIZE : 1;
    const bStep = steep ? 1 : RASTER_SIZE;
    const slope = (b1 - b0) / (a1 - a0);
    const coveragePerStep = shape[4] * Math.sqrt(1 + slope * slope);
    this.used = true;
    this.hasColours ||= colour !== 0;
    for (let a = from | 0; a < to; a++) {
      const start = a > from ? a : from;
      const end = a + 1 < to ? a + 1 : to;
      const b = b0 + ((start + end) / 2 - a0) * slope - 0.5;
      const row = Math.floor(b) | 0;
      const amount = (end - start) * coveragePerStep;
      const share = (b - row) * amount;
      const pixel = a * aStep + row * bStep;
      if (row >= 0 && row < bSize) {
        const whole = (amount - share + 0.5) | 0;
        coverage[pixel] += whole;
        if (colour) this.addColour(pixel, whole);
      }
      if (row >= -1 && row + 1 < bSize) {
        const whole = (share + 0.5) | 0;
        coverage[pixel + bStep] += whole;
        if (colour) this.addColour(pixel + bStep, whole);
      }
    }
  }

  private addColour(pixel: number, whole: number): void {
    const { colour, colourSums } = this;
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
