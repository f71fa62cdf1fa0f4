import type { Connection, Focused, GraphCore } from '../../core-api';
import { endOf, nameOf } from '../shared/entities';

/** What a screen reader says of an entity. */
export function descriptionOf(graph: GraphCore, { kind, id }: Focused): string {
  const { words } = graph;
  const selected = graph.selection[`${kind}s`].ids.has(id);
  if (kind === 'group') {
    const collapsed = !!graph.groups.get(id)?.collapsed;
    return words.group({
      name: nameOf(graph, { groupId: id }),
      members: graph.countMembers(id),
      collapsed,
      selected,
    });
  }
  if (kind === 'block') {
    const connections = graph.connectionsOf(id);
    const count = (end: 'sourceBlockId' | 'targetBlockId') => connections.filter((c) => c[end] === id).length;
    return words.block({
      name: nameOf(graph, { blockId: id }),
      incoming: count('targetBlockId'),
      outgoing: count('sourceBlockId'),
      selected,
    });
  }
  const connection: Connection = graph.connections.get(id) ?? {};
  const [source, target] = (['source', 'target'] as const).map((role) =>
    nameOf(graph, { ...endOf(connection, role), anchorId: undefined }),
  );
  return words.connection({ source, target, label: connection.label, selected });
}
