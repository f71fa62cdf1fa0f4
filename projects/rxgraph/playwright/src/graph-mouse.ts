import type { Page } from '@playwright/test';
import type { Point } from 'rxgraph';
import type { GraphHandle } from './graph-handle';
import type { MouseTarget } from './mouse-target';

/** How the mouse is used for one action. */
export interface MouseOptions {
  /** The button to press; the left one by default. */
  readonly button?: 'left' | 'middle' | 'right';
  /** Keys to hold for as long as the button is down. */
  readonly modifiers?: readonly ('Alt' | 'Control' | 'ControlOrMeta' | 'Meta' | 'Shift')[];
  /** Goes to the target even if it is covered or out of view, with no pan or scroll. Use it to drag past an edge. */
  readonly force?: boolean;
}

/** A press that has not been released. */
interface Press extends MouseOptions {
  /** Where it began, as a share of the graph's size, until the mouse has moved. */
  origin?: Point;
}

/** Mouse events in one move of a drag. */
const STEPS = 4;
/** Pixels to move so that a press is surely a drag, and not a click. */
const DRAG_DISTANCE = 16;
/** With Control held, a pixel of the wheel zooms by this power of two. */
const ZOOM_PER_PIXEL = 0.015;
/** The browser delivers a wheel event late. After this many frames with no zoom, it has had no effect. */
const WHEEL_FRAMES = 60;

const distance = (a: Point, b: Point) => Math.hypot(a.x - b.x, a.y - b.y);

/** Sends the page's mouse events for drags, pans and zooms, and remembers the press in progress. */
export class GraphMouse {
  private pressed: Press | undefined;

  constructor(private readonly page: Page) {}

  async dragFrom(graph: GraphHandle, start: Point, to: MouseTarget, options: MouseOptions): Promise<void> {
    await this.down(graph, start, options);
    try {
      await this.move(graph, to, options);
    } finally {
      await this.up();
    }
  }

  async down(graph: GraphHandle, point: Point, { button, modifiers = [] }: MouseOptions): Promise<void> {
    const { mouse, keyboard } = this.page;
    const origin = await graph.toShare(point);
    const { x, y } = await graph.shareToPage(origin);
    this.pressed = { button, modifiers, origin };
    for (const key of modifiers) await keyboard.down(key);
    await mouse.move(x, y);
    await mouse.down({ button });
  }

  async move(
    graph: GraphHandle,
    target: MouseTarget,
    { force = false, steps = STEPS }: { force?: boolean; steps?: number },
  ): Promise<void> {
    const { pressed, page } = this;
    const origin = pressed?.origin;
    if (pressed) pressed.origin = undefined;
    if (force) {
      const { x, y } = await graph.toPage(await graph.pointOf(target));
      return page.mouse.move(x, y, { steps });
    }

    const corner = () => graph.shareToPage({ x: 0, y: 0 });
    const before = await corner();
    const end = await graph.toPage(await graph.reach(target, { dragging: !!pressed }));
    // A scroll may have left the mouse past an edge, where each step on the way back would pan the graph.
    const scrolled = distance(before, await corner()) > 0;
    if (origin) {
      // Zoomed out, or after a pan to the target, a real distance in the world may be next to none on screen.
      const start = await graph.shareToPage(origin);
      if (distance(start, end) < DRAG_DISTANCE)
        await page.mouse.move(start.x + (origin.x < 0.5 ? DRAG_DISTANCE : -DRAG_DISTANCE), start.y);
    }
    await page.mouse.move(end.x, end.y, { steps: scrolled ? 1 : steps });
  }

  async up(): Promise<void> {
    const { button, modifiers = [] } = this.pressed ?? {};
    this.pressed = undefined;
    await this.page.mouse.up({ button });
    for (const key of modifiers) await this.page.keyboard.up(key);
  }

  async holding(keys: readonly string[], action: () => Promise<void>): Promise<void> {
    for (const key of keys) await this.page.keyboard.down(key);
    try {
      await action();
    } finally {
      for (const key of keys) await this.page.keyboard.up(key);
    }
  }

  /** One wheel event zooms only so far, so it takes as many as are needed. */
  async wheelTo(graph: GraphHandle, scale: number): Promise<void> {
    const read = () => graph.inPage.evaluate(({ graph }) => graph.camera.state.scale);
    let now = await read();
    while (Math.abs(now / scale - 1) > 1e-4) {
      const before = now;
      await this.page.mouse.wheel(0, Math.log2(now / scale) / ZOOM_PER_PIXEL);
      for (let frame = 0; (now = await read()) === before; frame++) {
        if (frame === WHEEL_FRAMES)
          throw new Error(`Cannot zoom to ${scale}: the camera stops at ${now}. Check its scale limits.`);
        await graph.frames(1);
      }
    }
    // Wheel deltas have few digits, and 0.69999 would be another level of detail than 0.7.
    await graph.inPage.evaluate(({ graph }, scale) => graph.camera.set({ scale }), scale);
  }

  /** Drags with the middle button, by whole pixels. */
  async pan(graph: GraphHandle, start: Point, delta: Point): Promise<void> {
    const { mouse } = this.page;
    const from = await graph.toPage(start);
    const to = await graph.toPage({ x: start.x + delta.x, y: start.y + delta.y });
    const [x, y] = [Math.round(from.x), Math.round(from.y)];
    await mouse.move(x, y);
    await mouse.down({ button: 'middle' });
    await mouse.move(x + Math.round(to.x - from.x), y + Math.round(to.y - from.y), { steps: STEPS });
    await mouse.up({ button: 'middle' });
  }
}
