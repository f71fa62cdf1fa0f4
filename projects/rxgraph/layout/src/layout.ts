import type { Block, GraphCore, Patch } from 'rxgraph';
import {
  concat,
  concatMap,
  defer,
  endWith,
  from,
  ignoreElements,
  map,
  type Observable,
  of,
  startWith,
  takeUntil,
} from 'rxjs';
import { checkOptions, type LayoutOptions } from './options';
import { flowDirectionOf } from './flow-direction';
import { chooseAlgorithm } from './choose-algorithm';
import { animateLayout } from './animate-layout';
import { placeSolution } from './place-solution';
import type { Problem, Solution } from './problem';
import { patchFor } from './solution-patch';
import { solve, solveAtOnce } from './solve';
import { LayoutInput } from './layout-input';
import { LayoutScope } from './steady/layout-scope';
import { solveInWorker } from './worker';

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
 * Lays out the visible blocks and groups when subscribed to, once those that size themselves are measured. It ends by
 * applying one patch, which is one undo step, and completes. Unsubscribing before that stops the work and
 * leaves the graph as it was.
 */
export function layout(graph: GraphCore, options: LayoutOptions = {}): Observable<LayoutProgress> {
  return defer(() => {
    const { input, read, algorithm, direction } = prepare(graph, options);
    if (!input.nodes.length) return of({ progress: 1, algorithm });

    const unsized = input.nodeSources.flatMap(({ kind, entity }) =>
      kind === 'blocks' && needsMeasuring(entity as Block) ? entity.id : [],
    );
    const input$ = unsized.length ? from(graph.measure(unsized)).pipe(map(read)) : of(input);
    return input$.pipe(
      concatMap((measured) =>
        run(graph, measured, problemOf(measured, algorithm, { ...options, direction }), options),
      ),
      startWith({ progress: 0, algorithm }),
      takeUntil(graph.changes$.pipe(ignoreElements(), endWith('destroyed'))),
    );
  });
}

/**
 * The patch that `layout` would apply, worked out at once on this thread, for a small graph or a server. It edits and
 * measures nothing, and cannot use elkjs.
 */
export function layoutPatch(
  graph: GraphCore,
  options: Omit<LayoutOptions, 'engine' | 'duration' | 'worker'> = {},
): Patch {
  const { input, algorithm, direction } = prepare(graph, options);
  if (!input.nodes.length) return {};
  const problem = problemOf(input, algorithm, { ...options, direction, engine: 'rxgraph' });
  return patchFor(graph, input, placeSolution(solveAtOnce(problem), problem, input), direction);
}

/** Checks the options, and settles those that depend on the graph. `read` takes the input again. */
function prepare(graph: GraphCore, options: LayoutOptions) {
  checkOptions(graph, options);
  const { selection, turnAnchors, incremental, fixed } = options;
  const direction = options.direction ?? (incremental || selection ? flowDirectionOf(graph) : 'right');
  const ids = selection === true ? graph.selection.ids : selection ? { blocks: [...selection] } : undefined;
  const read = () => {
    const scope = ids && new LayoutScope(graph, ids);
    return new LayoutInput(graph, {
      anchorDirection: turnAnchors ? direction : undefined,
      incremental,
      fixed,
      scope,
    });
  };
  const input = read();
  const { algorithm: asked = 'auto' } = options;
  const algorithm = asked !== 'auto' ? asked : incremental ? 'layered' : chooseAlgorithm(input);
  return { input, read, algorithm, direction };
}

function needsMeasuring({ autoSize, anchors }: Block): boolean {
  return !!autoSize || !!anchors?.some(({ inline }) => inline);
}

/** Solves, glides and applies. */
function run(
  graph: GraphCore,
  input: LayoutInput,
  problem: Problem,
  options: LayoutOptions,
): Observable<LayoutProgress> {
  const { algorithm } = problem;
  if (!input.nodes.length) return of({ progress: 1, algorithm });
  const reports$ =
    options.worker && typeof Worker !== 'undefined'
      ? solveInWorker(problem, options.worker)
      : solve(problem, SLICE_MS);
  const finish = (found: Solution) => {
    const solution = placeSolution(found, problem, input);
    // Made again after the glide, since entities may have been removed meanwhile.
    const patch = () => patchFor(graph, input, solution, problem.direction);
    const applied$ = defer(() => {
      graph.apply(patch(), { origin: 'layout' });
      return of({ progress: 1, algorithm: solution.algorithm });
    });
    const duration = durationFor(graph, input, options);
    return duration > 0 ? concat(animateLayout(graph, patch(), duration), applied$) : applied$;
  };
  return reports$.pipe(
    concatMap(({ progress, solution }) =>
      solution ? finish(solution) : of({ progress: Math.min(progress, 0.99), algorithm }),
    ),
  );
}

function problemOf(
  input: LayoutInput,
  algorithm: Problem['algorithm'],
  { engine = 'rxgraph', direction = 'right', spacing = 32 }: LayoutOptions,
): Problem {
  return {
    algorithm,
    engine,
    direction,
    spacing,
    layerSpacing: 2 * spacing,
    nodes: input.nodes,
    edges: input.edges,
  };
}

function durationFor(graph: GraphCore, { scope }: LayoutInput, { duration = 400 }: LayoutOptions): number {
  const canAnimate =
    graph.camera.state.width > 0 &&
    typeof matchMedia !== 'undefined' &&
    !matchMedia('(prefers-reduced-motion: reduce)').matches;
  return canAnimate && (scope ?? graph).blocks.size <= MAX_ANIMATED ? duration : 0;
}
