import { inflate, intersects, type Point, type Rect } from 'rxgraph/toolkit';
import { CORNER_RADIUS, outlineItem } from '../drawing/default-drawing';
import { portReachOf } from '../drawing/ports';
import { ANCHOR_RADIUS } from '../geometry/anchors';
import { ellipsePath } from '../geometry/built-in-shapes';
import { outlineOf } from '../geometry/outline';
import { blockIdOf, byKind, KINDS, type Target } from '../model/entities';
import type { Areas } from '../scene/damage';
import type { DragLayer } from '../scene/drag-layer';
import { OFFSET } from '../scene/flags';
import type { Plane } from '../scene/scene-damage';
import { NONE } from '../store/id-index';
import { paintStateOf } from './paint-blocks';
import { paintConnections, paintLabels, paintMovingDashes } from './paint-connections';
import type { PaintContext } from './paint-context';
import { paintGroups } from './paint-groups';
import { paintItems } from './paint-items';
import { clipped, findVisible, paintVisible } from './paint-plane';
import { enterRect, type Surface, worldAreaOf } from './surface';
import { rasterParts } from './tile-level';

/** Up to this many, dragged entities are painted one by one. Beyond it the index and the raster are quicker. */
const DIRECT_LIMIT = 400;

/** More emphasised connections than this would merge into a blot if they were thick. */
const MAX_THICK = 12;

/** World units per millisecond. */
const DASH_SPEED = 0.03;

/** What changes too often to be cached: whatever is being dragged, moving dashes, and the hover outline. */
export class LiveLayer {
  /** The animated connections in view in this frame. */
  private animated: number[] = [];
  /** And the emphasised ones. */
  private emphasised: number[] = [];
  private travelled = 0;

  constructor(
    private readonly paintContext: PaintContext,
    private readonly dragLayer: DragLayer,
    private readonly hoveredTarget: () => Target | undefined,
    private readonly prefersReducedMotion: () => boolean,
  ) {}

  /** Whether the frame just painted has dashes that should go on moving. */
  get isAnimating(): boolean {
    return this.animated.length > 0 && !this.prefersReducedMotion();
  }

  private get hovered(): Target | undefined {
    return this.hoveredTarget();
  }

  /** Starts a frame. */
  begin(screen: Surface | undefined): void {
    const { scene } = this.paintContext;
    const { connections } = scene.indexes();
    const { animated } = scene.index;
    const shows = screen && animated.size && screen.level !== 'minimalistic';
    const isAnimated = (slot: number) =>
      animated.has(slot) && !scene.view.flags.connections.has(slot, OFFSET);
    this.animated = shows ? connections.search(worldAreaOf(screen, scene)).filter(isAnimated) : [];
    const { emphasised, dragOffset } = scene.view;
    this.emphasised = (dragOffset ? [] : emphasised)
      .map((id) => scene.store.connections.slotOf(id))
      .filter((slot) => connections.has(slot) && !scene.folds.hides('connections', slot));
    this.travelled = this.isAnimating ? performance.now() * DASH_SPEED : 0;
  }

  /** The parts of the world that it paints on, unless they are too many to list. */
  areas(): Areas {
    const { scene } = this.paintContext;
    const slots = byKind((kind) => this.dragLayer.slotsOf(kind));
    if (scene.view.dragOffset || KINDS.some((kind) => slots[kind].length > DIRECT_LIMIT)) return 'everything';
    const { hovered } = this;
    slots.connections = slots.connections.concat(this.animated, this.emphasised);
    if (hovered?.kind === 'connection') slots.connections.push(scene.store.connections.slotOf(hovered.id));
    else slots.blocks.push(scene.store.blocks.slotOf(blockIdOf(hovered)));
    return KINDS.flatMap((kind) => slots[kind].flatMap((slot) => scene.index.boxesOf(kind, slot)));
  }

  /** Goes under the tiles of the connections. */
  paintGroups(screen: Surface): void {
    const { folds } = this.paintContext.scene;
    paintGroups(screen, folds.shown('groups', this.dragLayer.slotsOf('groups')), this.paintContext);
    screen.context.resetTransform();
  }

  /** Goes over the tiles of its plane. */
  paint(plane: Plane, screen: Surface): void {
    this.paintDragged(plane, screen);
    if (plane === 'under') this.paintConnectionsOnTop(screen);
    else this.paintHoveredBlock(screen);
    screen.context.resetTransform();
  }

  private paintDragged(plane: Plane, screen: Surface): void {
    const { paintContext } = this;
    const { store } = paintContext.scene;
    const htmlElements = paintContext.scene.view.htmlElements.blocks;
    const kind = plane === 'blocks' ? 'blocks' : 'connections';
    const slots = paintContext.scene.folds.shown(kind, this.dragLayer.slotsOf(kind));
    const withoutHtml = (blocks: number[]) =>
      blocks.filter((slot) => !htmlElements.elementOf(store.blocks.at(slot).id));
    // These connections join dragged entities to resting ones, so their boxes in the index are out of date.
    if (paintContext.scene.view.dragOffset)
      return plane === 'under' ? paintConnections(screen, slots, paintContext) : undefined;
    if (slots.length <= DIRECT_LIMIT) {
      const { blocks } = paintContext.scene.indexes();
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
          : { ...none, connections: slots, labels: slots };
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

  /** The hovered connection and the moving dashes, with their labels painted again over them. */
  private paintConnectionsOnTop(screen: Surface): void {
    const { paintContext, animated, emphasised } = this;
    const { connections } = paintContext.scene.store;
    const slot = this.hovered?.kind === 'connection' ? connections.slotOf(this.hovered.id) : NONE;
    const hovered = slot === NONE ? [] : [slot];
    paintMovingDashes(screen, animated, paintContext, this.travelled);
    paintConnections(screen, emphasised, paintContext, emphasised.length > MAX_THICK ? 'hairline' : 'full');
    paintConnections(screen, hovered, paintContext, 'full');
    paintLabels(screen, [...animated, ...emphasised, ...hovered], paintContext, false);
  }

  private paintHoveredBlock(screen: Surface): void {
    const { hovered, paintContext } = this;
    const { store } = paintContext.scene;
    const htmlElements = paintContext.scene.view.htmlElements.blocks;
    const block = paintContext.scene.places.block(blockIdOf(hovered));
    if (!block || htmlElements.elementOf(block.id) || paintContext.scene.view.dragOffset) return;
    const { scene, settings, theme } = paintContext;
    const state = paintStateOf(screen, paintContext, false);
    const gap = 2 / state.scale;
    const anchor =
      hovered?.kind === 'anchor' ? block.anchors?.find(({ id }) => id === hovered.id) : undefined;
    const ring = { stroke: theme().accent, strokeWidth: gap };
    if (anchor) {
      const radius = Math.max(portReachOf(block, anchor, settings()), ANCHOR_RADIUS) + gap;
      enterRect(screen, scene.anchorOf(block, anchor.id) as Point);
      return paintItems(
        screen.context,
        [{ type: 'path', path: ellipsePath(-radius, -radius, 2 * radius, 2 * radius), ...ring }],
        state,
      );
    }
    // A shape's line is centred on its outline, where a rectangle's is inside it.
    const outline = outlineOf(block, settings(), gap);
    const outset = outline ? gap : 1.5 * gap;
    const { radius = CORNER_RADIUS } =
      state.level === 'minimalistic' ? { radius: 0 } : scene.drawings.of(store.blocks.slotOf(block.id));
    enterRect(screen, block);
    screen.context.translate(-outset, -outset);
    paintItems(
      screen.context,
      [outlineItem(inflate(block, outset), outline, radius + outset, { ...ring, opacity: 0.4 })],
      state,
    );
  }
}
