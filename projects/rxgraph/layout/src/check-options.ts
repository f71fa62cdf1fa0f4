import { type GraphCore, GraphError, type Id } from 'rxgraph';
import { show } from 'rxgraph/toolkit';
import type { LayoutOptions } from './layout';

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
