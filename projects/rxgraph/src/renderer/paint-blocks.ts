import { DIMMED, lookUp, type Point, show } from 'rxgraph/toolkit';
import { ANCHOR_RADIUS, anchorPosition } from '../geometry/anchors';
import type { Block } from '../model/entities';
import type { PaintState } from '../model/painting';
import { paintBlock } from './paint-block';
import { type PaintContext, showsSelected } from './paint-context';
import { enterRect, type Surface } from './surface';

export function paintStateOf(
  { level, zoom, ratio }: Surface,
  paintContext: PaintContext,
  selected: boolean,
): PaintState {
  return { level, scale: zoom / ratio, pixel: 1 / zoom, selected, theme: paintContext.theme() };
}

/** Paints blocks one by one, in their stacking order. */
export function paintBlocks(surface: Surface, slots: number[], paintContext: PaintContext): void {
  const { store, view } = paintContext.scene;
  const { context } = surface;
  const { painters } = paintContext.settings();
  const states = [paintStateOf(surface, paintContext, false), paintStateOf(surface, paintContext, true)];
  for (const slot of view.stacking.sort(slots)) {
    const block = store.blocks.at(slot);
    const state = states[showsSelected(paintContext, 'blocks', slot) ? 1 : 0];
    const painter = lookUp(painters, block.is);
    enterRect(surface, block);
    context.globalAlpha = paintContext.scene.view.isDimmed('blocks', slot) ? DIMMED : 1;
    const painted =
      painter &&
      tryPainter(surface, paintContext, painter, `the painter for ${show(block.is)}`, () =>
        painter(context, block, state),
      );
    if (!painted) paintBlock(context, block, state);
    if (block.name && state.level !== 'minimalistic') paintContext.noteFont(context.font, block.name);
    if (block.anchors && state.level !== 'minimalistic') paintAnchors(context, block, state);
  }
  context.globalAlpha = 1;
}

/** Runs one of the app's painters so that it can disturb nothing else, and returns whether it ran without throwing. */
export function tryPainter(
  { context }: Surface,
  { errors, theme, noteFont }: PaintContext,
  painter: object,
  name: string,
  paint: () => void,
): boolean {
  context.save();
  // Left to inherit, it would differ between the screen, a tile and an export.
  context.direction = theme().direction ?? 'ltr';
  const painted = errors.attempt(painter, name, () => (paint(), true));
  noteFont(context.font);
  context.restore();
  return !!painted;
}

function paintAnchors(context: CanvasRenderingContext2D, block: Block, { theme }: PaintState): void {
  context.fillStyle = theme.anchor;
  for (const { id } of block.anchors ?? []) {
    const { x, y } = anchorPosition(block, id) as Point;
    context.beginPath();
    context.arc(x - block.x, y - block.y, ANCHOR_RADIUS, 0, 2 * Math.PI);
    context.fill();
  }
}
