import { RICH_CARD_STYLE } from './card';
import { samplePixelsOf } from './sample-pixels';
import { extentOf, layeredGraph, middleBlockOf, type PackedGraph, sceneOf, seeded, VIEWPORT } from './scene';
import { CARD_STYLE, nextFrame, type LibraryAdapter, type View } from './library-adapter';

export const MOTIONS = ['pan', 'zoom', 'panNear', 'move', 'feed'] as const;
export type Motion = (typeof MOTIONS)[number];

/** What to show: a number of generated blocks, or a given graph. With `close`, it is zoomed in to where HTML shows. */
export interface Workload {
  readonly graph: number | PackedGraph;
  readonly close?: boolean;
  /** Keeps every motion at this scale, but for the zoom, which ends there. */
  readonly scale?: number;
}

export function motionsOf({ scale }: Workload): readonly Motion[] {
  return scale ? ['panNear', 'zoom', 'move'] : MOTIONS;
}

export interface MotionResult {
  /** From the start of the first frame to the start of the one after the last, over their number. */
  readonly mean: number;
  readonly worst: number;
  /** From the end of the motion until the library has settled. */
  readonly untilSharp: number;
  /** The share of the frames in which the library drew on a canvas that fills the page, if it should. */
  readonly painted: number | undefined;
}

const FRAMES = 60;
/** A motion whose frames are all alike is cut short after this many milliseconds, and at least this many frames. */
const EARLY_STOP = { time: 3000, frames: 20, feedFrames: 5 };
/** At a fixed scale, the zoom goes out from this many times that scale, so that each frame brings new blocks into view. */
const ZOOM_RANGE = 1.5;
const BLOCKS_PER_UPDATE = 1000;
const COLOURS = ['#e5484d', '#30a46c', '#ef9f14', '#0090ff', '#8e4ec6'];

/** What the runner calls in the page. */
export class RenderingBenchmark {
  private packed: PackedGraph = { rects: [], ends: [] };
  private scales = { far: 1, near: 0.3 };
  private zoom = { from: 1, to: 1 };
  private middle = { x: 0, y: 0 };
  private view: View = { x: 0, y: 0, scale: 1 };
  private drew = false;
  private readonly prepared: ReturnType<LibraryAdapter['prepare']>[] = [];

  constructor(private readonly adapter: LibraryAdapter) {
    document.head.appendChild(document.createElement('style')).textContent = CARD_STYLE + RICH_CARD_STYLE;
    if (!adapter.paintsCanvas) return;
    const note = (canvas: HTMLCanvasElement) =>
      (this.drew ||=
        canvas.isConnected && canvas.width >= VIEWPORT.width && canvas.height >= VIEWPORT.height);
    // eslint-disable-next-line @typescript-eslint/unbound-method -- It is given its `this` below.
    const { clearRect } = CanvasRenderingContext2D.prototype;
    CanvasRenderingContext2D.prototype.clearRect = function (...area) {
      note(this.canvas);
      clearRect.apply(this, area);
    };
  }

  async setUp({ graph, close, scale }: Workload): Promise<void> {
    this.packed = typeof graph === 'number' ? layeredGraph(graph) : graph;
    const { width, height } = extentOf(this.packed);
    const fit = Math.min((0.92 * VIEWPORT.width) / width, (0.92 * VIEWPORT.height) / height, 1);
    this.scales = close ? { far: 0.75, near: 1 } : { far: scale ?? fit, near: scale ?? 0.3 };
    this.zoom = scale ? { from: scale * ZOOM_RANGE, to: scale } : { from: this.scales.far, to: 1 };
    this.middle = { x: width / 2, y: height / 2 };
    await this.adapter.warmUp?.();
  }

  prepare(): void {
    this.prepared.push(this.adapter.prepare(sceneOf(this.packed)));
  }

  /** Returns the milliseconds from handing over the data until it is painted and settled. */
  async load(): Promise<number> {
    const [load] = this.prepared.splice(0);
    await nextFrame();
    const start = performance.now();
    await load(document.querySelector('#host') as HTMLDivElement, (this.view = this.viewAt(this.scales.far)));
    await this.adapter.settle();
    await nextFrame();
    return performance.now() - start;
  }

  async play(motion: Motion): Promise<MotionResult> {
    const step = await this.stepOf(motion);
    await step(0);
    await this.adapter.settle();
    await nextFrame();

    const times: number[] = [];
    let painted = 0;
    const canStopEarly = () =>
      motion !== 'zoom' &&
      times.length >= EARLY_STOP[motion === 'feed' ? 'feedFrames' : 'frames'] &&
      performance.now() - times[0] > EARLY_STOP.time;
    while (times.length < FRAMES && !canStopEarly()) {
      times.push(performance.now());
      this.drew = false;
      await step(times.length / FRAMES);
      await nextFrame();
      if (this.drew) painted++;
    }
    const end = performance.now();
    await this.adapter.settle();
    return {
      mean: (end - times[0]) / times.length,
      worst: Math.max(...times.map((time, i) => (times[i + 1] ?? end) - time)),
      untilSharp: performance.now() - end,
      painted: this.adapter.paintsCanvas ? painted / times.length : undefined,
    };
  }

  samplePixels(): ReturnType<typeof samplePixelsOf> {
    const pixels = samplePixelsOf(this.packed, this.view);
    return this.adapter.showsCards ? pixels : { ...pixels, onTiles: [] };
  }

  cacheBytes(): number | undefined {
    return this.adapter.cacheBytes?.();
  }

  private viewAt(scale: number, dx = 0, dy = 0): View {
    const { x, y } = this.middle;
    return { x: VIEWPORT.width / 2 - x * scale + dx, y: VIEWPORT.height / 2 - y * scale + dy, scale };
  }

  /** What to do at each point, from 0 to 1, of a motion. */
  private async stepOf(motion: Motion): Promise<(progress: number) => unknown> {
    const { adapter, packed, zoom } = this;
    const { far, near } = this.scales;
    const setView = (view: View) => adapter.setView((this.view = view));
    const oscillate = (progress: number, amplitude: number) => amplitude * Math.sin(progress * 2 * Math.PI);
    if (motion === 'pan') return (t) => setView(this.viewAt(far, oscillate(t, 48), oscillate(t + 0.25, 28)));
    if (motion === 'zoom') return (t) => setView(this.viewAt(zoom.from ** (1 - t) * zoom.to ** t));
    // One direction only, so that every frame shows an area that is not cached.
    if (motion === 'panNear') return (t) => setView(this.viewAt(near, 600 - 1200 * t, 300 - 600 * t));

    await setView(this.viewAt(far));
    const { id, x, y } = middleBlockOf(packed);
    if (motion === 'move')
      return (t) => adapter.moveBlock(id, x + (t * 200) / far, y + oscillate(t, 60 / far));

    const [random, count] = [seeded(), packed.rects.length / 4];
    const batches = Array.from({ length: FRAMES + 1 }, () => {
      const picked = new Set<number>();
      while (picked.size < Math.min(BLOCKS_PER_UPDATE, count)) picked.add(random(count));
      return Array.from(picked, (i) => ({ id: `b${i}`, fill: COLOURS[random(COLOURS.length)] }));
    });
    return (t) => adapter.recolour(batches[Math.round(t * FRAMES)]);
  }
}

export function registerAdapter(adapter: LibraryAdapter): void {
  Object.assign(window, { renderingBenchmark: new RenderingBenchmark(adapter) });
}
