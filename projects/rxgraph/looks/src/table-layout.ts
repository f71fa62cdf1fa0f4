import type { Block, Id, Point } from 'rxgraph';
import type { Icon } from './content';
import { anchorsBySide, SIDES, spread } from './sides';
import { clamp } from './values';

export const [PADDING, MARK, GAP] = [12, 14, 7];
export const [TEXT_SIZE, DETAIL_SIZE] = [13, 12];
const [HEADER, ROW, BOTTOM] = [38, 26, 2];

/** A row as the app described it, with whatever cannot be shown left out. */
export interface RowContent {
  /** Its place in the app's list. */
  readonly index: number;
  readonly text: string;
  readonly detail: string;
  readonly icon: Icon | undefined;
  readonly isPrimary: boolean;
  readonly anchors: readonly Id[];
}

/** How a table's height is shared out. */
export interface TableLayout {
  readonly height: number;
  readonly headerHeight: number;
  readonly rowHeight: number;
  /** How many rows show. */
  readonly shown: number;
  /** Whether a line after them counts the rest. With no room even for that, the header does. */
  readonly hasMoreLine: boolean;
}

export function layOutTable(block: Block, count: number, unit: number): TableLayout {
  const rowHeight = ROW * unit;
  const height = block.autoSize ? Math.ceil((HEADER + (count && count * ROW + BOTTOM)) * unit) : block.height;
  // A row still reads with a little of its padding cut off.
  const lines = clamp(Math.floor((height - HEADER * unit) / rowHeight + 0.15), 0, count);
  const hasMoreLine = lines > 0 && lines < count;
  const headerHeight = Math.min(HEADER * unit, height);
  return { height, headerHeight, rowHeight, shown: hasMoreLine ? lines - 1 : lines, hasMoreLine };
}

/** Each anchor goes beside its row, or beside the count that stands for a hidden row. Those of no row go beside the header. */
export function placeTableAnchors(
  block: Block,
  rows: readonly RowContent[],
  { height, headerHeight, rowHeight, shown, hasMoreLine }: TableLayout,
  width: number,
): Map<Id, Point> {
  const middles = new Map<Id, number>();
  rows.forEach(({ anchors }, i) => {
    const y =
      i < shown || hasMoreLine ? headerHeight + (Math.min(i, shown) + 0.5) * rowHeight : headerHeight / 2;
    for (const id of anchors) if (!middles.has(id)) middles.set(id, y);
  });

  const sides = anchorsBySide(block);
  return new Map(
    SIDES.flatMap((side): [Id, Point][] => {
      if (side === 'top' || side === 'bottom') return spread(sides[side], side, { width, height });
      const x = side === 'left' ? 0 : width;
      const rowless = sides[side].filter(({ id }) => !middles.has(id));
      return [
        ...spread(rowless, side, { width, height: headerHeight }),
        ...sides[side]
          .filter(({ id }) => middles.has(id))
          .map(({ id }): [Id, Point] => [id, { x, y: middles.get(id) as number }]),
      ];
    }),
  );
}
