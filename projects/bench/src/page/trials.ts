import { BLOCK, type Grid, gridOf, positionOf, sceneOf, VIEWPORT } from './scene';
import { nextFrame, type Subject, type View } from './subject';

export const MOTIONS = ['pan', 'zoom', 'panNear', 'move'] as const;
export type Motion = (typeof MOTIONS)[number];

export interface MotionResult {
  /** From the start of the first frame to the start of the one after the last, over their number. */
  readonly mean: number;
  readonly worst: number;
  /** From the end of the motion until the library has settled. */
  readonly untilSharp: number;
  /** The share of the frames in which the library drew on a canvas that fills the page. */
  readonly painted: number;
}

/** What the runner calls in the page. */
export class Trials {
  private grid: Grid = gridOf(1);
  private view: View = { x: 0, y: 0, scale: 1 };
  private drew = false;

  constructor(private readonly subject: Subject) {
    // eslint-disable-next-line @typescript-eslint/unbound-method -- It is given its `this` below.
    const { clearRect } = CanvasRenderingContext2D.prototype;
    const note = (canvas: HTMLCanvasElement) =>
      (this.drew ||=
        canvas.isConnected && canvas.width >= VIEWPORT.width && canvas.height >= VIEWPORT.height);
    CanvasRenderingContext2D.prototype.clearRect = function (...area) {
      note(this.canvas);
      clearRect.apply(this, area);
    };
  }

  /** Returns the milliseconds from handing over the data until it is painted and settled. */
  async load(count: number): Promise<number> {
    this.grid = gridOf(count);
    const load = this.subject.prepare(sceneOf(this.grid));
    await nextFrame();
    const start = performance.now();
    load(document.querySelector('#host') as HTMLDivElement, (this.view = this.viewAt(this.fitScale)));
    await this.subject.settle();
    await nextFrame();
    return performance.now() - start;
  }

  async play(motion: Motion, frames: number): Promise<MotionResult> {
    const step = this.stepOf(motion);
    step(0);
    await this.subject.settle();
    await nextFrame();

    const times: number[] = [];
    let painted = 0;
    for (let frame = 1; frame <= frames; frame++) {
      times.push(performance.now());
      this.drew = false;
      step(frame / frames);
      await nextFrame();
      if (this.drew) painted++;
    }
    const end = performance.now();
    await this.subject.settle();
    return {
      mean: (end - times[0]) / frames,
      worst: Math.max(...times.map((time, i) => (times[i + 1] ?? end) - time)),
      untilSharp: performance.now() - end,
      painted: painted / frames,
    };
  }

  /** Where on screen some blocks' insides should be, and as many spots between the rows. */
  probes(): { inside: [number, number][]; between: [number, number][] } {
    const { x, y, scale } = this.view;
    const inView = Array.from({ length: this.grid.count }, (_, i) => positionOf(i, this.grid))
      .map((block) => [(block.x + BLOCK.width / 2) * scale + x, block.y * scale + y] as const)
      .filter(
        ([left, top]) =>
          left > 4 && top > 4 && left < VIEWPORT.width - 4 && top < VIEWPORT.height - 104 * scale - 4,
      );
    const some = inView.filter((_, i) => i % Math.ceil(inView.length / 2000) === 0);
    const depth = scale < 0.1 ? BLOCK.height / 2 : 10;
    return {
      inside: some.map(([left, top]) => [left, top + depth * scale]),
      between: some.map(([left, top]) => [left, top + 100 * scale]),
    };
  }

  cacheBytes(): number | undefined {
    return this.subject.cacheBytes?.();
  }

  private get fitScale(): number {
    return Math.min(
      (0.92 * VIEWPORT.width) / this.grid.width,
      (0.92 * VIEWPORT.height) / this.grid.height,
      1,
    );
  }

  private viewAt(scale: number, dx = 0, dy = 0): View {
    const { width, height } = this.grid;
    return {
      x: (VIEWPORT.width - width * scale) / 2 + dx,
      y: (VIEWPORT.height - height * scale) / 2 + dy,
      scale,
    };
  }

  /** What to do at each point, from 0 to 1, of a motion. */
  private stepOf(motion: Motion): (progress: number) => void {
    const fit = this.fitScale;
    const look = (view: View) => this.subject.setView((this.view = view));
    const sway = (progress: number, reach: number) => reach * Math.sin(progress * 2 * Math.PI);
    if (motion === 'pan') return (t) => look(this.viewAt(fit, sway(t, 48), sway(t + 0.25, 28)));
    if (motion === 'zoom') return (t) => look(this.viewAt(fit ** (1 - t)));
    // One way only, so that every frame uncovers ground that no cache has seen.
    if (motion === 'panNear') return (t) => look(this.viewAt(0.3, 600 - 1200 * t, 300 - 600 * t));

    const index = Math.floor(this.grid.count / this.grid.rows / 2) * this.grid.rows + (this.grid.rows >> 1);
    const home = positionOf(index, this.grid);
    look(this.viewAt(fit));
    return (t) => this.subject.moveBlock(`b${index}`, home.x + (t * 200) / fit, home.y + sway(t, 60 / fit));
  }
}

export function expose(subject: Subject): void {
  Object.assign(window, { trials: new Trials(subject) });
}
