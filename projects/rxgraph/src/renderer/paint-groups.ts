import {
  clipText,
  colourOr,
  containsRect,
  contrastingTextColour,
  directionOf,
  inflate,
  type Rect,
  rgbaOf,
  type Size,
} from 'rxgraph/toolkit';
import type { Group } from '../model/entities';
import type { PaintState } from '../model/painting';
import { SHOWN_AS_HTML } from '../scene/flags';
import { groupNameBounds } from '../scene/label-bounds';
import { GROUP_NAME_HEIGHT } from '../scene/nesting';
import { paintStateOf, tryPainter } from './paint-blocks';
import { type PaintContext, showsSelected } from './paint-context';
import { enterRect, type Surface } from './surface';

/** Paints groups, the outer ones first. */
export function paintGroups(surface: Surface, slots: number[], paintContext: PaintContext): void {
  const { store, nesting } = paintContext.scene;
  const { flags } = paintContext.scene.view;
  const { groups, groupNames } = paintContext.scene.indexes();
  const { context } = surface;
  const painter = paintContext.settings().groupPainter;
  for (const slot of nesting.sortGroups(slots)) {
    const rect = groups.get(slot);
    if (!rect || (surface.level === 'detailed' && flags.groups.has(slot, SHOWN_AS_HTML))) continue;
    enterRect(surface, rect);
    const [group, size] = [store.groups.at(slot), { width: rect.width, height: rect.height }];
    let state = paintStateOf(surface, paintContext, showsSelected(paintContext, 'groups', slot));
    const nameBounds = state.level !== 'minimalistic' && groupNames.get(slot);
    const groupText =
      nameBounds &&
      contrastingTextColour(rgbaOf(state.theme.groupText), fillsBehind(nameBounds, paintContext).map(rgbaOf));
    // Through the theme, so that it also reaches a custom painter.
    if (groupText) state = { ...state, theme: { ...state.theme, groupText } };
    const painted =
      painter &&
      tryPainter(surface, paintContext, painter, 'the group painter', () =>
        painter(context, group, size, state),
      );
    if (!painted) paintGroup(context, group, size, state);
    if (state.level !== 'minimalistic') paintContext.noteFont(context.font, group.name);
  }
}

/**
 * The fills of the groups behind the text that has these bounds, bottom first. Only a group that is behind all
 * of the text counts, since a change to it repaints no more than its own frame.
 */
export function fillsBehind(bounds: Rect, paintContext: PaintContext): string[] {
  const { scene } = paintContext;
  const { groups } = scene.indexes();
  const text = inflate(bounds, -Math.min(bounds.width, bounds.height, GROUP_NAME_HEIGHT) / 4);
  const behind = groups.search(text).filter((slot) => containsRect(groups.get(slot) as Rect, text));
  return scene.nesting.sortGroups(behind).map((slot) => {
    const { style } = scene.store.groups.at(slot);
    const fill = colourOr(style?.background, 'transparent');
    return showsSelected(paintContext, 'groups', slot) ? colourOr(style?.selectedBackground, fill) : fill;
  });
}

/** The default painter of groups: a rounded frame with the name above it, or inside it when collapsed. */
export function paintGroup(
  context: CanvasRenderingContext2D,
  group: Group,
  { width, height }: Size,
  state: PaintState,
): void {
  const { theme, selected, scale, pixel } = state;
  const { style, collapsed } = group;
  const line =
    Math.max(Math.round(Math.max(style?.borderWidth ?? 1, (selected ? 2 : 1) / scale) / pixel), 1) * pixel;
  const background = colourOr(style?.background, theme.groupFill);
  context.beginPath();
  context.roundRect(
    line / 2,
    line / 2,
    Math.round(width / pixel) * pixel - line,
    Math.round(height / pixel) * pixel - line,
    12,
  );
  if (collapsed) {
    context.fillStyle = theme.blockFill;
    context.fill();
  }
  const fill = selected ? colourOr(style?.selectedBackground, background) : background;
  context.fillStyle = fill;
  context.fill();
  context.lineWidth = line * 0.999;
  context.strokeStyle = selected
    ? colourOr(style?.selectedBorder, theme.accent)
    : colourOr(style?.border, theme.groupStroke);
  if (selected || style?.borderWidth !== 0) context.stroke();

  if (!group.name || state.level === 'minimalistic') return;
  const size = Math.round(Math.min(Math.max(14, 10 / scale), 22));
  const bounds: Rect = groupNameBounds(group, { x: 0, y: 0, width, height }) ?? {
    x: 12,
    y: 0,
    width: width - 48,
    height,
  };
  context.font = `600 ${size}px ${theme.fontFamily}`;
  const textColour =
    collapsed && fill !== theme.groupFill
      ? contrastingTextColour(rgbaOf(theme.groupText), [rgbaOf(fill)])
      : undefined;
  context.fillStyle = colourOr(style?.text, textColour ?? theme.groupText);
  context.direction = directionOf(group.name, theme.direction);
  context.textAlign = 'left';
  context.textBaseline = 'middle';
  context.fillText(
    clipText(context, group.name, bounds.width - 4),
    bounds.x + 4,
    bounds.y + bounds.height / 2,
  );
}
