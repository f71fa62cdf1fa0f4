import { fitCanvas, type NewContext, type Rect } from 'rxgraph/toolkit';
import type { CameraController } from '../camera/camera-controller';
import type { Areas } from '../scene/damage';
import type { Plane } from '../scene/scene-damage';
import { DirtyRectPainter } from './dirty-rect-painter';
import { DotGrid } from './dot-grid';
import type { LiveLayer } from './live-layer';
import type { PaintContext } from './paint-context';
import { paintScreenPasses, preparePasses } from './paint-passes';
import { countOf, type EntityFilter, findVisible, paintVisible, type Visible } from './paint-plane';
import type { Surface } from './surface';
import { TileBudget } from './tile-budget';
import { PLANES, TileCache } from './tile-cache';
import { TileCompositor } from './tile-compositor';
import type { Content } from './tile-level';

/** With no more than this many entities in view, painting them directly is faster than composing tiles. */
const DIRECT_LIMIT = 200;
/** Text is slower to paint at each new size, so a zoom that is showing tiles keeps to them down to this many. */
const ZOOMING_DIRECT_LIMIT = 100;
/** The scale counts as changing until it has been constant for this many frames, since wheel events skip some. */
const ZOOM_SETTLE_FRAMES = 2;

/** The entities at rest, or those dragged at an offset, and the source of each of their planes in this frame. */
interface Part extends Readonly<Record<Plane, Visible | TileCompositor>> {
  readonly surface: Surface;
}

/** Paints the scene on one canvas: grid, groups and connections, blocks, with the live layer in between. */
export class Renderer {
  readonly canvas: HTMLCanvasElement;

  private readonly cache: TileCache;
  private readonly offsetCache: TileCache;
  private readonly context: CanvasRenderingContext2D;
  private readonly budget = new TileBudget(() => performance.now());
  private readonly grid: DotGrid;
  private readonly dirtyRects: DirtyRectPainter;
  /** What the canvas shows, if that is a finished picture of which the next frame may repaint just a part. */
  private shown: { readonly signature: string; readonly live: readonly Rect[] } | undefined;
  private last: Surface | undefined;
  private framesAtZoom = ZOOM_SETTLE_FRAMES;
  private replacements = 0;
  /** Whether the last frame was one of a zoom, and came from tiles. */
  private zoomedOnTiles = false;

  constructor(
    newContext: NewContext,
    private readonly paintContext: PaintContext,
    private readonly camera: CameraController,
    private readonly live: LiveLayer,
  ) {
    this.context = newContext(0);
    this.canvas = this.context.canvas;
    this.grid = new DotGrid(newContext);
    this.dirtyRects = new DirtyRectPainter(newContext, paintContext.scene);
    this.cache = new TileCache(newContext, paintContext, 'resting');
    this.offsetCache = new TileCache(newContext, paintContext, 'offset');
  }

  get cacheBytes(): number {
    return this.cache.bytes + this.offsetCache.bytes;
  }

  clearCache(): void {
    this.cache.clear();
    this.offsetCache.clear();
    this.dirtyRects.release();
    this.invalidate();
  }

  /** Has the next frame painted whole, after a change that the scene's damage does not record. */
  invalidate(): void {
    this.shown = undefined;
  }

  /** Paints a frame. Returns whether the picture is final; if not, it needs another. */
  paint(ratio: number): boolean {
    const { paintContext, context, cache } = this;
    const { state, level } = this.camera;
    if (!state.width || !state.height) {
      this.live.begin(undefined);
      return true;
    }
    fitCanvas(this.canvas, state, ratio);
    const screen: Surface = {
      context,
      clip: { x: 0, y: 0, width: this.canvas.width, height: this.canvas.height },
      zoom: state.scale * ratio,
      originX: Math.round(state.x * ratio),
      originY: Math.round(state.y * ratio),
      ratio,
      level,
    };
    const isReplaced =
      this.replacements !== paintContext.scene.damage.replacements && cache.tileLevels.length > 0;
    this.replacements = paintContext.scene.damage.replacements;
    if (isReplaced) this.clearCache();
    const isBlank = isReplaced || !this.last;
    const { zooming, moving } = this.motionOf(screen);

    const { dragOffset } = paintContext.scene.view;
    const passed = preparePasses(screen, paintContext);
    const edited = cache.begin(screen);
    const damage = edited === 'everything' ? edited : [...edited, ...passed];
    this.live.begin(screen);
    const parts = [this.partOf(cache, screen, zooming)];
    if (dragOffset) {
      const [x, y] = [dragOffset.x, dragOffset.y].map((distance) => Math.round(distance * screen.zoom));
      this.offsetCache.begin(screen);
      parts.push(
        this.partOf(
          this.offsetCache,
          { ...screen, originX: screen.originX + x, originY: screen.originY + y },
          zooming,
        ),
      );
    } else {
      this.offsetCache.clear();
    }
    const compositors = [...new Set(parts.flatMap(({ under, blocks }) => [under, blocks]))].filter(
      (source) => source instanceof TileCompositor,
    );
    const done = this.budget.run(
      compositors.flatMap((compositor) => compositor.jobs()),
      isBlank ? 'blank' : zooming ? 'zooming' : moving ? 'panning' : 'resting',
      // A canvas only records until its picture is needed. Using it now counts the real cost against the budget.
      (tile) => tile.context && context.drawImage(tile.context.canvas, 0, 0, 1, 1, 0, 0, 1, 1),
    );

    const isFinal = done && !(zooming && compositors.length);
    if (moving) this.dirtyRects.release();
    if (!this.repaintDirty(screen, parts, damage, isFinal)) this.compose(screen, parts, context);
    cache.trim();
    this.offsetCache.trim();
    this.zoomedOnTiles = zooming && compositors.length > 0;
    if (!compositors.length) this.framesAtZoom = ZOOM_SETTLE_FRAMES;
    return isFinal;
  }

  /** Repaints only where the canvas differs from this frame. Returns `false` if it must be painted whole. */
  private repaintDirty(screen: Surface, parts: readonly Part[], damage: Areas, isFinal: boolean): boolean {
    const { shown } = this;
    const live = isFinal && !this.usesPainters ? this.live.areas() : 'everything';
    const { zoom, originX, originY, ratio, clip } = screen;
    const tiled = PLANES.map((plane) => parts[0][plane] instanceof TileCompositor);
    const signature = [zoom, originX, originY, ratio, clip.width, clip.height, tiled].join();
    this.shown = live === 'everything' ? undefined : { signature, live };
    if (shown?.signature !== signature || live === 'everything' || damage === 'everything') return false;
    const changed = [...damage, ...shown.live, ...live];
    const isDone = this.dirtyRects.repaintDirty(screen, changed, (context) =>
      this.compose(screen, parts, context),
    );
    // A painter may have had its first turn just now.
    return isDone && !this.usesPainters;
  }

  /** A partial repaint would leave a trail of whatever a painter draws too far outside its block, such as a shadow. */
  private get usesPainters(): boolean {
    const { settings, usedPainters } = this.paintContext;
    const { painters, groupPainter } = settings();
    return [groupPainter, ...Object.values(painters)].some((painter) => painter && usedPainters.has(painter));
  }

  private compose(view: Surface, parts: readonly Part[], context: CanvasRenderingContext2D): void {
    const { paintContext } = this;
    const screen = { ...view, context };
    context.clearRect(0, 0, screen.clip.width, screen.clip.height);
    if (paintContext.settings().showGrid)
      this.grid.paint(screen, paintContext.settings().gridSize, paintContext.theme().grid);
    this.live.paintGroups(screen);
    for (const plane of PLANES) {
      for (const { [plane]: source, surface } of parts) {
        if (source instanceof TileCompositor) source.draw(plane, context);
        else paintVisible({ ...surface, context }, source, paintContext, false);
      }
      this.live.paint(plane, screen);
    }
    paintScreenPasses(screen, paintContext);
  }

  private partOf(cache: TileCache, surface: Surface, zooming: boolean): Part {
    const { store } = this.paintContext.scene;
    const { htmlElements } = this.paintContext.scene.view;
    const limit = zooming && this.zoomedOnTiles ? ZOOMING_DIRECT_LIMIT : DIRECT_LIMIT;
    const sourceOf = (content: Content) =>
      this.fewVisible(content, surface, cache.which, limit) ??
      new TileCompositor(content, surface, cache, zooming);
    if (htmlElements.blocks.size && surface.level !== 'minimalistic') {
      // Tiles hold every block, so they cannot serve while some are shown as HTML.
      const visible = findVisible('blocks', surface, this.paintContext, cache.which);
      const blocks = visible.blocks.filter(
        (slot) => !htmlElements.blocks.elementOf(store.blocks.at(slot).id),
      );
      return { surface, under: sourceOf('under'), blocks: { ...visible, blocks } };
    }
    const both = sourceOf('both');
    if (both instanceof TileCompositor) return { surface, under: both, blocks: both };
    return {
      surface,
      under: { ...both, blocks: [] },
      blocks: { ...both, connections: [], labels: [], groups: [], hasPasses: false },
    };
  }

  private motionOf(screen: Surface): { zooming: boolean; moving: boolean } {
    const { last } = this;
    const hasTiles = this.cache.tileLevels.length > 0;
    this.last = screen;
    this.framesAtZoom = last && hasTiles && last.zoom !== screen.zoom ? 0 : this.framesAtZoom + 1;
    const zooming = this.framesAtZoom < ZOOM_SETTLE_FRAMES;
    return {
      zooming,
      moving: zooming || last?.originX !== screen.originX || last.originY !== screen.originY,
    };
  }

  /** What to paint directly, or `undefined` if it should come from tiles. */
  private fewVisible(
    content: Content,
    screen: Surface,
    which: EntityFilter,
    limit: number,
  ): Visible | undefined {
    if (screen.level === 'minimalistic') return undefined;
    const visible = findVisible(content, screen, this.paintContext, which, limit);
    return countOf(visible) <= limit ? visible : undefined;
  }
}
