import type { Rect, Theme } from 'rxgraph';
import { clipText, directionOf } from 'rxgraph/toolkit';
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
  /** Registers a font in use, so that the timeline repaints when that font is added to the page. */
  readonly noteFont: (font: string, text?: string) => void;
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

/** Draws text in its own direction with its left edge at `x`, truncated to `maxWidth` if that is given. */
export function fillLabel(
  { context, theme, noteFont }: PaintContext,
  text: string,
  x: number,
  y: number,
  maxWidth?: number,
): void {
  noteFont(context.font, text);
  context.direction = directionOf(text, theme.direction);
  context.fillText(maxWidth === undefined ? text : clipText(context, text, maxWidth), x, y);
}

/** Runs an app's painter with the origin at `x`, `y`, and restores the context. Returns `false` if it failed. */
export function tryPainter(
  { context, theme, runtime, noteFont }: PaintContext,
  painter: object,
  name: string,
  x: number,
  y: number,
  paint: () => void,
): boolean {
  context.save();
  context.translate(x, y);
  context.direction = theme.direction ?? 'ltr';
  const painted = runtime.errors.attempt(painter, name, () => (paint(), true));
  noteFont(context.font);
  context.restore();
  return !!painted;
}
