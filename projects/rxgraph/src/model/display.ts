import type { Id, Point, Rect } from 'rxgraph/toolkit';
import type { Observable } from 'rxjs';
import type { Target } from './entities';

/** Some of a graph's blocks and connections. */
export interface Subset {
  /** The ids of the blocks. */
  readonly blocks: ReadonlySet<Id>;
  /** The ids of the connections. One shows only if both its ends do. */
  readonly connections: ReadonlySet<Id>;
}

/** How strongly to paint a connection that runs between two points of the world, from 0 to 1. It is asked very often. */
export type Tone = (x0: number, y0: number, x1: number, y1: number, scale: number) => number;

/** What is shown of the document, and how strongly. None of it is an edit. Each call replaces the last of its kind. */
export interface Display {
  /** What `showOnly` was last given. */
  readonly subset: Subset | undefined;
  /** What `fold` was last given. */
  readonly folded: ReadonlySet<Id>;
  /** Emits after `showOnly` or `showAt` has changed what is shown where. */
  readonly changed$: Observable<void>;
  /**
   * Shows these and nothing else, not even a group; `undefined` shows everything again. The cost depends on them
   * alone. The canvas, HTML views, pictures, `geometry` and `hitTest` follow, and what goes out of sight is deselected.
   */
  showOnly(subset: Subset | undefined): void;
  /**
   * Hides all that is inside these groups, and its connections. Their frames stay. The canvas, `geometry` and `hitTest`
   * follow; pictures, the minimap and the selection do not.
   */
  fold(groupIds: Iterable<Id>): void;
  /** Paints these connections again over the rest, in the accent colour. */
  emphasise(connectionIds: Iterable<Id>): void;
  /** Lightens connections on screen, except those that are selected or highlighted. `undefined` ends that. */
  tone(tone: Tone | undefined): void;
}

/** Painting that a layer adds to the graph's own canvas, which costs less than a canvas of its own. Pictures leave it out. */
export interface PaintPass {
  /**
   * Paints what lies in `area` of the world, over connections and under blocks, on a canvas that is transformed to the
   * world. The result is cached until `invalidate` names its area.
   */
  paintWorld?(canvas: CanvasRenderingContext2D, area: Rect, scale: number): void;
  /** Called before each frame. Returns the parts of the screen, in CSS pixels, where `paintScreen` will differ from the last. */
  prepare?(): readonly Rect[];
  /** Paints over the blocks on each frame, in CSS pixels from the top left. */
  paintScreen?(canvas: CanvasRenderingContext2D): void;
  /** What the pointer is on at this point of the screen, if the pass shows something there that stands for an entity. */
  targetAt?(screen: Point): Target | undefined;
}

/** A pass that has been added. */
export interface PaintPassHandle {
  /** Asks for a frame, and has `paintWorld` called again for this part of the world, if one is given. */
  invalidate(area?: Rect | 'everything'): void;
  /** Takes the pass out. */
  remove(): void;
}
