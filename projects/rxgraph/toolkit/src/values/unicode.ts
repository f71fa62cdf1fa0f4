/** Which way a paragraph runs. */
export type TextDirection = 'ltr' | 'rtl';

const RIGHT_TO_LEFT =
  /[\u0590-\u08ff\u200f\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;
const FIRST_STRONG = /[\p{L}\u200e\u200f]/u;

let graphemes: Intl.Segmenter | undefined;

/** As much of `text` as fits in `length` code units without splitting a grapheme, such as a flag or a letter and its accent. */
export function wholeGraphemes(text: string, length: number): string {
  if (length >= text.length) return text;
  // Between two ASCII characters there is always a boundary, and asking costs far more than this.
  if (text.charCodeAt(length) < 0x80 && !(text.charCodeAt(length - 1) >= 0x80)) return text.slice(0, length);
  graphemes ??= new Intl.Segmenter();
  return text.slice(0, graphemes.segment(text).containing(length)?.index);
}

/** Text runs the way of its first letter. In a right-to-left page, so does any that has a right-to-left word. */
export function directionOf(text: string, page: TextDirection | undefined): TextDirection {
  if (!RIGHT_TO_LEFT.test(text)) return 'ltr';
  return page === 'rtl' || RIGHT_TO_LEFT.test(FIRST_STRONG.exec(text)?.[0] ?? '') ? 'rtl' : 'ltr';
}
