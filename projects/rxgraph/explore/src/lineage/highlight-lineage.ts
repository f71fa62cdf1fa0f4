import { type GraphCore, GraphError, type Lit } from 'rxgraph';
import { filter, Subscription } from 'rxjs';
import { checkOptions } from '../check-options';
import { LINEAGE_RULES, type LineageOptions, startsOf, stepsOf } from './options';
import { Reach } from './reach';
import { altersReach } from './touches';
import { Walk } from './walk';

/**
 * Highlights what feeds some blocks or anchors and what they feed, all the way unless steps are given. It follows edits.
 * Unsubscribing clears it, and it ends by itself when another highlight takes its place or its blocks are removed.
 */
export function highlightLineage<B>(graph: GraphCore<B>, options: LineageOptions<B>): Subscription {
  checkOptions('highlightLineage', options, LINEAGE_RULES);
  if (!options.around)
    throw new GraphError('invalid-argument', 'highlightLineage has nothing to start from. Give it around.');
  const { highlight } = graph;
  const walk = new Walk(graph, options.lineage);
  const starts = startsOf(graph, options.around);
  const subscription = new Subscription(() => isOwn(highlight.lit) && highlight.clear());
  let reach = new Reach(walk);
  // The graph makes `lit` anew after some edits, with no more than was given, so it is told by its contents.
  const isOwn = (lit: Lit | undefined) =>
    !!lit &&
    [...lit.blocks].every((id) => reach.blocks.has(id)) &&
    [...lit.connections].every((id) => reach.connections.has(id)) &&
    [...reach.blocks.keys()].every((id) => lit.blocks.has(id) || !graph.blocks.has(id));
  const show = () => {
    const present = starts.filter(({ blockId }) => walk.has(blockId));
    if (!present.length) return subscription.unsubscribe();
    reach = new Reach(walk);
    reach.spread(present, stepsOf(options, Infinity));
    highlight.set({ blocks: reach.blocks.keys(), connections: reach.connections });
  };
  show();
  subscription.add(highlight.lit$.subscribe(() => isOwn(highlight.lit) || subscription.unsubscribe()));
  subscription.add(
    graph.changes$
      .pipe(filter((change) => altersReach(change, (id) => reach.blocks.has(id), !!options.lineage)))
      .subscribe(show),
  );
  return subscription;
}
