import { type Block, type GraphCore, GraphError, type Id } from 'rxgraph';
import { show } from 'rxgraph/toolkit';
import { defer, endWith, from, ignoreElements, map, type Observable, takeUntil } from 'rxjs';
import { type Communities, communitiesFrom } from './communities';
import { loadLouvain } from './louvain';
import { solveInWorker } from './worker';

/** How communities are searched for. */
export interface CommunityOptions {
  /** Starts a worker whose file calls `serveCommunities()`. Without one, the search blocks this thread until it ends. */
  readonly worker?: () => Worker;
  /** Above 1, the default, it gives more and smaller communities; below 1, fewer and larger. */
  readonly resolution?: number;
  /** A whole number; 1 by default. The same document and seed give the same communities. */
  readonly seed?: number;
}

/**
 * Finds communities by the Louvain method when subscribed to, emits them once and completes. It counts each connection
 * between two blocks, hidden or not, and ignores its direction. Unsubscribing ends the worker. The graph is not changed.
 */
export function findCommunities(graph: GraphCore, options: CommunityOptions = {}): Observable<Communities> {
  return defer(() => {
    const { worker, resolution = 1, seed = 1 } = options;
    if (!Number.isFinite(resolution) || resolution <= 0) refuse('resolution', resolution, 'a number above 0');
    if (!Number.isInteger(seed)) refuse('seed', seed, 'a whole number');
    if (worker !== undefined && typeof worker !== 'function')
      refuse('worker', worker, 'a function that starts one');

    const blocks = graph.blocks.all();
    const problem = { nodeCount: blocks.length, ends: endsOf(graph, blocks), seed, resolution };
    const labels$ =
      worker && typeof Worker !== 'undefined'
        ? solveInWorker(problem, worker)
        : from(loadLouvain()).pipe(map((solve) => solve(problem)));
    return labels$.pipe(
      map((labels) => communitiesFrom(blocks, problem.ends, labels)),
      takeUntil(graph.changes$.pipe(ignoreElements(), endWith('destroyed'))),
    );
  });
}

function refuse(name: string, value: unknown, mend: string): never {
  throw new GraphError('invalid-argument', `findCommunities got ${show(value)} as ${name}. Give it ${mend}.`);
}

/** The places in `blocks` of the two ends of each connection. Loops, and those that end on a group, join no two blocks. */
function endsOf({ connections }: GraphCore, blocks: readonly Block[]): Int32Array {
  const places = new Map<Id | undefined, number>();
  blocks.forEach(({ id }, place) => places.set(id, place));
  const ends: number[] = [];
  for (const { sourceBlockId, targetBlockId } of connections.all()) {
    const [source, target] = [places.get(sourceBlockId), places.get(targetBlockId)];
    if (source !== undefined && target !== undefined && source !== target) ends.push(source, target);
  }
  return Int32Array.from(ends);
}
