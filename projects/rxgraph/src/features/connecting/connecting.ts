import type { CoreLayer, GraphCore } from '../../core-api';
import { addKeyCommands, feature } from '../shared/feature';
import { connect } from './connect';
import { connectByKeys } from './connect-by-keys';
import { draftAttributes } from './draft-attributes';
import { editWaypoints } from './edit-waypoints';
import { reconnect } from './reconnect';
import { slideLabel } from './slide-label';

function setUp(graph: GraphCore) {
  const { focus } = graph;
  // Without the keyboard feature, no key would choose the other end.
  const canChoose = () => graph.listCommands().some(({ name }) => name === 'select');
  return [
    ...[connect, reconnect, editWaypoints, slideLabel, connectByKeys].map((gestureOf) =>
      graph.addGesture(gestureOf(graph)),
    ),
    graph.addLayer(draftAttributes()),
    // It only shows the focus. The gesture hears of the key, and takes it from there.
    addKeyCommands(graph, { connect: () => canChoose() && focus.set(focus.target, { reveal: false }) }),
  ];
}

/** The feature that draws connections, moves their ends and labels, and edits their waypoints. Connecting by key needs `keyboard` too. */
export function connecting(): CoreLayer {
  return feature(setUp);
}
