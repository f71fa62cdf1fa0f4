import type { Size } from '../geometry/shapes';

/**
 * Gives a canvas one pixel for each of the screen's over `size`. Its CSS size is set with its pixels and
 * never stretches, so while a container is being resized the picture does not smear.
 */
export function fitCanvas(canvas: HTMLCanvasElement, size: Size, ratio: number): void {
  const [width, height] = [Math.ceil(size.width * ratio), Math.ceil(size.height * ratio)];
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  canvas.style.width = `${width / ratio}px`;
  canvas.style.height = `${height / ratio}px`;
}
