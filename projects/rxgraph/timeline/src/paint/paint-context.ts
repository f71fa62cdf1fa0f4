import type { Rect, Theme } from 'rxgraph';
import type { Runtime } from '../runtime';
import type { Layout } from '../view/layout';

/** What the paint functions need for one frame. The context is scaled to CSS pixels. */
export interface PaintContext {
  readonly context: CanvasRenderingContext2D;
  readonly ratio: number;
  readonly theme: Theme;
  readonly runtime: Runtime;
  readonly layout: Layout;
  readonly now: number;
}

export function withClip({ context }: PaintContext, { x, y, width, height }: Rect, paint: () => void): void {
  context.save();
  context.beginPath();
  context.rect(x, y, width, height);
  context.clip();
  paint();
  context.restore();
}

/** Draws a vertical line, snapped to device pixels, in the context's `fillStyle`. */
export function fillVerticalLine(
  { context, ratio }: PaintContext,
  x: number,
  top: number,
  bottom: number,
  width = 1,
): void {
  const pixels = Math.max(Math.round(width * ratio), 1);
  context.fillRect(Math.round(x * ratio - pixels / 2) / ratio, top, pixels / ratio, bottom - top);
}

/** Runs an app's painter with the origin at `x`, `y`, and restores the context. Returns `false` if it failed. */
export function tryPainter(
  { context, runtime }: PaintContext,
  painter: object,
  name: string,
  x: number,
  y: number,
  paint: () => void,
): boolean {
  context.save();
  context.translate(x, y);
  const painted = runtime.errors.attempt(painter, name, () => (paint(), true));
  context.restore();
  return !!painted;
}
