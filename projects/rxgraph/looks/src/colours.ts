import type { Block, Theme } from 'rxgraph';
import { memoized } from './values';

/** How much of the accent is in the patch that shows a block from afar. */
export const PATCH_TINT = 0.55;

const isColour = /* @__PURE__ */ memoized(
  (text) =>
    /^[#\w\s(),.%/-]+$/.test(text) &&
    !text.includes('var(') &&
    (typeof CSS === 'undefined' || CSS.supports('color', text)),
);

/** `value` if it is a colour that a canvas can paint with. */
export function colourOf(value: unknown): string | undefined {
  return typeof value === 'string' && isColour(value) ? value : undefined;
}

/** The block's fill with a share of its accent, or else of a colour that shows on the background. Only a browser can read it. */
export function tintOf({ style }: Block, accent: string | undefined, theme: Theme, share: number): string {
  const fill = colourOf(style?.fill);
  const tint = accent ?? colourOf(style?.stroke) ?? theme.blockFar;
  // A fill of the app's own is what tells the block apart, so little is mixed into it.
  const percent = Math.round(share * (fill && !accent ? 40 : 100));
  return `color-mix(in srgb, ${tint} ${percent}%, ${fill ?? theme.blockFill})`;
}
