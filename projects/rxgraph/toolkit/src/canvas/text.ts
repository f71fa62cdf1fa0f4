import { wholeGraphemes } from '../values/unicode';

/** A canvas's context, or anything else that can say how wide text is. */
export interface TextMeasurer {
  /** How wide the text is in the present font, in the units of the width to wrap to. */
  measureText(text: string): { readonly width: number };
}

/** No block has room for more, and measuring a whole document per frame would stall. */
const MAX_CHARACTERS = 1000;

/** The longest start of `text` that fits in `width` with `suffix` after it. It never splits a grapheme. */
function longestFit(context: TextMeasurer, text: string, width: number, suffix: string): string {
  let [fits, fails] = [0, text.length + 1];
  while (fails - fits > 1) {
    const length = (fits + fails) >> 1;
    if (context.measureText(text.slice(0, length) + suffix).width <= width) fits = length;
    else fails = length;
  }
  return wholeGraphemes(text, fits);
}

/** `text` in the context's font, cut with an ellipsis if it is wider than `width`. */
export function clipText(context: TextMeasurer, text: string, width: number): string {
  const start = wholeGraphemes(text, MAX_CHARACTERS);
  if (context.measureText(start).width <= width) return start;
  const kept = longestFit(context, start, width, '…').trimEnd();
  return kept && `${kept}…`;
}

/** Breaks `text` into at most `maxLines` lines of `width` in the context's font, with an ellipsis if more is left. */
export function wrapText(context: TextMeasurer, text: string, width: number, maxLines: number): string[] {
  const lines: string[] = [];
  let rest = wholeGraphemes(text, MAX_CHARACTERS).trim();
  while (rest && lines.length < maxLines) {
    const [paragraph] = rest.split(/\r?\n/, 1);
    if (lines.length === maxLines - 1) {
      lines.push(clipText(context, paragraph === rest ? rest : `${paragraph} …`, width));
      break;
    }
    let line = paragraph;
    if (context.measureText(line).width > width) {
      line = longestFit(context, line, width, '');
      if (!line) break;
      // Back to the last place where a word ends, unless one word fills the line.
      if (paragraph[line.length] !== ' ')
        line = wholeGraphemes(paragraph, /^.+[\s\-_/.]/.exec(line)?.[0].length ?? line.length);
    }
    lines.push(line.trimEnd());
    rest = rest.slice(line.length).trimStart();
  }
  return lines;
}
