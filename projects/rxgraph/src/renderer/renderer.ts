import type { CameraRig } from '../camera/camera-rig';
import type { Rect } from '../model/shapes';
import type { Areas } from '../scene/damage';
import type { Lift } from '../scene/lift';
import type { Plane } from '../scene/scene';
import { DotGrid } from './dot-grid';
import { fitCanvas } from './fit-canvas';
import { LiveLayer } from './live-layer';
import { type Job, Mosaic } from './mosaic';
import { countOf, findVisible, paintVisible, type Visible, type Which } from './paint-plane';
import { Patcher } from './patcher';
import type { Content } from './sheet';
import type { Easel, NewContext, Surface } from './surface';
import { PLANES, TileCache } from './tile-cache';

/** With no more than this many entities in view, painting them beats composing tiles. */
const DIRECT_LIMIT = 200;
/** Milliseconds of a frame that go to tiles: to fill holes and show edits, and merely to sharpen. */
const BUDGETS = {
  resting: { urgent: 40, other: 12 },
  moving: { urgent: 16, other: 3 },
  replaced: { urgent: 250, other: 12 },
};
/** The scale counts as changing until it has held for this many frames, since wheel events skip some. */
const ZOOM_ECHO = 2;

/** What rests, or what is carried, and where each plane of it comes from in this frame. */
interface Part extends Readonly<Record<Plane, Visible | Mosaic>> {
  readonly surface: Surface;
}

/** Paints the scene on one canvas: grid, groups and connections, blocks, with the live layer in between. */
export class Renderer {
  readonly canvas: HTMLCanvasElement;
  readonly live: LiveLayer;

  private readonly cache: TileCache;
  private readonly carried: TileCache;
  private readonly context: CanvasRenderingContext2D;
  private readonly grid: DotGrid;
  private readonly patcher: Patcher;
  /** What the canvas shows, if that is a finished picture that the next may be a patch on. */
  private shown: { readonly makeUp: string; readonly live: readonly Rect[] } | undefined;
  private last: Surface | undefined;
  private framesAtZoom = ZOOM_ECHO;
  private replacements = 0;

  constructor(
    newContext: NewContext,
    private readonly easel: Easel,
    private readonly camera: CameraRig,
    lift: Lift,
  ) {
    this.context = newContext(0);
    this.canvas = this.context.canvas;
    this.grid = new DotGrid(newContext);
    this.patcher = new Patcher(newContext, easel.scene);
    this.live = new LiveLayer(easel, lift);
    this.cache = new TileCache(newContext, easel, 'resting');
    this.carried = new TileCache(newContext, easel, 'carried');
  }

  get cacheBytes(): number {
    return this.cache.bytes + this.carried.bytes;
  }

  clearCache(): void {
    this.cache.clear();
    this.carried.clear();
    this.patcher.release();
    this.invalidate();
  }

  /** Has the next frame painted whole, after a change that the scene's damage does not tell of. */
  invalidate(): void {
    this.shown = undefined;
  }

  /** Paints a frame. Returns whether the picture is final; if not, it needs another. */
  paint(ratio: number): boolean {
    const { easel, context, cache } = this;
    const { state, level } = this.camera;
    if (!state.width || !state.height) return true;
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
    const isReplaced = this.replacements !== easel.scene.replacements && cache.sheets.length > 0;
    this.replacements = easel.scene.replacements;
    if (isReplaced) this.clearCache();
    const { zooming, moving } = this.motionOf(screen);

    const { carriedBy } = easel.scene;
    const damage = cache.begin(screen);
    const parts = [this.partOf(cache, screen, zooming)];
    if (carriedBy) {
      const [x, y] = [carriedBy.x, carriedBy.y].map((distance) => Math.round(distance * screen.zoom));
      this.carried.begin(screen);
      parts.push(
        this.partOf(
          this.carried,
          { ...screen, originX: screen.originX + x, originY: screen.originY + y },
          zooming,
        ),
      );
    } else {
      this.carried.clear();
    }
    const mosaics = [...new Set(parts.flatMap(({ under, blocks }) => [under, blocks]))].filter(
      (source) => source instanceof Mosaic,
    );
    const done = this.work(
      mosaics.flatMap((mosaic) => mosaic.jobs()),
      // With the old tiles gone, a frame that ran out of time would show holes.
      BUDGETS[isReplaced ? 'replaced' : moving ? 'moving' : 'resting'],
    );

    const isFinal = done && !(zooming && mosaics.length);
    if (moving) this.patcher.release();
    if (!this.patch(screen, parts, damage, isFinal)) this.compose(screen, parts, context);
    cache.trim();
    this.carried.trim();
    if (!mosaics.length) this.framesAtZoom = ZOOM_ECHO;
    return isFinal;
  }

  /** Mends the picture on the canvas where it differs from this frame's, if it can. */
  private patch(screen: Surface, parts: readonly Part[], damage: Areas, isFinal: boolean): boolean {
    const { shown } = this;
    const { painters, groupPainter } = this.easel.settings();
    // A patch would leave a trail of whatever a painter draws too far outside its block, such as a shadow.
    const live = isFinal && !groupPainter && !Object.keys(painters).length ? this.live.areas() : 'everything';
    const { zoom, originX, originY, ratio, clip } = screen;
    const tiled = PLANES.map((plane) => parts[0][plane] instanceof Mosaic);
    const makeUp = [zoom, originX, originY, ratio, clip.width, clip.height, tiled].join();
    this.shown = live === 'everything' ? undefined : { makeUp, live };
    if (shown?.makeUp !== makeUp || live === 'everything' || damage === 'everything') return false;
    const changed = [...damage, ...shown.live, ...live];
    return this.patcher.patch(screen, changed, (context) => this.compose(screen, parts, context));
  }

  private compose(view: Surface, parts: readonly Part[], context: CanvasRenderingContext2D): void {
    const { easel } = this;
    const screen = { ...view, context };
    context.clearRect(0, 0, screen.clip.width, screen.clip.height);
    if (easel.settings().showGrid) this.grid.paint(screen, easel.settings().gridSize, easel.theme().grid);
    this.live.paintGroups(screen);
    for (const plane of PLANES) {
      for (const { [plane]: source, surface } of parts) {
        if (source instanceof Mosaic) source.draw(plane, context);
        else paintVisible({ ...surface, context }, source, easel, false);
      }
      this.live.paint(plane, screen);
    }
  }

  private partOf(cache: TileCache, surface: Surface, zooming: boolean): Part {
    const { store, covers } = this.easel.scene;
    const sourceOf = (content: Content) =>
      this.fewVisible(content, surface, cache.which) ?? new Mosaic(content, surface, cache, zooming);
    if (covers.blocks.size && surface.level !== 'minimalistic') {
      // Tiles hold every block, so they cannot serve while some are shown as HTML.
      const visible = findVisible('blocks', surface, this.easel, cache.which);
      const blocks = visible.blocks.filter((slot) => !covers.blocks.elementOf(store.blocks.at(slot).id));
      return { surface, under: sourceOf('under'), blocks: { ...visible, blocks } };
    }
    const both = sourceOf('both');
    if (both instanceof Mosaic) return { surface, under: both, blocks: both };
    return {
      surface,
      under: { ...both, blocks: [] },
      blocks: { ...both, connections: [], labels: [], groups: [] },
    };
  }

  private motionOf(screen: Surface): { zooming: boolean; moving: boolean } {
    const { last } = this;
    const hasTiles = this.cache.sheets.length > 0;
    this.last = screen;
    this.framesAtZoom = last && hasTiles && last.zoom !== screen.zoom ? 0 : this.framesAtZoom + 1;
    const zooming = this.framesAtZoom < ZOOM_ECHO;
    return {
      zooming,
      moving: zooming || last?.originX !== screen.originX || last.originY !== screen.originY,
    };
  }

  /** What to paint directly, or `undefined` if it should come from tiles. */
  private fewVisible(content: Content, screen: Surface, which: Which): Visible | undefined {
    if (screen.level === 'minimalistic') return undefined;
    const visible = findVisible(content, screen, this.easel, which, DIRECT_LIMIT);
    return countOf(visible) <= DIRECT_LIMIT ? visible : undefined;
  }

  /** Runs as many jobs as the frame has time for, at least one, and returns whether that was all. */
  private work(jobs: Job[], budgets: { urgent: number; other: number }): boolean {
    const start = performance.now();
    for (const job of jobs.sort((a, b) => +b.urgent - +a.urgent || a.turn - b.turn)) {
      const budget = budgets[job.urgent ? 'urgent' : 'other'];
      if (job !== jobs[0] && performance.now() - start > budget) return false;
      // A canvas only records until its picture is needed. Using it now puts the real cost on this clock.
      for (const { context } of job.run())
        if (context) this.context.drawImage(context.canvas, 0, 0, 1, 1, 0, 0, 1, 1);
    }
    return true;
  }
}
