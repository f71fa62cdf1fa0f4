import type { Id, Point, Size, Theme } from 'rxgraph/toolkit';
import type { DrawingItem } from './drawing';
import type { Block, Group, Kind } from './entities';

/** How much detail the current scale can show. */
export type Level = 'minimalistic' | 'schematic' | 'detailed';

/** What a painter needs to know besides its entity. */
export interface PaintState {
  /** How much detail to paint. The default painters leave out text at `minimalistic`. */
  readonly level: Level;
  /** CSS pixels per world unit. */
  readonly scale: number;
  /** The size of one device pixel in world units, for hairlines and crisp edges. */
  readonly pixel: number;
  /** Whether to paint the entity as selected. Always `false` in an export. */
  readonly selected: boolean;
  /** The colours and font to paint with. A new theme repaints everything. */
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

/**
 * Paints one group of this size, by the same rules as a block's painter. It may also paint above it,
 * where its name goes.
 */
export type GroupPainter<Meta = unknown> = {
  paint(context: CanvasRenderingContext2D, group: Group<Meta>, size: Size, state: PaintState): void;
}['paint'];

/** A block, a group, a connection or its labels, ready to be written in any vector format. */
export interface EntityDrawing extends Point {
  /** Which collection `id` belongs to. */
  readonly kind: Kind;
  /** The entity that it shows. */
  readonly id: Id;
  /** From `x` and `y`. Each text is a single line that `overflows`, and no item depends on the scale. */
  readonly items: readonly DrawingItem[];
}
