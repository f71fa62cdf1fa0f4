import { DIMMED } from 'rxgraph/toolkit';
import type { ConnectionDrawing } from '../drawing/connection-drawing';
import { LABEL_FONT_SIZE } from '../drawing/label-drawing';
import { SHOWN_AS_HTML } from '../scene/flags';
import { describeConnection, describeLabels } from './describe-entities';
import { paintStateOf } from './paint-blocks';
import { type PaintContext, showsSelected } from './paint-context';
import { paintItems } from './paint-items';
import { enterRect, type Surface } from './surface';
import { projectPath, strokePath } from './trace-path';

/** Below this many pixels, a label would be a smudge. */
const MIN_LABEL_SIZE = 4.5;

/** Paints connections one by one in the document's order, the selected last. `emphasis` paints them as selected, or as hairlines of that colour. */
export function paintConnections(
  surface: Surface,
  slots: number[],
  paintContext: PaintContext,
  emphasis?: 'full' | 'hairline',
): void {
  const { context, zoom, originX, originY, level } = surface;
  const { store, view } = paintContext.scene;
  const isSelected = (slot: number) => showsSelected(paintContext, 'connections', slot);
  const { order } = store.connections;
  const tone = paintContext.isExport ? undefined : view.tone;
  const states = [paintStateOf(surface, paintContext, false), paintStateOf(surface, paintContext, true)];

  for (const slot of slots.sort((a, b) => +isSelected(a) - +isSelected(b) || order[a] - order[b])) {
    const state = states[emphasis || isSelected(slot) ? 1 : 0];
    const drawing = describeConnection(paintContext, slot, state, level === 'minimalistic');
    if (!drawing?.opacity) continue;
    const isDimmed = view.isDimmed('connections', slot);
    let alpha = drawing.opacity * (isDimmed ? DIMMED : 1);
    if (tone && !state.selected && (isDimmed || !view.hasHighlight)) {
      const { points } = drawing.path;
      const last = points[points.length - 1];
      alpha *= tone(points[0].x, points[0].y, last.x, last.y, state.scale);
    }
    const line = emphasis === 'hairline' ? { ...drawing, strokeWidth: surface.ratio / zoom } : drawing;
    strokeLine(surface, line, alpha * drawing.line.opacity, drawing.line.dash);
    if (drawing.movingDash && paintContext.isExport) strokeLine(surface, drawing, alpha, drawing.movingDash);
    context.globalAlpha = alpha;
    for (const {
      transform: [a, b, c, d, x, y],
      item,
    } of drawing.markers) {
      context.setTransform(a * zoom, b * zoom, c * zoom, d * zoom, x * zoom + originX, y * zoom + originY);
      paintItems(context, [item], state);
    }
  }
  context.globalAlpha = 1;
}

/** Paints the dashes of animated connections, which have come `travelled` world units from their sources. */
export function paintMovingDashes(
  surface: Surface,
  slots: readonly number[],
  paintContext: PaintContext,
  travelled: number,
): void {
  for (const slot of slots) {
    const drawing = describeConnection(
      paintContext,
      slot,
      paintStateOf(surface, paintContext, showsSelected(paintContext, 'connections', slot)),
    );
    const dimming = paintContext.scene.view.isDimmed('connections', slot) ? DIMMED : 1;
    if (drawing?.movingDash)
      strokeLine(surface, drawing, drawing.opacity * dimming, drawing.movingDash, travelled);
  }
  surface.context.globalAlpha = 1;
}

/** In device pixels, since a canvas holds single-precision numbers and a line may be far from the world's origin. */
function strokeLine(
  surface: Surface,
  { path, stroke, strokeWidth }: ConnectionDrawing,
  alpha: number,
  dash: readonly number[] | undefined,
  travelled = 0,
): void {
  const { context, zoom } = surface;
  context.resetTransform();
  context.globalAlpha = alpha;
  // Up to a pixel, a stroke takes the rasteriser's much quicker hairline path.
  context.lineWidth = strokeWidth * zoom * 0.999;
  context.strokeStyle = stroke;
  if (dash) context.setLineDash(dash.map((length) => length * zoom));
  strokePath(surface, projectPath(path, surface), -travelled * zoom);
  if (dash) context.setLineDash([]);
}

/**
 * Paints the labels of connections. They come after all the lines, so that none is struck through. Those at
 * the ends have no box, so painting them again would make them bolder, which `withEnds` can avoid.
 */
export function paintLabels(
  surface: Surface,
  slots: number[],
  paintContext: PaintContext,
  withEnds = true,
): void {
  const { context, zoom, ratio, level } = surface;
  if (!slots.length || level === 'minimalistic' || (LABEL_FONT_SIZE * zoom) / ratio < MIN_LABEL_SIZE) return;
  const { store, view } = paintContext.scene;
  for (const slot of slots.sort((a, b) => store.connections.order[a] - store.connections.order[b])) {
    const state = paintStateOf(surface, paintContext, showsSelected(paintContext, 'connections', slot));
    const isHtml = level === 'detailed' && view.flags.connections.has(slot, SHOWN_AS_HTML);
    context.globalAlpha = view.isDimmed('connections', slot) ? DIMMED : 1;
    for (const label of describeLabels(paintContext, slot, state, { middle: !isHtml, ends: withEnds })) {
      enterRect(surface, label);
      paintItems(context, label.items, state);
    }
  }
  context.globalAlpha = 1;
}
