import type { Block, Look, Theme } from 'rxgraph';
import { roomForBadge } from './badge';
import { GAP, isRectangle, layOutCard, PADDING, placeCardAnchors, TILE } from './card-layout';
import { widthForPortLabels } from './card-ports';
import { colourOf, PATCH_TINT, tintOf } from './colours';
import type { Card } from './content';
import { type CardContent, drawCard, isFull, SUBTITLE_SIZE } from './draw-card';
import { iconOf } from './icon';
import { type Metrics, metricsOf } from './metrics';
import { clamp, textOf } from './values';

const [MIN_WIDTH, MAX_WIDTH] = [140, 360];

/**
 * Draws blocks as cards: an icon or image, a title, a subtitle, a badge, a progress bar, and a row for each labelled port.
 *
 * @param describe Says what a block's card shows. It must depend on its arguments alone, and not on `x` and `y`.
 */
export function cardLook<Meta = unknown>(
  describe: (block: Block<Meta>, theme: Theme) => Card | undefined = () => undefined,
): Look<Meta> {
  const contentOf = (block: Block<Meta>, theme: Theme) => checked(describe(block, theme) ?? {}, block);
  return {
    draw: (block, context) => drawCard(block, contentOf(block, context.theme), context),
    colour: (block, theme) => tintOf(block, colourOf(describe(block, theme)?.accent), theme, PATCH_TINT),
    measure(block, context) {
      // Most cards leave their size and their ports to the graph, and a large graph should not pay for them.
      if (!block.autoSize && !block.anchors?.some(({ label, inline }) => label ?? inline)) return undefined;
      const card = contentOf(block, context.theme);
      const metrics = metricsOf(block, context);
      const layout = layOutCard(block, isFull(card), metrics);
      const size = {
        width: block.autoSize === 'both' ? naturalWidthOf(block, card, metrics) : block.width,
        height: block.autoSize ? layout.naturalHeight : block.height,
      };
      return { ...size, anchors: isRectangle(block) ? placeCardAnchors(layout, size) : undefined };
    },
  };
}

function checked(card: Card, { name }: Block): CardContent {
  const { progress } = card;
  return {
    title: textOf(card.title ?? name),
    subtitle: textOf(card.subtitle),
    icon: iconOf(card.icon),
    image: typeof card.image === 'string' ? card.image : '',
    badge: textOf(card.badge),
    badgeColour: card.badgeColour,
    accent: colourOf(card.accent),
    progress: typeof progress === 'number' && !Number.isNaN(progress) ? clamp(progress, 0, 1) : undefined,
  };
}

function naturalWidthOf(block: Block, card: CardContent, metrics: Metrics): number {
  const { unit, textWidth, font, titleFont } = metrics;
  const lead = card.icon || card.image ? TILE + GAP : card.accent ? GAP : 0;
  const text = Math.max(
    textWidth(card.title, titleFont) + roomForBadge(card.badge, metrics),
    textWidth(card.subtitle, font(SUBTITLE_SIZE)),
  );
  const width = Math.max(text + (lead + 2 * PADDING) * unit, widthForPortLabels(block, metrics));
  // Other shapes have about this share of their width for content.
  return Math.ceil(clamp(width, MIN_WIDTH * unit, MAX_WIDTH * unit) / (isRectangle(block) ? 1 : 0.7));
}
