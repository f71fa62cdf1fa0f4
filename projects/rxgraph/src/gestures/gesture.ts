import type { Observable, SchedulerLike } from 'rxjs';
import type { CameraRig } from '../camera/camera-rig';
import type { EventBus } from '../events/event-bus';
import type { GraphEvents, Modifiers, PointerDetail } from '../events/graph-events';
import type { PointerInput } from '../input/inputs';
import type { Id } from '../model/entities';
import type { Patch } from '../model/patch';
import type { Settings } from '../model/settings';
import type { Point } from '../model/shapes';
import type { Moving } from '../scene/lift';
import type { Scene } from '../scene/scene';
import type { Sketch } from '../scene/sketch';
import type { SelectionState } from '../selection/selection';

/** What a gesture may read and ask. It edits only through the intents that it emits. */
export interface GestureContext {
  readonly scene: Scene;
  readonly camera: CameraRig;
  readonly selection: SelectionState;
  readonly events: EventBus<GraphEvents>;
  readonly settings: () => Settings;
  /** Schedules in the frame's `input` phase. */
  readonly frames: SchedulerLike;
}

/** Where the pointer is at one moment of a drag. */
export interface DragStep extends Modifiers {
  readonly phase: 'start' | 'move' | 'end' | 'cancel';
  readonly screen: Point;
  readonly world: Point;
  /** From where it was pressed, in world units. */
  readonly delta: Point;
}

/** A pointer going down, and what comes of it. */
export interface Press extends PointerDetail {
  readonly input: PointerInput;
  /** Nothing for a click; else `start`, any number of `move`, and `end` or `cancel`. Then it completes. */
  readonly drag$: Observable<DragStep>;
  /** Emits on release if the press never became a drag. */
  readonly tap$: Observable<PointerInput>;
}

/** What a gesture wants done. Everything from `begin` to `finish` is taken back as one if it is cancelled. */
export type Intent =
  | { readonly type: 'begin'; readonly moving?: Moving }
  | { readonly type: 'patch'; readonly patch: Patch }
  | { readonly type: 'sketch'; readonly sketch: Sketch }
  | { readonly type: 'finish'; readonly cancelled: boolean };

export interface Gesture {
  /** Asked on each press, in order of precedence. A press that no gesture claims pans. */
  claims(press: Press, context: GestureContext): boolean;
  run(presses$: Observable<Press>, context: GestureContext): Observable<Intent>;
}

/** The block that was pressed, itself or on one of its anchors. */
export function blockIdOf({ target }: Pick<PointerDetail, 'target'>): Id | undefined {
  return target?.kind === 'anchor' ? target.blockId : target?.kind === 'block' ? target.id : undefined;
}

/** Whether a key is held that adds to the selection. */
export function extendsSelection({ shiftKey, ctrlKey, metaKey }: Modifiers): boolean {
  return shiftKey || ctrlKey || metaKey;
}
