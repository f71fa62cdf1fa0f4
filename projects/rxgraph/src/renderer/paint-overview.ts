import type { Rect, View } from 'rxgraph/toolkit';
import type { PaintContext } from './paint-context';
import { paintFarBlocks } from './paint-far-blocks';
import { paintGroups } from './paint-groups';
import { clipped } from './paint-plane';
import { type Surface, worldAreaOf } from './surface';
import { rasterParts } from './tile-level';

/** Clears `area` of a canvas and paints the groups and blocks there as from afar. Everything is in the canvas's own pixels. */
export function paintOverview(
  context: CanvasRenderingContext2D,
  view: View,
  area: Rect,
  paintContext: PaintContext,
): void {
  const { scene } = paintContext;
  const { blocks, groups } = scene.indexes();
  for (const clip of rasterParts(area)) {
    const surface: Surface = {
      context,
      clip,
      zoom: view.scale,
      originX: Math.round(view.x),
      originY: Math.round(view.y),
      ratio: 1,
      level: 'minimalistic',
      isOverview: true,
    };
    const world = worldAreaOf(surface, scene);
    clipped(surface, () => {
      context.clearRect(clip.x, clip.y, clip.width, clip.height);
      paintGroups(surface, groups.search(world), paintContext);
      paintFarBlocks(surface, blocks.search(world), paintContext);
    });
  }
}
