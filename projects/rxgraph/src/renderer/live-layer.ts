import { intersects, type Rect } from 'rxgraph/toolkit';
import { ANCHOR_RADIUS, anchorPosition } from '../geometry/anchors';
import { blockIdOf, byKind, KINDS, type Target } from '../model/entities';
import type { Areas } from '../scene/damage';
import type { DragLayer } from '../scene/drag-layer';
import type { Plane } from '../scene/scene-damage';
import { NONE } from '../store/id-index';
import { paintConnections, paintLabels } from './paint-connections';
import type { PaintContext } from './paint-context';
import { paintGroups } from './paint-groups';
import { clipped, findVisible, paintVisible } from './paint-plane';
import { enterRect, type Surface, worldAreaOf } from './surface';
import { rasterParts } from './tile-level';

/** Up to this many, dragged entities are painted one by one. Beyond it the index and the raster are quicker. */
const DIRECT_LIMIT = 400;

/** What changes too often to be cached: whatever is being dragged, and the hover outline. */
export class LiveLayer {
  constructor(
    private readonly paintContext: PaintContext,
    private readonly dragLayer: DragLayer,
    private readonly hoveredTarget: () => Target | undefined,
  ) {}

  private get hovered(): Target | undefined {
    return this.hoveredTarget();
  }

  /** The parts of the world that it paints on, unless they are too many to list. */
  areas(): Areas {
    const { scene } = this.paintContext;
    const slots = byKind((kind) => this.dragLayer.slotsOf(kind));
    if (scene.view.dragOffset || KINDS.some((kind) => slots[kind].length > DIRECT_LIMIT)) return 'everything';
    const { hovered } = this;
    if (hovered?.kind === 'connection') slots.connections.push(scene.store.connections.slotOf(hovered.id));
    else slots.blocks.push(scene.store.blocks.slotOf(blockIdOf(hovered)));
    return KINDS.flatMap((kind) => slots[kind].flatMap((slot) => scene.index.boxesOf(kind, slot)));
  }

  /** Goes under the tiles of the connections. */
  paintGroups(screen: Surface): void {
    paintGroups(screen, this.dragLayer.slotsOf('groups'), this.paintContext);
    screen.context.resetTransform();
  }

  /** Goes over the tiles of its plane. */
  paint(plane: Plane, screen: Surface): void {
    this.paintDragged(plane, screen);
    if (plane === 'under') this.paintHoveredConnection(screen);
    else this.paintHoveredBlock(screen);
    screen.context.resetTransform();
  }

  private paintDragged(plane: Plane, screen: Surface): void {
    const { paintContext } = this;
    const { store } = paintContext.scene;
    const htmlElements = paintContext.scene.view.htmlElements.blocks;
    const slots = this.dragLayer.slotsOf(plane === 'blocks' ? 'blocks' : 'connections');
    const withoutHtml = (blocks: number[]) =>
      blocks.filter((slot) => !htmlElements.elementOf(store.blocks.at(slot).id));
    // These connections join dragged entities to resting ones, so their boxes in the index are out of date.
    if (paintContext.scene.view.dragOffset)
      return plane === 'under' ? paintConnections(screen, slots, paintContext) : undefined;
    if (slots.length <= DIRECT_LIMIT) {
      const { blocks, labels } = paintContext.scene.indexes();
      const area = worldAreaOf(screen, paintContext.scene);
      const none = { blocks: [], connections: [], labels: [], groups: [] };
      const visible =
        plane === 'blocks'
          ? {
              ...none,
              blocks: withoutHtml(
                slots.filter((slot) => blocks.has(slot) && intersects(blocks.get(slot) as Rect, area)),
              ),
            }
          : { ...none, connections: slots, labels: slots.filter((slot) => labels.has(slot)) };
      paintVisible(screen, visible, paintContext, false);
      return;
    }
    for (const clip of screen.level === 'minimalistic' ? rasterParts(screen.clip) : [screen.clip]) {
      const surface = { ...screen, clip };
      const visible = findVisible(plane, surface, paintContext, 'live');
      const blocks = htmlElements.size ? withoutHtml(visible.blocks) : visible.blocks;
      clipped(surface, () => paintVisible(surface, { ...visible, blocks, groups: [] }, paintContext, true));
    }
  }

  private paintHoveredConnection(screen: Surface): void {
    const { scene } = this.paintContext;
    const slot = this.hovered?.kind === 'connection' ? scene.store.connections.slotOf(this.hovered.id) : NONE;
    if (slot === NONE) return;
    paintConnections(screen, [slot], this.paintContext, true);
    if (scene.indexes().labels.has(slot)) paintLabels(screen, [slot], this.paintContext);
  }

  private paintHoveredBlock(screen: Surface): void {
    const { hovered, paintContext } = this;
    const { store } = paintContext.scene;
    const htmlElements = paintContext.scene.view.htmlElements.blocks;
    const block = store.blocks.get(blockIdOf(hovered));
    if (!block || htmlElements.elementOf(block.id) || paintContext.scene.view.dragOffset) return;
    const { context, zoom, ratio, level } = screen;
    const gap = (2 * ratio) / zoom;
    const anchor = hovered?.kind === 'anchor' ? anchorPosition(block, hovered.id) : undefined;
    enterRect(screen, block);
    context.beginPath();
    if (anchor) context.arc(anchor.x - block.x, anchor.y - block.y, ANCHOR_RADIUS + gap, 0, 2 * Math.PI);
    else
      context.roundRect(
        -gap,
        -gap,
        block.width + 2 * gap,
        block.height + 2 * gap,
        level === 'minimalistic' ? gap : 8 + gap,
      );
    context.lineWidth = gap;
    context.strokeStyle = paintContext.theme().accent;
    context.globalAlpha = anchor ? 1 : 0.4;
    context.stroke();
    context.globalAlpha = 1;
  }
}
