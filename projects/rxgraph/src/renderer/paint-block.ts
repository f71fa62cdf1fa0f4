import { cssOf, type Rgba } from 'rxgraph/toolkit';
import { defaultDrawing, outlineItem, selectionRing } from '../drawing/default-drawing';
import { farColourOf, INVISIBLE } from '../drawing/far-colour';
import { outlineOf } from '../geometry/outline';
import type { Drawing } from '../model/drawing';
import type { Block } from '../model/entities';
import type { ShapeSettings } from '../model/looks';
import type { PaintState } from '../model/painting';
import type { ItemPainting } from './item-painting';
import { paintItems } from './paint-items';

/** What the graph gives a painter. `paintBlock` finds the app's shapes there. */
export interface BlockPaintState extends PaintState, ItemPainting {
  readonly settings?: ShapeSettings;
}

/** Paints a block in the default way: its shape, in its style, with its name. A custom painter can call it and then add to it. */
export function paintBlock(context: CanvasRenderingContext2D, block: Block, state: PaintState): void {
  const { settings = {} } = state as BlockPaintState;
  if (state.level === 'minimalistic') return paintPatch(context, block, farColourOf(block.style), state);
  paintDrawing(context, block, defaultDrawing(block, settings, state.theme), state);
  // A painter that goes on to add text of its own may count on this.
  if (block.name) context.textBaseline = 'middle';
}

/** Paints a block from its drawing, with a ring if it is selected. */
export function paintDrawing(
  context: CanvasRenderingContext2D,
  block: Block,
  drawing: Drawing,
  state: BlockPaintState,
): void {
  paintItems(context, drawing.items, state);
  if (state.selected)
    paintItems(
      context,
      [selectionRing(block, outlineOf(block, state.settings ?? {}), drawing, state)],
      state,
    );
}

/** Fills a block's outline with one colour, as from afar. */
export function paintPatch(
  context: CanvasRenderingContext2D,
  block: Block,
  colour: Rgba | undefined,
  state: BlockPaintState,
): void {
  const { theme, selected, settings = {} } = state;
  if (colour === INVISIBLE && !selected) return;
  const fill = selected ? theme.accent : colour ? cssOf(colour) : theme.blockFar;
  paintItems(context, [outlineItem(block, outlineOf(block, settings), 0, { fill })], state);
}
