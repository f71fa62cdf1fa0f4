import {
  contextsOf,
  currentAndLater,
  defaultTheme,
  ErrorChannel,
  EventBus,
  Frames,
  type Id,
  NotificationQueue,
  sameValue,
  type Theme,
} from 'rxgraph/toolkit';
import { filter, merge, type Observable, Subject } from 'rxjs';
import { CameraController } from '../camera/camera-controller';
import { Editor } from '../editing/editor';
import { FocusState } from '../editing/focus';
import { Highlighter } from '../editing/highlight';
import { StepRecorder } from '../editing/steps';
import { geometryChanges } from '../events/geometry-changes';
import type { GraphEvents } from '../events/graph-events';
import { Interaction } from '../gestures/interaction';
import { DEFAULT_SETTINGS, mergeSettings } from '../model/merge-settings';
import type { Origin } from '../model/patch';
import type { Settings } from '../model/settings';
import { ImageCache } from '../renderer/image-cache';
import type { PaintContext } from '../renderer/paint-context';
import { Raster } from '../renderer/raster';
import { DragLayer } from '../scene/drag-layer';
import { geometryOf } from '../scene/geometry';
import { alteredBlocks, measureLooks } from '../scene/measure-looks';
import { Scene } from '../scene/scene';
import type { Places, PlacesHandle, ShowAtOptions } from '../scene/shown-places';
import { SelectionState } from '../selection/selection';
import { releaseAutoWaypoints } from '../store/auto-waypoints';
import { groupAutomatically } from '../store/automatic-groups';
import { changesGrouping } from '../store/list-grouping';
import type { Plan } from '../store/plan';
import { Store } from '../store/store';
import { displayOf } from './display';

/** What an attached graph learns from its page. */
export interface Page {
  readonly theme: Theme;
  readonly prefersReducedMotion: boolean;
}

const DEFAULT_THEMES = /* @__PURE__ */ [false, true].map(defaultTheme);

/** The parts of a graph that need no DOM, wired together. */
export class Runtime {
  private currentSettings = DEFAULT_SETTINGS;
  private readonly settingsChanged = new Subject<void>();
  private readonly displaced = new Subject<void>();
  private readonly notifications = new NotificationQueue();

  readonly settings = (): Settings => this.currentSettings;
  readonly settings$: Observable<Settings> = currentAndLater(this.settings, this.settingsChanged);
  readonly errors = new ErrorChannel();
  readonly events = new EventBus<GraphEvents>();
  readonly frames = new Frames((error) => this.errors.reportOnce({}, 'work scheduled for a frame', error));
  readonly theme = (): Theme => this.page()?.theme ?? DEFAULT_THEMES[+(this.settings().theme === 'dark')];
  readonly store: Store = new Store(this.events, this.notifications, (plan, origin, isRemote) =>
    this.derive(plan, origin, isRemote),
  );
  readonly scene = new Scene(this.store, this.settings, this.theme, this.errors);
  readonly images = new ImageCache((slots) => this.scene.view.redraw(slots));
  readonly geometry = geometryOf(this.scene);
  readonly dragLayer = new DragLayer(this.scene);
  readonly selection = new SelectionState(this.scene, this.events, this.notifications, this.settings);
  readonly camera = new CameraController(
    this.scene,
    this.settings,
    this.events,
    this.notifications,
    this.frames,
    () => !!this.page()?.prefersReducedMotion,
  );
  /** Emits after anything that may have moved what is drawn. */
  readonly reshaped$: Observable<unknown> = merge(this.store.changes$, this.settingsChanged, this.displaced);

  readonly display = displayOf(this.scene, this.displaced.asObservable(), () => {
    this.selection.dropHidden();
    this.displaced.next();
  });

  readonly editor = new Editor(this.store, this.events, this.settings, this.errors);
  readonly focus = new FocusState(this.store.changes$, this.geometry, this.camera);
  readonly highlight = new Highlighter(this.scene, this.notifications);
  readonly steps = new StepRecorder(this.store);
  readonly interaction: Interaction;

  constructor(private readonly page: () => Page | undefined = () => undefined) {
    const { scene, geometry, camera, selection, focus, editor, events, errors, settings } = this;
    const context = {
      scene,
      geometry,
      camera,
      selection,
      focus,
      editor,
      events,
      errors,
      settings,
      frames: this.frames.phase('input'),
    };
    this.interaction = new Interaction(context, this.dragLayer, this.steps);
    const watched$ = this.store.changes$.pipe(filter(() => this.events.observed('blocks-geometry-change')));
    geometryChanges(watched$, this.interaction.transaction.finished$, this.frames).subscribe((blocks) => {
      this.events.emit('blocks-geometry-change', { blocks });
    });
  }

  updateSettings(changes: Partial<Settings>): void {
    const [before, after] = [this.settings(), mergeSettings(this.settings(), changes)];
    const differs = (...names: (keyof Settings)[]) =>
      names.some((name) => !sameValue(before[name], after[name]));
    this.notifications.hold(() => {
      if (after.readonly && !before.readonly) this.interaction.pointer.cancel();
      this.currentSettings = after;
      this.notifications.post(() => this.settingsChanged.next());
      if (differs('connectionKind', 'connectionPaths', 'fanOut')) this.scene.reroute();
      if (differs('shapes', 'looks')) this.scene.reshape();
      if (differs('painters', 'groupPainter', 'schematicScale', 'shapes', 'markers', 'lineJumps'))
        this.scene.restyle();
      if (differs('looks', 'theme')) this.restyle();
      if (differs('groupBy', 'groupBlocks'))
        this.store.rework(
          (plan) =>
            this.regroup(
              plan,
              this.store.blocks.all().map(({ id }) => id),
            ),
          'derived',
        );
      this.camera.enforce(differs('scaleMin'));
    });
  }

  showAt(places: Places, options: ShowAtOptions): PlacesHandle {
    return this.scene.showAt(places, options, () => this.displaced.next());
  }

  /** For new looks or a new theme, whose font may change any size that a look gives. */
  restyle(): void {
    const { scene, store } = this;
    scene.restyle();
    if (Object.values(this.settings().looks ?? {}).some((look) => 'measure' in look))
      store.rework(
        (plan) => measureLooks(plan, store.blocks.all(), this.settings(), scene.drawings),
        'derived',
      );
  }

  /** What painting takes for an export, which has no page to watch fonts in. */
  exportContext(background?: string): PaintContext {
    const { scene, errors, settings, theme, images } = this;
    let raster: Raster | undefined;
    return {
      scene,
      errors,
      settings,
      theme,
      images,
      background,
      isExport: true,
      usedPainters: new WeakSet(),
      noteFont: () => undefined,
      // Made on demand, since a vector export may have no DOM.
      get raster() {
        return (raster ??= new Raster(contextsOf(document)));
      },
    };
  }

  destroy(): void {
    const { frames, camera, interaction, focus, editor, store, events, errors } = this;
    for (const part of [frames, camera, interaction.transaction, focus, editor, store, events, errors])
      part.destroy();
    this.settingsChanged.complete();
    this.displaced.complete();
  }

  private derive(plan: Plan, origin: Origin, isRemote = false): void {
    const settings = this.settings();
    if (origin === 'gesture' || origin === 'command') releaseAutoWaypoints(plan, this.store);
    // A remote edit was grouped where it was made.
    if (!isRemote && (settings.groupBlocks ? changesGrouping(plan, origin) : settings.groupBy))
      this.regroup(plan, plan.blocks.ids());
    // What is derived has been measured already, perhaps from HTML, which knows better than a look.
    if (origin !== 'derived' && this.scene.drawings.hasCustom)
      measureLooks(plan, alteredBlocks(plan), settings, this.scene.drawings);
  }

  private regroup(plan: Plan, blockIds: Iterable<Id>): void {
    groupAutomatically(plan, this.store, blockIds, this.settings(), this.errors);
  }
}
