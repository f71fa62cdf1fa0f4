import { type Rgba, rgbaOf } from 'rxgraph/toolkit';
import type { BlockStyle } from '../model/styles';

/** The single colour of a styled block at the minimalistic level, or `undefined` for the theme's. */
export function farColourOf(style: BlockStyle | undefined): Rgba | undefined {
  if (!style) return undefined;
  const fill = rgbaOf(style.fill);
  const stroke = rgbaOf(style.stroke);
  if (fill === undefined || fill >>> 24 < 0x80) return stroke ?? (fill || undefined);
  // The mean of each channel, so that a change to either colour shows.
  return stroke === undefined ? fill : ((fill >>> 1) & 0x7f7f7f7f) + ((stroke >>> 1) & 0x7f7f7f7f);
}

/** Stands for the colour of an entity that is not drawn at all. No real colour that could be seen has this value. */
export const INVISIBLE = 2;
