import { type GraphCore, GraphError, type Rect } from 'rxgraph';
import {
  concat,
  concatMap,
  defer,
  endWith,
  ignoreElements,
  type Observable,
  of,
  startWith,
  takeUntil,
} from 'rxjs';
import { chooseAlgorithm } from './choose-algorithm';
import { animateLayout } from './animate-layout';
import type { Direction, Problem, Solution } from './problem';
import { patchFor } from './solution-patch';
import { solve } from './solve';
import { LayoutInput } from './layout-input';
import { solveInWorker } from './worker';

/** How to lay a graph out. */
export interface LayoutOptions {
  /** `auto`, the default, takes `layered` for a graph that is directed and mostly acyclic, and else `organic`. */
  readonly algorithm?: 'auto' | 'layered' | 'organic' | 'tree' | 'radial';
  /** For `layered`: `elk` uses elkjs, which must be installed. The default needs nothing. */
  readonly engine?: 'rxgraph' | 'elk';
  /** For `layered` on the default engine: keeps the layers and the order that are on screen, and moves as little as it can. */
  readonly incremental?: boolean;
  /** The direction that connections run in, for `layered` and `tree`; `right` by default. */
  readonly direction?: Direction;
  /** For `layered` and `tree`: moves the anchors that have no `offset` to the sides that suit the direction. */
  readonly turnAnchors?: boolean;
  /** The gap between neighbouring blocks, in world units; 32 by default. */
  readonly spacing?: number;
  /**
   * The length of the animation in milliseconds; 400 by default. There is none with over 3,000 blocks, with
   * reduced motion, or if the graph has no size on screen.
   */
  readonly duration?: number;
  /** Starts a worker whose file calls `serveLayouts()`. Without one, the work is done on this thread. */
  readonly worker?: () => Worker;
}

/** The progress of a running layout. */
export interface LayoutProgress {
  /** From 0 to 1, which is emitted once the result is applied. elkjs reports nothing in between. */
  readonly progress: number;
  /** The algorithm in use. */
  readonly algorithm: 'layered' | 'organic' | 'tree' | 'radial';
}

/** Moving more than this many on every frame would stutter. */
const MAX_ANIMATED = 3000;
const SLICE_MS = 12;

/**
 * Lays out the visible blocks and groups when subscribed to. It ends by applying one patch, which is one undo
 * step, and completes. Unsubscribing before that stops the work and leaves the graph as it was.
 */
export function layout(graph: GraphCore, options: LayoutOptions = {}): Observable<LayoutProgress> {
  return defer(() => {
    checkOptions(options);
    const input = new LayoutInput(
      graph,
      options.turnAnchors ? (options.direction ?? 'right') : undefined,
      options.incremental,
    );
    const problem = problemOf(input, options);
    const { algorithm } = problem;
    if (!input.nodes.length) return of({ progress: 1, algorithm });

    const reports$ =
      options.worker && typeof Worker !== 'undefined'
        ? solveInWorker(problem, options.worker)
        : solve(problem, SLICE_MS);
    const finish = (found: Solution) => {
      const keepsPlaces = algorithm === 'layered' && problem.engine !== 'elk' && input.keepsPlaces;
      const solution = keepsPlaces ? found : alignToOriginal(found, input);
      const patchAt = (progress: number) => patchFor(graph, input, solution, problem.direction, progress);
      const applied$ = defer(() => {
        graph.apply(patchAt(1), { origin: 'layout' });
        return of({ progress: 1, algorithm: solution.algorithm });
      });
      return concat(animateLayout(graph, patchAt, durationFor(graph, options)), applied$);
    };
    return reports$.pipe(
      concatMap(({ progress, solution }) =>
        solution ? finish(solution) : of({ progress: Math.min(progress, 0.99), algorithm }),
      ),
      startWith({ progress: 0, algorithm }),
      takeUntil(graph.changes$.pipe(ignoreElements(), endWith('destroyed'))),
    );
  });
}

function checkOptions({
  algorithm = 'auto',
  engine = 'rxgraph',
  direction = 'right',
  spacing = 0,
}: LayoutOptions): void {
  const invalidOption = (name: string, value: unknown, wanted: string) =>
    new GraphError('invalid-argument', `${name} is ${JSON.stringify(value)}. Give it ${wanted}.`);
  if (!['auto', 'layered', 'organic', 'tree', 'radial'].includes(algorithm))
    throw invalidOption('algorithm', algorithm, 'auto, layered, organic, tree or radial');
  if (!['rxgraph', 'elk'].includes(engine)) throw invalidOption('engine', engine, 'rxgraph or elk');
  if (!['right', 'down', 'left', 'up'].includes(direction))
    throw invalidOption('direction', direction, 'right, down, left or up');
  if (!(spacing >= 0 && spacing < 1e5)) throw invalidOption('spacing', spacing, 'a number from 0 up');
}

function problemOf(
  input: LayoutInput,
  { algorithm = 'auto', engine = 'rxgraph', direction = 'right', spacing = 32 }: LayoutOptions,
): Problem {
  return {
    algorithm: algorithm === 'auto' ? chooseAlgorithm(input) : algorithm,
    engine,
    direction,
    spacing,
    layerSpacing: 2 * spacing,
    nodes: input.nodes,
    edges: input.edges,
  };
}

/** Moves a solution so that its top left corner is where the graph's was, and rounds to whole units. */
function alignToOriginal(solution: Solution, { nodeSources, nodes }: LayoutInput): Solution {
  const corner = (rects: readonly (Rect | undefined)[], axis: 'x' | 'y') =>
    rects.reduce(
      (least, rect, i) => (rect && !nodes[i].padding ? Math.min(least, rect[axis]) : least),
      Infinity,
    );
  const [dx, dy] = (['x', 'y'] as const).map(
    (axis) =>
      corner(
        nodeSources.map(({ rect }) => rect),
        axis,
      ) - corner(solution.rects, axis),
  );
  const [wholeX, wholeY] = [Math.round(dx), Math.round(dy)];
  return {
    ...solution,
    rects: solution.rects.map(({ x, y, width, height }) => ({
      x: Math.round(x + wholeX) + 0,
      y: Math.round(y + wholeY) + 0,
      width,
      height,
    })),
    // Not rounded, since a waypoint may have to be level with an anchor.
    routes: solution.routes?.map((route) => ({
      ...route,
      points: route.points.map((point) => ({ ...point, x: point.x + wholeX, y: point.y + wholeY })),
    })),
  };
}

function durationFor(graph: GraphCore, { duration = 400 }: LayoutOptions): number {
  const canAnimate =
    graph.camera.state.width > 0 &&
    typeof matchMedia !== 'undefined' &&
    !matchMedia('(prefers-reduced-motion: reduce)').matches;
  return canAnimate && graph.blocks.size <= MAX_ANIMATED ? duration : 0;
}
