import type { Block, Group } from './entities';
import type { Size } from './shapes';

/** How much detail the current scale can show. */
export type Level = 'minimalistic' | 'schematic' | 'detailed';

/** The colours that a graph paints with, resolved from its `--rxg-*` CSS variables. */
export interface Theme {
  readonly background: string;
  readonly grid: string;
  readonly blockFill: string;
  readonly blockStroke: string;
  readonly blockText: string;
  /** A block too far away to show its outline and name. */
  readonly blockFar: string;
  readonly anchor: string;
  readonly connection: string;
  readonly connectionText: string;
  readonly groupFill: string;
  readonly groupStroke: string;
  readonly groupText: string;
  /** Alignment guides. */
  readonly guide: string;
  /** Selection, hover and the marquee. */
  readonly accent: string;
  readonly fontFamily: string;
  /** `rtl` where the page's text runs from right to left. A painter's context starts with this direction. */
  readonly direction?: 'ltr' | 'rtl';
}

/** What a painter needs to know besides its entity. */
export interface PaintState {
  readonly level: Level;
  /** CSS pixels per world unit. */
  readonly scale: number;
  /** The size of one device pixel in world units, for hairlines and crisp edges. */
  readonly pixel: number;
  readonly selected: boolean;
  readonly theme: Theme;
}

/**
 * Paints one block, with the origin at its top left corner and lengths in world units. The picture is
 * cached, so it must depend on the arguments alone, and stay within 12 pixels of the block.
 */
export type BlockPainter<Meta = unknown> = {
  // A method's parameters are bivariant, which lets a Graph<Task> pass for a Graph.
  paint(context: CanvasRenderingContext2D, block: Block<Meta>, state: PaintState): void;
}['paint'];

/** Paints one group of this size, by the same rules as a block's painter. It may also use the strip of its name. */
export type GroupPainter<Meta = unknown> = {
  paint(context: CanvasRenderingContext2D, group: Group<Meta>, size: Size, state: PaintState): void;
}['paint'];
