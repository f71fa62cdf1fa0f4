import { probesOf } from './probes';
import { extentOf, layeredPlan, middleBlockOf, type Plan, sceneOf, seeded, VIEWPORT } from './scene';
import { CARD_STYLE, nextFrame, type Subject, type View } from './subject';

export const MOTIONS = ['pan', 'zoom', 'panNear', 'move', 'feed'] as const;
export type Motion = (typeof MOTIONS)[number];

/** What to show: so many generated blocks, or a plan. With `close`, it is seen at the scales that show HTML. */
export interface Course {
  readonly graph: number | Plan;
  readonly close?: boolean;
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
const ENOUGH = { time: 3000, frames: 20, fedFrames: 5 };
const FED = 1000;
const COLOURS = ['#e5484d', '#30a46c', '#ef9f14', '#0090ff', '#8e4ec6'];

/** What the runner calls in the page. */
export class Trials {
  private plan: Plan = { rects: [], ends: [] };
  private scales = { far: 1, near: 0.3 };
  private middle = { x: 0, y: 0 };
  private view: View = { x: 0, y: 0, scale: 1 };
  private drew = false;
  private readonly prepared: ReturnType<Subject['prepare']>[] = [];

  constructor(private readonly subject: Subject) {
    document.head.appendChild(document.createElement('style')).textContent = CARD_STYLE;
    if (!subject.paintsCanvas) return;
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

  async setUp({ graph, close }: Course): Promise<void> {
    this.plan = typeof graph === 'number' ? layeredPlan(graph) : graph;
    const { width, height } = extentOf(this.plan);
    const fit = Math.min((0.92 * VIEWPORT.width) / width, (0.92 * VIEWPORT.height) / height, 1);
    this.scales = close ? { far: 0.75, near: 1 } : { far: fit, near: 0.3 };
    this.middle = { x: width / 2, y: height / 2 };
    await this.subject.warmUp?.();
  }

  prepare(): void {
    this.prepared.push(this.subject.prepare(sceneOf(this.plan)));
  }

  /** Returns the milliseconds from handing over the data until it is painted and settled. */
  async load(): Promise<number> {
    const [load] = this.prepared.splice(0);
    await nextFrame();
    const start = performance.now();
    await load(document.querySelector('#host') as HTMLDivElement, (this.view = this.viewAt(this.scales.far)));
    await this.subject.settle();
    await nextFrame();
    return performance.now() - start;
  }

  async play(motion: Motion): Promise<MotionResult> {
    const step = await this.stepOf(motion);
    await step(0);
    await this.subject.settle();
    await nextFrame();

    const times: number[] = [];
    let painted = 0;
    const isEnough = () =>
      motion !== 'zoom' &&
      times.length >= ENOUGH[motion === 'feed' ? 'fedFrames' : 'frames'] &&
      performance.now() - times[0] > ENOUGH.time;
    while (times.length < FRAMES && !isEnough()) {
      times.push(performance.now());
      this.drew = false;
      await step(times.length / FRAMES);
      await nextFrame();
      if (this.drew) painted++;
    }
    const end = performance.now();
    await this.subject.settle();
    return {
      mean: (end - times[0]) / times.length,
      worst: Math.max(...times.map((time, i) => (times[i + 1] ?? end) - time)),
      untilSharp: performance.now() - end,
      painted: this.subject.paintsCanvas ? painted / times.length : undefined,
    };
  }

  probes(): ReturnType<typeof probesOf> {
    return probesOf(this.plan, this.view);
  }

  cacheBytes(): number | undefined {
    return this.subject.cacheBytes?.();
  }

  private viewAt(scale: number, dx = 0, dy = 0): View {
    const { x, y } = this.middle;
    return { x: VIEWPORT.width / 2 - x * scale + dx, y: VIEWPORT.height / 2 - y * scale + dy, scale };
  }

  /** What to do at each point, from 0 to 1, of a motion. */
  private async stepOf(motion: Motion): Promise<(progress: number) => unknown> {
    const { subject, plan } = this;
    const { far, near } = this.scales;
    const look = (view: View) => subject.setView((this.view = view));
    const sway = (progress: number, reach: number) => reach * Math.sin(progress * 2 * Math.PI);
    if (motion === 'pan') return (t) => look(this.viewAt(far, sway(t, 48), sway(t + 0.25, 28)));
    if (motion === 'zoom') return (t) => look(this.viewAt(far ** (1 - t)));
    // One way only, so that every frame uncovers ground that no cache has seen.
    if (motion === 'panNear') return (t) => look(this.viewAt(near, 600 - 1200 * t, 300 - 600 * t));

    await look(this.viewAt(far));
    const { id, x, y } = middleBlockOf(plan);
    if (motion === 'move') return (t) => subject.moveBlock(id, x + (t * 200) / far, y + sway(t, 60 / far));

    const [random, count] = [seeded(), plan.rects.length / 4];
    const batches = Array.from({ length: FRAMES + 1 }, () => {
      const picked = new Set<number>();
      while (picked.size < Math.min(FED, count)) picked.add(random(count));
      return Array.from(picked, (i) => ({ id: `b${i}`, fill: COLOURS[random(COLOURS.length)] }));
    });
    return (t) => subject.recolour(batches[Math.round(t * FRAMES)]);
  }
}

export function expose(subject: Subject): void {
  Object.assign(window, { trials: new Trials(subject) });
}
