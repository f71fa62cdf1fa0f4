import type { ErrorChannel, Id } from 'rxgraph/toolkit';
import type { Block } from '../model/entities';
import type { Settings } from '../model/settings';
import { isGroupNode, slotOfNode } from './adjacency';
import type { Contents } from './contents';
import { askGrouping } from './list-grouping';
import type { Plan } from './plan';

/**
 * Puts blocks in the groups that `groupBy` names, as part of the plan that changes them, so that a block
 * and its group change, and are undone, together. Only the blocks in `ids` are looked at, unless
 * `groupBlocks` is set, which may move any block.
 */
export function groupAutomatically(
  plan: Plan,
  contents: Contents,
  ids: Iterable<Id>,
  settings: Settings,
  errors: ErrorChannel,
): void {
  const { groupBy, groupBlocks, describeGroup } = settings;
  const all = groupBlocks ? plan.blocks.all() : [];
  const listed = groupBlocks && askGrouping(groupBlocks, all, errors);
  if (groupBlocks && !listed) return;
  const named = (block: Block) =>
    listed ? listed.get(block.id) : groupBy && errors.attempt(groupBy, 'groupBy', () => groupBy(block));
  const isAutomatic = (id: Id | undefined) => (plan.groups.get(id) ?? contents.groups.get(id))?.automatic;
  const [joined, left] = [new Set<Id>(), new Set<Id>()];
  const moved = all.filter((block) => named(block) !== block.group);

  for (const id of [...ids, ...moved.map(({ id }) => id)]) {
    const block = plan.blocks.get(id);
    const former = contents.blocks.get(id)?.group;
    if (former !== undefined) left.add(former);
    if (!block) continue;
    const group = named(block) ?? undefined;
    if (group !== undefined) joined.add(group);
    if (group !== block.group && (group !== undefined || isAutomatic(block.group)))
      plan.blocks.update({ id, group });
  }

  const hasMembers = (id: Id) => {
    for (const node of contents.membersOf(id)) {
      const kind = isGroupNode(node) ? 'groups' : 'blocks';
      if (plan[kind].get(contents[kind].at(slotOfNode(node)).id)?.group === id) return true;
    }
    return false;
  };
  for (const id of joined) {
    if (plan.groups.get(id)) continue;
    const described =
      describeGroup && errors.attempt(describeGroup, 'describeGroup', () => describeGroup(id));
    // One that `setEntities` merely did not list stays as the user left it: collapsed, say.
    const kept = contents.groups.get(id);
    plan.groups.put(kept?.automatic ? kept : { name: String(id), ...described, id, automatic: true });
  }
  for (const id of left) {
    if (joined.has(id) || !plan.groups.get(id)?.automatic || hasMembers(id)) continue;
    plan.groups.remove(id);
    for (const connection of contents.connectionsOf('groups', id)) plan.connections.remove(connection.id);
  }
  plan.checkNesting();
}
