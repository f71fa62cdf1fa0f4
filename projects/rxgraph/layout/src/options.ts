import { type GraphCore, GraphError, type Id } from 'rxgraph';
import { show } from 'rxgraph/toolkit';
import type { Direction } from './problem';

/** How to lay a graph out. */
export interface LayoutOptions {
  /** `auto`, the default, takes `layered` for a graph that is directed and mostly acyclic, and else `organic`. */
  readonly algorithm?: 'auto' | 'layered' | 'organic' | 'tree' | 'radial';
  /** For `layered`: `elk` uses elkjs, which must be installed. The default needs nothing. */
  readonly engine?: 'rxgraph' | 'elk';
  /** For `layered` on the default engine: keeps the layers and the order that are on screen, and moves as little as it can. */
  readonly incremental?: boolean;
  /** The ids of blocks that stay exactly where they are. The others are laid out round them. */
  readonly fixed?: readonly Id[] | ReadonlySet<Id>;
  /** Lays out only what is selected, or only the blocks with these ids, about where they are. Nothing else moves. */
  readonly selection?: boolean | readonly Id[] | ReadonlySet<Id>;
  /**
   * The direction that connections run in, for `layered` and `tree`. It is `right` by default, but with `incremental` or
   * `selection` the way that they run now.
   */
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

/** Throws a `GraphError` that names the first bad option. */
export function checkOptions(graph: GraphCore, options: LayoutOptions): void {
  const {
    algorithm = 'auto',
    engine = 'rxgraph',
    direction = 'right',
    fixed = [],
    selection = false,
  } = options;
  if (!['auto', 'layered', 'organic', 'tree', 'radial'].includes(algorithm))
    throw invalidOption('algorithm', algorithm, 'auto, layered, organic, tree or radial');
  if (!['rxgraph', 'elk'].includes(engine)) throw invalidOption('engine', engine, 'rxgraph or elk');
  if (!['right', 'down', 'left', 'up'].includes(direction))
    throw invalidOption('direction', direction, 'right, down, left or up');
  checkSpacing(options.spacing);
  checkIds(graph, 'fixed', fixed, 'an array or a set of block ids');
  if (typeof selection !== 'boolean')
    checkIds(graph, 'selection', selection, 'true, or an array or a set of block ids');
}

export function checkSpacing(spacing = 0): void {
  if (!(spacing >= 0 && spacing < 1e5)) throw invalidOption('spacing', spacing, 'a number from 0 up');
}

function checkIds(graph: GraphCore, name: string, ids: unknown, wanted: string): void {
  if (!Array.isArray(ids) && !(ids instanceof Set)) throw invalidOption(name, ids, wanted);
  for (const id of ids as Iterable<Id>)
    if (!graph.blocks.has(id))
      throw new GraphError(
        'unknown-id',
        `${name} holds ${show(id)}, and there is no such block. List ids of blocks.`,
      );
}

function invalidOption(name: string, value: unknown, wanted: string): GraphError {
  return new GraphError('invalid-argument', `${name} is ${show(value)}. Give it ${wanted}.`);
}
