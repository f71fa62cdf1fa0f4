import type { Cell, Rect } from 'rxgraph';
import { clamp } from 'rxgraph/toolkit';
import { TRANSPARENT, unlessBlack } from '../parsed-graph/colours';
import { wrappedSizes } from '../parsed-graph/fit-text';
import { LINE_HEIGHT } from '../parsed-graph/text-size';
import { omitUndefined } from '../text/fields';
import type { Label, Labels } from './labels';
import type { MxCell } from './mx-cells';
import { alignmentOf, fillOf } from './vertex-look';

const DEFAULT_HEADER_HEIGHT = 40;

const shapeNameOf = ({ style }: MxCell) => style.get('shape') ?? '';
const isGrid = (cell: MxCell) =>
  shapeNameOf(cell) === 'table' || cell.style.get('childLayout') === 'tableLayout';
const isLeaf = ({ children }: MxCell) => !children.length;

export const isRule = (cell: MxCell) => shapeNameOf(cell) === 'line';

/** Whether a vertex is a table, a class or a list. A table that has shapes in its cells is a grid of lanes instead. */
export function isTable(cell: MxCell): boolean {
  const { children, style } = cell;
  if (!children.length || !children.every((row) => row.children.every(isLeaf))) return false;
  if (isGrid(cell)) return true;
  const isField = (part: MxCell) => shapeNameOf(part) === 'partialRectangle';
  if (style.get('childLayout') !== 'stackLayout')
    return children.every((part) => isField(part) && part.style.isOn('part'));
  const isRow = (row: MxCell) =>
    /^(text|line|partialRectangle)$/.test(shapeNameOf(row)) || row.style.get('portConstraint') === 'eastwest';
  return children.every((row) => isRow(row) && row.children.every((part) => isField(part) || isRow(part)));
}

/** Whether its `fillColor` is that of a header, and not of all of it. */
export const hasHeader = (cell: MxCell) => /^(swimlane|table)$/.test(shapeNameOf(cell));

/** The header, rows, fields and lines of a table or a class. */
export function tableCells(table: MxCell, labels: Labels): Cell[] {
  const { rect, style } = table;
  const cells: Cell[] = [];
  const rules: Cell[] = [];
  const addRule = (line: Rect) => rules.push(sharesOf(line, rect));
  const add = (part: MxCell, box: Rect) => {
    const label = labels.of(part);
    const fill = fillOf(part.style);
    const sides = sidesOf(part);
    const isBoxed = part === table || sides.length === 4;
    if (!isBoxed) for (const side of sides) addRule(edgeOf(part.rect, side));
    if (!label.label && !fill && !isBoxed && !isLeaf(part)) return;
    const { align, verticalAlign } = alignmentOf(part.style);
    cells.push(
      omitUndefined({
        ...sharesOf(box, rect),
        ...textOf({ ...label, fontSize: fontSizeIn(box, label) }),
        align,
        // A cell has no padding above its text, so that of a row of one line looks right only in the middle.
        verticalAlign:
          box.height > 3 * label.fontSize * label.label.split('\n').length ? verticalAlign : undefined,
        fill,
        stroke: isBoxed ? undefined : TRANSPARENT,
      }),
    );
  };

  const header = hasHeader(table) ? (style.number('startSize') ?? DEFAULT_HEADER_HEIGHT) : 0;
  if (header > 0)
    add(table, style.isOn('horizontal', true) ? { ...rect, height: header } : { ...rect, width: header });
  for (const [i, row] of table.children.entries()) {
    if (row.isHidden && !table.isHidden) continue;
    if (isRule(row)) {
      addRule({ ...row.rect, y: row.rect.y + row.rect.height / 2, height: 0 });
      continue;
    }
    // The older entity shape indents a row's own text past the field that holds its key.
    const indent = isLeaf(row) ? 0 : clamp((row.style.number('spacingLeft') ?? 0) - 4, 0, row.rect.width);
    add(row, { ...row.rect, x: row.rect.x + indent, width: row.rect.width - indent });
    for (const [k, field] of row.children.entries()) {
      // A field that another one spans is hidden.
      if (field.isHidden && !table.isHidden) continue;
      add(field, field.rect);
      if (!isGrid(table)) continue;
      if (i && style.isOn('rowLines', true)) addRule(edgeOf(field.rect, 'top'));
      if (k && style.isOn('columnLines', true)) addRule(edgeOf(field.rect, 'left'));
    }
  }
  return [...cells, ...rules];
}

/** The compartments of a label that has rules in it, one below another. The last takes the spare room. */
export function compartmentCells(compartments: readonly Label[], blockHeight: number): Cell[] {
  const heights = compartments.map(
    ({ label, fontSize }) => label.split('\n').length * fontSize * LINE_HEIGHT + 8,
  );
  const total = Math.max(
    heights.reduce((sum, height) => sum + height),
    blockHeight,
  );
  let y = 0;
  return compartments.map((label, i) => {
    const height = i === heights.length - 1 ? 1 - y : heights[i] / total;
    const cell: Cell = { x: 0, y, width: 1, height, ...textOf(label), align: i ? 'left' : undefined };
    y += height;
    return omitUndefined(cell);
  });
}

/** draw.io lets a row's text run up to its border and a cell pads it, so a tight one gets a slightly smaller font. */
function fontSizeIn({ width, height }: Rect, label: Label): number {
  const room = width - Math.min(12, width / 6);
  const scales = wrappedSizes(label.label, label).map((size) =>
    Math.min(room / size.width, (height - 2) / size.height),
  );
  const scale = Math.max(...scales);
  return scale < 1 ? Math.max(Math.floor(label.fontSize * Math.max(scale, 0.75)), 1) : label.fontSize;
}

function textOf({ label, fontWeight, text, ...font }: Label): Partial<Cell> {
  return label
    ? { label, ...font, fontWeight: fontWeight === 400 ? undefined : fontWeight, text: unlessBlack(text) }
    : {};
}

/** The sides on which a row or a field draws a border of its own. */
function sidesOf({ style }: MxCell): string[] {
  if (style.colour('strokeColor') === 'none') return [];
  const isPartial = /^(partialRectangle|tableRow)$/.test(style.get('shape') ?? '');
  return ['top', 'right', 'bottom', 'left'].filter((side) => !isPartial || style.isOn(side, true));
}

function edgeOf({ x, y, width, height }: Rect, side: string): Rect {
  return side === 'top' || side === 'bottom'
    ? { x, y: side === 'top' ? y : y + height, width, height: 0 }
    : { x: side === 'left' ? x : x + width, y, width: 0, height };
}

function sharesOf(part: Rect, whole: Rect): Rect {
  const share = (length: number, of: number, most = 1) =>
    clamp(Number((length / (of || 1)).toFixed(5)), 0, most);
  const [x, y] = [share(part.x - whole.x, whole.width), share(part.y - whole.y, whole.height)];
  return {
    x,
    y,
    width: share(part.width, whole.width, 1 - x),
    height: share(part.height, whole.height, 1 - y),
  };
}
