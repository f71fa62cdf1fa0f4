import type { Id, Insets, Point, Rect, Size } from 'rxgraph/toolkit';
import type { Observable } from 'rxjs';
import type { CameraState } from '../events/graph-events';
import type { Level } from '../model/painting';

/** How `zoomTo` frames its target. */
export interface ZoomOptions {
  /** Screen pixels to leave round the target; 40 by default. */
  readonly padding?: number;
  /** Keeps a small target from filling the viewport. `scaleMax` by default. */
  readonly maxScale?: number;
  /** Milliseconds; 0 by default, and where the user asks for reduced motion. Any other move ends the animation. */
  readonly duration?: number;
}

/** Everything, these blocks, or a part of the world. */
export type ZoomTarget = 'all' | Iterable<Id> | Rect;

/** How far the camera may go at present. Without `constrainCameraToGraph`, the limits of `x` and `y` are infinite. */
export interface CameraBounds {
  /** The least `state.x`, at the present scale. */
  readonly minX: number;
  /** The greatest `state.x`, at the present scale. */
  readonly maxX: number;
  /** The least `state.y`, at the present scale. */
  readonly minY: number;
  /** The greatest `state.y`, at the present scale. */
  readonly maxY: number;
  /** How far it can zoom out: `scaleMin`, or what the size of the graph makes of it. */
  readonly minScale: number;
  /** How far it can zoom in. */
  readonly maxScale: number;
}

/** The view onto the world. Screen positions are relative to the graph's element. */
export interface Camera {
  /** The current position, scale and viewport size. It is frozen, and a new object after each change. */
  readonly state: CameraState;
  /** Starts with the current state. */
  readonly state$: Observable<CameraState>;
  /** The level of detail at the current scale, by the settings `schematicScale` and `detailedScale`. */
  readonly level: Level;
  /** Emits `level` now and whenever it changes, but not on other zooms. */
  readonly level$: Observable<Level>;
  /** The margins given to `setInsets`, in screen pixels; all 0 by default. */
  readonly insets: Insets;
  /** The part of the world in the viewport, less its insets. */
  readonly visibleRect: Rect;
  /** The viewport less its insets, in screen pixels. */
  readonly area: Rect;
  /** The limits that moves are held to. They follow the settings, the graph and the viewport. */
  readonly bounds: CameraBounds;

  /** Moves as near to this as the limits allow. A scale given alone zooms about the middle. */
  set(view: { readonly x?: number; readonly y?: number; readonly scale?: number }): void;
  /** Moves the picture by this many screen pixels. */
  panBy(delta: Point): void;
  /** Multiplies the scale, keeping the screen point `at` (the middle by default) where it is. */
  zoomBy(factor: number, options?: { readonly at?: Point; readonly duration?: number }): void;
  /** With nothing to show it stays put. With no size yet it waits for one. */
  zoomTo(target: ZoomTarget, options?: ZoomOptions): void;
  /** Says which margins of the viewport the app covers. Fitting, constraints and auto-pan keep out of them. */
  setInsets(insets: Partial<Insets>): void;
  /** Gives a size to a graph that has no element. An attached graph follows its element. */
  resize(size: Size): void;
  /** The point of the world that is at this position in the graph's element. */
  toWorld(screen: Point): Point;
  /** Where a point of the world is in the graph's element, in CSS pixels. It may be outside the viewport. */
  toScreen(world: Point): Point;
}
