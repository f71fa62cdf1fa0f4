import { ANCHOR_RADIUS, anchorPosition } from '../geometry/anchors';
import { containsRect } from '../geometry/rect';
import type { Block } from '../model/entities';
import { show } from '../model/graph-error';
import type { PaintState } from '../model/painting';
import { lookUp } from '../model/settings';
import type { Point } from '../model/shapes';
import { SELECTED } from '../scene/marks';
import { farColourOf, type Rgba, rgbaOf } from './colours';
import { paintBlock } from './paint-block';
import { toneOf } from './raster';
import { DIMMED, type Easel, enterRect, type Surface } from './surface';

/** A block smaller than this many CSS pixels both ways is a speck: a patch of its colour, with no painter. */
const SPECK_SIZE = 12;
/** However far away, a block covers this much of a pixel each way. */
const LEAST_SIZE = 0.6;
const SPECK_TONE = toneOf((coverage) => coverage, 1);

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

/** Paints any number of blocks from afar, on a surface no larger than the raster. */
export function paintFarBlocks(surface: Surface, slots: readonly number[], easel: Easel): void {
  const { raster, scene } = easel;
  const { zoom, clip } = surface;
  const { boxes } = scene.indexes().blocks;
  const limit = (SPECK_SIZE * surface.ratio) / zoom;
  const isLarge = (slot: number) =>
    boxes[slot * 4 + 2] - boxes[slot * 4] >= limit || boxes[slot * 4 + 3] - boxes[slot * 4 + 1] >= limit;
  const large = slots.filter(isLarge);
  paintBlocks(surface, large, easel);
  if (large.length === slots.length) return;

  const { stacking, store, marks } = scene;
  // Specks are laid over the large blocks, so those that lie under one are left out.
  const isBuried = (slot: number) =>
    large.some(
      (other) =>
        stacking.rank(other) > stacking.rank(slot) &&
        containsRect(store.blocks.at(other), store.blocks.at(slot)),
    );
  const accent = rgbaOf(easel.theme().accent);
  const dx = surface.originX - clip.x;
  const dy = surface.originY - clip.y;
  raster.begin(surface);
  for (const slot of slots) {
    if (large.length && (isLarge(slot) || isBuried(slot))) continue;
    const selected = marks.blocks.has(slot, SELECTED);
    const left = boxes[slot * 4] * zoom + dx;
    const top = boxes[slot * 4 + 1] * zoom + dy;
    const right = Math.max(boxes[slot * 4 + 2] * zoom + dx, left + LEAST_SIZE);
    const bottom = Math.max(boxes[slot * 4 + 3] * zoom + dy, top + LEAST_SIZE);
    raster.colour = selected ? accent : farColourOf(store.blocks.at(slot).style);
    raster.box(
      left,
      top,
      right,
      bottom,
      scene.isDimmed('blocks', slot) ? DIMMED : selected || scene.dims ? 3 : 1,
    );
  }
  raster.finish(surface, rgbaOf(easel.theme().blockFar) as Rgba, SPECK_TONE);
}
