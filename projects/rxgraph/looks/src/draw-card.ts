import type { Block, Drawing, DrawingItem, LookContext, Rect } from 'rxgraph';
import { addBadge } from './badge';
import { type CardLayout, GAP, isRectangle, layOutCard, PADDING, TILE } from './card-layout';
import { addPortLabels } from './card-ports';
import type { Icon } from './content';
import { DrawingBuilder, MUTED } from './drawing-builder';
import { iconItem } from './icon';

export const SUBTITLE_SIZE = 12;
/** Below this scale small text cannot be read, so it gives its room to the title. */
const DETAIL_SCALE = 0.42;
/** A header lower than this has no room for a subtitle. */
const TWO_LINES = 38;
/** A card narrower than this has room for its icon or its title, but not for both. */
const ICON_AND_TITLE = 96;

/** A card as the app described it, with whatever cannot be shown left out. */
export interface CardContent {
  readonly title: string;
  readonly subtitle: string;
  readonly icon: Icon | undefined;
  readonly image: string;
  readonly badge: string;
  readonly badgeColour: unknown;
  readonly accent: string | undefined;
  readonly progress: number | undefined;
}

/** Whether a card needs the taller header. */
export function isFull({ icon, image, subtitle }: CardContent): boolean {
  return !!(icon ?? (image || subtitle));
}

export function drawCard(block: Block, card: CardContent, context: LookContext): Drawing {
  const builder = new DrawingBuilder(block, context, card.accent);
  const layout = layOutCard(block, isFull(card), builder.metrics);
  const detailScale = DETAIL_SCALE / builder.metrics.unit;
  const textStart = addLead(builder, card, layout);
  addHeading(builder, card, layout, textStart, detailScale);
  builder.farTitle(card.title, block.height);
  if (card.progress !== undefined) addProgress(builder, card.progress);
  if (!isRectangle(block)) return builder.build(undefined);
  addPortLabels(builder, layout, context, detailScale);
  return builder.build('labels');
}

/** Adds what comes before the title, which is a tile or else a stripe of the accent, and returns where the title starts. */
function addLead(
  builder: DrawingBuilder,
  card: CardContent,
  { headerTop, headerHeight }: CardLayout,
): number {
  const { area, accent, farScale: minScale } = builder;
  const { unit } = builder.metrics;
  const padding = isRectangle(builder.block) ? Math.min(PADDING * unit, area.width / 8) : 0;
  const side = Math.min(TILE * unit, headerHeight * 0.7);
  const y = headerTop + (headerHeight - side) / 2;

  if ((card.icon ?? card.image) && area.width >= ICON_AND_TITLE * unit) {
    const tile = builder.box(Math.min(padding, Math.max(y - headerTop, 8 * unit)), y, side, side);
    const radius = Math.min(builder.radius, side / 2);
    const items = tileItems(builder, card.icon ?? initialOf(card.title), tile, radius);
    if (card.image)
      builder.items.push({
        type: 'image',
        src: card.image,
        ...tile,
        fit: 'cover',
        radius,
        fallback: items,
        minScale,
      });
    else builder.items.push(...items);
    builder.part('icon', tile);
    return padding + side + GAP * unit;
  }
  if (!accent) return padding;
  const height = card.subtitle ? side : Math.min(side, 20 * unit);
  const stripe = builder.box(padding, headerTop + (headerHeight - height) / 2, 4 * unit, height);
  builder.items.push({ type: 'rect', ...stripe, radius: 2 * unit, fill: accent, minScale });
  return padding + GAP * unit;
}

function initialOf(title: string): string {
  return /[\p{L}\p{N}]/u.exec(title)?.[0].toUpperCase() ?? '';
}

function tileItems(builder: DrawingBuilder, icon: Icon, tile: Rect, radius: number): DrawingItem[] {
  const { accent, theme, textColour, farScale: minScale } = builder;
  const side = tile.width * 0.56;
  const inset = (tile.width - side) / 2;
  const square = { x: tile.x + inset, y: tile.y + inset, width: side, height: side };
  return [
    { type: 'rect', ...tile, radius, fill: accent ?? theme.blockFar, opacity: 0.18, minScale },
    iconItem(icon, square, accent ?? textColour, minScale),
  ];
}

function addHeading(
  builder: DrawingBuilder,
  card: CardContent,
  { headerTop, headerHeight }: CardLayout,
  start: number,
  minScale: number,
): void {
  const { area, block, farScale } = builder;
  const { unit, font } = builder.metrics;
  const end = area.width - (isRectangle(block) ? Math.min(PADDING * unit, area.width / 8) : 0);
  const width = end - start;
  const middle = headerTop + headerHeight / 2;
  const hasSubtitle = !!card.subtitle && headerHeight >= TWO_LINES * unit;
  const lineHeight = 18 * unit;
  const titleMiddle = hasSubtitle ? middle - 8 * unit : middle;
  const badge = addBadge(builder, card.badge, card.badgeColour, {
    end,
    middle: titleMiddle,
    maxRoom: width / 2,
    minScale,
  });
  const titleLine = builder.box(start, titleMiddle - lineHeight / 2, width - badge, lineHeight);
  const growing = { maxFontSize: 17 * unit, minScale };

  if (hasSubtitle) {
    // They meet near the middle and wrap away from it, so a tall card shows more of each with nothing measured.
    const half = Math.max(headerHeight / 2 - 4 * unit, lineHeight);
    const above = builder.box(start, middle + unit - half, width - badge, half);
    const below = builder.box(start, middle + 2 * unit, width, half);
    builder.title(card.title, above, { ...growing, verticalAlign: 'bottom' });
    builder.title(card.subtitle, below, {
      ...font(SUBTITLE_SIZE),
      verticalAlign: 'top',
      opacity: MUTED,
      minScale,
    });
    builder.part('subtitle', { ...below, height: Math.min(half, 16 * unit) });
  } else {
    const box = builder.box(start, headerTop + 3 * unit, width - badge, headerHeight - 6 * unit);
    builder.title(card.title, box, growing);
  }
  builder.part('name', titleLine);

  const wide = builder.box(start - 2 * unit, headerTop, area.width - start - 6 * unit, headerHeight);
  const maxFontSize = Math.min(30 * unit, headerHeight * 0.7, wide.width / 4);
  builder.title(card.title, wide, { maxFontSize, minScale: farScale, maxScale: minScale });
}

/** It lies in the bottom padding, so that a card keeps its size as work starts and ends. */
function addProgress(builder: DrawingBuilder, progress: number): void {
  const { area, block, theme, accent, radius, farScale: minScale } = builder;
  const { unit } = builder.metrics;
  const inset = Math.max(PADDING * unit, radius * 0.7);
  const [y, width, height] = [block.height - 7 * unit, area.width - 2 * inset, 3 * unit];
  if (width <= 0) return;
  const bar = { type: 'rect', radius: height / 2, fill: accent ?? theme.accent, minScale } as const;
  builder.items.push({ ...bar, ...builder.box(inset, y, width, height), opacity: 0.2 });
  if (progress) builder.items.push({ ...bar, ...builder.box(inset, y, width * progress, height) });
  builder.part('progress', builder.box(inset, y - height, width, 3 * height));
}
