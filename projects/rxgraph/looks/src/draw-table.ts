import type { Block, Drawing, Font, LookContext } from 'rxgraph';
import { addBadge } from './badge';
import type { Icon } from './content';
import { DrawingBuilder, MUTED } from './drawing-builder';
import { iconItem } from './icon';
import type { Metrics } from './metrics';
import {
  DETAIL_SIZE,
  GAP,
  layOutTable,
  MARK,
  PADDING,
  type RowContent,
  type TableLayout,
  TEXT_SIZE,
} from './table-layout';
import { numberIn } from './values';

export const HEADER_ICON = 16;
/** Below this scale the marks, the lines between rows and the badge are left out. */
const DETAIL_SCALE = 0.42;
/** From afar the header grows over the first rows, to make room for a title that can be read. */
const FAR_HEADER = 90;
const FAR_HEADER_TINT = 0.48;

/** A table as the app described it, with whatever cannot be shown left out. */
export interface TableContent {
  readonly title: string;
  readonly icon: Icon | undefined;
  readonly badge: string;
  readonly badgeColour: unknown;
  readonly accent: string | undefined;
  readonly rows: readonly RowContent[];
  readonly more: (count: number) => string;
}

export function rowFontOf({ isPrimary }: RowContent, { font }: Metrics): Font {
  return font(TEXT_SIZE, isPrimary ? 600 : 400);
}

export function drawTable(block: Block, table: TableContent, context: LookContext): Drawing {
  // Rows need the corners that any other shape would cut off.
  const boxed = block.style?.shape ? { ...block, style: { ...block.style, shape: undefined } } : block;
  const builder = new DrawingBuilder(boxed, context, table.accent);
  const { unit } = builder.metrics;
  const layout = layOutTable(block, table.rows.length, unit);
  const farHeader = Math.min(FAR_HEADER * unit, block.height);
  addHeader(builder, table, layout);
  builder.items.push({
    type: 'rect',
    ...builder.box(0, 0, block.width, farHeader),
    fill: builder.tint(FAR_HEADER_TINT),
    minScale: builder.patchScale,
    maxScale: builder.farScale,
  });
  builder.farTitle(table.title, farHeader);
  addRows(builder, table, layout, farHeader);
  // A row is the label of its ports.
  return builder.build('labels');
}

function addHeader(builder: DrawingBuilder, table: TableContent, layout: TableLayout): void {
  const { block, theme, accent, textColour, farScale } = builder;
  const { unit } = builder.metrics;
  const { headerHeight: height } = layout;
  const minScale = DETAIL_SCALE / unit;
  const header = builder.box(0, 0, block.width, height);
  // Inside a border of the app's own, which the tint would otherwise discolour.
  const border = Math.min(numberIn(block.style?.borderWidth, 0, 1000) ?? 0, height / 2, block.width / 2);
  const isAll = height === block.height;
  const radius = Math.max(Math.min(builder.radius, height) - border, 0);
  builder.items.push({
    type: 'rect',
    ...builder.box(border, border, block.width - 2 * border, height - (isAll ? 2 : 1) * border),
    radius: isAll ? radius : [radius, radius, 0, 0],
    fill: accent ?? theme.blockFar,
    opacity: accent ? 0.26 : 0.16,
    minScale: farScale,
  });
  builder.part('header', header);

  const padding = PADDING * unit;
  let start = padding;
  if (table.icon) {
    const side = HEADER_ICON * unit;
    const square = builder.box(start, (height - side) / 2, side, side);
    builder.items.push(iconItem(table.icon, square, textColour, minScale));
    builder.part('icon', square);
    start += side + GAP * unit;
  }
  const end = block.width - padding;
  const uncounted = layout.hasMoreLine ? 0 : table.rows.length - layout.shown;
  const badge = addBadge(builder, uncounted ? table.more(uncounted) : table.badge, table.badgeColour, {
    end,
    middle: height / 2,
    maxRoom: (end - start) / 2,
    minScale,
  });
  const name = builder.box(start, height * 0.15, end - start - badge, height * 0.7);
  builder.title(table.title, name, { maxLines: 1, maxFontSize: 18 * unit, minScale });
  builder.part('name', name);
  builder.title(table.title, builder.box(padding, 0, end - padding / 2, height), {
    maxLines: 1,
    maxFontSize: height * 0.74,
    minScale: farScale,
    maxScale: minScale,
  });
}

function addRows(builder: DrawingBuilder, table: TableContent, layout: TableLayout, farHeader: number): void {
  const { block, metrics, theme, accent, textColour, farScale, patchScale } = builder;
  const { unit, font, textWidth } = metrics;
  const { headerHeight, rowHeight, shown, hasMoreLine } = layout;
  const detailScale = DETAIL_SCALE / unit;
  const [padding, mark] = [PADDING * unit, MARK * unit];
  const start = padding + (table.rows.some(({ icon }) => icon) ? mark + GAP * unit : 0);
  const end = block.width - padding;
  const topOf = (line: number) => headerHeight + line * rowHeight;

  let lines = '';
  for (let i = 1; i < shown + (hasMoreLine ? 1 : 0); i++) lines += `M1 ${topOf(i)}H${block.width - 1}`;
  if (lines)
    builder.items.push({
      type: 'path',
      path: lines,
      stroke: theme.blockStroke,
      opacity: 0.35,
      minScale: detailScale,
    });

  table.rows.slice(0, shown).forEach((row, i) => {
    const y = topOf(i);
    const line = { maxLines: 1, minScale: y < farHeader ? farScale : patchScale };
    if (row.icon) {
      const square = builder.box(padding, y + (rowHeight - mark) / 2, mark, mark);
      const colour = row.isPrimary ? (accent ?? textColour) : theme.anchor;
      builder.items.push(iconItem(row.icon, square, colour, detailScale));
    }
    const detail = Math.min(
      textWidth(row.detail, font(DETAIL_SIZE)),
      roomForDetail(row, end - start, metrics),
    );
    const text = builder.box(start, y, end - start - (detail && detail + GAP * unit), rowHeight);
    builder.text(row.text, text, { ...rowFontOf(row, metrics), ...line });
    builder.text(row.detail, builder.box(end - detail, y, detail, rowHeight), {
      ...font(DETAIL_SIZE),
      maxLines: 1,
      align: builder.end,
      opacity: MUTED,
      minScale: farScale,
    });
    builder.part('row', builder.box(0, y, block.width, rowHeight), row.index);
  });

  if (!hasMoreLine) return;
  const more = builder.box(padding, topOf(shown), end - padding, rowHeight);
  const faint = { ...font(DETAIL_SIZE), maxLines: 1, opacity: MUTED, minScale: farScale };
  builder.text(table.more(table.rows.length - shown), more, { ...faint, align: 'center' });
  builder.part('more', builder.box(0, more.y, block.width, rowHeight));
}

/** A detail may have two fifths of its row, and more only where the text leaves it. Few are so long, so few texts are measured. */
function roomForDetail(row: RowContent, width: number, metrics: Metrics): number {
  const { unit, font, textWidth } = metrics;
  const share = width * 0.4;
  if (textWidth(row.detail, font(DETAIL_SIZE)) <= share) return share;
  return Math.max(share, width - textWidth(row.text, rowFontOf(row, metrics)) - GAP * unit);
}
