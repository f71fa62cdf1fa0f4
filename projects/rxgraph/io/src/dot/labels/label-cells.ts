import type { Cell, Rect, Size } from 'rxgraph';
import { inflate } from 'rxgraph/toolkit';
import { TRANSPARENT, unlessBlack } from '../../parsed-graph/colours';
import { omitUndefined } from '../../text/fields';
import { ALL_SIDES, type Ink, type Paragraph } from './label-box';
import { insetOf, type MeasuredBox, type Span, sum } from './measure-label';

/** The block that a label is drawn in. */
export interface LabelHost {
  readonly size: Size;
  readonly ink: Ink;
  /** The colour of borders that name none; `undefined` for that of the block's own border. */
  readonly stroke: string | undefined;
}

const round = (share: number) => Math.min(Math.max(Math.round(share * 1e5) / 1e5, 0), 1);

/** Stretches a label over `area`. It gives the cells, each before those inside it, and where the ports are. */
export function labelCells(
  label: MeasuredBox,
  area: Rect,
  { size, ink, stroke: defaultStroke }: LabelHost,
): { cells: Cell[]; fields: Map<string, Rect> } {
  const cells: Cell[] = [];
  const lines: [Rect, string | undefined][] = [];
  const fields = new Map<string, Rect>();

  const add = ({ x, y, width, height }: Rect, look: Partial<Cell>) =>
    cells.push(
      omitUndefined({
        x: round(x / size.width),
        y: round(y / size.height),
        width: round(width / size.width),
        height: round(height / size.height),
        ...look,
      }),
    );

  const textOf = ({ text: label, align, ink: own }: Paragraph, fill: string | undefined): Partial<Cell> => {
    const changed = <Field extends keyof Ink>(field: Field) =>
      own[field] === ink[field] ? undefined : own[field];
    return {
      label,
      align,
      fontFamily: changed('fontFamily'),
      fontSize: changed('fontSize'),
      fontWeight: changed('fontWeight'),
      fontStyle: changed('fontStyle'),
      // On a fill, a cell would choose black or white rather than take the block's colour.
      text: unlessBlack(fill ? own.text : changed('text')),
    };
  };

  /** @param behind The fill of the boxes round it. A cell repeats it, to be given a text colour that suits it. */
  const place = (measured: MeasuredBox, rect: Rect, behind: string | undefined) => {
    const { box, paragraphs, children } = measured;
    const { sides = '', verticalAlign, spacing = 0, port } = box;
    const stroke = unlessBlack(box.stroke) ?? defaultStroke;
    const fill = box.fill ?? behind;
    if (port !== undefined && !fields.has(port)) fields.set(port, rect);

    const border = { stroke: sides === ALL_SIDES ? stroke : TRANSPARENT };
    if (paragraphs.length === 1)
      add(rect, { ...textOf(paragraphs[0], fill), verticalAlign, fill, ...border });
    else if (box.fill ?? sides === ALL_SIDES) add(rect, { fill: box.fill, ...border });

    if (paragraphs.length > 1) {
      const spare = rect.height - sum(paragraphs.map(({ height }) => height));
      let y = rect.y + (verticalAlign === 'top' ? 2 : verticalAlign === 'bottom' ? spare - 2 : spare / 2);
      for (const paragraph of paragraphs) {
        // Narrower than its box, or its fill would cover the border.
        const band = { x: rect.x + 1, y, width: rect.width - 2, height: paragraph.height };
        add(band, { ...textOf(paragraph, fill), fill, stroke: TRANSPARENT });
        y += paragraph.height;
      }
    }

    const inner = inflate(rect, -insetOf(box));
    const across = tracksOver(measured.columnWidths, inner.x, inner.width, spacing);
    const down = tracksOver(measured.rowHeights, inner.y, inner.height, spacing);
    for (const child of children) {
      const [[x, width], [y, height]] = [across(child.columns), down(child.rows)];
      place(child.measured, { x, y, width, height }, fill);
    }
    if (sides !== ALL_SIDES) for (const side of sides) lines.push([lineAlong(rect, side, size), stroke]);
  };

  place(label, area, undefined);
  // Last, or the fill of a neighbour would cover them.
  for (const [rect, stroke] of lines) add(rect, { stroke });
  return { cells, fields };
}

/** Spreads rows or columns over a length, and gives the start and the length of any span of them. */
function tracksOver(
  lengths: readonly number[],
  from: number,
  length: number,
  spacing: number,
): (span: Span) => [number, number] {
  const [needed, room] = [sum(lengths), Math.max(length - spacing * (lengths.length - 1), 0)];
  const starts = [from];
  lengths.forEach((own, i) => {
    const stretched = room < needed ? (own * room) / needed : own + (room - needed) / lengths.length;
    starts.push(starts[i] + stretched + spacing);
  });
  return ([start, count]) => [starts[start], starts[start + count] - starts[start] - spacing];
}

/** A cell with no thickness is drawn as a line, as long as it is inside the block. */
function lineAlong(rect: Rect, side: string, { width, height }: Size): Rect {
  return side === 'T' || side === 'B'
    ? { ...rect, y: Math.min(rect.y + (side === 'B' ? rect.height : 0), height - 1), height: 0 }
    : { ...rect, x: Math.min(rect.x + (side === 'R' ? rect.width : 0), width - 1), width: 0 };
}
