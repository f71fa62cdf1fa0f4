import {
  contextsOf,
  currentAndLater,
  defaultTheme,
  feed,
  GraphError,
  type GraphEvent,
  type Inputs,
  type Point,
  type Rect,
  sameRect,
  show,
  type Theme,
  whenSettled,
} from 'rxgraph/toolkit';
import { distinctUntilChanged, map, type Observable, Subscription } from 'rxjs';
import type { Camera } from './camera/camera';
import type { Clipboard } from './editing/clipboard';
import type { Commands } from './editing/commands';
import type { Focus } from './editing/focus';
import type { Highlight } from './editing/highlight';
import type { History } from './editing/history';
import type { GraphEvents } from './events/graph-events';
import { hitOptions } from './gestures/pointer-detail';
import type { LayerContextOf, LayerHandle, LayerOf } from './layers/layer';
import { Layers } from './layers/layers';
import { oneTabStop } from './layers/one-tab-stop';
import { sketchLayer } from './layers/sketch-layer';
import { speechLayer } from './layers/speech-layer';
import type {
  Block,
  Connection,
  Entities,
  GraphDocument,
  Group,
  NewBlock,
  StoredConnection,
  Target,
} from './model/entities';
import type { Change, Origin, Patch } from './model/patch';
import type { Settings } from './model/settings';
import { paintPicture } from './renderer/paint-picture';
import { Raster } from './renderer/raster';
import type { Geometry } from './scene/geometry';
import { hitTest } from './scene/hit-test';
import type { Selection } from './selection/selection';
import { Runtime } from './stage/runtime';
import { Stage } from './stage/stage';
import { type Collection, collectionOf } from './store/collection';
import { foreignListsIn } from './store/document-checks';

/** What a graph starts with. */
export interface GraphOptions<B = unknown, C = unknown, G = unknown> extends Entities<B, C, G> {
  readonly settings?: Partial<Settings<B, G>>;
}

/** A canvas, an HTML element or a behaviour to add to a graph. */
export type Layer<B = unknown, C = unknown, G = unknown> = LayerOf<Graph<B, C, G>>;

/** What a layer is given while the graph is attached. */
export type LayerContext<B = unknown, C = unknown, G = unknown> = LayerContextOf<Graph<B, C, G>>;

/**
 * A graph of blocks, connections and groups, whose `meta` fields have the types `B`, `C` and `G`.
 * Everything but `attach` works with no DOM.
 */
export class Graph<B = unknown, C = unknown, G = unknown> {
  private readonly runtime: Runtime = new Runtime(() => !!this.stage?.prefersReducedMotion);
  private readonly layers = new Layers<Graph<B, C, G>>(this, this.runtime.errors);
  private readonly lifetime = new Subscription();
  private stage: Stage | undefined;

  readonly blocks: Collection<Block<B>> = collectionOf(this.runtime.store, 'blocks');
  readonly connections: Collection<StoredConnection<C>, Connection<C>> = collectionOf(
    this.runtime.store,
    'connections',
  );
  readonly groups: Collection<Group<G>> = collectionOf(this.runtime.store, 'groups');
  readonly camera: Camera = this.runtime.camera;
  readonly selection = this.runtime.selection as Selection as Selection<B, C, G>;
  readonly geometry: Geometry = this.runtime.geometry;
  readonly history: History = this.runtime.history;
  readonly commands: Commands<B> = this.runtime.commands;
  readonly clipboard: Clipboard = this.runtime.clipboard;
  readonly highlight: Highlight = this.runtime.highlight;
  readonly focus: Focus = this.runtime.focus;

  /** Every edit that changed something, in the order applied. */
  readonly changes$ = this.runtime.store.changes$ as Observable<Change<B, C, G>>;
  /** Errors with no caller: a feed's bad patch, a painter that threw. With no subscriber they are logged. */
  readonly errors$: Observable<GraphError> = this.runtime.errors.errors$;
  /** `usableRect`, now and whenever it changes. */
  readonly usableRect$: Observable<Rect> = currentAndLater(
    () => this.usableRect,
    this.runtime.reshaped$,
    sameRect,
  );

  /** Whether a gesture is in progress, now and whenever that changes. A pan is none. */
  readonly gesturing$: Observable<boolean> = this.runtime.transaction.sketch$.pipe(
    map(Boolean),
    distinctUntilChanged(),
  );

  constructor(options: GraphOptions<B, C, G> = {}) {
    const { context, transaction, arbiter, scene, focus } = this.runtime;
    this.addLayer(sketchLayer(transaction.sketch$, arbiter.hovered$, context));
    this.addLayer(oneTabStop(scene));
    this.addLayer(speechLayer(focus, context));
    this.runtime.errors.holdDuring(() => {
      this.updateSettings(options.settings ?? {});
      this.setEntities(options);
    });
  }

  /** The tight bounds of the visible blocks, connections and groups; all zeros when there are none. */
  get usableRect(): Rect {
    return this.runtime.scene.usableRect;
  }

  /** The connections that wait for a block or a group that does not exist yet. */
  get dangling(): readonly StoredConnection<C>[] {
    return this.runtime.store.dangling as StoredConnection<C>[];
  }

  get settings(): Settings<B, G> {
    return this.runtime.settings() as Settings<B, G>;
  }

  /** The colours in use. With no element, they are the defaults for the `theme` setting. */
  get theme(): Theme {
    return this.stage?.site.paintContext.theme() ?? defaultTheme(this.settings.theme === 'dark');
  }

  /** The memory that cached tiles take at present. */
  get tileCacheBytes(): number {
    return this.stage?.tileCacheBytes ?? 0;
  }

  /** Shows the graph in `element`, which must get its size from the page. It leaves any earlier element. */
  attach(element: HTMLElement): void {
    if (this.lifetime.closed)
      throw new GraphError('destroyed', 'the graph has been destroyed. Make a new one to attach.');
    if (element?.nodeType !== 1)
      throw new GraphError('invalid-argument', `attach got ${show(element)}. Give it an element.`);
    this.detach();
    const stage = (this.stage = new Stage(element, this.runtime));
    this.layers.mountOn(stage.site);
    stage.measure();
  }

  /** Leaves the page, cancelling any gesture. The data, camera, selection and layers stay. */
  detach(): void {
    const { stage } = this;
    this.stage = undefined;
    this.layers.mountOn(undefined);
    stage?.destroy();
  }

  /** Detaches, ends every feed and layer, and completes every stream. */
  destroy(): void {
    this.detach();
    this.lifetime.unsubscribe();
    this.layers.destroy();
    this.runtime.destroy();
  }

  /** Replaces each list that is given, changing only the entities that differ. */
  setEntities(entities: Entities<B, C, G>): Change<B, C, G> {
    const change = this.runtime.store.replace(entities, 'load') as Change<B, C, G>;
    const unread = foreignListsIn(entities);
    if (unread) this.runtime.errors.report(unread);
    return change;
  }

  /** Applies a patch whole, or throws a `GraphError` and applies none of it. */
  apply(patch: Patch<B, C, G>, { origin = 'api' }: { readonly origin?: Origin } = {}): Change<B, C, G> {
    return this.runtime.store.apply(patch, origin) as Change<B, C, G>;
  }

  /** Applies each patch of a stream. A bad one goes to `errors$`, and the feed goes on. */
  feed(patches$: Observable<Patch<B, C, G>>): Subscription {
    const subscription = feed(
      patches$,
      (patch) => this.runtime.store.apply(patch, 'feed'),
      this.runtime.errors,
    );
    this.lifetime.add(subscription);
    return subscription;
  }

  toJSON(): GraphDocument<B, C, G> {
    return this.runtime.store.toJSON() as GraphDocument<B, C, G>;
  }

  on<Name extends keyof GraphEvents>(name: Name): Observable<GraphEvent<GraphEvents<B>[Name]>> {
    return this.runtime.events.on(name) as Observable<GraphEvent<GraphEvents<B>[Name]>>;
  }

  /** What is at a point of the world, topmost first. */
  hitTest(point: Point): Target[] {
    return [...hitTest(this.runtime.scene, point, hitOptions(this.runtime.camera, this.runtime.settings()))];
  }

  /** Paints the graph, or `only` these entities of it, on a canvas of your own, where pixel = world × scale + (x, y). The selection does not show. */
  paint(context: CanvasRenderingContext2D, view: Point & { readonly scale: number }, only?: Entities): void {
    const { scene, errors, settings } = this.runtime;
    const { theme } = this;
    paintPicture(context, view, only, {
      scene,
      errors,
      settings,
      theme: () => theme,
      showsSelection: false,
      noteFont: () => undefined,
      raster: new Raster(contextsOf(document)),
    });
  }

  /** For `rxgraph/testing`, which feeds gestures with no DOM. No part of the public API. */
  ɵlisten(inputs: Inputs): Subscription {
    const subscription = this.runtime.arbiter.listen(inputs);
    this.lifetime.add(subscription);
    return subscription;
  }

  updateSettings(changes: Partial<Settings<B, G>>): void {
    this.runtime.updateSettings(changes);
  }

  addLayer(layer: Layer<B, C, G>): LayerHandle {
    return this.layers.add(layer);
  }

  /**
   * Lets the user drag a new block from `element` into the graph, by mouse, pen or finger. A click adds it in
   * the middle of the view, so make the element a button and the keyboard can too.
   */
  addPaletteItem(element: HTMLElement, offer: () => NewBlock<B>): Subscription {
    const subscription = this.runtime.palette.add(element, offer);
    this.lifetime.add(subscription);
    return subscription;
  }

  /** Resolves once all edits so far are painted, sharp, and any flight has landed. It always resolves. */
  whenSettled(): Promise<void> {
    return whenSettled(this.runtime.frames, () => this.stage?.measure());
  }
}
