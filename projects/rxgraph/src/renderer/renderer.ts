import type { CameraRig } from '../camera/camera-rig';
import type { Lift } from '../scene/lift';
import type { Plane } from '../scene/scene';
import { DotGrid } from './dot-grid';
import { fitCanvas } from './fit-canvas';
import { LiveLayer } from './live-layer';
import { type Job, Mosaic } from './mosaic';
import { countOf, findVisible, paintVisible, type Visible } from './paint-plane';
import type { Easel, Surface } from './surface';
import { PLANES, TileCache } from './tile-cache';

/** With no more than this many of a plane's entities in view, painting them beats composing tiles. */
const DIRECT_LIMIT = 120;
/** Milliseconds of a frame that go to tiles: to fill holes and show edits, and merely to sharpen. */
const BUDGETS = { resting: { urgent: 40, other: 12 }, moving: { urgent: 16, other: 3 } };
/** The scale counts as changing until it has held for this many frames, since wheel events skip some. */
const ZOOM_ECHO = 2;

/** Paints the scene on one canvas: grid, groups and connections, blocks, with the live layer in between. */
export class Renderer {
  readonly canvas: HTMLCanvasElement;
  readonly live: LiveLayer;
  readonly cache: TileCache;

  private readonly context: CanvasRenderingContext2D;
  private readonly grid: DotGrid;
  private last: Surface | undefined;
  private framesAtZoom = ZOOM_ECHO;

  constructor(
    document: Document,
    private readonly easel: Easel,
    private readonly camera: CameraRig,
    lift: Lift,
  ) {
    this.canvas = document.createElement('canvas');
    this.context = this.canvas.getContext('2d') as CanvasRenderingContext2D;
    this.grid = new DotGrid(document);
    this.live = new LiveLayer(easel, lift);
    this.cache = new TileCache(document, easel);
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
    const { zooming, moving } = this.motionOf(screen);

    cache.begin(ratio);
    const sources = PLANES.map(
      (plane) => this.fewVisible(plane, screen) ?? new Mosaic(plane, screen, cache, zooming),
    );
    const mosaics = sources.filter((source) => source instanceof Mosaic);
    const done = this.work(
      mosaics.flatMap((mosaic) => mosaic.jobs()),
      moving,
    );

    context.clearRect(0, 0, screen.clip.width, screen.clip.height);
    if (easel.settings().showGrid) this.grid.paint(screen, easel.settings().gridSize, easel.theme().grid);
    this.live.paintGroups(screen);
    sources.forEach((source, i) => {
      if (source instanceof Mosaic) source.draw();
      else paintVisible(screen, source, easel, false);
      this.live.paint(PLANES[i], screen);
    });
    cache.trim();

    if (!mosaics.length) this.framesAtZoom = ZOOM_ECHO;
    return done && !(zooming && mosaics.length);
  }

  private motionOf(screen: Surface): { zooming: boolean; moving: boolean } {
    const { last } = this;
    const hasTiles = PLANES.some((plane) => this.cache.sheets[plane].length);
    this.last = screen;
    this.framesAtZoom = last && hasTiles && last.zoom !== screen.zoom ? 0 : this.framesAtZoom + 1;
    const zooming = this.framesAtZoom < ZOOM_ECHO;
    return {
      zooming,
      moving: zooming || last?.originX !== screen.originX || last.originY !== screen.originY,
    };
  }

  /** What to paint directly, or `undefined` if the plane should come from tiles. */
  private fewVisible(plane: Plane, screen: Surface): Visible | undefined {
    const { store } = this.easel.scene;
    const covers = this.easel.scene.covers.blocks;
    if (screen.level === 'minimalistic') return undefined;
    if (plane === 'blocks' && covers.size) {
      // Tiles hold every block, so they cannot serve while some are shown as HTML.
      const visible = findVisible(plane, screen, this.easel);
      return {
        ...visible,
        blocks: visible.blocks.filter((slot) => !covers.elementOf(store.blocks.at(slot).id)),
      };
    }
    const visible = findVisible(plane, screen, this.easel, false, DIRECT_LIMIT);
    return countOf(visible) <= DIRECT_LIMIT ? visible : undefined;
  }

  /** Runs as many jobs as the frame has time for, at least one, and returns whether that was all. */
  private work(jobs: Job[], moving: boolean): boolean {
    const start = performance.now();
    for (const job of jobs.sort((a, b) => +b.urgent - +a.urgent || a.turn - b.turn)) {
      const budget = BUDGETS[moving ? 'moving' : 'resting'][job.urgent ? 'urgent' : 'other'];
      if (job !== jobs[0] && performance.now() - start > budget) return false;
      const { context } = job.run();
      // A canvas only records until its picture is needed. Using it now puts the real cost on this clock.
      if (context) this.context.drawImage(context.canvas, 0, 0, 1, 1, 0, 0, 1, 1);
    }
    return true;
  }
}
