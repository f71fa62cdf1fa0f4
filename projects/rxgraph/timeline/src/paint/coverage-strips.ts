import type { NewContext } from 'rxgraph/toolkit';

/** The least fraction of a pixel that an event covers, so that very short ones stay visible. */
const MIN_COVERAGE = 0.45;

/**
 * Draws events of a few pixels by adding up how much of each pixel they cover, in a strip one pixel high for each
 * track. That is far quicker than a canvas call each, and shows density and the mix of colours.
 */
export class CoverageStrips {
  private readonly context: CanvasRenderingContext2D;
  private image = new ImageData(1, 1);
  /** For each pixel of the current strip: its coverage, then red, green and blue weighted by coverage. */
  private sums = new Float32Array(0);
  private used = false;

  constructor(newContext: NewContext) {
    this.context = newContext(1);
  }

  begin(width: number, count: number): void {
    if (width !== this.image.width || count > this.image.height) {
      this.image = new ImageData(width, count + 8);
      this.sums = new Float32Array(width * 4);
      Object.assign(this.context.canvas, { width, height: this.image.height });
    }
  }

  /** In device pixels. `rgba` is as `ImageData` holds it. */
  add(left: number, right: number, rgba: number, weight: number): void {
    const { sums } = this;
    const from = left > 0 ? left : 0;
    const to = Math.min(Math.max(right, left + MIN_COVERAGE), sums.length / 4);
    const opacity = ((rgba >>> 24) / 255) * weight;
    for (let x = from | 0; x < to; x++) {
      const coverage = ((x + 1 < to ? x + 1 : to) - (x > from ? x : from)) * opacity;
      sums[x * 4] += coverage;
      sums[x * 4 + 1] += coverage * (rgba & 0xff);
      sums[x * 4 + 2] += coverage * ((rgba >> 8) & 0xff);
      sums[x * 4 + 3] += coverage * ((rgba >> 16) & 0xff);
    }
    this.used = true;
  }

  /** Writes the current strip to row `index` of the image. Returns `false` if it was empty. */
  finish(index: number): boolean {
    const { sums, used } = this;
    if (!used) return false;
    const { data } = this.image;
    for (let i = 0, at = index * sums.length; i < sums.length; i += 4, at += 4) {
      const coverage = sums[i];
      data[at] = sums[i + 1] / coverage;
      data[at + 1] = sums[i + 2] / coverage;
      data[at + 2] = sums[i + 3] / coverage;
      data[at + 3] = 255 * coverage;
    }
    sums.fill(0);
    this.used = false;
    return true;
  }

  /** Stretches each finished strip over its track. */
  draw(
    target: CanvasRenderingContext2D,
    rows: readonly { index: number; y: number }[],
    x: number,
    width: number,
    height: number,
  ): void {
    if (!rows.length) return;
    this.context.putImageData(this.image, 0, 0);
    target.imageSmoothingEnabled = false;
    for (const { index, y } of rows)
      target.drawImage(this.context.canvas, 0, index, this.image.width, 1, x, y, width, height);
  }
}
