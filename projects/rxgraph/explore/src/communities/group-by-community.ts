import { type GraphCore, GraphError, type Group, type Id, type Patch } from 'rxgraph';
import { show } from 'rxgraph/toolkit';
import type { Communities } from './communities';

/**
 * A patch that makes a named group of each community. It leaves out blocks that have gone or are in a group already, and
 * moves nothing, so the groups may overlap until the graph is laid out.
 */
export function groupByCommunity<B, C, G>(
  graph: GraphCore<B, C, G>,
  communities: Communities,
): Patch<B, C, G> {
  if (typeof communities?.of !== 'function')
    throw new GraphError(
      'invalid-argument',
      `groupByCommunity got ${show(communities)}. Give it what findCommunities emits.`,
    );
  const isLoose = (id: Id) => graph.blocks.has(id) && graph.blocks.get(id)?.group === undefined;
  const add: Group<G>[] = [];
  const update = communities.all.flatMap(({ name, blockIds }) => {
    const members = blockIds.filter(isLoose);
    if (members.length < 2) return [];
    const group = graph.createId('groups');
    add.push({ id: group, name });
    return members.map((id) => ({ id, group }));
  });
  return { groups: { add }, blocks: { update } };
}
