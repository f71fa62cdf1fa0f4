import type { View } from '../camera/view';
import { byKind, type Entities, type Kind } from '../model/entities';
import { clipped, findVisible, paintVisible } from './paint-plane';
import { rasterParts } from './sheet';
import type { Easel, Surface } from './surface';

/** Paints the graph, or `only` these entities of it, over a whole canvas, with no tiles, grid or HTML. */
export function paintPicture(
  context: CanvasRenderingContext2D,
  view: View,
  only: Entities | undefined,
  easel: Easel,
): void {
  const { store } = easel.scene;
  const { scale: zoom } = view;
  const whole = { x: 0, y: 0, width: context.canvas.width, height: context.canvas.height };
  const level = zoom < easel.settings().schematicScale ? 'minimalistic' : 'schematic';
  const keeper = (kind: Kind) => {
    const wanted = only && new Set(only[kind]?.map(({ id }) => store[kind].slotOf(id)));
    return (slots: number[]) => (wanted ? slots.filter((slot) => wanted.has(slot)) : slots);
  };
  const keep = byKind(keeper);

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
    const { blocks, connections, labels, groups } = findVisible('both', surface, easel, 'all');
    const visible = {
      blocks: keep.blocks(blocks),
      connections: keep.connections(connections),
      labels: keep.connections(labels),
      groups: keep.groups(groups),
    };
    clipped(surface, () => paintVisible(surface, visible, easel, true));
  }
}
