import type { Block, Group, Id } from '../model/entities';
import { isGroupNode } from '../store/adjacency';
import type { EditContext } from './edit-context';
import { fragmentOf, rootsOf } from '../scene/fragment';

/** Puts the selection in a new group, inside the innermost group that holds all of it. */
export function group(name: string | undefined, context: EditContext): boolean {
  const { scene, selection, editor } = context;
  const { store, nesting } = scene;
  const roots = rootsOf(fragmentOf(scene, selection.ids));
  const blocks = roots.blocks
    .map((id) => store.blocks.get(id) as Block)
    .filter((block) => !isAutomatic(block.group, context));
  const groups = roots.groups.map((id) => store.groups.get(id) as Group);
  if (!blocks.length && !groups.length) return false;

  const [shared] = [...blocks, ...groups]
    .map((member) => nesting.ancestorsOf(member))
    .reduce((common, own) => common.filter((slot) => own.includes(slot)));
  const id = editor.newId('groups');
  const added = {
    id,
    ...(name !== undefined && { name }),
    ...(shared !== undefined && { group: store.groups.at(shared).id }),
  };
  const joining = (members: readonly { id: Id }[]) => members.map((member) => ({ id: member.id, group: id }));
  if (
    !editor.perform('group', {
      blocks: { update: joining(blocks) },
      groups: { add: [added], update: joining(groups) },
    })
  )
    return false;
  selection.select({ groups: [id] });
  return true;
}

/** Dissolves the selected groups and selects what was in them. A selected block moves one level out. */
export function ungroup(context: EditContext): boolean {
  const { scene, selection, editor } = context;
  const { store, nesting } = scene;
  const { ids } = selection;
  const remove = ids.groups.filter((id) => !isAutomatic(id, context));
  const members = remove.flatMap((id) => [...store.membersOf(id)]);
  const idsOf = (nodes: number[]) => nodes.map((node) => nesting.entityOf(node).id);
  const freed = {
    blocks: idsOf(members.filter((node) => !isGroupNode(node))),
    groups: idsOf(members.filter(isGroupNode)),
  };
  // With groups selected too, it is those that the user means.
  const update = (remove.length ? [] : ids.blocks).flatMap((id) => {
    const parent = store.groups.get(store.blocks.get(id)?.group);
    return parent && !parent.automatic ? { id, group: parent.group } : [];
  });
  if (!editor.perform('ungroup', { blocks: { update }, groups: { remove } })) return false;
  selection.select(freed, 'append');
  return true;
}

/** What is in an automatic group is for `groupBy` to say, not the user. */
export function isAutomatic(groupId: Id | undefined, { scene, settings }: EditContext): boolean {
  return !!settings().groupBy && !!scene.store.groups.get(groupId)?.automatic;
}
