import { shift, withoutUndefined } from 'rxgraph/toolkit';
import type { Block, Fragment, GraphCore, Group, Id, Patch, Point } from '../../core-api';

/** The patch that puts a fragment `delta` away from where it was taken. */
export function movePatch({ blocks, connections, groups }: Fragment, delta: Point): Required<Patch> {
  return {
    blocks: { update: blocks.map(({ id, x, y }) => ({ id, x: x + delta.x, y: y + delta.y })) },
    connections: {
      update: connections.flatMap(({ id, points }) =>
        points ? { id, points: points.map((point) => ({ ...point, ...shift(point, delta) })) } : [],
      ),
    },
    groups: {
      update: groups.flatMap(({ id, rect }) =>
        rect ? { id, rect: { ...rect, ...shift(rect, delta) } } : [],
      ),
    },
  };
}

/**
 * A copy of a fragment, `delta` away, with new ids throughout.
 *
 * @param staysInGroups Whether the copies join the groups outside the fragment that the originals are in.
 */
export function copyOf(
  graph: GraphCore,
  original: Fragment,
  delta: Point,
  staysInGroups: boolean,
): Fragment & { ids: Record<'blocks' | 'groups', Map<Id | undefined, Id>> } {
  // The setting says where the copies of an automatic group's members go.
  const grouping = graph.settings.groupBlocks ?? graph.settings.groupBy;
  const groups = original.groups.filter(({ automatic }) => !automatic || !grouping);
  const fragment = { ...original, groups };
  const fresh = (kind: 'blocks' | 'groups') =>
    new Map<Id | undefined, Id>(fragment[kind].map(({ id }) => [id, graph.createId(kind)]));
  const ids = { blocks: fresh('blocks'), groups: fresh('groups') };
  const groupOf = ({ group }: Block | Group) => ids.groups.get(group) ?? (staysInGroups ? group : undefined);
  const connections = fragment.connections.map((c) => ({
    ...c,
    id: graph.createId('connections'),
    sourceBlockId: ids.blocks.get(c.sourceBlockId),
    sourceGroupId: ids.groups.get(c.sourceGroupId),
    targetBlockId: ids.blocks.get(c.targetBlockId),
    targetGroupId: ids.groups.get(c.targetGroupId),
    points: c.points?.map((point) => ({ ...point, ...shift(point, delta) })),
  }));
  return {
    ids,
    blocks: fragment.blocks.map((block) =>
      withoutUndefined({
        ...block,
        ...shift(block, delta),
        id: ids.blocks.get(block.id) as Id,
        group: groupOf(block),
      }),
    ),
    connections: connections
      .filter(
        (c) =>
          (c.sourceBlockId ?? c.sourceGroupId) !== undefined &&
          (c.targetBlockId ?? c.targetGroupId) !== undefined,
      )
      .map(withoutUndefined),
    groups: fragment.groups.map((group) => {
      const rect = group.rect && { ...group.rect, ...shift(group.rect, delta) };
      return withoutUndefined({ ...group, id: ids.groups.get(group.id) as Id, group: groupOf(group), rect });
    }),
  };
}

export function addPatch({ blocks, connections, groups }: Fragment): Patch {
  return { blocks: { add: blocks }, connections: { add: connections }, groups: { add: groups } };
}
