import type { Size } from 'rxgraph';
import { textSize } from '../../parsed-graph/text-size';
import { type LabelBox, MAX_BOXES, type Paragraph } from './label-box';
import { paragraphsOf } from './text-lines';

/** The first of the rows or columns that a box covers, and how many. */
export type Span = readonly [start: number, count: number];

/** A box with the least size that holds its content. */
export interface MeasuredBox extends Size {
  readonly box: LabelBox;
  readonly paragraphs: readonly (Paragraph & Size)[];
  readonly children: readonly Child[];
  readonly columnWidths: readonly number[];
  readonly rowHeights: readonly number[];
}

interface Child {
  readonly measured: MeasuredBox;
  readonly columns: Span;
  readonly rows: Span;
}

/** The graph keeps a cell's text this far from its left and right. */
const TEXT_INSET = 6;
const MIN_PADDING = 3;

export const sum = (lengths: readonly number[]) => lengths.reduce((total, length) => total + length, 0);

/** The room between a box's border and the boxes in it. */
export const insetOf = ({ padding = 0, spacing = 0 }: LabelBox) => padding + spacing;

export function measure(box: LabelBox): MeasuredBox {
  const { padding = 0, spacing = 0, minWidth = 0, minHeight = 0 } = box;
  const children = childrenOf(box.rows?.filter((row) => row.length) ?? []);
  const paragraphs = paragraphsOf(children.length ? [] : (box.lines ?? [])).map((paragraph) => ({
    ...paragraph,
    ...textSize(paragraph.text, paragraph.ink),
  }));
  const columnWidths = trackLengths(
    children.map(({ columns, measured }) => [columns, measured.width]),
    spacing,
  );
  const rowHeights = trackLengths(
    children.map(({ rows, measured }) => [rows, measured.height]),
    spacing,
  );
  const extent = (tracks: number[]) => sum(tracks) + spacing * (tracks.length - 1) + 2 * insetOf(box);
  const [width, height] = children.length
    ? [extent(columnWidths), extent(rowHeights)]
    : [
        paragraphs.reduce((most, { width }) => Math.max(most, width), 0) +
          2 * Math.max(padding + 2, TEXT_INSET),
        sum(paragraphs.map(({ height }) => height)) + 2 * Math.max(padding, MIN_PADDING),
      ];
  return {
    box,
    paragraphs,
    children,
    columnWidths,
    rowHeights,
    width: Math.ceil(Math.max(width, minWidth)),
    height: Math.ceil(Math.max(height, minHeight)),
  };
}

/** Gives each box the first column that no box from a row above reaches down into. */
function childrenOf(rows: readonly LabelBox[][]): Child[] {
  const freeFromRow: number[] = [];
  return rows.flatMap((boxes, row) => {
    let column = 0;
    return boxes.map((box): Child => {
      while (freeFromRow[column] > row) column++;
      // Spans would otherwise let a short label make any number of columns.
      const across = column < MAX_BOXES ? box.columnSpan || 1 : 1;
      const down = Math.min(box.rowSpan || 1, rows.length - row);
      const columns: Span = [column, across];
      for (const end = column + across; column < end; column++) freeFromRow[column] = row + down;
      return { measured: measure(box), columns, rows: [row, down] };
    });
  });
}

/** The lengths of columns or rows. A box that spans several shares out what they lack, once narrower ones are in. */
function trackLengths(needs: (readonly [Span, number])[], spacing: number): number[] {
  const total = needs.reduce((most, [[start, count]]) => Math.max(most, start + count), 0);
  const lengths = Array<number>(total).fill(0);
  for (const [[start, count], needed] of needs.sort(([a], [b]) => a[1] - b[1])) {
    const lack = needed - sum(lengths.slice(start, start + count)) - spacing * (count - 1);
    for (let i = start; lack > 0 && i < start + count; i++) lengths[i] += lack / count;
  }
  return lengths;
}
