import { type Id, type Point, squareAround } from 'rxgraph/toolkit';
import type { Block, Group } from '../model/entities';
import { type Fragment, fragmentOf, rootsOf } from '../scene/fragment';
import { isGroupNode } from '../store/adjacency';
import type { EditContext } from './edit-context';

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
  const leaving = update.map(({ id }) => store.blocks.get(id) as Block);
  // Only a block's own group can be left empty: the one round that gains the block.
  const [losing, gaining] = [leaving, update].map((members) => new Set(members.map(({ group }) => group)));
  const emptied = emptiedBy(leaving, context).filter(({ id }) => losing.has(id) && !gaining.has(id));
  const patch = { blocks: { update }, groups: { remove: [...remove, ...emptied.map(({ id }) => id)] } };
  if (!editor.perform('ungroup', patch)) return false;
  selection.select(freed, 'append');
  return true;
}

/** What is in an automatic group is for `groupBy` to say, not the user. */
export function isAutomatic(groupId: Id | undefined, { scene, settings }: EditContext): boolean {
  return !!settings().groupBy && !!scene.store.groups.get(groupId)?.automatic;
}

/** The groups that wrap nothing but these members, and so would stay on unseen without them. */
export function emptiedBy(members: readonly (Block | Group)[], { scene: { store } }: EditContext): Group[] {
  const gone = new Set(members);
  const emptied: Group[] = [];
  const lost = new Map<Group, number>();
  for (const member of gone) {
    const parent = store.groups.get(member.group);
    if (!parent || parent.rect || gone.has(parent)) continue;
    lost.set(parent, (lost.get(parent) ?? 0) + 1);
    if (lost.get(parent) !== store.membersOf(parent.id).size) continue;
    gone.add(parent);
    emptied.push(parent);
  }
  return emptied;
}

/** A fragment less its automatic groups: `groupBy` says where the copies of their members go. */
export function copyable(fragment: Fragment, { settings }: EditContext): Fragment {
  return settings().groupBy
    ? { ...fragment, groups: fragment.groups.filter(({ automatic }) => !automatic) }
    : fragment;
}

/** The field that makes something new a member of the innermost open group whose own `rect` is round `point`. */
export function frameAt(point: Point, { scene, settings }: EditContext): { group?: Id } {
  const frame = scene.nesting
    .sortGroups(settings().canRegroup ? scene.indexes().groups.search(squareAround(point, 0)) : [])
    .map((slot) => scene.store.groups.at(slot))
    .findLast(({ rect, collapsed }) => rect && !collapsed);
  return frame ? { group: frame.id } : {};
}
