import type { Block, Look, Theme } from 'rxgraph';
import { roomForBadge } from './badge';
import { colourOf, PATCH_TINT, tintOf } from './colours';
import type { PathIcon, Table, TableRow } from './content';
import { drawTable, HEADER_ICON, rowFontOf, type TableContent } from './draw-table';
import { iconOf } from './icon';
import { type Metrics, metricsOf } from './metrics';
import {
  DETAIL_SIZE,
  GAP,
  layOutTable,
  MARK,
  PADDING,
  placeTableAnchors,
  type RowContent,
} from './table-layout';
import { clamp, textOf } from './values';

const [MIN_WIDTH, MAX_WIDTH] = [160, 420];
const KEY: PathIcon = {
  path: 'M3 16a5 5 0 1 0 10 0a5 5 0 1 0-10 0M11.6 12.4 21 3M17.5 6.5 21 10',
  strokeWidth: 2.4,
};
const LINK: PathIcon = { path: 'M9 7H7a5 5 0 0 0 0 10h2M15 7h2a5 5 0 0 1 0 10h-2M8 12h8', strokeWidth: 2.2 };

/**
 * Draws blocks as tables: a header and rows, with ports beside each row.
 *
 * @param describe Says what a block's table shows. It must depend on its arguments alone, and not on `x` and `y`.
 */
export function tableLook<Meta = unknown>(
  describe: (block: Block<Meta>, theme: Theme) => Table | undefined,
): Look<Meta> {
  const contentOf = (block: Block<Meta>, theme: Theme) => checked(describe(block, theme) ?? {}, block);
  return {
    // A bar is thin enough for a crow's foot to touch the table.
    anchorStyle: { shape: 'bar', size: 8 },
    draw: (block, context) => drawTable(block, contentOf(block, context.theme), context),
    colour: (block, theme) => tintOf(block, colourOf(describe(block, theme)?.accent), theme, PATCH_TINT),
    measure(block, context) {
      const table = contentOf(block, context.theme);
      const metrics = metricsOf(block, context);
      const layout = layOutTable(block, table.rows.length, metrics.unit);
      const width = block.autoSize === 'both' ? naturalWidthOf(table, metrics) : block.width;
      return { width, height: layout.height, anchors: placeTableAnchors(block, table.rows, layout, width) };
    },
  };
}

function checked(table: Table, { name }: Block): TableContent {
  const rows: readonly unknown[] = Array.isArray(table.rows) ? table.rows : [];
  return {
    title: textOf(table.title ?? name),
    icon: iconOf(table.icon),
    badge: textOf(table.badge),
    badgeColour: table.badgeColour,
    accent: colourOf(table.accent),
    // As in a template, `condition && row` leaves no gap.
    rows: rows.flatMap((row, index) => (row || row === 0 ? checkedRow(row, index) : [])),
    more: (count) => (typeof table.more === 'function' ? textOf(table.more(count)) : `+${count} more`),
  };
}

function checkedRow(given: unknown, index: number): RowContent {
  const {
    text,
    detail,
    key,
    icon,
    anchors = [],
  } = (typeof given === 'object' ? given : { text: given }) as TableRow;
  return {
    index,
    text: textOf(text),
    detail: textOf(detail),
    icon: iconOf(icon) ?? (key === 'foreign' ? LINK : key ? KEY : undefined),
    isPrimary: !!key && key !== 'foreign',
    anchors: [anchors].flat(),
  };
}

function naturalWidthOf({ title, icon, badge, rows }: TableContent, metrics: Metrics): number {
  const { unit, textWidth, font, titleFont } = metrics;
  const marks = rows.some((row) => row.icon) ? (MARK + GAP) * unit : 0;
  let width =
    textWidth(title, titleFont) + roomForBadge(badge, metrics) + (icon ? (HEADER_ICON + GAP) * unit : 0);
  for (const row of rows) {
    const detail = row.detail ? textWidth(row.detail, font(DETAIL_SIZE)) + 2 * GAP * unit : 0;
    width = Math.max(width, marks + textWidth(row.text, rowFontOf(row, metrics)) + detail);
  }
  return Math.ceil(clamp(width + 2 * PADDING * unit, MIN_WIDTH * unit, MAX_WIDTH * unit));
}
