import { clipText, wrapText } from './text';

describe('text on the canvas', () => {
  const context = { measureText: (text) => ({ width: text.length }) };

  it('is cut with an ellipsis, never through an emoji', () => {
    expect(['short', 'far too long', 'abcdef😀gh'].map((text) => clipText(context, text, 8))).toEqual([
      'short',
      'far too…',
      'abcdef…',
    ]);
  });

  it('wraps at the ends of words and lines, and inside a word only if it must', () => {
    expect(wrapText(context, 'one two three\nfour', 8, 5)).toEqual(['one two', 'three', 'four']);
    expect(wrapText(context, 'abcdefghijkl', 8, 5)).toEqual(['abcdefgh', 'ijkl']);
  });

  it('shows that more is left than the lines hold', () => {
    expect(wrapText(context, 'one two three four five', 8, 2)).toEqual(['one two', 'three f…']);
    expect(wrapText(context, 'one\ntwo', 8, 1)).toEqual(['one …']);
  });

  it('never splits a grapheme', () => {
    for (const grapheme of ['👨‍👩‍👧', '🇯🇵', '👍🏽', 'e\u0301\u0302', 'कि']) {
      for (let width = grapheme.length + 1; width < 3 * grapheme.length; width++) {
        const text = grapheme.repeat(4);
        const parts = [clipText(context, text, width), ...wrapText(context, text, width, 4)];
        expect(parts.join('').replaceAll(grapheme, '')).toMatch(/^…+$/);
      }
    }
  });
});
