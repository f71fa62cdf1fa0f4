import { centerOf } from 'rxgraph/toolkit';
import { type CoreLayer, type GraphCore, rootsOf } from '../../core-api';
import { deleteSelection } from '../shared/deleting';
import { addKeyCommands, feature } from '../shared/feature';
import { addPatch, copyOf } from '../shared/fragment-patches';
import { copyOffset } from '../shared/grid';
import { nearest } from '../shared/nearest';
import { onSelection } from '../shared/selecting';

/** Adds a copy of the selection, as the user's edit, and selects it. */
export function duplicateSelection(graph: GraphCore): boolean {
  if (!graph.settings.canDuplicate) return false;
  const copy = copyOf(graph, graph.fragmentOf(graph.selection.ids), copyOffset(graph), true);
  if (!graph.perform(addPatch(copy), { action: 'duplicate' })) return false;
  graph.selection.select(rootsOf(copy));
  return true;
}

/** The focus passes to a neighbour, so that the user need not start again from the middle. */
function deleteAndRefocus(graph: GraphCore): void {
  const { focus } = graph;
  const { bounds } = focus;
  if (deleteSelection(graph) && bounds && focus.visible && !focus.target)
    focus.set(nearest(graph, centerOf(bounds)), { reveal: false });
}

function setUp(graph: GraphCore) {
  return [
    addKeyCommands(graph, {
      delete: onSelection(graph, deleteAndRefocus),
      duplicate: onSelection(graph, duplicateSelection),
    }),
  ];
}

/** The feature that deletes and duplicates the selection by key. */
export function editing(): CoreLayer {
  return feature(setUp);
}
