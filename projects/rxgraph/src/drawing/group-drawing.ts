import { clamp, colourOr, contrastingTextColour, type Rect, rgbaOf, type Size } from 'rxgraph/toolkit';
import type { DrawingItem } from '../model/drawing';
import type { Group } from '../model/entities';
import type { DrawState } from './draw-state';

const RADIUS = 12;

/**
 * A rounded frame, from its top left corner.
 *
 * @param nameArea Where its name goes; with `undefined` it is left out.
 */
export function groupItems(
  { name, style, collapsed }: Group,
  { width, height }: Size,
  nameArea: Rect | undefined,
  { theme, scale, selected }: DrawState,
): DrawingItem[] {
  const background = colourOr(style?.background, theme.groupFill);
  const fill = selected ? colourOr(style?.selectedBackground, background) : background;
  const border = selected
    ? colourOr(style?.selectedBorder, theme.accent)
    : colourOr(style?.border, theme.groupStroke);
  const frame = { type: 'rect', x: 0, y: 0, width, height, radius: RADIUS } as const;
  const items: DrawingItem[] = collapsed ? [{ ...frame, fill: theme.blockFill }] : [];
  items.push({
    ...frame,
    fill,
    stroke: selected || style?.borderWidth !== 0 ? border : undefined,
    strokeWidth: Math.max(style?.borderWidth ?? 1, (selected ? 2 : 1) / scale),
  });
  if (!name || !nameArea) return items;

  const contrasting =
    collapsed && fill !== theme.groupFill
      ? contrastingTextColour(rgbaOf(theme.groupText), [rgbaOf(fill)])
      : undefined;
  items.push({
    type: 'text',
    text: name,
    ...nameArea,
    x: nameArea.x + 4,
    width: nameArea.width - 4,
    maxLines: 1,
    fontSize: Math.round(clamp(10 / scale, 14, 22)),
    fontWeight: 600,
    fill: colourOr(style?.text, contrasting ?? theme.groupText),
  });
  return items;
}
