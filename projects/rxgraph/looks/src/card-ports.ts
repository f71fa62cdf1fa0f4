import type { Block, LookContext, Point, Side } from 'rxgraph';
import { type CardLayout, LABEL_HEIGHT, LABEL_SIZE, labelOf, PADDING } from './card-layout';
import type { DrawingBuilder } from './drawing-builder';
import type { Metrics } from './metrics';
import { sideOf } from './sides';

const LABEL_OPACITY = 0.8;

/** The width that shows the labels on both sides whole. */
export function widthForPortLabels({ anchors = [] }: Block, { unit, font, textWidth }: Metrics): number {
  const widest: Record<Side, number> = { left: 0, right: 0, top: 0, bottom: 0 };
  for (const anchor of anchors)
    widest[sideOf(anchor)] = Math.max(widest[sideOf(anchor)], textWidth(labelOf(anchor), font(LABEL_SIZE)));
  const { left, right } = widest;
  return (left && right ? 2 * Math.max(left, right) : left + right) + 3 * PADDING * unit;
}

/** Adds the label of each port beside it, and the line that parts their rows from the header. */
export function addPortLabels(
  builder: DrawingBuilder,
  { headerTop, headerHeight, rowHeight, anchors }: CardLayout,
  { anchorAt }: LookContext,
  minScale: number,
): void {
  const { block, theme } = builder;
  const { unit, font } = builder.metrics;
  const all = block.anchors ?? [];
  const [padding, height] = [PADDING * unit, LABEL_HEIGHT * unit];
  const isLabelled = (side: Side) => all.some((anchor) => labelOf(anchor) && sideOf(anchor) === side);
  if (rowHeight) {
    const line = { x: 1, y: headerTop + headerHeight, width: block.width - 2, height: 1 };
    builder.items.push({ type: 'rect', ...line, fill: theme.blockStroke, opacity: 0.5, minScale });
  }

  all.forEach((anchor, index) => {
    const side = sideOf(anchor);
    const isAcross = side === 'left' || side === 'right';
    // With no room for its row, a label would lie over the title.
    if (!labelOf(anchor) || (isAcross && !rowHeight && anchors[side].includes(anchor))) return;
    const at = anchorAt(block, anchor.id) as Point;
    const width = isAcross
      ? (block.width - 3 * padding) / (isLabelled(side === 'left' ? 'right' : 'left') ? 2 : 1)
      : block.width / (anchors[side].length + 1);
    const x = side === 'left' ? at.x + padding : side === 'right' ? at.x - padding - width : at.x - width / 2;
    const y =
      side === 'top' ? at.y + 6 * unit : side === 'bottom' ? at.y - 7 * unit - height : at.y - height / 2;
    const box = { x, y, width, height };
    const align = isAcross ? side : 'center';
    builder.text(labelOf(anchor), box, { ...font(LABEL_SIZE), align, opacity: LABEL_OPACITY, minScale });
    builder.part('port', box, index);
  });
}
