import type { Rect } from 'rxgraph/toolkit';
import type { DrawingItem } from '../../model/drawing';
import { channelsOf, hexOf } from './css-values';
import type { Piece } from './pieces';

/** Out of 255. A colour whose channels are closer than this is a grey, however blue. */
const MIN_CHROMA = 48;
/** A colour on less than this share of a card, such as that of a port, does not tell it from others. */
const MIN_SHARE = 0.004;

/**
 * The colour that tells a card from afar: the most prominent that is no grey, such as that of a header, a stripe or an
 * icon. A card with none is a blend of its `surface` and its border.
 */
export function farColourOf(
  pieces: readonly Piece[],
  surface: DrawingItem | undefined,
  view: Rect,
): string | undefined {
  const areas = new Map<string, number>();
  const add = (item: DrawingItem, { width, height }: Rect) => {
    if (item.type === 'group')
      return item.items.slice(0, 1).forEach((first) => add(first, { ...view, width, height }));
    if (item.type !== 'rect' && item.type !== 'path') return;
    const ring = 2 * (width + height) * (item.strokeWidth ?? 1);
    for (const [colour, area] of [[fillOf(item), width * height] as const, [item.stroke, ring] as const])
      if (colour) areas.set(colour, (areas.get(colour) ?? 0) + area * (item.opacity ?? 1));
  };
  for (const { item, bounds, role } of pieces) if (role !== 'shadow') add(item, bounds);

  let [best, bestScore]: [string | undefined, number] = [undefined, 0];
  for (const [colour, area] of areas) {
    const [red, green, blue, alpha] = channelsOf(colour) ?? [0, 0, 0, 0];
    const chroma = Math.max(red, green, blue) - Math.min(red, green, blue);
    const score = area * chroma * alpha;
    if (chroma >= MIN_CHROMA && area > MIN_SHARE * view.width * view.height && score > bestScore)
      [best, bestScore] = [colour.slice(0, 7), score];
  }
  if (best) return best;
  if (surface?.type !== 'rect' && surface?.type !== 'path') return undefined;
  return meanOf([fillOf(surface), surface.stroke].filter((colour) => colour?.length === 7));
}

function fillOf(item: DrawingItem): string | undefined {
  const fill = 'fill' in item ? item.fill : undefined;
  return typeof fill === 'object' ? fill.stops[0][1] : fill;
}

/** The mean of each channel of those colours that are there. */
export function meanOf(colours: readonly (string | undefined)[]): string | undefined {
  const all = colours.flatMap((colour) => (colour ? [channelsOf(colour) as number[]] : []));
  const mean = (channel: number) => all.reduce((sum, channels) => sum + channels[channel], 0) / all.length;
  return all.length ? hexOf([0, 1, 2].map(mean)) : undefined;
}
