import { type Block, type DrawingItem, FONT_SIZE, type GraphCore, type TextItem } from 'rxgraph';
import { clamp, estimateTextWidth } from 'rxgraph/toolkit';

/** Smaller text, in pixels, is hard to read. */
const LEGIBLE = 7;
/** Text that has had to grow fills its block, which is then small and crowded, so it needs a little more. */
const LEGIBLE_GROWN = 7.8;
/** The size that text with a `maxFontSize` grows to, in pixels. */
const GROWN = 9;
/** The scale from which a group's frame has a name of a legible size. */
export const GROUP_NAME_SCALE = 0.4;

function textsOf(items: readonly DrawingItem[], scale: number): TextItem[] {
  return items
    .filter(({ minScale = 0, maxScale = Infinity }) => scale >= minScale && scale < maxScale)
    .flatMap((item) =>
      item.type === 'group' ? textsOf(item.items, scale) : item.type === 'text' ? item : [],
    );
}

function isLegible(item: TextItem, scale: number): boolean {
  const { fontSize = FONT_SIZE, maxFontSize = 0, maxLines = Infinity } = item;
  if (fontSize * scale >= LEGIBLE) return true;
  const grown = Math.min(GROWN / scale, maxFontSize);
  const lines = Math.min(Math.max(Math.floor(item.height / (1.25 * grown)), 1), maxLines);
  // Wrapping leaves part of each line but the last unused.
  const room = item.width * (1 + 0.7 * (lines - 1));
  return grown * scale >= LEGIBLE_GROWN && 0.9 * estimateTextWidth(item.text, grown) <= room;
}

/**
 * How far below a block's top its label belongs: over its own name, so as to hide nothing else. It is `undefined` if
 * the block can be told by what it shows itself at this scale, and so needs no label.
 */
export function labelDepthOf(
  graph: GraphCore,
  block: Block,
  name: string,
  scale: number,
): number | undefined {
  const { geometry, settings } = graph;
  const middle = block.height / 2;
  if (graph.camera.level === 'minimalistic') return middle;
  if (graph.htmlElements.get('blocks', block.id)) return FONT_SIZE * scale >= LEGIBLE ? undefined : middle;
  const texts = textsOf(geometry.drawingOf(block.id)?.items ?? [], scale);
  const [largest] = [...texts].sort((a, b) => (b.fontSize ?? FONT_SIZE) - (a.fontSize ?? FONT_SIZE));
  const text = texts.find((item) => item.text === name) ?? largest;
  // A painter's text cannot be seen from here, and an icon is taken to speak for itself from close by.
  if (!text) return scale >= settings.detailedScale ? undefined : middle;
  return isLegible(text, scale) ? undefined : clamp(text.y + text.height / 2, 0, block.height);
}
