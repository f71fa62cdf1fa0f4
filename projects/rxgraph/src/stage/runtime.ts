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
import { ClipboardText } from '../editing/clipboard';
import { commandsOf } from '../editing/commands';
import type { EditContext } from '../editing/edit-context';
import { Editor } from '../editing/editor';
import { FocusState } from '../editing/focus';
import { Highlighter } from '../editing/highlight';
import { HistoryStack } from '../editing/history';
import { geometryChanges } from '../events/geometry-changes';
import type { GraphEvents } from '../events/graph-events';
import { Arbiter } from '../gestures/arbiter';
import { connect } from '../gestures/connect';
import { connectByKeys } from '../gestures/connect-by-keys';
import { dragEntities } from '../gestures/drag-entities';
import { dragIn } from '../gestures/drag-in';
import { editWaypoints } from '../gestures/edit-waypoints';
import type { GestureContext } from '../gestures/gesture';
import { marquee } from '../gestures/marquee';
import { reconnect } from '../gestures/reconnect';
import { resize } from '../gestures/resize';
import { Transaction } from '../gestures/transaction';
import { Keyboard } from '../keyboard/keyboard';
import { DEFAULT_SETTINGS, mergeSettings } from '../model/merge-settings';
import type { Settings } from '../model/settings';
import { DragLayer } from '../scene/drag-layer';
import { geometryOf } from '../scene/geometry';
import { Scene } from '../scene/scene';
import { SelectionState } from '../selection/selection';
import { groupAutomatically } from '../store/automatic-groups';
import type { Plan } from '../store/plan';
import { Store } from '../store/store';
import { Palette } from './palette';

/** In order of precedence. */
const GESTURES = [dragIn, resize, editWaypoints, marquee, reconnect, connect, dragEntities, connectByKeys];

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
  readonly selection = new SelectionState(this.scene, this.events, this.notifications);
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
  private readonly editContext: EditContext = {
    scene: this.scene,
    geometry: this.geometry,
    camera: this.camera,
    selection: this.selection,
    editor: this.editor,
    events: this.events,
    settings: this.settings,
  };
  readonly history = new HistoryStack(this.store, this.editor, this.settings, this.notifications);
  readonly commands = commandsOf(this.editContext);
  readonly focus = new FocusState(this.editContext);
  readonly clipboard = new ClipboardText(this.editContext, this.focus);
  readonly highlight = new Highlighter(this.scene, this.notifications);

  readonly palette = new Palette(this.commands);

  readonly context: GestureContext = {
    ...this.editContext,
    focus: this.focus,
    frames: this.frames.phase('input'),
  };
  private readonly keyboard = new Keyboard({
    ...this.context,
    commands: this.commands,
    history: this.history,
    clipboard: this.clipboard,
  });
  readonly transaction = new Transaction(this.context, this.dragLayer, this.history);
  readonly arbiter = new Arbiter(
    GESTURES,
    this.context,
    this.transaction,
    this.commands,
    (input, midGesture) => this.keyboard.handle(input, midGesture),
  );

  constructor(private readonly prefersReducedMotion = () => false) {
    this.history.cancelGesture = () => this.transaction.isOpen && this.arbiter.cancel();
    const watched$ = this.store.changes$.pipe(filter(() => this.events.observed('blocks-geometry-change')));
    geometryChanges(watched$, this.transaction.finished$, this.frames).subscribe((blocks) => {
      this.events.emit('blocks-geometry-change', { blocks });
    });
  }

  updateSettings(changes: Partial<Settings>): void {
    const [before, after] = [this.settings(), mergeSettings(this.settings(), changes)];
    const differs = (...names: (keyof Settings)[]) =>
      names.some((name) => !sameValue(before[name], after[name]));
    this.notifications.hold(() => {
      if (after.readonly && !before.readonly) this.arbiter.cancel();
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
      this.history.trim();
      this.camera.enforce(differs('scaleMin'));
    });
  }

  destroy(): void {
    const { frames, camera, transaction, focus, editor, store, events, errors } = this;
    for (const part of [frames, camera, transaction, focus, editor, store, events, errors]) part.destroy();
    this.settingsChanged.complete();
  }

  private regroup(plan: Plan, blockIds: Iterable<Id>): void {
    groupAutomatically(plan, this.store, blockIds, this.settings(), this.errors);
  }
}
