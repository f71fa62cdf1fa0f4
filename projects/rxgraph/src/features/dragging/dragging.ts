import { NORMALS } from 'rxgraph/toolkit';
import type { CoreLayer, GraphCore, Point } from '../../core-api';
import { addKeyCommands, feature } from '../shared/feature';
import { keyStep } from '../shared/grid';
import { nudge } from '../shared/moved-entities';
import { onSelection } from '../shared/selecting';
import { dragEntities } from './drag-entities';

function setUp(graph: GraphCore) {
  const { focus } = graph;
  const nudgeTowards = (direction: Point) =>
    // Setting the focus again keeps it in view.
    onSelection(
      graph,
      () => nudge(graph, keyStep(graph, direction)) && focus.visible && focus.set(focus.target),
    );
  return [
    graph.addGesture(dragEntities(graph)),
    addKeyCommands(graph, {
      nudgeLeft: nudgeTowards(NORMALS.left),
      nudgeRight: nudgeTowards(NORMALS.right),
      nudgeUp: nudgeTowards(NORMALS.top),
      nudgeDown: nudgeTowards(NORMALS.bottom),
    }),
  ];
}

/** The feature that moves blocks and groups, by a drag or the keys, with guides, snapping and dragging in and out of groups. */
export function dragging(): CoreLayer {
  return feature(setUp);
}
