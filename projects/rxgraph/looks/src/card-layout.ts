import type { Anchor, Block, Id, Point, Side, Size } from 'rxgraph';
import type { Metrics } from './metrics';
import { anchorsBySide, sideOf, SIDES, spread } from './sides';
import { clamp } from './values';

export const [PADDING, TILE, GAP] = [12, 36, 10];
export const [LABEL_SIZE, LABEL_HEIGHT] = [12, 16];
const [FULL_HEADER, TITLE_HEADER, LEAST_HEADER] = [60, 44, 30];
const [PORT_ROW, LEAST_PORT_ROW, PORTS_PADDING] = [22, 12, 6];

export function labelOf({ label }: Anchor): string {
  return typeof label === 'string' ? label : '';
}

/** Whether the block is a rectangle. Other shapes have their ports on the outline, and the labels outside it. */
export function isRectangle({ style }: Block): boolean {
  return typeof style?.shape !== 'string' || style.shape === 'rectangle';
}

/** How a card's height is shared out, from the top. */
export interface CardLayout {
  /** The height that shows it all. */
  readonly naturalHeight: number;
  readonly headerTop: number;
  readonly headerHeight: number;
  /** The height of each row of labelled ports under the header; 0 if there are none, or there is no room. */
  readonly rowHeight: number;
  readonly rowsTop: number;
  readonly anchors: Record<Side, Anchor[]>;
}

/** @param isFull Whether it has an icon, an image or a subtitle. */
export function layOutCard(block: Block, isFull: boolean, { unit }: Metrics): CardLayout {
  const anchors = anchorsBySide(block);
  const isLabelled = (side: Side) =>
    isRectangle(block) && !!block.anchors?.some((anchor) => labelOf(anchor) && sideOf(anchor) === side);
  const rowsOn = (side: Side) => (isLabelled(side) ? anchors[side].length : 0);
  const rows = Math.max(rowsOn('left'), rowsOn('right'));
  const headerTop = isLabelled('top') ? LABEL_HEIGHT * unit : 0;
  const footer = isLabelled('bottom') ? LABEL_HEIGHT * unit : 0;
  const header = (isFull ? FULL_HEADER : TITLE_HEADER) * unit;
  const padding = rows && 2 * PORTS_PADDING * unit;
  const naturalHeight = Math.ceil(headerTop + header + rows * PORT_ROW * unit + padding + footer);

  const room = Math.max((block.autoSize ? naturalHeight : block.height) - headerTop - footer, 0);
  const squeezed = clamp(room - padding - rows * LABEL_HEIGHT * unit, LEAST_HEADER * unit, header);
  const rowHeight = rows && (room - squeezed - padding) / rows;
  const hasRows = rowHeight >= LEAST_PORT_ROW * unit;
  return {
    naturalHeight,
    headerTop,
    headerHeight: hasRows ? squeezed : room,
    rowHeight: hasRows ? rowHeight : 0,
    rowsTop: headerTop + squeezed + padding / 2,
    anchors,
  };
}

/** The places of the anchors that have rows. The graph spreads the others, unless they have had a row before. */
export function placeCardAnchors({ anchors, rowHeight, rowsTop }: CardLayout, size: Size): Map<Id, Point> {
  return new Map(
    SIDES.flatMap((side): [Id, Point][] => {
      const onSide = anchors[side];
      if (rowHeight && (side === 'left' || side === 'right') && onSide.some(labelOf))
        return onSide.map(({ id }, i) => [
          id,
          { x: side === 'left' ? 0 : size.width, y: rowsTop + (i + 0.5) * rowHeight },
        ]);
      return onSide.some(({ inline }) => inline) ? spread(onSide, side, size) : [];
    }),
  );
}
