import type { Rect, Theme } from 'rxgraph';
import type { Runtime } from '../runtime';
import type { Layout } from '../view/layout';

/** What every painting routine draws on, for one frame. The context is scaled to CSS pixels. */
export interface Easel {
  readonly context: CanvasRenderingContext2D;
  readonly ratio: number;
  readonly theme: Theme;
  readonly runtime: Runtime;
  readonly layout: Layout;
  readonly now: number;
}

export function clippedTo({ context }: Easel, { x, y, width, height }: Rect, paint: () => void): void {
  context.save();
  context.beginPath();
  context.rect(x, y, width, height);
  context.clip();
  paint();
  context.restore();
}

/** An upright line on whole pixels, in the context's fill. */
export function upright({ context, ratio }: Easel, x: number, top: number, bottom: number, width = 1): void {
  const pixels = Math.max(Math.round(width * ratio), 1);
  context.fillRect(Math.round(x * ratio - pixels / 2) / ratio, top, pixels / ratio, bottom - top);
}

/** Runs one of the app's painters at `origin` so that it can disturb nothing else, and returns whether it got through. */
export function tryPainter(
  { context, runtime }: Easel,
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
