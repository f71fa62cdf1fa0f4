import { colourOr, contrastingTextColour, directionOf, rgbaOf, type Size } from 'rxgraph/toolkit';
import type { DrawingItem, TextItem } from '../model/drawing';
import type { ConnectionStyle } from '../model/styles';
import type { DrawState } from './draw-state';
import { fontOf, textWidthOf } from './text-layout';

/** The size of a connection's labels, unless its style gives one, in world units. */
export const LABEL_FONT_SIZE = 13;
/** In font sizes. */
export const LABEL_LINE_HEIGHT = 17 / 13;
const MAX_LABEL_LINES = 4;

export function labelLines(label: string): string[] {
  return label.split(/\r?\n/, MAX_LABEL_LINES);
}

/**
 * A connection's label, centred on the origin, within `room`.
 *
 * @param fills Those of the groups behind it, bottom first.
 * @param isBoxed Whether it lies on the line, and so needs a box that keeps the line from striking it through.
 */
export function labelItems(
  label: string,
  room: Size,
  style: ConnectionStyle,
  fills: readonly string[],
  isBoxed: boolean,
  { theme, selected }: DrawState,
): DrawingItem[] {
  const font = fontOf(style, { fontSize: LABEL_FONT_SIZE });
  const lines = labelLines(label);
  const lineHeight = (font.fontSize as number) * LABEL_LINE_HEIGHT;
  const contrasting = selected
    ? undefined
    : contrastingTextColour(rgbaOf(theme.connectionText), fills.map(rgbaOf));
  const fill = selected ? theme.accent : colourOr(style.text, contrasting ?? theme.connectionText);
  const [textWidth, opacity] = [room.width - 10, selected ? undefined : style.opacity];
  const texts = lines.map((text, i): TextItem => ({
    type: 'text',
    text,
    x: -textWidth / 2,
    y: (i - lines.length / 2) * lineHeight,
    width: textWidth,
    height: lineHeight,
    ...font,
    fill,
    opacity,
    align: 'center',
    direction: directionOf(label, theme.direction),
  }));
  if (!isBoxed) return texts;
  const width = Math.min(Math.max(...lines.map((line) => textWidthOf(line, font, theme))), textWidth) + 10;
  const box = {
    type: 'rect',
    x: -width / 2,
    y: 1 - room.height / 2,
    width,
    height: room.height - 2,
    radius: 5,
    opacity,
  } as const;
  // On a fill unlike the theme's background, the box takes that fill, or it would stand out more than the blocks.
  const boxes = [theme.background, ...(contrasting ? fills : [])].map((colour) => ({ ...box, fill: colour }));
  return [...boxes, ...texts];
}
