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
  /** `auto`, the default, takes `layered` for a directed graph of modest size, and else `organic`. */
  readonly algorithm?: 'auto' | 'layered' | 'organic';
  /** The direction that connections run in, for `layered`; `right` by default. */
  readonly direction?: Direction;
  /** For `layered`: moves the anchors that have no `offset` to the sides that suit the direction. */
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
  /** From 0 to 1, which is emitted once the result is applied. `layered` reports nothing in between. */
  readonly progress: number;
  /** The algorithm in use. With `auto` and no elkjs, it can change to `organic` in the last emission. */
  readonly algorithm: 'layered' | 'organic';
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
    const input = new LayoutInput(graph, options.turnAnchors ? (options.direction ?? 'right') : undefined);
    const problem = problemOf(input, options);
    const { algorithm, direction } = problem;
    if (!input.nodes.length) return of({ progress: 1, algorithm });

    const reports$ =
      options.worker && typeof Worker !== 'undefined'
        ? solveInWorker(problem, options.worker)
        : solve(problem, SLICE_MS);
    const finish = (found: Solution) => {
      const solution = alignToOriginal(found, input);
      const patchAt = (progress: number) => patchFor(graph, input, solution, direction, progress);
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

function checkOptions({ algorithm = 'auto', direction = 'right', spacing = 0 }: LayoutOptions): void {
  const invalidOption = (name: string, value: unknown, wanted: string) =>
    new GraphError('invalid-argument', `${name} is ${JSON.stringify(value)}. Give it ${wanted}.`);
  if (!['auto', 'layered', 'organic'].includes(algorithm))
    throw invalidOption('algorithm', algorithm, 'auto, layered or organic');
  if (!['right', 'down', 'left', 'up'].includes(direction))
    throw invalidOption('direction', direction, 'right, down, left or up');
  if (!(spacing >= 0 && spacing < 1e5)) throw invalidOption('spacing', spacing, 'a number from 0 up');
}

function problemOf(
  input: LayoutInput,
  { algorithm = 'auto', direction = 'right', spacing = 32 }: LayoutOptions,
): Problem {
  const longestLabel = input.connections.reduce((most, { label = '' }) => Math.max(most, label.length), 0);
  const labelRoom =
    direction === 'right' || direction === 'left' ? Math.min(longestLabel * 7 + 48, 240) : longestLabel && 80;
  return {
    algorithm: algorithm === 'auto' ? chooseAlgorithm(input) : algorithm,
    allowsFallback: algorithm === 'auto',
    direction,
    spacing,
    layerSpacing: Math.max(2 * spacing, labelRoom),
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
  const moved = <T extends { x: number; y: number }>(place: T): T => ({
    ...place,
    x: Math.round(place.x + dx) + 0,
    y: Math.round(place.y + dy) + 0,
  });
  return {
    ...solution,
    rects: solution.rects.map(moved),
    bends: solution.bends?.map((points) => points.map(moved)),
  };
}

function durationFor(graph: GraphCore, { duration = 400 }: LayoutOptions): number {
  const canAnimate =
    graph.camera.state.width > 0 &&
    typeof matchMedia !== 'undefined' &&
    !matchMedia('(prefers-reduced-motion: reduce)').matches;
  return canAnimate && graph.blocks.size <= MAX_ANIMATED ? duration : 0;
}
