import type { GraphCore } from '../../core-api';
import { kindOfTarget } from './entities';

/** Selects every visible block and group, those in folded groups included. */
export function selectAll(graph: GraphCore): boolean {
  const { selection, groups, usableRect } = graph;
  const geometry = graph.geometry.unfolded;
  const shown = groups.all().filter(({ id }) => geometry.boundsOf('groups', id));
  return selection.select({ blocks: geometry.blocksIn(usableRect), groups: shown.map(({ id }) => id) });
}

/** With nothing selected, a key acts on what has the focus. */
export function selectFocusedIfNone({ focus, selection }: GraphCore): void {
  const { target } = focus;
  if (target && focus.visible && !selection.size) selection.select({ [kindOfTarget(target)]: [target.id] });
}

/** A command that acts on the selection, or on the focus, and takes its key whether or not it changes anything. */
export function onSelection(graph: GraphCore, act: (graph: GraphCore) => unknown): () => void {
  return () => {
    selectFocusedIfNone(graph);
    act(graph);
  };
}
