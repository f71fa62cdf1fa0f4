import { ANCHOR_RADIUS, anchorPosition } from '../geometry/anchors';
import { intersects } from '../geometry/rect';
import { blockIdOf, byKind, KINDS, type Target } from '../model/entities';
import type { Rect } from '../model/shapes';
import type { Lift } from '../scene/lift';
import type { Areas } from '../scene/damage';
import type { Plane } from '../scene/scene';
import { NONE } from '../store/id-index';
import { paintConnections, paintLabels } from './paint-connections';
import { paintGroups } from './paint-groups';
import { clipped, findVisible, paintVisible } from './paint-plane';
import { rasterParts } from './sheet';
import { type Easel, enterRect, type Surface, worldAreaOf } from './surface';

/** Up to this many, lifted entities are painted one by one. Beyond it the index and the raster are quicker. */
const FEW = 400;

/** What changes too often to be cached: whatever is being dragged, and the mark on what is hovered. */
export class LiveLayer {
  hovered: Target | undefined;

  constructor(
    private readonly easel: Easel,
    private readonly lift: Lift,
  ) {}

  /** The parts of the world that it paints on, unless they are too many to list. */
  areas(): Areas {
    const { scene } = this.easel;
    const slots = byKind((kind) => this.lift.slotsOf(kind));
    if (scene.carriedBy || KINDS.some((kind) => slots[kind].length > FEW)) return 'everything';
    const { hovered } = this;
    if (hovered?.kind === 'connection') slots.connections.push(scene.store.connections.slotOf(hovered.id));
    else slots.blocks.push(scene.store.blocks.slotOf(blockIdOf(hovered)));
    return KINDS.flatMap((kind) => slots[kind].flatMap((slot) => scene.boxesOf(kind, slot)));
  }

  /** Goes under the tiles of the connections. */
  paintGroups(screen: Surface): void {
    paintGroups(screen, this.lift.slotsOf('groups'), this.easel);
    screen.context.resetTransform();
  }

  /** Goes over the tiles of its plane. */
  paint(plane: Plane, screen: Surface): void {
    this.paintLifted(plane, screen);
    if (plane === 'under') this.paintHoveredConnection(screen);
    else this.paintHoveredBlock(screen);
    screen.context.resetTransform();
  }

  private paintLifted(plane: Plane, screen: Surface): void {
    const { easel } = this;
    const { store } = easel.scene;
    const covers = easel.scene.covers.blocks;
    const slots = this.lift.slotsOf(plane === 'blocks' ? 'blocks' : 'connections');
    const uncovered = (blocks: number[]) =>
      blocks.filter((slot) => !covers.elementOf(store.blocks.at(slot).id));
    // These stretch from what is carried to what is not, and the index does not know where.
    if (easel.scene.carriedBy) return plane === 'under' ? paintConnections(screen, slots, easel) : undefined;
    if (slots.length <= FEW) {
      const { blocks, labels } = easel.scene.indexes();
      const area = worldAreaOf(screen, easel.scene);
      const none = { blocks: [], connections: [], labels: [], groups: [] };
      const visible =
        plane === 'blocks'
          ? {
              ...none,
              blocks: uncovered(
                slots.filter((slot) => blocks.has(slot) && intersects(blocks.get(slot) as Rect, area)),
              ),
            }
          : { ...none, connections: slots, labels: slots.filter((slot) => labels.has(slot)) };
      paintVisible(screen, visible, easel, false);
      return;
    }
    for (const clip of screen.level === 'minimalistic' ? rasterParts(screen.clip) : [screen.clip]) {
      const surface = { ...screen, clip };
      const visible = findVisible(plane, surface, easel, 'lifted');
      const blocks = covers.size ? uncovered(visible.blocks) : visible.blocks;
      clipped(surface, () => paintVisible(surface, { ...visible, blocks, groups: [] }, easel, true));
    }
  }

  private paintHoveredConnection(screen: Surface): void {
    const { scene } = this.easel;
    const slot = this.hovered?.kind === 'connection' ? scene.store.connections.slotOf(this.hovered.id) : NONE;
    if (slot === NONE) return;
    paintConnections(screen, [slot], this.easel, true);
    if (scene.indexes().labels.has(slot)) paintLabels(screen, [slot], this.easel);
  }

  private paintHoveredBlock(screen: Surface): void {
    const { hovered, easel } = this;
    const { store } = easel.scene;
    const covers = easel.scene.covers.blocks;
    const block = store.blocks.get(blockIdOf(hovered));
    if (!block || covers.elementOf(block.id) || easel.scene.carriedBy) return;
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
    context.strokeStyle = easel.theme().accent;
    context.globalAlpha = anchor ? 1 : 0.4;
    context.stroke();
    context.globalAlpha = 1;
  }
}
