import type { Font, Size } from 'rxgraph';
import { estimateTextWidth } from 'rxgraph/toolkit';

export const FONT_SIZE = 14;
/** In font sizes, as the graph draws text. */
export const LINE_HEIGHT = 1.25;
/** The graph draws no more of one text than this. */
export const MAX_CHARACTERS = 1000;
/** In font sizes: where a label of one line wraps, and where one does whose author has broken it into lines. */
const [WRAP_ONE_LINE, WRAP_LINES] = [24, 80];

/** It is estimated even where it could be measured, so that a file opens alike in every browser and in Node. */
function widthInEms(line: string, { fontFamily = '', fontWeight = 400 }: Font): number {
  const ems = estimateTextWidth(line, 1);
  if (fontFamily.endsWith('monospace'))
    return Math.max(line.length * 0.61, /[\u2e80-\uffff]/.test(line) ? ems : 0);
  // Times is narrow, but for its capitals.
  const narrowing = fontFamily.startsWith('Times') ? line.replace(/[^a-z\d]/g, '').length * 0.11 : 0;
  return (ems - narrowing) * (fontWeight > 500 ? 1.08 : 1);
}

/** The room that text needs in a font, with no padding. */
export function textSize(text: string, font: Font): Size {
  const { fontSize = FONT_SIZE } = font;
  const lines = text.slice(0, MAX_CHARACTERS).split('\n');
  const room = lines.length > 1 ? WRAP_LINES : WRAP_ONE_LINE;
  let [widest, count] = [0, 0];
  for (const line of lines) {
    const width = widthInEms(line, font);
    widest = Math.max(widest, Math.min(width, room));
    count += width > room ? Math.ceil(width / (room * 0.85)) : 1;
  }
  return { width: widest * fontSize, height: count * fontSize * LINE_HEIGHT };
}
