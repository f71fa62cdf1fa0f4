import type { Block, Font, LookContext, Theme } from 'rxgraph';
import { memoized, numberIn } from './values';

const TITLE_SIZE = 14;

/** The fonts of a block, and the unit that its lengths are in. */
export interface Metrics {
  /** 1 at the default font size. All lengths grow with the block's `style.fontSize`. */
  readonly unit: number;
  readonly titleFont: Font;
  /** The block's face, at a size in units. */
  readonly font: (size: number, weight?: number) => Font;
  readonly textWidth: (text: string, font: Font) => number;
}

/** Badges and column types repeat from block to block. A font that has loaded comes with a new theme. */
const widths = /* @__PURE__ */ new WeakMap<Theme, (key: string) => number>();

export function metricsOf({ style }: Block, { theme, textWidth }: LookContext): Metrics {
  const unit = (numberIn(style?.fontSize, 1, 1000) ?? TITLE_SIZE) / TITLE_SIZE;
  const fontFamily = typeof style?.fontFamily === 'string' ? style.fontFamily : undefined;
  const fontStyle = style?.fontStyle === 'italic' ? 'italic' : undefined;
  const font = (size: number, fontWeight = 400): Font => ({
    fontSize: size * unit,
    fontWeight,
    fontFamily,
    fontStyle,
  });
  let widthOf = widths.get(theme);
  if (!widthOf)
    widths.set(theme, (widthOf = memoized((key) => textWidth(...(JSON.parse(key) as [string, Font])))));
  return {
    unit,
    font,
    titleFont: font(TITLE_SIZE, numberIn(style?.fontWeight, 1, 1000) ?? 600),
    textWidth: (text, font) => (text ? Math.ceil(widthOf(JSON.stringify([text, font]))) + 1 : 0),
  };
}
