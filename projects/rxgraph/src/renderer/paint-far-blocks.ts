import { containsRect, DIMMED, type Rgba, rgbaOf } from 'rxgraph/toolkit';
import { INVISIBLE } from '../drawing/far-colour';
import { SELECTED } from '../scene/flags';
import { paintBlocks, showsLooks } from './paint-blocks';
import type { PaintContext } from './paint-context';
import { opacityTable } from './raster';
import type { Projection, Surface } from './surface';

/** A block smaller than this many CSS pixels both ways is a dot: a patch of its colour, with no painter. */
const DOT_SIZE = 12;
/** However far away, a block covers at least this much of a pixel each way. */
const MIN_COVERAGE = 0.6;
/** That coverage is spread over at least this many pixels, or rows of blocks would make a moiré pattern. */
const MIN_SPREAD = 1.25;
/** Only so many large blocks, the topmost, can hide a dot, or many overlapping blocks would take quadratic time. */
const MAX_OCCLUDERS = 64;
const DOT_OPACITIES = /* @__PURE__ */ opacityTable((coverage) => coverage, 1);

/** How many pixels a dot may reach outside its block. */
export const DOT_BLEED = 1;

type Scale = Omit<Projection, 'originX' | 'originY'>;

/** In world units: a block smaller than this both ways is a dot. */
function dotLimitOf(scale: Scale, { scene, settings }: PaintContext): number {
  // Where looks show, a small block that has one must not be a dot among larger ones that are drawn in full.
  return scene.drawings.hasCustom && showsLooks(scale, settings())
    ? 0
    : (DOT_SIZE * scale.ratio) / scale.zoom;
}

/** Whether every block is a dot at this scale. */
export function areAllDots(scale: Scale, paintContext: PaintContext): boolean {
  return (
    scale.level === 'minimalistic' &&
    paintContext.scene.index.maxima.blockSize < dotLimitOf(scale, paintContext)
  );
}

/** Paints any number of blocks from afar, on a surface no larger than the raster. */
export function paintFarBlocks(surface: Surface, slots: readonly number[], paintContext: PaintContext): void {
  const { raster, scene, isExport } = paintContext;
  const { stacking, hasHighlight } = scene.view;
  // The hues of faint dots cannot be told apart.
  const isStrong = hasHighlight || scene.drawings.hasTints;
  const { zoom, clip } = surface;
  const { boxes } = scene.indexes().blocks;
  const limit = dotLimitOf(surface, paintContext);
  const isLarge = (slot: number) =>
    boxes[slot * 4 + 2] - boxes[slot * 4] >= limit || boxes[slot * 4 + 3] - boxes[slot * 4 + 1] >= limit;
  const large = scene.index.maxima.blockSize < limit ? [] : slots.filter(isLarge);
  paintBlocks(surface, large, paintContext);
  if (large.length === slots.length) return;

  // Dots are laid over the large blocks, so those that lie under one are left out.
  const occluders = large.slice(-MAX_OCCLUDERS);
  const isOccluded = (slot: number) =>
    occluders.some(
      (other) =>
        stacking.rank(other) > stacking.rank(slot) &&
        containsRect(scene.places.blockAt(other), scene.places.blockAt(slot)),
    );
  const dots = large.length ? slots.filter((slot) => !isLarge(slot) && !isOccluded(slot)) : slots;
  const [flags, farColours] = [scene.view.flags.blocks, scene.view.farColours.blocks];
  const readColour = (slot: number) => scene.drawings.farColourOf(slot);
  const accent = rgbaOf(paintContext.theme().accent) as Rgba;
  const dx = surface.originX - clip.x;
  const dy = surface.originY - clip.y;
  raster.begin(surface);
  for (const slot of dots) {
    const selected = !isExport && flags.has(slot, SELECTED);
    const at = slot * 4;
    const width = Math.max((boxes[at + 2] - boxes[at]) * zoom, MIN_COVERAGE);
    const height = Math.max((boxes[at + 3] - boxes[at + 1]) * zoom, MIN_COVERAGE);
    const spreadWidth = Math.max(width, MIN_SPREAD);
    const spreadHeight = Math.max(height, MIN_SPREAD);
    const left = boxes[at] * zoom + dx - (spreadWidth - width) / 2;
    const top = boxes[at + 1] * zoom + dy - (spreadHeight - height) / 2;
    const weight =
      hasHighlight && scene.view.isDimmed('blocks', slot) ? DIMMED : selected || isStrong ? 3 : 1;
    raster.colour = selected ? accent : farColours.get(slot, readColour);
    if (raster.colour === INVISIBLE) continue;
    raster.box(
      left,
      top,
      left + spreadWidth,
      top + spreadHeight,
      (weight * width * height) / (spreadWidth * spreadHeight),
    );
  }
  raster.finish(surface, rgbaOf(paintContext.theme().blockFar) as Rgba, DOT_OPACITIES);
}
