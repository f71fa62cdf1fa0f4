import { colourOr } from 'rxgraph/toolkit';
import {
  alignedX,
  BASELINE,
  layOutText,
  maxLinesOf,
  middleOfLine,
  type TextLayout,
  wantedFontSize,
} from '../drawing/text-layout';
import type { TextItem } from '../model/drawing';
import type { ItemPainting } from './item-painting';

/** In device pixels: below the first size text would be a smudge, so a bar stands for it, and below the second nothing does. */
const [MIN_TEXT_PIXELS, MIN_BAR_PIXELS] = [4.4, 1.4];
const BAR_OPACITY = 0.32;
/** About how wide a character is, in font sizes. */
const CHARACTER_WIDTH = 0.54;

/** Items last as long as their drawing, which a new theme or font ends. */
const layouts = /* @__PURE__ */ new WeakMap<
  TextItem,
  { readonly wanted: number; readonly layout: TextLayout }
>();

export function paintText(
  context: CanvasRenderingContext2D,
  item: TextItem,
  { theme, scale, pixel, noteFont }: ItemPainting,
): void {
  const wanted = wantedFontSize(item, scale);
  const pixels = pixel ? wanted / pixel : wanted * scale;
  if (pixels < MIN_BAR_PIXELS || !item.text) return;
  context.fillStyle = colourOr(item.fill, theme.blockText);
  if (pixels < MIN_TEXT_PIXELS) return paintBars(context, item, wanted);

  let cached = layouts.get(item);
  if (cached?.wanted !== wanted) {
    const layout = layOutText(item, wanted, theme, (font) => Object.assign(context, { font }));
    layouts.set(item, (cached = { wanted, layout }));
  }
  const { font, fontSize, lines, direction } = cached.layout;
  noteFont?.(font, item.text);
  context.font = font;
  context.direction = direction;
  context.textAlign = item.align ?? 'left';
  context.textBaseline = 'alphabetic';
  if (item.letterSpacing) context.letterSpacing = `${item.letterSpacing}px`;
  const x = alignedX(item);
  for (let i = 0; i < lines.length; i++)
    context.fillText(lines[i], x, middleOfLine(item, fontSize, i, lines.length) + BASELINE * fontSize);
  if (item.letterSpacing) context.letterSpacing = '0px';
}

/** The lengths are estimated, since measuring would cost as much as the text itself. */
function paintBars(context: CanvasRenderingContext2D, item: TextItem, fontSize: number): void {
  const length = item.text.length * CHARACTER_WIDTH * fontSize;
  const room = item.overflows && !item.width ? length : item.width;
  const count = Math.min(Math.ceil(length / room), maxLinesOf(item, fontSize));
  const alpha = context.globalAlpha;
  context.globalAlpha = alpha * BAR_OPACITY;
  for (let i = 0; i < count; i++) {
    const width = Math.min(length - i * room, room);
    context.fillRect(
      alignedX(item, width),
      middleOfLine(item, fontSize, i, count) - 0.25 * fontSize,
      width,
      0.55 * fontSize,
    );
  }
  context.globalAlpha = alpha;
}
