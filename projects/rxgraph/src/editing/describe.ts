import type { ConnectEnd } from '../events/graph-events';
import { wordsOf } from '../model/words';
import { endOf } from './connecting';
import type { EditContext } from './edit-context';
import type { Focused } from './focus';

/** A block or a group as it is called aloud, with its anchor if there is one. */
export function nameOf(
  { blockId, anchorId, groupId }: ConnectEnd,
  { scene: { store } }: EditContext,
): string {
  const name = (store.blocks.get(blockId) ?? store.groups.get(groupId))?.name || String(blockId ?? groupId);
  return anchorId === undefined ? name : `${name} (${anchorId})`;
}

/** What a screen reader says of an entity. */
export function describe({ kind, id }: Focused, context: EditContext): string {
  const { scene, selection, settings } = context;
  const { store } = scene;
  const words = wordsOf(settings());
  const selected = selection[`${kind}s`].ids.has(id);
  if (kind === 'group') {
    const collapsed = !!store.groups.get(id)?.collapsed;
    return words.group({
      name: nameOf({ groupId: id }, context),
      members: store.membersOf(id).size,
      collapsed,
      selected,
    });
  }
  if (kind === 'block') {
    const connections = store.connectionsOf('blocks', id);
    const count = (end: 'sourceBlockId' | 'targetBlockId') => connections.filter((c) => c[end] === id).length;
    return words.block({
      name: nameOf({ blockId: id }, context),
      incoming: count('targetBlockId'),
      outgoing: count('sourceBlockId'),
      selected,
    });
  }
  const connection = store.connections.get(id) ?? {};
  const [source, target] = (['source', 'target'] as const).map((role) =>
    nameOf({ ...endOf(connection, role), anchorId: undefined }, context),
  );
  return words.connection({ source, target, label: store.connections.get(id)?.label, selected });
}
