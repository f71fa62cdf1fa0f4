import type { ErrorChannel, EventBus, PointerInput } from 'rxgraph/toolkit';
import type { SchedulerLike } from 'rxjs';
import type { CameraController } from '../camera/camera-controller';
import type { Editor } from '../editing/editor';
import type { FocusState } from '../editing/focus';
import type { GraphEvents } from '../events/graph-events';
import type { Settings } from '../model/settings';
import type { Geometry } from '../scene/geometry';
import type { Scene } from '../scene/scene';
import type { SelectionState } from '../selection/selection';
import type { PointerLocation } from './gesture';

/** The parts of a graph that the routing of input works with. */
export interface InputContext {
  readonly scene: Scene;
  readonly geometry: Geometry;
  readonly camera: CameraController;
  readonly selection: SelectionState;
  readonly focus: FocusState;
  readonly editor: Editor;
  readonly events: EventBus<GraphEvents>;
  readonly errors: ErrorChannel;
  readonly settings: () => Settings;
  /** Schedules in the frame's `input` phase. */
  readonly frames: SchedulerLike;
}

/** Finds where a pointer is in the world, and on what. */
export type Locate = (input: PointerInput) => PointerLocation;
