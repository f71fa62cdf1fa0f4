import type { JSHandle, Locator } from '@playwright/test';
import type { Point } from 'rxgraph';
import { findGraphs, type GraphScope, pageOf, unlessUnloaded } from './find-graphs';
import {
  type AttachedGraph,
  attachedGraphOf,
  type Candidates,
  candidatesOf,
  choosePoint,
  panTo,
  type Problem,
  scrollTo,
  shareOfRoot,
  waitFrames,
} from './in-page';
import { describe, type MouseTarget, normalize } from './mouse-target';

/** One graph in the page, held for the length of one action. It turns targets into positions for the mouse. */
export class GraphHandle {
  private constructor(
    private readonly root: Locator,
    readonly inPage: JSHandle<AttachedGraph>,
    private readonly timeout: number,
  ) {}

  /** Waits until `scope` has exactly one visible graph. */
  static async find(scope: GraphScope, timeout: number): Promise<GraphHandle> {
    const deadline = Date.now() + timeout;
    for (;;) {
      const roots = await findGraphs(scope);
      if (roots.length === 1)
        return new GraphHandle(roots[0], await roots[0].evaluateHandle(attachedGraphOf), timeout);
      // Several are waited out as well: one view of an app may be replacing another.
      if (Date.now() >= deadline)
        throw new Error(
          roots.length
            ? `Found ${roots.length} graphs. Give GraphDriver a locator that contains only one.`
            : `Found no visible graph in ${timeout} ms. Check that one is attached, to an element that has a size.`,
        );
      await unlessUnloaded(pageOf(scope).evaluate(() => new Promise(requestAnimationFrame)));
    }
  }

  async dispose(): Promise<void> {
    await this.inPage.dispose();
  }

  async frames(count: number): Promise<void> {
    await unlessUnloaded(this.inPage.evaluate(waitFrames, count));
  }

  async settle(): Promise<void> {
    await unlessUnloaded(this.inPage.evaluate(({ graph }) => graph.whenSettled()));
  }

  /** The best world point of a target, whether or not it is in view. Waits for the target to be drawn. */
  async pointOf(target: MouseTarget): Promise<Point> {
    const { points } = await this.retry(describe(normalize(target)), () => this.candidatesOf(target));
    return points[0];
  }

  /** A world point at which the mouse meets the target, after panning and scrolling to it if need be. */
  reach(target: MouseTarget, { dragging = false } = {}): Promise<Point> {
    return this.reachAny(describe(normalize(target)), () => this.candidatesOf(target), { dragging });
  }

  /** As `reach`, for any list of candidates. `name` says what they are in an error. */
  reachAny(
    name: string,
    list: () => Promise<Candidates | Problem>,
    { dragging = false } = {},
  ): Promise<Point> {
    const choose = async () => {
      const candidates = await list();
      if ('problem' in candidates) return { result: candidates };
      const result = await this.inPage.evaluate(choosePoint, { ...candidates, dragging });
      return { result, best: candidates.points[0] };
    };
    return this.retry(name, async () => {
      let { result, best } = await choose();
      // The least change first: a target that is only scrolled away needs no move of the camera.
      for (const always of [false, true]) {
        if (!best || !('problem' in result)) break;
        await this.inPage.evaluate(panTo, { point: best, always });
        await this.inPage.evaluate(scrollTo, { point: best, align: 'center' as const });
        await (dragging ? this.frames(2) : this.settle());
        ({ result, best } = await choose());
      }
      // From inside a frame, there is no telling whether the frame itself is scrolled out of sight.
      if (!('problem' in result) && (await this.isInFrame()))
        await this.inPage.evaluate(scrollTo, { point: result, align: 'nearest' as const });
      return result;
    });
  }

  /** A world point in the pixels of `page.mouse`. */
  async toPage(point: Point): Promise<Point> {
    return this.shareToPage(await this.toShare(point));
  }

  /** A world point as a share of the graph's width and height, which a scroll of the page does not change. */
  toShare(point: Point): Promise<Point> {
    return this.inPage.evaluate(shareOfRoot, point);
  }

  async shareToPage(share: Point): Promise<Point> {
    const box = await this.root.boundingBox();
    if (!box) throw new Error('The graph was hidden in the middle of an action.');
    // Or 100 could come out as 99.99999, which mouse events cut down to 99.
    const round = (pixels: number) => Math.round(pixels * 1000) / 1000;
    return { x: round(box.x + share.x * box.width), y: round(box.y + share.y * box.height) };
  }

  private candidatesOf(target: MouseTarget): Promise<Candidates | Problem> {
    return this.inPage.evaluate(candidatesOf, normalize(target));
  }

  private isInFrame(): Promise<boolean> {
    return this.inPage.evaluate(({ root }) => root.ownerDocument.defaultView !== window.top);
  }

  private async retry<T extends object>(name: string, attempt: () => Promise<T | Problem>): Promise<T> {
    const deadline = Date.now() + this.timeout;
    for (;;) {
      const result = await attempt();
      if (!('problem' in result)) return result;
      if (Date.now() >= deadline) throw new Error(`Cannot reach ${name}: ${result.problem}`);
      await this.frames(1);
    }
  }
}
