import { rectToWorld, type View } from 'rxgraph/toolkit';
import { byKind, type Entities, type Kind } from '../model/entities';
import type { Contents } from '../store/contents';
import { showsLooks } from './paint-blocks';
import type { PaintContext } from './paint-context';
import { clipped, findVisible, paintVisible } from './paint-plane';
import type { Surface } from './surface';
import { rasterParts } from './tile-level';

/** Paints the graph, or `only` these entities of it, over a whole canvas, with no tiles, grid or HTML. */
export function paintPicture(
  context: CanvasRenderingContext2D,
  view: View,
  only: Entities | undefined,
  paintContext: PaintContext,
): void {
  const { store, drawings } = paintContext.scene;
  const { scale: zoom } = view;
  const whole = { x: 0, y: 0, width: context.canvas.width, height: context.canvas.height };
  const level = zoom < paintContext.settings().schematicScale ? 'minimalistic' : 'schematic';
  const keep = slotFilters(store, only);
  if (drawings.sources.size && showsLooks({ zoom, ratio: 1 }, paintContext.settings())) {
    const shown = keep.blocks(paintContext.scene.indexes().blocks.search(rectToWorld(view, whole)));
    drawings.prepare(shown.map((slot) => store.blocks.at(slot).id));
  }

  for (const clip of level === 'minimalistic' ? rasterParts(whole) : [whole]) {
    // Above scale 1 the picture is taken as one of a denser screen, so that hairlines keep their weight.
    const surface: Surface = {
      context,
      clip,
      zoom,
      level,
      ratio: Math.max(zoom, 1),
      originX: Math.round(view.x),
      originY: Math.round(view.y),
    };
    const { blocks, connections, labels, groups } = findVisible('both', surface, paintContext, 'all');
    const visible = {
      blocks: keep.blocks(blocks),
      connections: keep.connections(connections),
      labels: keep.connections(labels),
      groups: keep.groups(groups),
    };
    clipped(surface, () => paintVisible(surface, visible, paintContext, true));
  }
}

/** For each kind, a function that keeps the slots of `only` these entities, or else all. */
export function slotFilters(
  store: Contents,
  only: Entities | undefined,
): Record<Kind, (slots: number[]) => number[]> {
  return byKind((kind) => {
    const wanted = only && new Set(only[kind]?.map(({ id }) => store[kind].slotOf(id)));
    return (slots) => (wanted ? slots.filter((slot) => wanted.has(slot)) : slots);
  });
}
