import type { EntityIds, Fragment, GraphCore, Group, Id, Point } from '../../core-api';
import { movePatch } from './fragment-patches';

/** Whether the user may move this group. */
export function isMovable({ settings }: GraphCore, group: Group | undefined): boolean {
  return !!group && (group.draggable ?? settings.canDragGroups);
}

/** All that moves when the user moves these blocks and groups, as it is now. */
export function movedEntities(graph: GraphCore, ids: EntityIds): Fragment {
  const { settings, geometry } = graph;
  const movesMembers = (group: Group) =>
    !!group.collapsed || (group.carriesMembers ?? settings.groupsCarryMembers);
  const groupIds = new Set<Id>(ids.groups?.filter((id) => isMovable(graph, graph.groups.get(id))));
  const blockIds = settings.canDrag === 'none' ? [] : ids.blocks;
  const { blocks, connections, groups } = graph.fragmentOf(
    { blocks: blockIds, groups: [...groupIds] },
    movesMembers,
  );
  return {
    // From where they are shown, so that one that is picked up during a glide does not jump.
    blocks: blocks.map((block) => geometry.shownBlock(block.id) ?? block),
    connections: connections.filter(({ points }) => points),
    // A group that wraps its members can leave them only by getting a rect of its own.
    groups: groups.map((group) =>
      group.rect || movesMembers(group) || !groupIds.has(group.id)
        ? group
        : { ...group, rect: geometry.unfolded.boundsOf('groups', group.id) },
    ),
  };
}

/** Moves the selection, as the user's edit. */
export function nudge(graph: GraphCore, delta: Point): boolean {
  return graph.perform(movePatch(movedEntities(graph, graph.selection.ids), delta), { action: 'move' });
}
