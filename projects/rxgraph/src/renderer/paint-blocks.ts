import { ANCHOR_RADIUS, anchorPosition } from '../geometry/anchors';
import type { Block } from '../model/entities';
import { show } from '../model/graph-error';
import type { PaintState } from '../model/painting';
import { lookUp } from '../model/settings';
import type { Point } from '../model/shapes';
import { SELECTED } from '../scene/marks';
import { paintBlock } from './paint-block';
import { DIMMED, type Easel, enterRect, type Surface } from './surface';

export function paintStateOf({ level, zoom, ratio }: Surface, easel: Easel, selected: boolean): PaintState {
  return { level, scale: zoom / ratio, pixel: 1 / zoom, selected, theme: easel.theme() };
}

/** Paints blocks one by one, in their stacking order. */
export function paintBlocks(surface: Surface, slots: number[], easel: Easel): void {
  const { store, stacking, marks } = easel.scene;
  const { context } = surface;
  const { painters } = easel.settings();
  const states = [paintStateOf(surface, easel, false), paintStateOf(surface, easel, true)];
  for (const slot of stacking.sort(slots)) {
    const block = store.blocks.at(slot);
    const state = states[marks.blocks.has(slot, SELECTED) ? 1 : 0];
    const painter = lookUp(painters, block.is);
    enterRect(surface, block);
    context.globalAlpha = easel.scene.isDimmed('blocks', slot) ? DIMMED : 1;
    const painted =
      painter &&
      tryPainter(surface, easel, painter, `the painter for ${show(block.is)}`, () =>
        painter(context, block, state),
      );
    if (!painted) paintBlock(context, block, state);
    if (block.anchors && state.level !== 'minimalistic') paintAnchors(context, block, state);
  }
  context.globalAlpha = 1;
}

/** Runs one of the app's painters so that it can disturb nothing else, and returns whether it got through. */
export function tryPainter(
  { context }: Surface,
  { errors }: Easel,
  painter: object,
  name: string,
  paint: () => void,
): boolean {
  context.save();
  const painted = errors.attempt(painter, name, () => (paint(), true));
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
