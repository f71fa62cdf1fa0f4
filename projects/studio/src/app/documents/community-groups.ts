import { Graph, type Patch } from 'rxgraph';
import { type Communities, groupByCommunity } from 'rxgraph/explore';
import type { Layouts } from './layouts';

/**
 * A patch that groups blocks by community and moves the groups apart, or `undefined` if the layout was cancelled. A copy
 * is laid out, so that both are one edit.
 */
export async function communityGroups(
  graph: Graph,
  communities: Communities,
  layouts: Layouts,
): Promise<Patch | undefined> {
  const copy = new Graph({ ...graph.toJSON(), settings: { historyLimit: 0 } });
  const added = copy.apply(groupByCommunity(copy, communities)).groups;
  if (!(await layouts.run(copy, { algorithm: 'organic' }))) return undefined;

  const isNew = new Set(added.map(({ id }) => id));
  // The user may have deleted some meanwhile.
  const blocks = copy.blocks.all().filter(({ id }) => graph.blocks.has(id));
  const connections = copy.connections.all().filter(({ id }) => graph.connections.has(id));
  return {
    groups: { add: copy.groups.all().filter(({ id }) => isNew.has(id)) },
    blocks: { update: blocks.map(({ id, x, y, group }) => ({ id, x, y, group })) },
    connections: {
      update: connections.map(({ id, kind, points, sourceSide, targetSide }) => ({
        id,
        kind,
        points,
        sourceSide,
        targetSide,
      })),
    },
  };
}
