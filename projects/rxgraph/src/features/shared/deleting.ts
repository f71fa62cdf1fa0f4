import type { EditAction, GraphCore } from '../../core-api';
import { emptiedBy } from './membership';

/** Removes the selection, and any group that it leaves with nothing to wrap, as the user's edit. */
export function deleteSelection(graph: GraphCore, action: EditAction = 'delete'): boolean {
  const { ids } = graph.selection;
  const fragment = graph.fragmentOf(ids);
  const members = fragment.blocks.filter(({ group }) => group !== undefined);
  const groups = [...fragment.groups, ...emptiedBy(graph, [...members, ...fragment.groups])];
  const patch = {
    blocks: { remove: fragment.blocks.map(({ id }) => id) },
    connections: { remove: ids.connections },
    groups: { remove: groups.map(({ id }) => id) },
  };
  return graph.perform(patch, { action });
}
