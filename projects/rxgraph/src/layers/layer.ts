import type { Id, Point, Rect, Theme } from 'rxgraph/toolkit';
import type { Observable, SchedulerLike, Subscription, TeardownLogic } from 'rxjs';
import type { PaintPass, PaintPassHandle } from '../model/display';
import type { Kind } from '../model/entities';
import type { DrawingSource } from '../model/looks';

/** What a layer is given while the graph is attached. Whatever it sets up through this is cleaned up for it. */
export interface LayerContextOf<Graph> {
  /** The graph that the layer was added to. One layer may be added to several. */
  readonly graph: Graph;
  /** The element that the graph fills its host with. */
  readonly root: HTMLElement;
  /** The layer's own canvas or element; `root` for a behaviour. */
  readonly element: HTMLElement;
  /** The current colours and font. It is a new object after either has changed. */
  readonly theme: Theme;
  /** Device pixels per CSS pixel: the current `devicePixelRatio` of the graph's window. */
  readonly pixelRatio: number;
  /** Asks for `paint` or `update` on the next frame. Camera moves, edits and a new theme do so by themselves. */
  readonly invalidate: () => void;
  /** Runs a slice of a long job on the next frame, before it is painted, whatever the delay. `whenSettled` waits for the job. */
  readonly frames: SchedulerLike;
  /** A DOM event of `root`, as a stream that completes when the layer is detached. */
  readonly listen: <Type extends keyof HTMLElementEventMap>(
    type: Type,
  ) => Observable<HTMLElementEventMap[Type]>;
  /** Runs or unsubscribes this when the layer is detached. */
  readonly onDetach: (teardown: TeardownLogic) => void;
  /**
   * Says that `element` shows a block, a group or a connection's label, so the canvas leaves it out.
   * `undefined` undoes that.
   */
  readonly cover: (kind: Kind, id: Id, element: HTMLElement | undefined) => void;
  /**
   * Repaints `area` of a canvas with the blocks and groups at the minimalistic level. Its pixel = world ×
   * scale + (x, y).
   */
  readonly paintOverview: (
    canvas: CanvasRenderingContext2D,
    view: Point & { readonly scale: number },
    area: Rect,
  ) => void;
  /**
   * Paints these blocks as the graph's own canvas would, selection included. The canvas's pixel = world × scale + (x, y),
   * so `scale` is the camera's times `pixelRatio`.
   */
  readonly paintBlocks: (
    canvas: CanvasRenderingContext2D,
    view: Point & { readonly scale: number },
    blockIds: Iterable<Id>,
  ) => void;
  /** Paints on the graph's own canvas, until the pass is removed or the layer goes. */
  readonly addPaintPass: (pass: PaintPass) => PaintPassHandle;
  /** Has the graph ask `source` for the drawings of blocks that have no look, and for tints, until the result is unsubscribed or the layer goes. */
  readonly addDrawingSource: (source: DrawingSource) => Subscription;
  /** Says that a source has new drawings or colours for these blocks, or for all. */
  readonly redraw: (blockIds?: Iterable<Id>) => void;
  /** Emits the ids of blocks that look different with no edit, or `undefined` for all, for a layer that keeps a picture. */
  readonly redrawn$: Observable<readonly Id[] | undefined>;
  /** Runs the app's code. If it throws, that is reported once per `source` and the result is `undefined`. */
  readonly attempt: <T>(source: object, description: string, run: () => T) => T | undefined;
}

/** The hooks that every type of layer may have. */
export interface LayerLifecycle<Graph> {
  /** Runs when the layer is added, with or without a DOM. What it returns is torn down on removal. */
  setup?(graph: Graph): TeardownLogic;
  /** Runs each time both the layer and the graph are attached. What it returns is torn down when either goes. */
  attach?(context: LayerContextOf<Graph>): TeardownLogic;
}

/** What canvas and HTML layers have in common: a coordinate space and a place in the stacking order. */
export interface VisualLayerOf<Graph> extends LayerLifecycle<Graph> {
  /** `world`, the default, moves and scales with the camera. `screen` is in CSS pixels from the top left. */
  readonly space?: 'world' | 'screen';
  /** The graph's canvas is at 0 and HTML blocks are at 10. The default is 20. */
  readonly zIndex?: number;
}

/** A layer that paints on a canvas of its own, which is as large as the viewport and lets the pointer through. */
export interface CanvasLayerOf<Graph> extends VisualLayerOf<Graph> {
  /** Has the graph make a canvas for the layer and call `paint`. */
  readonly type: 'canvas';
  /** The canvas is already cleared, sized for the pixel ratio, and transformed to the layer's space. */
  paint(canvas: CanvasRenderingContext2D, context: LayerContextOf<Graph>): void;
}

/** Its element lets the pointer through; a child that wants it sets `pointer-events: auto`. */
export interface HtmlLayerOf<Graph> extends VisualLayerOf<Graph> {
  /** Has the graph make a `div` for the layer, which is `context.element`. */
  readonly type: 'html';
  /** Runs at most once a frame, before the canvas is painted: after attaching, and whenever the layer is invalidated. */
  update?(context: LayerContextOf<Graph>): void;
}

/** A layer that draws nothing. It adds listeners, gestures or commands through `setup` and `attach`. */
export interface BehaviorLayerOf<Graph> extends LayerLifecycle<Graph> {
  /** The graph makes no element for the layer. */
  readonly type: 'behavior';
}

/** Generic in the graph, since this folder may not import the graph's class. */
export type LayerOf<Graph> = CanvasLayerOf<Graph> | HtmlLayerOf<Graph> | BehaviorLayerOf<Graph>;

/** What `addLayer` returns. */
export interface LayerHandle {
  /** Asks for the layer's `paint` or `update` on the next frame. */
  invalidate(): void;
  /** Takes the layer out and tears down all that it set up. A second call does nothing. */
  remove(): void;
}
