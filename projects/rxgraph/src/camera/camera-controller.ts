import {
  centerOf,
  clamp,
  currentAndLater,
  EMPTY_RECT,
  type EventBus,
  finiteArgument,
  type Frames,
  freeArea,
  GraphError,
  inflate,
  type Insets,
  type NotificationQueue,
  type Point,
  type Rect,
  rectToWorld,
  scaleToFit,
  type Size,
  toScreen,
  toWorld,
  type View,
  viewCentering,
  viewPinning,
} from 'rxgraph/toolkit';
import { filter, type Observable, Subject, type Subscription } from 'rxjs';
import type { CameraState, GraphEvents } from '../events/graph-events';
import type { Level } from '../model/painting';
import type { Settings } from '../model/settings';
import type { Scene } from '../scene/scene';
import type { Camera, CameraBounds, ZoomOptions, ZoomTarget } from './camera';
import { constrainPosition, type Constraints, scaleLimits } from './constraints';
import { flight } from './flight';
import { refits } from './refit';
import { rectOfTarget } from './zoom-target';

const DEFAULT_PADDING = 40;

/** The camera's state. Every move, the user's or the app's, is limited, proposed and announced here. */
export class CameraController implements Camera {
  state: CameraState = Object.freeze({ x: 0, y: 0, scale: 1, width: 0, height: 0 });
  insets: Insets = Object.freeze({ top: 0, right: 0, bottom: 0, left: 0 });

  private readonly changed = new Subject<void>();
  private animation: Subscription | undefined;
  private refitting: Subscription | undefined;
  private pendingZoom: (() => void) | undefined;
  private frozenContent: Rect | undefined;

  readonly changed$: Observable<void> = this.changed.asObservable();
  readonly state$ = currentAndLater(() => this.state, this.changed);
  readonly level$ = currentAndLater(() => this.level, this.changed);

  constructor(
    private readonly scene: Scene,
    private readonly settings: () => Settings,
    private readonly events: EventBus<GraphEvents>,
    private readonly notifications: NotificationQueue,
    private readonly frames: Frames,
    private readonly prefersReducedMotion: () => boolean,
  ) {
    // Posted, so that the camera is back within its limits by the time the edit returns.
    scene.store.edits$.pipe(filter(() => settings().constrainCameraToGraph)).subscribe(() => {
      notifications.post(() => this.enforce());
    });
  }

  get level(): Level {
    const { schematicScale, detailedScale } = this.settings();
    return this.state.scale >= detailedScale
      ? 'detailed'
      : this.state.scale < schematicScale
        ? 'minimalistic'
        : 'schematic';
  }

  /** The viewport less its insets, in screen pixels. */
  get area(): Rect {
    return freeArea(this.state, this.insets);
  }

  get visibleRect(): Rect {
    return rectToWorld(this.state, this.area);
  }

  /** How far a move may zoom. Where the graph has shrunk since, the present scale stays allowed. */
  get scaleRange(): readonly [min: number, max: number] {
    const [min, max] = scaleLimits(this.constraints);
    return [this.settings().constrainCameraToGraph ? min : Math.min(min, this.state.scale), max];
  }

  get bounds(): CameraBounds {
    const [minScale, maxScale] = this.scaleRange;
    const [min, max] = [-Infinity, Infinity].map((far) =>
      constrainPosition({ ...this.state, x: far, y: far }, this.constraints),
    );
    return { minX: min.x, maxX: max.x, minY: min.y, maxY: max.y, minScale, maxScale };
  }

  toWorld(screen: Point): Point {
    return toWorld(this.state, screen);
  }

  toScreen(world: Point): Point {
    return toScreen(this.state, world);
  }

  set({ x, y, scale = this.state.scale }: Partial<View>): void {
    const zoomed = this.zoomedTo(positive('scale', scale), centerOf(this.area));
    const rest = x === undefined && y === undefined ? zoomed : this.state;
    this.moveTo({
      x: finiteArgument('x', x ?? rest.x),
      y: finiteArgument('y', y ?? rest.y),
      scale: zoomed.scale,
    });
  }

  panBy({ x, y }: Point): void {
    this.set({ x: this.state.x + x, y: this.state.y + y });
  }

  zoomBy(
    factor: number,
    { at = centerOf(this.area), duration }: { at?: Point; duration?: number } = {},
  ): void {
    finiteArgument('at.x', at.x);
    finiteArgument('at.y', at.y);
    this.moveTo(this.zoomedTo(this.state.scale * positive('factor', factor), at), duration);
  }

  zoomTo(target: ZoomTarget, options: ZoomOptions = {}): void {
    const { padding = DEFAULT_PADDING, maxScale = Infinity, duration } = options;
    finiteArgument('padding', padding);
    if (maxScale !== Infinity) positive('maxScale', maxScale);
    // An iterator can be read only once, and the target is read again once the viewport has a size or blocks are measured.
    const kept = typeof target === 'object' && target && Symbol.iterator in target ? [...target] : target;
    const rect = rectOfTarget(this.scene, kept);
    if (!this.area.width || !this.area.height) {
      this.stop();
      this.pendingZoom = () => this.zoomTo(kept, { padding, maxScale });
      return;
    }
    if (!rect) return;
    const fit = () => this.fit(kept, padding, maxScale, duration);
    this.stop();
    if (rect !== kept) this.refitting = refits(this.scene.store.changes$, this.frames).subscribe(fit);
    fit();
  }

  private fit(target: ZoomTarget, padding: number, maxScale: number, duration: number | undefined): void {
    const [rect, { area }] = [rectOfTarget(this.scene, target), this];
    if (!rect) return;
    const room = inflate(area, -Math.min(padding, area.width * 0.45, area.height * 0.45));
    const [min, max] = this.scaleRange;
    // `scaleMin` never keeps the whole graph from fitting, whatever the padding.
    const floor = target === 'all' && !this.settings().constrainCameraToGraph ? 0 : min;
    this.animation?.unsubscribe();
    this.animateTo(
      viewCentering(rect, area, clamp(Math.min(scaleToFit(rect, room), maxScale), floor, max)),
      duration,
    );
  }

  setInsets(insets: Partial<Insets>): void {
    for (const [side, value] of Object.entries(insets)) finiteArgument(`inset ${side}`, value);
    this.insets = Object.freeze({ ...this.insets, ...insets });
    this.enforce();
  }

  resize({ width, height }: Size): void {
    const size = { width: finiteArgument('width', width), height: finiteArgument('height', height) };
    this.notifications.hold(() => {
      if (width !== this.state.width || height !== this.state.height) this.force({ ...this.state, ...size });
      this.enforce();
      if (width > 0 && height > 0) this.pendingZoom?.();
    });
  }

  /** Stops an animation where it is, and drops a `zoomTo` that waits for a viewport size or for measured blocks. */
  stop(): void {
    this.refitting?.unsubscribe();
    this.animation?.unsubscribe();
    this.pendingZoom = undefined;
  }

  /**
   * Keeps the limits as they are until the returned function is called. If they followed a dragged
   * block, each step would move the camera, and with it the block.
   */
  hold(): () => void {
    this.frozenContent = this.scene.usableRect;
    return () => {
      this.frozenContent = undefined;
      this.enforce();
    };
  }

  /** Brings the camera within its limits. `strict` also corrects a scale that is below the current minimum. */
  enforce(strict = false): void {
    const [min, max] = strict ? scaleLimits(this.constraints) : this.scaleRange;
    const { state, area } = this;
    const view = constrainPosition(
      this.zoomedTo(clamp(state.scale, min, max), centerOf(area)),
      this.constraints,
    );
    if (!sameView(view, state)) this.force({ ...state, ...view });
    // The level and the insets may have changed with no move.
    else this.notifications.post(() => this.changed.next());
  }

  destroy(): void {
    this.stop();
    this.changed.complete();
  }

  private get constraints(): Constraints {
    const { area } = this;
    const content = area.width && area.height ? (this.frozenContent ?? this.scene.usableRect) : EMPTY_RECT;
    return { content, area, settings: this.settings() };
  }

  private zoomedTo(wanted: number, at: Point): View {
    const scale = clamp(wanted, ...this.scaleRange);
    const { x, y } = this.state;
    return scale === this.state.scale ? { x, y, scale } : viewPinning(this.toWorld(at), at, scale);
  }

  private moveTo(view: View, duration?: number): void {
    this.stop();
    this.animateTo(view, duration);
  }

  private animateTo(view: View, duration = 0): void {
    const { area } = this;
    if (
      finiteArgument('duration', duration) <= 0 ||
      !area.width ||
      !area.height ||
      this.prefersReducedMotion()
    ) {
      this.propose(view);
      return;
    }
    const to = constrainPosition(view, this.constraints);
    this.animation = flight(this.state, to, area, duration, this.frames).subscribe((step) => {
      const [min, max] = this.scaleRange;
      const scale = clamp(step.scale, Math.min(min, to.scale), max);
      this.propose(
        scale === step.scale ? step : viewPinning(toWorld(step, centerOf(area)), centerOf(area), scale),
      );
    });
  }

  private propose(wanted: View): void {
    const view = constrainPosition(wanted, this.constraints);
    const before = this.state;
    if (sameView(view, before)) return;
    const state = Object.freeze({ ...before, ...view });
    // If a handler moved the camera itself, its move wins.
    if (this.events.propose('camera-change', state) && this.state === before) this.commit(state);
  }

  private force(state: CameraState): void {
    this.notifications.hold(() => {
      this.commit(Object.freeze(state));
      this.notifications.post(() => this.events.emit('camera-change', state));
    });
  }

  private commit(state: CameraState): void {
    this.state = state;
    this.notifications.post(() => this.changed.next());
  }
}

function sameView(a: View, b: View): boolean {
  return a.x === b.x && a.y === b.y && a.scale === b.scale;
}

function positive(name: string, value: number): number {
  if (finiteArgument(name, value) > 0) return value;
  throw new GraphError('invalid-argument', `${name} is ${value}. Give it a number above 0.`);
}
