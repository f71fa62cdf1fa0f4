import {
  currentAndLater,
  ErrorChannel,
  EventBus,
  Frames,
  type Id,
  NotificationQueue,
  sameValue,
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
import type { Settings } from '../model/settings';
import { DragLayer } from '../scene/drag-layer';
import { geometryOf } from '../scene/geometry';
import { Scene } from '../scene/scene';
import { SelectionState } from '../selection/selection';
import { groupAutomatically } from '../store/automatic-groups';
import type { Plan } from '../store/plan';
import { Store } from '../store/store';

/** The parts of a graph that need no DOM, wired together. */
export class Runtime {
  private currentSettings = DEFAULT_SETTINGS;
  private readonly settingsChanged = new Subject<void>();
  private readonly notifications = new NotificationQueue();

  readonly settings = (): Settings => this.currentSettings;
  readonly settings$: Observable<Settings> = currentAndLater(this.settings, this.settingsChanged);
  readonly errors = new ErrorChannel();
  readonly events = new EventBus<GraphEvents>();
  readonly frames = new Frames((error) => this.errors.reportOnce({}, 'work scheduled for a frame', error));
  readonly store: Store = new Store(
    this.events,
    this.notifications,
    (plan) => this.settings().groupBy && this.regroup(plan, plan.blocks.ids()),
  );
  readonly scene = new Scene(this.store, this.settings, this.errors);
  readonly geometry = geometryOf(this.scene);
  readonly dragLayer = new DragLayer(this.scene);
  readonly selection = new SelectionState(this.scene, this.events, this.notifications, this.settings);
  readonly camera = new CameraController(
    this.scene,
    this.settings,
    this.events,
    this.notifications,
    this.frames,
    () => this.prefersReducedMotion(),
  );
  /** Emits after anything that may have moved what is drawn. */
  readonly reshaped$: Observable<unknown> = merge(this.store.changes$, this.settingsChanged);

  readonly editor = new Editor(this.store, this.events, this.settings, this.errors);
  readonly focus = new FocusState(this.store.changes$, this.geometry, this.camera);
  readonly highlight = new Highlighter(this.scene, this.notifications);
  readonly steps = new StepRecorder(this.store);
  readonly interaction: Interaction;

  constructor(private readonly prefersReducedMotion = () => false) {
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
      if (differs('painters', 'groupPainter', 'schematicScale')) this.scene.restyle();
      if (differs('groupBy'))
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

  destroy(): void {
    const { frames, camera, interaction, focus, editor, store, events, errors } = this;
    for (const part of [frames, camera, interaction.transaction, focus, editor, store, events, errors])
      part.destroy();
    this.settingsChanged.complete();
  }

  private regroup(plan: Plan, blockIds: Iterable<Id>): void {
    groupAutomatically(plan, this.store, blockIds, this.settings(), this.errors);
  }
}
