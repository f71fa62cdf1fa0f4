import { colourOr, cssOf, directionOf, textColourOn, wrapText } from 'rxgraph/toolkit';
import type { Block } from '../model/entities';
import type { PaintState } from '../model/painting';
import { farColourOf } from './far-colour';

const CORNER_RADIUS = 8;
const FONT_SIZE = 14;
/** Zoomed out, the name grows to stay this many pixels high, as far as the block has room. */
const LEGIBLE_PIXELS = 9;
const PADDING = 10;

/** The default painter: a rounded box with the name in it. A custom painter can call it and then add to it. */
export function paintBlock(context: CanvasRenderingContext2D, block: Block, state: PaintState): void {
  const { theme, pixel, selected, scale } = state;
  const snap = (length: number) => Math.max(Math.round(length / pixel), 1) * pixel;
  const width = snap(block.width);
  const height = snap(block.height);
  const { style } = block;

  if (state.level === 'minimalistic') {
    const far = farColourOf(style);
    context.fillStyle = selected ? theme.accent : far === undefined ? theme.blockFar : cssOf(far);
    context.fillRect(0, 0, width, height);
    return;
  }

  const line = snap((selected ? 2 : 1) / scale);
  context.beginPath();
  context.roundRect(line / 2, line / 2, width - line, height - line, CORNER_RADIUS);
  context.fillStyle = theme.blockFill;
  context.fill();
  if (style?.fill) {
    context.fillStyle = colourOr(style.fill, theme.blockFill);
    context.fill();
  }
  // Just under a whole pixel, a stroke takes the rasteriser's much quicker hairline path.
  context.lineWidth = line * 0.999;
  context.strokeStyle = selected ? theme.accent : colourOr(style?.stroke, theme.blockStroke);
  context.stroke();
  if (block.name) paintName(context, block, block.name, state);
}

function paintName(
  context: CanvasRenderingContext2D,
  block: Block,
  name: string,
  { theme, scale }: PaintState,
): void {
  const { width, height, style } = block;
  const room = width - 2 * Math.min(PADDING, width / 12);
  const layOut = (wanted: number) => {
    const size = Math.min(Math.round(wanted), height * 0.7);
    const lineHeight = size * 1.25;
    context.font = `500 ${size}px ${theme.fontFamily}`;
    return {
      lineHeight,
      lines: wrapText(context, name, room, Math.max(Math.floor((height - PADDING) / lineHeight), 1)),
    };
  };
  const legible = Math.max(FONT_SIZE, Math.min(LEGIBLE_PIXELS / scale, width / 6));
  let { lines, lineHeight } = layOut(legible);
  // A whole name in a smaller font is more useful than a truncated one.
  const isCut = lines.at(-1)?.endsWith('…') || (lines.length > 1 && !/[\s\-_/.]/.test(name));
  if (legible > FONT_SIZE && isCut) ({ lines, lineHeight } = layOut(Math.max(FONT_SIZE, legible * 0.72)));

  context.fillStyle = colourOr(style?.text, textColourOn(style?.fill) ?? theme.blockText);
  context.direction = directionOf(name, theme.direction);
  context.textAlign = 'center';
  context.textBaseline = 'middle';
  lines.forEach((line, i) =>
    context.fillText(line, width / 2, height / 2 + (i - (lines.length - 1) / 2) * lineHeight),
  );
}
