import {
  currentAndLater,
  feed,
  GraphError,
  type GraphEvent,
  type Id,
  type Inputs,
  type Point,
  type Rect,
  sameRect,
  show,
  type Theme,
  whenSettled,
} from 'rxgraph/toolkit';
import { type Observable, Subscription } from 'rxjs';
import type { Camera } from './camera/camera';
import type { Command, CommandInfo } from './commands/command';
import type { PerformOptions } from './editing/editor';
import type { Focus } from './editing/focus';
import type { Highlight } from './editing/highlight';
import { type Replica, type ReplicaOptions, replicate } from './editing/replica';
import type { Step } from './editing/steps';
import type { GraphEvents } from './events/graph-events';
import type { Gesture, GesturePreview } from './gestures/gesture';
import { marquee } from './gestures/marquee';
import { hitOptions } from './gestures/pointer-detail';
import type { LayerContextOf, LayerHandle, LayerOf } from './layers/layer';
import { Layers } from './layers/layers';
import { overlayLayer } from './layers/overlay-layer';
import type {
  Block,
  Connection,
  Entities,
  EntityIds,
  GraphDocument,
  Group,
  Kind,
  StoredConnection,
  Target,
} from './model/entities';
import type { Display } from './model/display';
import type { EntityDrawing } from './model/painting';
import type { Change, Origin, Patch } from './model/patch';
import type { Settings } from './model/settings';
import type { Words } from './model/words';
import { listDrawings } from './renderer/list-drawings';
import { paintPicture } from './renderer/paint-picture';
import { type Fragment, fragmentOf } from './scene/fragment';
import type { Geometry } from './scene/geometry';
import { hitTest } from './scene/hit-test';
import { htmlElementLookup, type HtmlElementLookup } from './scene/html-elements';
import type { Places, PlacesHandle, ShowAtOptions } from './scene/shown-places';
import type { Selection } from './selection/selection';
import { measureBlocks } from './stage/measure-blocks';
import { Runtime } from './stage/runtime';
import { Stage } from './stage/stage';
import { type Collection, collectionOf } from './store/collection';
import { foreignListsIn } from './store/document-checks';
import { type ConnectionFilter, connectionsOf, degreeOf, membersOf } from './store/relations';

/** What a core graph starts with. */
export interface GraphCoreOptions<B = unknown, C = unknown, G = unknown> extends Entities<B, C, G> {
  /** Laid over the defaults, before the entities are loaded. */
  readonly settings?: Partial<Settings<B, G>>;
  /** Features and other layers, added in this order once the entities are loaded. */
  readonly layers?: readonly CoreLayer<B, C, G>[];
}

/** A layer that needs no editing feature, so it suits a `GraphCore` and a `Graph` alike. */
export type CoreLayer<B = unknown, C = unknown, G = unknown> = LayerOf<GraphCore<B, C, G>>;

/** What such a layer is given while the graph is attached. */
export type CoreLayerContext<B = unknown, C = unknown, G = unknown> = LayerContextOf<GraphCore<B, C, G>>;

/**
 * A graph that stores, paints, pans, zooms and selects. The user can edit it only through the features in its `layers`.
 * The `meta` fields of its blocks, connections and groups have the types `B`, `C` and `G`. All but `attach` and `paint`
 * work with no DOM.
 */
export class GraphCore<B = unknown, C = unknown, G = unknown> {
  private readonly runtime: Runtime = new Runtime(() => this.stage);
  private readonly layers = new Layers<GraphCore<B, C, G>>(this, this.runtime.errors);
  private readonly lifetime = new Subscription();
  private stage: Stage | undefined;

  /** The nodes of the graph, to read, watch and edit. */
  readonly blocks: Collection<Block<B>> = collectionOf(this.runtime.store, 'blocks');
  /** The edges of the graph. One that is added with no id is given one. */
  readonly connections: Collection<StoredConnection<C>, Connection<C>> = collectionOf(
    this.runtime.store,
    'connections',
  );
  /** The frames that blocks and other groups name in their `group` field. */
  readonly groups: Collection<Group<G>> = collectionOf(this.runtime.store, 'groups');
  /** Pans, zooms and fits, and converts between the screen and the world. */
  readonly camera: Camera = this.runtime.camera;
  /** What is selected, which is no part of the document. */
  readonly selection = this.runtime.selection as Selection as Selection<B, C, G>;
  /** Where things are drawn, and what is in an area. */
  readonly geometry: Geometry = this.runtime.geometry;
  /** Shows a subset, folds groups and tones connections. `rxgraph/explore` is built on it. */
  readonly display: Display = this.runtime.display;
  /** Dims all but some blocks and connections. */
  readonly highlight: Highlight = this.runtime.highlight;
  /** The entity that keys act on. */
  readonly focus: Focus = this.runtime.focus;
  /** The elements of whatever is shown as HTML. */
  readonly htmlElements: HtmlElementLookup = htmlElementLookup(this.runtime.scene.view.htmlElements);

  /** Every edit that changed something, in the order applied. */
  readonly changes$ = this.runtime.store.changes$ as Observable<Change<B, C, G>>;
  /** The same edits as units of undo, for a history to keep. Feeds and measured sizes are in none. */
  readonly steps$: Observable<Step> = this.runtime.steps.steps$;
  /** Errors with no caller: a feed's bad patch, a painter that threw. With no subscriber they are logged. */
  readonly errors$: Observable<GraphError> = this.runtime.errors.errors$;
  /** What a screen reader should say. The `speech` feature says it. */
  readonly announcements$: Observable<string> = this.runtime.editor.announcements$;
  /** `settings`, now and after each update. */
  readonly settings$ = this.runtime.settings$ as Observable<Settings<B, G>>;
  /** `usableRect`, now and whenever it changes. */
  readonly usableRect$: Observable<Rect> = currentAndLater(
    () => this.usableRect,
    this.runtime.reshaped$,
    sameRect,
  );
  /** `gesturing`, now and whenever it changes. */
  readonly gesturing$: Observable<boolean> = this.runtime.interaction.transaction.isOpen$;
  /** What the gesture in progress shows, now and at each change; `undefined` while there is none. */
  readonly gesturePreview$: Observable<GesturePreview | undefined> =
    this.runtime.interaction.transaction.preview$;

  constructor(options: GraphCoreOptions<B, C, G> = {}) {
    this.layers.add(overlayLayer(this.runtime.interaction, this.camera));
    this.addGesture(marquee(this) as Gesture<B, C, G>);
    this.runtime.errors.holdDuring(() => {
      this.updateSettings(options.settings ?? {});
      // Only a subclass could see the change that this load makes.
      if (this.setEntities !== GraphCore.prototype.setEntities) return void this.setEntities(options);
      this.runtime.store.open(options);
      this.reportForeignLists(options);
    });
    this.addFirstLayers(options.layers);
  }

  /** The tight bounds of the visible blocks, connections and groups; all zeros when there are none. */
  get usableRect(): Rect {
    return this.runtime.scene.usableRect;
  }

  /** The connections that wait for a block or a group that does not exist yet. */
  get dangling(): readonly StoredConnection<C>[] {
    return this.runtime.store.dangling as StoredConnection<C>[];
  }

  /** Every setting, defaults included. It is a new frozen object after each update. */
  get settings(): Settings<B, G> {
    return this.runtime.settings() as Settings<B, G>;
  }

  /** All that the graph says, with the `words` setting laid over the English defaults. */
  get words(): Words {
    return this.runtime.editor.words;
  }

  /** The colours in use. With no element, they are the defaults for the `theme` setting. */
  get theme(): Theme {
    return this.runtime.theme();
  }

  /** The memory that cached tiles take at present. */
  get tileCacheBytes(): number {
    return this.stage?.tileCacheBytes ?? 0;
  }

  /** Whether a gesture is in progress. A pan is none. */
  get gesturing(): boolean {
    return this.runtime.interaction.transaction.isOpen;
  }

  /** Shows the graph in `element`, which must get its size from the page. It leaves any earlier element. */
  attach(element: HTMLElement): void {
    if (this.lifetime.closed)
      throw new GraphError('destroyed', 'the graph has been destroyed. Make a new one to attach.');
    if (element?.nodeType !== 1)
      throw new GraphError('invalid-argument', `attach got ${show(element)}. Give it an element.`);
    this.detach();
    const stage = (this.stage = new Stage(element, this.runtime));
    // How rxgraph/playwright finds the graph on any page.
    Object.assign(stage.layerHost.root, { [Symbol.for('rxgraph')]: this });
    this.runtime.restyle();
    this.layers.mountOn(stage.layerHost);
    stage.measure();
  }

  /** Leaves the page, cancelling any gesture. The data, camera, selection and layers stay. */
  detach(): void {
    const { stage } = this;
    this.stage = undefined;
    this.layers.mountOn(undefined);
    stage?.destroy();
  }

  /** Detaches, ends every feed, gesture and layer, and completes every stream. */
  destroy(): void {
    this.detach();
    this.cancelGesture();
    this.lifetime.unsubscribe();
    this.layers.destroy();
    this.runtime.destroy();
  }

  /** Resolves once all edits so far are painted, sharp, and any flight has landed. It always resolves. */
  whenSettled(): Promise<void> {
    return whenSettled(this.runtime.frames, () => this.stage?.measure());
  }

  /** Checks these settings and lays them over the present ones. One given as `undefined` returns to its default. */
  updateSettings(changes: Partial<Settings<B, G>>): void {
    this.runtime.updateSettings(changes);
  }

  /** Replaces each list that is given, changing only the entities that differ. */
  setEntities(entities: Entities<B, C, G>): Change<B, C, G> {
    const change = this.runtime.store.replace(entities, 'load') as Change<B, C, G>;
    this.reportForeignLists(entities);
    return change;
  }

  /** Applies a patch whole, or throws a `GraphError` and applies none of it. `readonly` and `edit` handlers have no say. */
  apply(patch: Patch<B, C, G>, { origin = 'api' }: { readonly origin?: Origin } = {}): Change<B, C, G> {
    return this.runtime.store.apply(patch, origin) as Change<B, C, G>;
  }

  /**
   * Applies a patch as the user: not under `readonly`, nor if an `edit` handler vetoes it. It is announced, and a bad
   * patch goes to `errors$`. Returns whether anything changed.
   */
  perform(patch: Patch<B, C, G>, options?: PerformOptions): boolean {
    return this.runtime.editor.perform(patch, options);
  }

  /** Applies each patch of a stream. A bad one goes to `errors$`, and the feed goes on. */
  feed(patches$: Observable<Patch<B, C, G>>): Subscription {
    const { store, errors } = this.runtime;
    return this.own(feed(patches$, (patch) => store.apply(patch, 'feed'), errors));
  }

  /** Makes one undo step of all the edits that `work` makes, and returns what it returns. */
  batch<T>(work: () => T): T {
    return this.runtime.steps.batch(work);
  }

  /** Adds the edits that `work` makes to a step from `steps$`, so that they are undone with it, and returns what it returns. */
  amend<T>(step: Step, work: () => T): T {
    return this.runtime.steps.amend(step, work);
  }

  /** Takes back a step from `steps$`, in the fields that still hold its values. If the graph refuses, that is reported and it returns `false`. */
  revert(step: Step): boolean {
    return !!this.runtime.editor.attempt(() => this.runtime.steps.revert(step, 'history'));
  }

  /** Makes the graph one copy of a shared document, for a binding such as `rxgraph/yjs`. It can be of one at a time. */
  replicate(options: ReplicaOptions = {}): Replica<B, C, G> {
    return replicate(this.runtime.store, this.runtime.steps, options) as Replica<B, C, G>;
  }

  /** The whole document as plain data, which `JSON.stringify(graph)` also gives. */
  toJSON(): GraphDocument<B, C, G> {
    return this.runtime.store.toJSON() as GraphDocument<B, C, G>;
  }

  /** The connections of a block, each once, in the document's order. The cost depends on their number alone. */
  connectionsOf(blockId: Id, filter?: ConnectionFilter): StoredConnection<C>[] {
    return connectionsOf(this.runtime.store, blockId, filter) as StoredConnection<C>[];
  }

  /** How many connection ends are on a block, with no list made. A loop has two. */
  degreeOf(blockId: Id): number {
    return degreeOf(this.runtime.store, blockId);
  }

  /** The ids of the blocks and groups that are directly in a group. */
  membersOf(groupId: Id): { readonly blocks: readonly Id[]; readonly groups: readonly Id[] } {
    return membersOf(this.runtime.store, groupId);
  }

  /** How many those are, at no cost for a large group. */
  countMembers(groupId: Id): number {
    return this.runtime.store.membersOf(groupId).size;
  }

  /** These blocks and groups, all that is inside those groups that pass `opens`, and the connections among them. */
  fragmentOf(ids: EntityIds, opens?: (group: Group<G>) => boolean): Fragment<B, C, G> {
    return fragmentOf(this.runtime.scene, ids, opens as (group: Group) => boolean) as Fragment<B, C, G>;
  }

  /** An id for something that the user makes: from the `createId` setting, or else a random one. */
  createId(kind: Kind): Id {
    return this.runtime.editor.createId(kind);
  }

  /**
   * Shows blocks, groups and connections at other places than the document's, until the handle is ended. The canvas, HTML
   * views, `geometry` and `hitTest` follow. The document, `changes$` and the history do not.
   */
  showAt(places: Places, options: ShowAtOptions = {}): PlacesHandle {
    return this.runtime.showAt(places, options);
  }

  /** What is at a point of the world, topmost first. */
  hitTest(point: Point): Target[] {
    const { scene, camera, settings } = this.runtime;
    return [...hitTest(scene, point, hitOptions(camera, settings()))];
  }

  /** Paints the graph, or `only` these entities, on a canvas of your own, where pixel = world × scale + (x, y). No selection shows. */
  paint(context: CanvasRenderingContext2D, view: Point & { readonly scale: number }, only?: Entities): void {
    paintPicture(context, view, only, this.runtime.exportContext());
  }

  /**
   * What `paint` would show at scale 1, as items for a vector format, bottom first. Painters have no part in it.
   * `background` is the colour that it will lie on, if not the theme's, so that text is given one that can be read.
   */
  toDrawings({
    only,
    background,
  }: { readonly only?: Entities; readonly background?: string } = {}): EntityDrawing[] {
    return listDrawings(only, this.runtime.exportContext(background));
  }

  /**
   * Sizes and traces every block that needs it, or those with these ids, wherever they are, and loads their images. It
   * works in slices, so the page stays responsive. HTML is measured only while the graph is attached.
   */
  async measure(blockIds?: Iterable<Id>): Promise<void> {
    const given: unknown = blockIds;
    if (given !== undefined && (typeof given === 'string' || !(Symbol.iterator in Object(given))))
      throw new GraphError(
        'invalid-argument',
        `measure got ${show(given)}. Give it a list of ids, or nothing.`,
      );
    await measureBlocks(this.runtime.scene, this.runtime.images, blockIds && [...blockIds]);
  }

  /** A stream of one event. A subscriber can veto those that are proposals with `preventDefault`. */
  on<Name extends keyof GraphEvents>(name: Name): Observable<GraphEvent<GraphEvents<B>[Name]>> {
    return this.runtime.events.on(name) as Observable<GraphEvent<GraphEvents<B>[Name]>>;
  }

  /** Raises an event, as a feature does, and returns `false` on a veto. `detailOf` is called only if someone listens. */
  dispatch<Name extends keyof GraphEvents>(
    name: Name,
    detailOf: () => GraphEvents<B>[Name],
    { cancelable = true }: { readonly cancelable?: boolean } = {},
  ): boolean {
    const { events } = this.runtime;
    return !events.observed(name) || events.propose(name, detailOf(), cancelable);
  }

  /** Gives `announcements$` something for a screen reader to say. */
  announce(message: string): void {
    this.runtime.editor.announce(message);
  }

  /** Sends an error that has no caller to `errors$`. */
  report(error: GraphError): void {
    this.runtime.errors.report(error);
  }

  /** Runs the app's code. If it throws, that is reported under `description`, once per `source`, and the result is `undefined`. */
  attempt<T>(source: object, description: string, run: () => T): T | undefined {
    return this.runtime.errors.attempt(source, description, run);
  }

  /** Adds a canvas, an HTML element or a feature. It stays through `detach`, until it is removed. */
  addLayer(layer: CoreLayer<B, C, G>): LayerHandle {
    return this.layers.add(layer);
  }

  /** Adds a gesture, which is asked about each press before the built-in ones. Unsubscribing cancels and removes it. */
  addGesture(gesture: Gesture<B, C, G>): Subscription {
    return this.own(this.runtime.interaction.addGesture(gesture));
  }

  /** Takes back the gesture in progress, or with `keepEdits` stops it where it is. Returns whether there was one. */
  cancelGesture({ keepEdits = false }: { readonly keepEdits?: boolean } = {}): boolean {
    return this.gesturing && this.runtime.interaction.pointer.cancel(keepEdits);
  }

  /** Adds a command, whose keys come before the built-in ones. Unsubscribing removes it. */
  addCommand(command: Command<B, C, G>): Subscription {
    return this.own(this.runtime.interaction.commands.add(command));
  }

  /** Runs a command as its key would, for a button or a menu. Returns `false` if it did not apply or its edit was refused. */
  runCommand(name: string): boolean {
    return this.runtime.interaction.commands.runNamed(name);
  }

  /** Every command with its label and keys, the built-in ones first. */
  listCommands(): CommandInfo[] {
    return this.runtime.interaction.commands.list();
  }

  /** Takes pointer and key input from streams rather than an element, as `rxgraph/testing` does. */
  listen(inputs: Inputs): Subscription {
    return this.own(this.runtime.interaction.listen(inputs));
  }

  /** Adds the layers that a constructor was given. What they report waits for a subscriber, as nobody can be one yet. */
  protected addFirstLayers(layers: readonly CoreLayer<B, C, G>[] = []): void {
    const given: unknown = layers;
    if (!Array.isArray(given))
      throw new GraphError('invalid-argument', `layers is ${show(layers)}. Give an array.`);
    this.runtime.errors.holdDuring(() => layers.forEach((layer) => this.layers.add(layer)));
  }

  private own(subscription: Subscription): Subscription {
    this.lifetime.add(subscription);
    return subscription;
  }

  private reportForeignLists(entities: Entities): void {
    const unread = foreignListsIn(entities);
    if (unread) this.report(unread);
  }
}
