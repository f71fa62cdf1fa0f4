import { filter, merge, type Observable, Subject } from 'rxjs';
import { CameraRig } from '../camera/camera-rig';
import { ErrorChannel } from '../events/error-channel';
import { EventBus } from '../events/event-bus';
import { geometryChanges } from '../events/geometry-changes';
import type { GraphEvents } from '../events/graph-events';
import { Arbiter } from '../gestures/arbiter';
import { dragBlocks } from '../gestures/drag-blocks';
import type { GestureContext } from '../gestures/gesture';
import { marquee } from '../gestures/marquee';
import { Transaction } from '../gestures/transaction';
import { DEFAULT_SETTINGS, mergeSettings, type Settings } from '../model/settings';
import { Lift } from '../scene/lift';
import { Scene } from '../scene/scene';
import { SelectionState } from '../selection/selection';
import { sameValue } from '../store/same-value';
import { Store } from '../store/store';
import { currentAndLater } from '../streams/current-and-later';
import { Frames } from '../streams/frames';
import { Outbox } from '../streams/outbox';

/** In order of precedence. */
const GESTURES = [marquee, dragBlocks];

/** The parts of a graph that need no DOM, wired together. */
export class Runtime {
  private currentSettings = DEFAULT_SETTINGS;
  private readonly settingsChanged = new Subject<void>();
  private readonly outbox = new Outbox();

  readonly settings = (): Settings => this.currentSettings;
  readonly settings$: Observable<Settings> = currentAndLater(this.settings, this.settingsChanged);
  readonly errors = new ErrorChannel();
  readonly events = new EventBus<GraphEvents>();
  readonly frames = new Frames((error) => this.errors.blame({}, 'work scheduled for a frame', error));
  readonly store = new Store(this.events, this.outbox);
  readonly scene = new Scene(this.store, this.settings, this.errors);
  readonly lift = new Lift(this.scene);
  readonly selection = new SelectionState(this.scene, this.events, this.outbox);
  readonly camera = new CameraRig(this.scene, this.settings, this.events, this.outbox, this.frames);

  /** Emits after anything that may have moved what is drawn. */
  readonly reshaped$: Observable<unknown> = merge(this.store.changes$, this.settingsChanged);

  private readonly context: GestureContext = {
    scene: this.scene,
    camera: this.camera,
    selection: this.selection,
    events: this.events,
    settings: this.settings,
    frames: this.frames.phase('input'),
  };
  readonly transaction = new Transaction(this.context, this.lift, this.errors);
  readonly arbiter = new Arbiter(GESTURES, this.context, this.transaction);

  constructor() {
    const watched$ = this.store.changes$.pipe(filter(() => this.events.observed('blocks-geometry-change')));
    geometryChanges(watched$, this.transaction.finished$, this.frames).subscribe((blocks) => {
      this.events.emit('blocks-geometry-change', { blocks });
    });
  }

  updateSettings(changes: Partial<Settings>): void {
    const [before, after] = [this.settings(), mergeSettings(this.settings(), changes)];
    const differs = (...names: (keyof Settings)[]) =>
      names.some((name) => !sameValue(before[name], after[name]));
    this.outbox.hold(() => {
      if (after.readonly && !before.readonly) this.arbiter.cancel();
      this.currentSettings = after;
      this.outbox.post(() => this.settingsChanged.next());
      if (differs('connectionKind', 'connectionPaths')) this.scene.reroute();
      if (differs('painters', 'schematicScale')) this.scene.restyle();
      this.camera.enforce(differs('scaleMin'));
    });
  }

  destroy(): void {
    for (const part of [this.frames, this.camera, this.transaction, this.store, this.events, this.errors])
      part.destroy();
    this.settingsChanged.complete();
  }
}
