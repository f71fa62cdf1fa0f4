import { DIMMED, lookUp, show } from 'rxgraph/toolkit';
import type { Drawing } from '../model/drawing';
import { lookOf } from '../model/looks';
import type { Settings } from '../model/settings';
import { NONE } from '../store/id-index';
import { type BlockPaintState, paintDrawing, paintPatch } from './paint-block';
import { type PaintContext, showsSelected } from './paint-context';
import { paintItems } from './paint-items';
import { enterRect, type Surface } from './surface';

export function paintStateOf(
  { level, zoom, ratio }: Surface,
  paintContext: PaintContext,
  selected: boolean,
): BlockPaintState {
  const { theme, settings, noteFont } = paintContext;
  return {
    level,
    scale: zoom / ratio,
    pixel: 1 / zoom,
    selected,
    theme: theme(),
    settings: settings(),
    noteFont,
  };
}

/**
 * Whether blocks with a look are drawn from it, or else as patches. It goes by the scale and not by their size, so that
 * short blocks do not turn into patches among tall ones that have not.
 */
export function showsLooks(
  { zoom, ratio, isOverview }: Pick<Surface, 'zoom' | 'ratio' | 'isOverview'>,
  { schematicScale }: Settings,
): boolean {
  return !isOverview && zoom / ratio >= schematicScale / 2;
}

/** Paints blocks one by one, in their stacking order. */
export function paintBlocks(surface: Surface, slots: number[], paintContext: PaintContext): void {
  const { places, view, drawings } = paintContext.scene;
  const { context } = surface;
  const settings = paintContext.settings();
  const hasLooks = drawings.hasCustom && showsLooks(surface, settings);
  const readColour = (slot: number) => drawings.farColourOf(slot);
  let slot = NONE;
  const imageOf = (src: string) => paintContext.images.get(src, slot, paintContext.isExport);
  const states = [false, true].map((selected) => ({
    ...paintStateOf(surface, paintContext, selected),
    imageOf,
  }));

  for (slot of view.stacking.sort(slots)) {
    const block = places.blockAt(slot);
    const state = states[showsSelected(paintContext, 'blocks', slot) ? 1 : 0];
    const painter = lookUp(settings.painters, block.is);
    enterRect(surface, block);
    context.globalAlpha = view.isDimmed('blocks', slot) ? DIMMED : 1;
    const isPainted =
      painter &&
      tryPainter(surface, paintContext, painter, `the painter for ${show(block.is)}`, () =>
        painter(context, block, state),
      );
    const custom = !isPainted && hasLooks ? paintLook(context, slot, state, paintContext) : undefined;
    // Among cards that are drawn in full, a plain block is too, or it would be a dark patch among them.
    const isPatch = state.level === 'minimalistic' && !hasLooks;
    if (!isPainted && !custom) {
      if (isPatch) paintPatch(context, block, view.farColours.blocks.get(slot, readColour), state);
      else paintDrawing(context, block, drawings.defaultOf(slot), state);
    }
    if (block.anchors && showsLooks(surface, settings))
      paintItems(context, drawings.portsOf(slot, custom?.includes), state);
  }
  context.globalAlpha = 1;
}

/** Paints a block from its look or its tracing, and returns that drawing; `undefined` if it has none, or one that is broken. */
function paintLook(
  context: CanvasRenderingContext2D,
  slot: number,
  state: BlockPaintState,
  { scene, settings }: PaintContext,
): Drawing | undefined {
  const { drawings, store } = scene;
  const [block, drawing] = [store.blocks.at(slot), drawings.customOf(slot)];
  return (
    drawing &&
    drawings.ask(lookOf(block, settings()) ?? drawings, block, () => {
      paintDrawing(context, block, drawing, state);
      return drawing;
    })
  );
}

/** Runs one of the app's painters so that it can disturb nothing else, and returns whether it ran without throwing. */
export function tryPainter(
  { context }: Surface,
  { errors, theme, noteFont, usedPainters }: PaintContext,
  painter: object,
  name: string,
  paint: () => void,
): boolean {
  usedPainters.add(painter);
  context.save();
  // Left to inherit, it would differ between the screen, a tile and an export.
  context.direction = theme().direction ?? 'ltr';
  const painted = errors.attempt(painter, name, () => (paint(), true));
  noteFont(context.font);
  context.restore();
  return !!painted;
}
