import type { TextMeasurer } from './text';

/** About how wide `text` is in a sans-serif font of this size. There is no DOM to measure with, so it errs on the wide side. */
export function estimateTextWidth(text: string, fontSize: number): number {
  let ems = 0;
  for (const character of text) {
    if (character > '\u2e7f') ems += 1.1;
    else if (/[mwMW@%]/.test(character)) ems += 0.95;
    else if (/[ ijlI.,:;'|!]/.test(character)) ems += 0.32;
    else ems += /[A-Z0-9]/.test(character) ? 0.7 : 0.6;
  }
  return ems * fontSize;
}

let measuring: OffscreenCanvasRenderingContext2D | null | undefined;

/** Measures text in a CSS font of this size. With no canvas, as in Node, it estimates. */
export function measurerFor(font: string, fontSize: number): TextMeasurer {
  measuring ??= typeof OffscreenCanvas === 'undefined' ? null : new OffscreenCanvas(1, 1).getContext('2d');
  if (!measuring) return { measureText: (text) => ({ width: estimateTextWidth(text, fontSize) * 0.92 }) };
  measuring.font = font;
  return measuring;
}
