import {
  centerOf,
  clipText,
  colourOr,
  contrastingTextColour,
  DIMMED,
  directionOf,
  distance,
  type Point,
  type Rect,
  rgbaOf,
} from 'rxgraph/toolkit';
import { ANCHOR_RADIUS } from '../geometry/anchors';
import type { StoredConnection } from '../model/entities';
import { SHOWN_AS_HTML } from '../scene/flags';
import { LABEL_FONT_SIZE, LABEL_LINE_HEIGHT, labelLines } from '../scene/label-bounds';
import { type PaintContext, showsSelected } from './paint-context';
import { fillsBehind } from './paint-groups';
import { enterRect, type Surface } from './surface';
import { projectPath, strokePath } from './trace-path';

/** In world units. */
export const LINE_WIDTH = 1.5;
/** Below this many pixels, a label would be a smudge. */
const MIN_LABEL_SIZE = 4.5;

/** Paints connections one by one in the document's order, the selected last. `hovered` paints them thicker. */
export function paintConnections(
  surface: Surface,
  slots: number[],
  paintContext: PaintContext,
  hovered = false,
): void {
  const { context, zoom, ratio, level } = surface;
  const { store } = paintContext.scene;
  const theme = paintContext.theme();
  const isSelected = (slot: number) => showsSelected(paintContext, 'connections', slot);
  const { order } = store.connections;
  context.resetTransform();

  for (const slot of slots.sort((a, b) => +isSelected(a) - +isSelected(b) || order[a] - order[b])) {
    const path = paintContext.scene.shownPathOf(slot);
    if (!path) continue;
    const connection = store.connections.at(slot);
    const { style } = connection;
    const isEmphasised = hovered || isSelected(slot);
    const width = (style?.width ?? LINE_WIDTH) * zoom;
    // Up to a pixel, a stroke takes the rasteriser's much quicker hairline path.
    const lineWidth = Math.max(width, ratio * 0.999) + (isEmphasised ? ratio : 0);
    const projected = projectPath(path, surface);
    context.globalAlpha = paintContext.scene.view.isDimmed('connections', slot) ? DIMMED : 1;
    context.lineWidth = lineWidth;
    context.strokeStyle = isEmphasised ? theme.accent : colourOr(style?.stroke, theme.connection);
    const dash = Math.max(width * 4, 3 * ratio);
    if (connection.dashed) context.setLineDash([dash, dash * 0.75]);
    strokePath(surface, projected);
    if (connection.dashed) context.setLineDash([]);
    if (level !== 'minimalistic')
      paintArrows(surface, connection, projected.points, Math.max(6 * zoom + 2 * width, 4.5 * ratio));
  }
  context.globalAlpha = 1;
}

function paintArrows(
  { context, zoom }: Surface,
  connection: StoredConnection,
  points: readonly Point[],
  size: number,
): void {
  const paint = (from: readonly Point[], onAnchor: boolean) => {
    const [end] = from;
    const behind = from.find((point) => distance(point, end) > 0.01);
    if (!behind) return;
    const length = distance(behind, end);
    const [dx, dy] = [(behind.x - end.x) / length, (behind.y - end.y) / length];
    // The anchor's dot would hide the tip.
    const gap = onAnchor ? ANCHOR_RADIUS * zoom - 1 : -1;
    const [x, y] = [end.x + dx * gap, end.y + dy * gap];
    context.beginPath();
    context.moveTo(x, y);
    context.lineTo(x + (dx - dy * 0.45) * size, y + (dy + dx * 0.45) * size);
    context.lineTo(x + (dx + dy * 0.45) * size, y + (dy - dx * 0.45) * size);
    context.fill();
  };
  const arrow = connection.style?.arrow ?? 'target';
  context.fillStyle = context.strokeStyle;
  if (arrow === 'target' || arrow === 'both')
    paint(points.toReversed(), connection.targetAnchorId !== undefined);
  if (arrow === 'source' || arrow === 'both') paint(points, connection.sourceAnchorId !== undefined);
}

/** Paints the labels of connections. They come after all the lines, so that none is struck through. */
export function paintLabels(surface: Surface, slots: number[], paintContext: PaintContext): void {
  const { context, zoom, ratio } = surface;
  if (!slots.length || surface.level === 'minimalistic' || (LABEL_FONT_SIZE * zoom) / ratio < MIN_LABEL_SIZE)
    return;
  const { store } = paintContext.scene;
  const { flags } = paintContext.scene.view;
  const { labels } = paintContext.scene.indexes();
  const theme = paintContext.theme();
  context.font = `${LABEL_FONT_SIZE}px ${theme.fontFamily}`;
  context.textAlign = 'center';
  context.textBaseline = 'middle';

  for (const slot of slots.sort((a, b) => store.connections.order[a] - store.connections.order[b])) {
    if (surface.level === 'detailed' && flags.connections.has(slot, SHOWN_AS_HTML)) continue;
    context.globalAlpha = paintContext.scene.view.isDimmed('connections', slot) ? DIMMED : 1;
    const bounds = labels.get(slot) as Rect;
    const { label = '' } = store.connections.at(slot);
    context.direction = directionOf(label, theme.direction);
    paintContext.noteFont(context.font, label);
    const lines = labelLines(label).map((line) => clipText(context, line, bounds.width - 10));
    const width = Math.max(...lines.map((line) => context.measureText(line).width)) + 10;
    enterRect(surface, { ...bounds, ...centerOf(bounds) });
    context.beginPath();
    context.roundRect(-width / 2, -bounds.height / 2 + 1, width, bounds.height - 2, 5);
    const selected = showsSelected(paintContext, 'connections', slot);
    const fills = selected ? [] : fillsBehind(bounds, paintContext);
    const textColour = contrastingTextColour(rgbaOf(theme.connectionText), fills.map(rgbaOf));
    // On a fill unlike the theme's background, the box takes that fill, or it would stand out more than the blocks.
    for (const fill of [theme.background, ...(textColour ? fills : [])]) {
      context.fillStyle = fill;
      context.fill();
    }
    context.fillStyle = selected ? theme.accent : (textColour ?? theme.connectionText);
    lines.forEach((line, i) => context.fillText(line, 0, (i - (lines.length - 1) / 2) * LABEL_LINE_HEIGHT));
  }
  context.globalAlpha = 1;
}
