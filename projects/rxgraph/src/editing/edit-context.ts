import type { EventBus } from 'rxgraph/toolkit';
import type { CameraController } from '../camera/camera-controller';
import type { GraphEvents } from '../events/graph-events';
import type { Settings } from '../model/settings';
import type { Geometry } from '../scene/geometry';
import type { Scene } from '../scene/scene';
import type { SelectionState } from '../selection/selection';
import type { Editor } from './editor';

/** The parts of a graph that commands, keys and gestures work with. */
export interface EditContext {
  readonly scene: Scene;
  readonly geometry: Geometry;
  readonly camera: CameraController;
  readonly selection: SelectionState;
  readonly editor: Editor;
  readonly events: EventBus<GraphEvents>;
  readonly settings: () => Settings;
}
