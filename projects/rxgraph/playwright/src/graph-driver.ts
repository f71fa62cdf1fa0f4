import type { JSHandle, Page } from '@playwright/test';
import type { Block, CameraState, Graph, GraphDocument, Id, Point } from 'rxgraph';
import { findGraphs, type GraphScope, pageOf } from './find-graphs';
import { GraphHandle } from './graph-handle';
import { GraphMouse, type MouseOptions } from './graph-mouse';
import { candidatesInView, sideDotsOf } from './in-page';
import { type BlockTarget, describe, type MouseTarget } from './mouse-target';

/** How a `GraphDriver` waits. */
export interface GraphDriverOptions {
  /** Milliseconds to wait for the graph to appear, and for a target to be within reach. 10,000 by default. */
  readonly timeout?: number;
}

/** The ids of what is selected, by kind. */
export interface SelectedIds {
  /** In the order of `graph.selection.blocks.ids`. */
  readonly blocks: readonly Id[];
  /** In the order of `graph.selection.connections.ids`. */
  readonly connections: readonly Id[];
  /** In the order of `graph.selection.groups.ids`. */
  readonly groups: readonly Id[];
}

/**
 * A Playwright page object for one graph, whose `meta` fields have the types `B`, `C` and `G`. It sends real input, at
 * world coordinates or to entities by id. Each action brings its target into view, and ends when the result is painted.
 */
export class GraphDriver<B = unknown, C = unknown, G = unknown> {
  private readonly page: Page;
  private readonly timeout: number;
  private readonly mouse: GraphMouse;

  /** The graph is looked up anew for each call, so it need not exist yet. */
  constructor(
    private readonly scope: GraphScope,
    { timeout = 10_000 }: GraphDriverOptions = {},
  ) {
    this.page = pageOf(scope);
    this.timeout = timeout;
    this.mouse = new GraphMouse(this.page);
  }

  /** Clicks a point or an entity, avoiding the controls in an HTML block. For a context menu, give `button: 'right'`. */
  click(target: MouseTarget, options: MouseOptions = {}): Promise<void> {
    return this.clickTimes(1, target, options);
  }

  /** Double-clicks where `click` would click. The graph sees both clicks as well. */
  dblclick(target: MouseTarget, options: MouseOptions = {}): Promise<void> {
    return this.clickTimes(2, target, options);
  }

  /** Moves the mouse onto a target and leaves it there. During a drag, use `mouseMove`. */
  hover(target: MouseTarget, options: Pick<MouseOptions, 'force'> = {}): Promise<void> {
    return this.act(async (graph) => {
      const { x, y } = await graph.toPage(await this.aim(graph, target, options));
      await this.page.mouse.move(x, y);
    });
  }

  /** Drags from one target to another. A block or a group that is dragged to a point ends with its centre there. */
  drag(from: MouseTarget, to: MouseTarget, options: MouseOptions = {}): Promise<void> {
    return this.act(async (graph) => {
      // So that a wrong id fails before anything is pressed.
      await graph.pointOf(to);
      const start = await this.aim(graph, from, options);
      const centre = 'connection' in from ? start : await graph.pointOf(from);
      const end = 'x' in to ? { x: to.x + start.x - centre.x, y: to.y + start.y - centre.y } : to;
      await this.mouse.dragFrom(graph, start, end, options);
    });
  }

  /** Drags a target by a distance in world units. Guides and the grid may still snap it, as they do for a user. */
  dragBy(from: MouseTarget, delta: Point, options: MouseOptions = {}): Promise<void> {
    return this.act(async (graph) => {
      const start = await this.aim(graph, from, options);
      await this.mouse.dragFrom(graph, start, { x: start.x + delta.x, y: start.y + delta.y }, options);
    });
  }

  /**
   * Draws a connection from an anchor, or from the dot on the nearest side of a block that has no anchors. It does not
   * fail if the graph refuses the connection, so that a test can check that.
   */
  connect(from: BlockTarget, to: MouseTarget): Promise<void> {
    return this.act(async (graph) => {
      const towards = await graph.pointOf(to);
      let start = await this.aim(graph, from, {});
      if (from.anchor === undefined) {
        const { x, y } = await graph.toPage(start);
        await this.page.mouse.move(x, y);
        start = await graph.reachAny(`a side of ${describe(from)}`, () =>
          graph.inPage.evaluate(sideDotsOf, { from, towards }),
        );
      }
      await this.mouse.dragFrom(graph, start, to, {});
    });
  }

  /** Presses on a target, and keeps the button and the modifiers down until `mouseUp`. */
  mouseDown(target: MouseTarget, options: MouseOptions = {}): Promise<void> {
    return this.withGraph(async (graph) => {
      await this.mouse.down(graph, await this.aim(graph, target, options), options);
    });
  }

  /**
   * Moves the mouse in `steps` events, 4 by default, and waits for the next frame to be painted. It does not wait for
   * the graph to settle, which it never does while a drag at an edge pans it.
   */
  mouseMove(
    target: MouseTarget,
    options: Pick<MouseOptions, 'force'> & {
      /** How many mouse events to send on the way. */
      readonly steps?: number;
    } = {},
  ): Promise<void> {
    return this.withGraph(async (graph) => {
      await this.mouse.move(graph, target, options);
      await graph.frames(2);
    });
  }

  /** Releases what `mouseDown` pressed, even if the graph has left the page since. */
  async mouseUp(): Promise<void> {
    await this.mouse.up();
    if ((await findGraphs(this.scope)).length === 1) await this.whenSettled();
  }

  /** Presses keys in turn, named as for `page.keyboard.press`. It focuses the graph unless the focus is inside it. */
  press(...keys: string[]): Promise<void> {
    return this.act(async (graph) => {
      await graph.inPage.evaluate(({ root }) => {
        if (!root.matches(':focus-within')) root.focus({ preventScroll: true });
      });
      for (const key of keys) await this.page.keyboard.press(key);
    });
  }

  /** Zooms to a scale with Control and the wheel, about `at` or the middle of the view. Fails at the camera's limits. */
  zoomTo(scale: number, at?: MouseTarget): Promise<void> {
    if (!(scale > 0 && scale < Infinity))
      return Promise.reject(new Error(`Cannot zoom to ${scale}. Give a finite scale above 0.`));
    return this.act(async (graph) => {
      const { x, y } = await graph.toPage(await (at ? this.aim(graph, at, {}) : this.aimAnywhere(graph)));
      await this.page.mouse.move(x, y);
      await this.mouse.holding(['Control'], () => this.mouse.wheelTo(graph, scale));
    });
  }

  /** Moves the picture by a distance in world units, to the nearest pixel, by dragging with the middle button. */
  panBy(delta: Point): Promise<void> {
    return this.act(async (graph) => this.mouse.pan(graph, await this.aimAnywhere(graph), delta));
  }

  /** The whole document, as `graph.toJSON()` gives it. */
  document(): Promise<GraphDocument<B, C, G>> {
    return this.evaluate((graph) => graph.toJSON());
  }

  /** A block as it is now, or `undefined` if the graph has none with this id. */
  block(id: Id): Promise<Block<B> | undefined> {
    return this.evaluate((graph, id) => graph.blocks.get(id), id);
  }

  /** The ids of the selected blocks, connections and groups. */
  selection(): Promise<SelectedIds> {
    return this.evaluate(({ selection: { blocks, connections, groups } }) => ({
      blocks: [...blocks.ids],
      connections: [...connections.ids],
      groups: [...groups.ids],
    }));
  }

  /** The camera's offset and scale, and the size of the viewport. */
  camera(): Promise<CameraState> {
    return this.evaluate((graph) => graph.camera.state);
  }

  /** Where a target is in the pixels of `page.mouse` and of screenshots. It does not bring the target into view. */
  positionOf(target: MouseTarget): Promise<Point> {
    return this.withGraph(async (graph) => graph.toPage(await graph.pointOf(target)));
  }

  /** Runs a function in the page, with the graph. As with `page.evaluate`, it sees nothing of the test but `arg`. */
  evaluate<Result, Arg = undefined>(
    script: (graph: Graph<B, C, G>, arg: Arg) => Result | Promise<Result>,
    arg?: Arg,
  ): Promise<Result> {
    return this.withGraph(async ({ inPage }) => {
      const graph: JSHandle<unknown> = await inPage.getProperty('graph');
      try {
        return await graph.evaluate(
          script as (graph: unknown, arg: unknown) => Promise<Result>,
          arg as unknown,
        );
      } finally {
        await graph.dispose();
      }
    });
  }

  /** Waits for the graph to appear, for all edits so far to be painted, and for the camera to come to rest. */
  whenSettled(): Promise<void> {
    return this.withGraph((graph) => graph.settle());
  }

  private async withGraph<T>(use: (graph: GraphHandle) => Promise<T>): Promise<T> {
    const graph = await GraphHandle.find(this.scope, this.timeout);
    try {
      return await use(graph);
    } finally {
      await graph.dispose();
    }
  }

  private act(action: (graph: GraphHandle) => Promise<void>): Promise<void> {
    return this.withGraph(async (graph) => {
      await action(graph);
      await graph.settle();
    });
  }

  /** The world point at which an action on a target starts. */
  private async aim(graph: GraphHandle, target: MouseTarget, { force }: MouseOptions): Promise<Point> {
    if (force) return graph.pointOf(target);
    await graph.settle();
    return graph.reach(target);
  }

  private async aimAnywhere(graph: GraphHandle): Promise<Point> {
    await graph.settle();
    return graph.reachAny('the graph', () => graph.inPage.evaluate(candidatesInView));
  }

  private clickTimes(clickCount: number, target: MouseTarget, options: MouseOptions): Promise<void> {
    const { button, modifiers = [] } = options;
    return this.act(async (graph) => {
      const { x, y } = await graph.toPage(await this.aim(graph, target, options));
      await this.mouse.holding(modifiers, () => this.page.mouse.click(x, y, { button, clickCount }));
    });
  }
}
