import { containsRect } from '../geometry/rect';
import { SELECTED } from '../scene/marks';
import { farColourOf, type Rgba, rgbaOf } from './colours';
import { paintBlocks } from './paint-blocks';
import { toneOf } from './raster';
import { DIMMED, type Easel, type Surface } from './surface';

/** A block smaller than this many CSS pixels both ways is a speck: a patch of its colour, with no painter. */
const SPECK_SIZE = 12;
/** However far away, a block has the ink of this much of a pixel each way. */
const LEAST_INK = 0.6;
/** That ink is spread over this many pixels, or rows of blocks would beat against the rows of pixels. */
const LEAST_SPREAD = 1.25;
/** Only so many large blocks, the topmost, can hide a speck, which keeps a pile from costing its square. */
const MAX_HIDERS = 64;
const SPECK_TONE = toneOf((coverage) => coverage, 1);

/** Paints any number of blocks from afar, on a surface no larger than the raster. */
export function paintFarBlocks(surface: Surface, slots: readonly number[], easel: Easel): void {
  const { raster, scene, showsSelection } = easel;
  const { stacking, store, dims } = scene;
  const { zoom, clip } = surface;
  const { boxes } = scene.indexes().blocks;
  const limit = (SPECK_SIZE * surface.ratio) / zoom;
  const isLarge = (slot: number) =>
    boxes[slot * 4 + 2] - boxes[slot * 4] >= limit || boxes[slot * 4 + 3] - boxes[slot * 4 + 1] >= limit;
  const large = scene.largestBlock < limit ? [] : slots.filter(isLarge);
  paintBlocks(surface, large, easel);
  if (large.length === slots.length) return;

  // Specks are laid over the large blocks, so those that lie under one are left out.
  const hiders = large.slice(-MAX_HIDERS);
  const isBuried = (slot: number) =>
    hiders.some(
      (other) =>
        stacking.rank(other) > stacking.rank(slot) &&
        containsRect(store.blocks.at(other), store.blocks.at(slot)),
    );
  const specks = large.length ? slots.filter((slot) => !isLarge(slot) && !isBuried(slot)) : slots;
  const [marks, tints] = [scene.marks.blocks, scene.tints.blocks];
  const readTint = (slot: number) => farColourOf(store.blocks.at(slot).style);
  const accent = rgbaOf(easel.theme().accent) as Rgba;
  const dx = surface.originX - clip.x;
  const dy = surface.originY - clip.y;
  raster.begin(surface);
  for (const slot of specks) {
    const selected = showsSelection && marks.has(slot, SELECTED);
    const at = slot * 4;
    const width = Math.max((boxes[at + 2] - boxes[at]) * zoom, LEAST_INK);
    const height = Math.max((boxes[at + 3] - boxes[at + 1]) * zoom, LEAST_INK);
    const across = Math.max(width, LEAST_SPREAD);
    const down = Math.max(height, LEAST_SPREAD);
    const left = boxes[at] * zoom + dx - (across - width) / 2;
    const top = boxes[at + 1] * zoom + dy - (down - height) / 2;
    const weight = dims && scene.isDimmed('blocks', slot) ? DIMMED : selected || dims ? 3 : 1;
    raster.colour = selected ? accent : tints.get(slot, readTint);
    raster.box(left, top, left + across, top + down, (weight * width * height) / (across * down));
  }
  raster.finish(surface, rgbaOf(easel.theme().blockFar) as Rgba, SPECK_TONE);
}
