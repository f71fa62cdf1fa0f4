import { directionOf, measurerFor, type Theme, wrapText } from 'rxgraph/toolkit';
import type { Font, TextItem } from '../model/drawing';

/** The size of text that names none, such as the name of a block or a group, in world units. */
export const FONT_SIZE = 14;
export const LINE_HEIGHT = 1.25;
/** How far a baseline is below the middle of its line, in font sizes. */
export const BASELINE = 0.35;
/** Zoomed out, text with a `maxFontSize` grows to stay this many pixels high. */
const LEGIBLE_PIXELS = 9;
/** The shares of that size that it tries in turn, if it would be cut. */
const SHRINK_STEPS = [0.86, 0.72];
/** Longer text is always wrapped, which also cuts it short before measuring. */
const MAX_PRESET_LENGTH = 4000;
const ALIGNMENTS = { left: 0, top: 0, center: 0.5, middle: 0.5, right: 1, bottom: 1 };

/** Text broken into lines. */
export interface TextLayout {
  readonly fontSize: number;
  /** As CSS. */
  readonly font: string;
  readonly lines: readonly string[];
  readonly direction: 'ltr' | 'rtl';
}

export function cssFontOf(font: Font, theme: Theme, size = font.fontSize ?? FONT_SIZE): string {
  const family = font.fontFamily ? `${font.fontFamily}, ${theme.fontFamily}` : theme.fontFamily;
  return `${font.fontStyle === 'italic' ? 'italic ' : ''}${font.fontWeight ?? 400} ${size}px ${family}`;
}

/** The font of a style alone, to lay over other fields. */
export function fontOf({ fontSize, fontWeight, fontStyle, fontFamily }: Font, base: Font): Font {
  return {
    fontSize: fontSize ?? base.fontSize,
    fontWeight: fontWeight ?? base.fontWeight,
    fontStyle: fontStyle ?? base.fontStyle,
    fontFamily: fontFamily ?? base.fontFamily,
  };
}

export function textWidthOf(text: string, font: Font, theme: Theme): number {
  return measurerFor(cssFontOf(font, theme), font.fontSize ?? FONT_SIZE).measureText(text).width;
}

/** The size that text would like to have at this scale. */
export function wantedFontSize({ fontSize = FONT_SIZE, maxFontSize = 0 }: TextItem, scale: number): number {
  return Math.max(fontSize, Math.floor(Math.min(LEGIBLE_PIXELS / scale + 0.5, maxFontSize)));
}

export function maxLinesOf({ overflows, maxLines, height }: TextItem, fontSize: number): number {
  return overflows
    ? 1
    : Math.max(Math.min(Math.floor(height / (fontSize * LINE_HEIGHT) + 0.01), maxLines ?? Infinity), 1);
}

/**
 * Wraps text in the `wanted` size, or in a smaller one where that keeps it whole.
 *
 * @param measurerOf Gives what measures in a font. A canvas gives itself, as it may be in a frame with fonts of its own.
 */
export function layOutText(
  item: TextItem,
  wanted: number,
  theme: Theme,
  measurerOf = measurerFor,
): TextLayout {
  const { text, width, fontSize: least = FONT_SIZE, letterSpacing = 0 } = item;
  const direction = item.direction ?? directionOf(text, theme.direction);
  const layOut = (fontSize: number): TextLayout => {
    const font = cssFontOf(item, theme, fontSize);
    if (item.overflows) return { fontSize, font, direction, lines: [text] };
    const plain = measurerOf(font, fontSize);
    const measurer = letterSpacing
      ? {
          measureText: (part: string) => ({
            width: plain.measureText(part).width + letterSpacing * part.length,
          }),
        }
      : plain;
    const maxLines = maxLinesOf(item, fontSize);
    // Wrapping drops indents and blank lines, so text that has been set out in lines is left as it is if it fits.
    const given =
      text.includes('\n') && text.length < MAX_PRESET_LENGTH
        ? text
            .replace(/^\s*\n/, '')
            .trimEnd()
            .split(/\r?\n/)
        : undefined;
    const fits =
      given && given.length <= maxLines && given.every((line) => measurer.measureText(line).width <= width);
    return { fontSize, font, direction, lines: fits ? given : wrapText(measurer, text, width, maxLines) };
  };
  // A whole name in a smaller font is more useful than a truncated one.
  let layout = layOut(wanted);
  for (const share of SHRINK_STEPS)
    if (layout.fontSize > least && isCut(layout, text))
      layout = layOut(Math.max(least, Math.round(wanted * share)));
  return layout;
}

/** Whether some of the text is missing, or a word is split. */
export function isCut({ lines }: TextLayout, text: string): boolean {
  const splitsWord = (line: string, i: number) =>
    i > 0 && /\w$/.test(lines[i - 1]) && !!line && text.includes(lines[i - 1] + line[0]);
  return (lines.at(-1) ?? '…').endsWith('…') || lines.some(splitsWord);
}

/** Where something of this width starts in the text's box. */
export function alignedX({ x, width, align = 'left' }: TextItem, used = 0): number {
  return x + (width - used) * ALIGNMENTS[align];
}

/** The middle of one of `count` lines. */
export function middleOfLine(
  { y, height, verticalAlign = 'middle' }: TextItem,
  fontSize: number,
  line: number,
  count: number,
): number {
  const lineHeight = fontSize * LINE_HEIGHT;
  return y + (height - count * lineHeight) * ALIGNMENTS[verticalAlign] + (line + 0.5) * lineHeight;
}
