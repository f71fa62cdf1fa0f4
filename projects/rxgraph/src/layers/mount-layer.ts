import { type ErrorChannel, fitCanvas, type Frames, type Id } from 'rxgraph/toolkit';
import {
  auditTime,
  fromEvent,
  map,
  merge,
  type Observable,
  of,
  ReplaySubject,
  Subject,
  Subscription,
  takeUntil,
} from 'rxjs';
import type { CameraController } from '../camera/camera-controller';
import { byKind, KINDS } from '../model/entities';
import { paintBlocks } from '../renderer/paint-blocks';
import type { PaintContext } from '../renderer/paint-context';
import { paintOverview } from '../renderer/paint-overview';
import { SHOWN_AS_HTML } from '../scene/flags';
import type { Scene } from '../scene/scene';
import { NONE } from '../store/id-index';
import { cameraFollower } from './follow-camera';
import type { CanvasLayerOf, HtmlLayerOf, LayerContextOf, LayerOf } from './layer';

/** What an attached graph offers its layers. */
export interface LayerHost {
  readonly root: HTMLElement;
  readonly scene: Scene;
  readonly camera: CameraController;
  readonly frames: Frames;
  readonly errors: ErrorChannel;
  readonly paintContext: PaintContext;
  readonly pixelRatio: () => number;
  /** Emits when anything that a layer may show has changed. */
  readonly changed$: Observable<unknown>;
}

const DEFAULT_Z_INDEX = 20;

/** Puts a layer into an attached graph. Unsubscribing takes it out, with all that it set up. */
export function mountLayer<Graph>(
  layer: LayerOf<Graph>,
  graph: Graph,
  layerHost: LayerHost,
  invalidated$: Observable<void>,
): Subscription {
  const { root, scene, errors, frames } = layerHost;
  const element =
    layer.type === 'behavior' ? root : insertByZIndex(root, elementFor(layer, root.ownerDocument));
  const mounted = new Subscription();
  const detached = new ReplaySubject<void>(1);
  const invalidated = new Subject<void>();
  const shownAsHtml = byKind(() => new Set<Id>());
  const attempt = (run: () => void) => errors.attempt(layer, `a ${layer.type} layer`, run);
  const slotsOf = (ids: Iterable<Id>) =>
    Array.from(ids, (id) => scene.store.blocks.slotOf(id)).filter((slot) => slot !== NONE);

  const context: LayerContextOf<Graph> = {
    graph,
    root,
    element,
    get theme() {
      return layerHost.paintContext.theme();
    },
    get pixelRatio() {
      return layerHost.pixelRatio();
    },
    invalidate: () => invalidated.next(),
    frames: frames.phase('work'),
    listen: <Type extends keyof HTMLElementEventMap>(type: Type) =>
      fromEvent<HTMLElementEventMap[Type]>(root, type).pipe(takeUntil(detached)),
    onDetach: (teardown) => mounted.add(teardown),
    cover: (kind, id, cover) => {
      if (cover === scene.view.htmlElements[kind].elementOf(id)) return;
      shownAsHtml[kind][cover ? 'add' : 'delete'](id);
      scene.view.htmlElements[kind].set(id, cover);
      if (kind !== 'blocks') scene.view.setFlag(kind, [scene.store[kind].slotOf(id)], SHOWN_AS_HTML, !!cover);
    },
    paintOverview: (canvas, view, area) => paintOverview(canvas, view, area, layerHost.paintContext),
    paintBlocks: (canvas, view, ids) => {
      const { width, height } = canvas.canvas;
      const projection = {
        zoom: view.scale,
        originX: Math.round(view.x),
        originY: Math.round(view.y),
        ratio: context.pixelRatio,
      };
      const surface = {
        ...projection,
        context: canvas,
        clip: { x: 0, y: 0, width, height },
        level: layerHost.camera.level,
      };
      paintBlocks(surface, slotsOf(ids), layerHost.paintContext);
      canvas.resetTransform();
    },
    addPaintPass: (pass) => {
      const { view } = scene;
      const use = (passes: typeof view.passes) => {
        view.passes = passes;
        view.invalidateUnder('everything');
      };
      use([...view.passes, pass]);
      const added = new Subscription(() => use(view.passes.filter((other) => other !== pass)));
      mounted.add(added);
      return { invalidate: (area) => view.invalidateUnder(area), remove: () => added.unsubscribe() };
    },
    addDrawingSource: (source) => {
      const restyle = () => (source.drawingOf ?? source.tintOf) && scene.restyle();
      scene.drawings.sources.add(source);
      restyle();
      const added = new Subscription(() => scene.drawings.sources.delete(source) && restyle());
      mounted.add(added);
      return added;
    },
    redraw: (ids) => (ids ? scene.view.redraw(slotsOf(ids)) : scene.restyle()),
    redrawn$: scene.view.redrawn.pipe(
      map((slots) => slots?.map((slot) => scene.store.blocks.at(slot).id)),
      takeUntil(detached),
    ),
    attempt: (source, description, run) => errors.attempt(source, description, run),
  };

  attempt(() => mounted.add(layer.attach?.(context)));
  if (layer.type !== 'behavior') {
    const due$ = merge(of(0), layerHost.changed$, invalidated, invalidated$);
    const phase = frames.phase(layer.type === 'html' ? 'html' : 'paint');
    const follow = cameraFollower(element);
    const render = () => {
      if (layer.type === 'canvas') return paint(layer, context, layerHost);
      const { state } = layerHost.camera;
      const place = () =>
        layer.space !== 'screen' && follow(layerHost.camera.state, context.pixelRatio) && invalidated.next();
      place();
      layer.update?.(context);
      // Measuring a block can move the camera, and the canvas will show that in this frame.
      if (layerHost.camera.state !== state) place();
    };
    mounted.add(due$.pipe(auditTime(0, phase)).subscribe(() => attempt(render)));
  }

  return new Subscription(() => {
    detached.next();
    attempt(() => mounted.unsubscribe());
    for (const kind of KINDS) for (const id of shownAsHtml[kind]) context.cover(kind, id, undefined);
    if (element !== root) element.remove();
  });
}

/** Keeps the DOM in z-index order, so that the tab order matches it. */
function insertByZIndex(root: HTMLElement, element: HTMLElement): HTMLElement {
  const next = [...root.children].find(
    (other) => Number((other as HTMLElement).style.zIndex) > Number(element.style.zIndex),
  );
  return root.insertBefore(element, next ?? null);
}

function elementFor<Graph>(
  layer: CanvasLayerOf<Graph> | HtmlLayerOf<Graph>,
  document: Document,
): HTMLElement {
  const element = document.createElement(layer.type === 'canvas' ? 'canvas' : 'div');
  const fills = layer.type === 'html' && layer.space === 'screen' ? 'right: 0; bottom: 0;' : '';
  element.style.cssText = `position: absolute; left: 0; top: 0; ${fills} transform-origin: 0 0; pointer-events: none`;
  element.style.zIndex = String(layer.zIndex ?? DEFAULT_Z_INDEX);
  return element;
}

function paint<Graph>(
  layer: CanvasLayerOf<Graph>,
  context: LayerContextOf<Graph>,
  { camera }: LayerHost,
): void {
  const { pixelRatio: ratio } = context;
  const { x, y, scale } = layer.space === 'screen' ? { x: 0, y: 0, scale: 1 } : camera.state;
  const canvas = context.element as HTMLCanvasElement;
  const canvasContext = canvas.getContext('2d') as CanvasRenderingContext2D;
  fitCanvas(canvas, camera.state, ratio);
  canvasContext.reset();
  canvasContext.setTransform(
    scale * ratio,
    0,
    0,
    scale * ratio,
    Math.round(x * ratio),
    Math.round(y * ratio),
  );
  layer.paint(canvasContext, context);
}
