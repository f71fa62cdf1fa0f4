import type { Id } from 'rxgraph/toolkit';
import type { EntityIds, Group } from '../model/entities';
import { type Fragment, fragmentOf } from '../scene/fragment';
import type { EditContext } from './edit-context';

/** Whether the user may move this group. */
export function isMovable(group: Group | undefined, { settings }: EditContext): boolean {
  return !!group && (group.draggable ?? settings().canDragGroups);
}

/** All that moves when the user moves these blocks and groups, as it is now. */
export function cargoOf(ids: EntityIds, context: EditContext): Fragment {
  const { scene, settings, geometry } = context;
  const carries = (group: Group) =>
    !!group.collapsed || (group.carriesMembers ?? settings().groupsCarryMembers);
  const groupIds = new Set<Id>(ids.groups?.filter((id) => isMovable(scene.store.groups.get(id), context)));
  const blocks = settings().canDrag === 'none' ? [] : ids.blocks;
  const { connections, groups, ...rest } = fragmentOf(scene, { blocks, groups: [...groupIds] }, carries);
  return {
    ...rest,
    connections: connections.filter(({ points }) => points),
    // A group that wraps its members can leave them only by getting a rect of its own.
    groups: groups.map((group) =>
      group.rect || carries(group) || !groupIds.has(group.id)
        ? group
        : { ...group, rect: geometry.boundsOf('groups', group.id) },
    ),
  };
}
