import type { CameraRig } from '../camera/camera-rig';
import type { EventBus } from '../events/event-bus';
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
  readonly camera: CameraRig;
  readonly selection: SelectionState;
  readonly editor: Editor;
  readonly events: EventBus<GraphEvents>;
  readonly settings: () => Settings;
}
