import type { BuiltInShape, Font, Size } from 'rxgraph';
import { sizeAround } from './shape-size';
import { FONT_SIZE, LINE_HEIGHT, MAX_CHARACTERS, textSize } from './text-size';

/** A line may break at a space, after a hyphen or a slash, and between any two characters of East Asian scripts. */
const WORD = /[\u2e80-\ud7af]|[^ /\u2e80-\ud7af-]+[/-]?|[/-]/g;

/** The sizes that a text can take by wrapping between its words, from the widest to the narrowest. */
export function wrappedSizes(text: string, font: Font): Size[] {
  const { fontSize = FONT_SIZE } = font;
  const space = fontSize * 0.3;
  const lines = text
    .slice(0, MAX_CHARACTERS)
    .split('\n')
    .map((line) => (line.match(WORD) ?? []).map((word) => textSize(word, font).width));
  const sizes: Size[] = [];
  for (let room = Infinity; sizes.length < 30;) {
    let [width, count] = [0, 0];
    for (const words of lines) {
      let used = 0;
      count++;
      for (const word of words) {
        if (used && used + space + word > room) [used, count] = [0, count + 1];
        used += (used && space) + word;
        width = Math.max(width, used);
      }
    }
    if (width > room) break;
    sizes.push({ width, height: count * fontSize * LINE_HEIGHT });
    room = width * 0.9 - 1;
  }
  return sizes;
}

/** The smallest shape, of `least` or more, that has room for a text when it is wrapped in the best way. */
export function sizeAroundText(
  text: string,
  font: Font,
  shape: BuiltInShape,
  least: Size,
  isRegular = false,
): Size {
  return wrappedSizes(text, font)
    .map((size) => sizeAround(size, shape, least, isRegular))
    .reduce((best, size) => (size.width + 2 * size.height < best.width + 2 * best.height ? size : best));
}
