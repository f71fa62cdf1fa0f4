import { type Block, type GraphCore, type Group, type Id, rootsOf } from '../../core-api';
import { ancestorsOf } from '../shared/entities';
import { emptiedBy, isAutomatic } from '../shared/membership';

/** Puts the selection in a new group, inside the innermost group that holds all of it. */
export function groupSelection(graph: GraphCore, name?: string): boolean {
  const { selection, settings } = graph;
  const roots = rootsOf(graph.fragmentOf(selection.ids));
  const blocks = roots.blocks
    .map((id) => graph.blocks.get(id) as Block)
    .filter((block) => !isAutomatic(graph, block.group));
  const groups = roots.groups.map((id) => graph.groups.get(id) as Group);
  if (!settings.canRegroup || (!blocks.length && !groups.length)) return false;

  const [shared] = [...blocks, ...groups]
    .map((member) => ancestorsOf(graph, member))
    .reduce((common, own) => common.filter((group) => own.includes(group)));
  const id = graph.createId('groups');
  const added = { id, ...(name !== undefined && { name }), ...(shared && { group: shared.id }) };
  const joining = (members: readonly { id: Id }[]) => members.map((member) => ({ id: member.id, group: id }));
  const patch = { blocks: { update: joining(blocks) }, groups: { add: [added], update: joining(groups) } };
  if (!graph.perform(patch, { action: 'group' })) return false;
  selection.select({ groups: [id] });
  return true;
}

/** Dissolves the selected groups and selects what was in them. A selected block moves one level out. */
export function ungroupSelection(graph: GraphCore): boolean {
  const { selection, blocks, groups } = graph;
  if (!graph.settings.canRegroup) return false;
  const { ids } = selection;
  const remove = ids.groups.filter((id) => !isAutomatic(graph, id));
  const members = remove.map((id) => graph.membersOf(id));
  const freed = {
    blocks: members.flatMap((own) => own.blocks),
    groups: members.flatMap((own) => own.groups),
  };
  // With groups selected too, it is those that the user means.
  const update = (remove.length ? [] : ids.blocks).flatMap((id) => {
    const parent = groups.get(blocks.get(id)?.group);
    return parent && !parent.automatic ? { id, group: parent.group } : [];
  });
  const leaving = update.map(({ id }) => blocks.get(id) as Block);
  // Only a block's own group can be left empty: the one round that gains the block.
  const [losing, gaining] = [leaving, update].map((list) => new Set(list.map(({ group }) => group)));
  const emptied = emptiedBy(graph, leaving).filter(({ id }) => losing.has(id) && !gaining.has(id));
  const patch = { blocks: { update }, groups: { remove: [...remove, ...emptied.map(({ id }) => id)] } };
  if (!graph.perform(patch, { action: 'ungroup' })) return false;
  selection.select(freed, 'append');
  return true;
}

/** Collapses these groups, or the selected ones; if they all are collapsed, expands them. */
export function toggleCollapse(graph: GraphCore, ids = graph.selection.ids.groups): boolean {
  const groups = ids.flatMap((id) => graph.groups.get(id) ?? []);
  const collapsed = groups.some((one) => !one.collapsed) || undefined;
  const update = groups.map(({ id }) => ({ id, collapsed }));
  return (
    graph.settings.canCollapse &&
    graph.perform({ groups: { update } }, { action: collapsed ? 'collapse' : 'expand' })
  );
}
