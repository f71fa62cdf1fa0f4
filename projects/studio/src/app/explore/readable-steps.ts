import type { Graph, Id } from 'rxgraph';
import type { Flow } from 'rxgraph/explore';

/** About as many blocks as a screen can show with their names. */
const MAX_BLOCKS = 30;
/** The numbers of steps that can be chosen, besides all. */
export const MAX_STEPS = 5;

/** How far to go from some blocks at first: all the way if that finds few blocks, and otherwise as far as does, or one step. */
export function readableSteps(graph: Graph, blockIds: readonly Id[], flow: Flow): number {
  const [direction, end] =
    flow === 'upstream' ? (['in', 'sourceBlockId'] as const) : (['out', 'targetBlockId'] as const);
  const seen = new Set(blockIds);
  let front = blockIds;
  for (let steps = 0; front.length; steps++) {
    const neighbours = front.flatMap((id) =>
      graph.connectionsOf(id, { direction }).flatMap((one) => one[end] ?? []),
    );
    front = neighbours.filter((id) => !seen.has(id) && seen.add(id));
    if (seen.size > MAX_BLOCKS) return Math.min(Math.max(steps, 1), MAX_STEPS);
  }
  return Infinity;
}
