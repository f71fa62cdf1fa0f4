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

/** The graph's description. The default one leaves out the keys of features that the graph does not have. */
export function helpOf(graph: GraphCore): string {
  if (graph.settings.words.help !== undefined) return graph.words.help;
  const names = new Set(graph.listCommands().map(({ name }) => name));
  const sentence = (...parts: [command: string, text: string][]) => {
    const texts = parts.filter(([command]) => names.has(command)).map(([, text]) => text);
    return texts.length ? `${texts.join(', ')}.` : '';
  };
  return [
    sentence(['focusRight', 'Arrow keys go from block to block'], ['focusNext', 'N and P along connections']),
    sentence(
      ['select', 'Enter selects'],
      ['nudgeRight', 'Shift and an arrow moves'],
      ['connect', 'C connects'],
    ),
  ]
    .join(' ')
    .trim();
}
