import { type Id, lookUp, type Point, type Rect, type Theme } from 'rxgraph/toolkit';
import type { Drawing, Font } from './drawing';
import type { Block } from './entities';
import type { AnchorStyle } from './styles';

/** A shape with more to it than an outline. */
export interface ShapeParts {
  /** SVG path data. It is filled and stroked, and hit tests, connection ends and rings follow it. */
  readonly outline: string;
  /** SVG path data that is only stroked, over the outline, such as the rim of a cylinder. */
  readonly details?: string;
  /** Where the name goes. By default it is the largest rectangle that fits in the outline. */
  readonly textArea?: Rect;
}

/** Gives a shape of this size, from the top left corner: its outline as SVG path data, or that and more. */
export type ShapeFunction = (width: number, height: number) => string | ShapeParts;

/** A figure at the end of a connection, in the line's colour. It grows with the line's width. */
export interface Marker {
  /** SVG path data, with the tip at the origin and the line coming from the left. It may reach 12 units up and down. */
  readonly path: string;
  /** Fills the path. By default it is stroked, as wide as the line. */
  readonly filled?: boolean;
  /** How far before the tip the line stops, so that it does not show through; 0 by default. */
  readonly inset?: number;
}

/** What a look is given besides its block. */
export interface LookContext {
  /** The colours and font to draw with. A new theme has every block drawn again. */
  readonly theme: Theme;
  /** How wide one line of text is, in world units. With no DOM it is an estimate. */
  readonly textWidth: (text: string, font?: Font) => number;
  /** Where an anchor of a block is, from the block's top left corner; `undefined` if there is no such anchor. */
  readonly anchorAt: (block: Block, anchorId: Id) => Point | undefined;
  /** What the graph draws for a block that has no look: its shape in its style, and its name. */
  readonly drawDefault: (block: Block) => Drawing;
}

/** The room that a look needs for a block. */
export interface LookMeasures {
  /** It becomes the block's width under `autoSize: 'both'`. */
  readonly width?: number;
  /** It becomes the block's height under any `autoSize`. */
  readonly height?: number;
  /**
   * Where anchors go, from the top left corner, once the block has that size. They become `inline`. One that has an
   * `offset` and is not `inline` stays where it is.
   */
  readonly anchors?: ReadonlyMap<Id, Point>;
}

/** Draws the blocks of one `is`. Its results are cached, so they must depend on the arguments alone, and not on `x` and `y`. */
export interface Look<Meta = unknown> {
  /** Asked only about a block that is large enough on screen, or exported. */
  draw(block: Block<Meta>, context: LookContext): Drawing;
  /** The CSS colour of the patch that shows the block from afar. By default it follows from the block's `style`. */
  colour?(block: Block<Meta>, theme: Theme): string | undefined;
  /** Asked in each edit that changes more than the place of a block with `autoSize` or anchors. */
  measure?(block: Block<Meta>, context: LookContext): LookMeasures | undefined;
  /** The shape of its blocks, unless their `style` names one. */
  readonly shape?: string;
  /** The style of its blocks' anchors, under their own. */
  readonly anchorStyle?: AnchorStyle;
}

/** Draws blocks that have no look, from something that takes time or a DOM. Traced HTML comes this way, and so do tints. */
export interface DrawingSource {
  /** Asked each time such a block is painted. With `undefined`, it is drawn in the default way. A source that only measures leaves it out. */
  drawingOf?(block: Block): Drawing | undefined;
  /** The CSS colour of the block from afar. It is remembered until the block or its drawing is said to have changed. */
  colourOf?(block: Block): string | undefined;
  /**
   * A CSS colour that marks any block, also one with a look: it fills a default block and a patch, and is a ring round a
   * look or HTML. It is remembered as `colourOf` is. The source that was added last has the say.
   */
  tintOf?(block: Block): string | undefined;
  /** Does the work of `graph.measure()`, for these blocks or else all. */
  measure?(blockIds: readonly Id[] | undefined): Promise<void>;
  /** Called before an export, for these blocks or else all, so that `drawingOf` has an answer for each. */
  prepare?(blockIds: readonly Id[] | undefined): void;
}

/** The settings that say what shape a block has. */
export interface ShapeSettings {
  /** As the graph's setting. */
  readonly shapes?: Readonly<Record<string, ShapeFunction>>;
  /** As the graph's setting. */
  readonly looks?: Readonly<Record<string, Look>>;
}

export function lookOf({ is }: Block, { looks }: ShapeSettings): Look | undefined {
  return looks && (lookUp(looks, is) ?? lookUp(looks, '*'));
}
