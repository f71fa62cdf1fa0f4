import type { Cell, Font, Size } from 'rxgraph';
import { textSize } from '../parsed-graph/text-size';
import { omitUndefined } from '../text/fields';
import type { Row } from './diagram';

const PADDING = { across: 20, down: 10 };
const MIN_WIDTH = 80;
const HEADING: Font = { fontWeight: 600 };

/** The cells of a class or an entity, and the size at which all their text fits. A heading spans every column. */
export function rowCells(rows: readonly Row[], font: Font): { cells: Cell[]; size: Size } {
  // Line by line, since a whole text is measured only as far as one can be drawn.
  const sizeOf = (text: string, { isHeading }: Row) =>
    text.split('\n').reduce(
      (total, line) => {
        const { width, height } = textSize(`${line}\n`, isHeading ? { ...font, ...HEADING } : font);
        return {
          width: Math.max(total.width, width + PADDING.across),
          height: total.height + (text ? height / 2 : 0),
        };
      },
      { width: 0, height: PADDING.down },
    );
  const sizes = rows.map((row) => row.texts.map((text) => sizeOf(text, row)));
  const columns: number[] = [];
  let least = MIN_WIDTH;
  sizes.forEach((row, i) =>
    row.forEach(({ width }, column) => {
      if (rows[i].isHeading) least = Math.max(least, width);
      else columns[column] = Math.max(columns[column] ?? 0, width);
    }),
  );
  const across = columns.reduce((sum, width) => sum + width, 0);
  const heights = sizes.map((row) => Math.ceil(Math.max(...row.map(({ height }) => height))));
  const size = {
    width: Math.ceil(Math.max(across, least)),
    height: heights.reduce((sum, height) => sum + height),
  };

  let top = 0;
  const cells = rows.flatMap(({ texts, isHeading }, i) => {
    const [y, height] = [top / size.height, heights[i] / size.height];
    top += heights[i];
    let left = 0;
    return texts.map((text, column): Cell => {
      const [x, width] = isHeading ? [0, 1] : [left / across, columns[column] / across];
      left += columns[column];
      return omitUndefined({
        x,
        y,
        width,
        height,
        label: text || undefined,
        ...(isHeading ? HEADING : { align: 'left' as const }),
      });
    });
  });
  return { cells, size };
}
