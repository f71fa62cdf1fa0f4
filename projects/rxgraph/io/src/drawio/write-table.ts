import type { Block, Cell, Rect } from 'rxgraph';
import { omitUndefined } from '../text/fields';
import { type CellNode, cellTree } from '../writing/cell-tree';
import { knownBlockStyle } from '../writing/known-style';
import { colourOf, fillValues, type StyleValues, textValues } from './write-style';

/** A row or a field. Its `rect` is from the top left corner of what holds it. */
export interface TablePart {
  readonly label: string;
  readonly values: StyleValues;
  readonly rect: Rect;
  readonly parts?: readonly TablePart[];
}

/** A block with cells, in draw.io's terms. `values` go over those of the block. */
export interface Table extends Omit<TablePart, 'rect'> {
  /** Whether its parts are rows, on which an edge can end. */
  readonly hasRows: boolean;
}

const NO_BORDERS = { top: 0, right: 0, bottom: 0, left: 0 };

const flatten = (nodes: readonly CellNode[]): CellNode[] =>
  nodes.flatMap((node) => [node, ...flatten(node.children)]);

/** A list if the cells are stacked under a header, a table if they are a grid under one, and else fields that are freely placed. */
export function tableOf(block: Block): Table | undefined {
  const style = knownBlockStyle(block);
  const nodes = flatten((style.cells && cellTree(style.cells, block)) ?? []);
  if (!nodes.length) return undefined;
  const valuesOf = (cell: Cell): StyleValues => ({
    ...fillValues(cell.fill ?? 'transparent'),
    ...textValues({ ...style, align: undefined, verticalAlign: undefined, ...omitUndefined(cell) }),
  });
  const fieldOf = ({ cell, rect }: CellNode): TablePart => ({
    label: cell.label ?? '',
    values: {
      shape: 'partialRectangle',
      whiteSpace: 'wrap',
      connectable: 0,
      spacingLeft: 4,
      spacingRight: 4,
      strokeColor: colourOf(cell.stroke ?? style.stroke),
      ...valuesOf(cell),
    },
    rect,
  });

  const [header, ...body] = nodes;
  const width = Math.round(block.width);
  const rows =
    header.rect.y === 0 && header.rect.width >= width ? rowsOf(body, header.rect.height) : undefined;
  if (!rows || (style.shape ?? 'rectangle') !== 'rectangle') {
    const parts = nodes.map(fieldOf).map((part) => ({ ...part, values: { ...part.values, part: 1 } }));
    return { label: '', values: { recursiveResize: 1 }, parts, hasRows: false };
  }
  const isList = rows.every(({ length }) => length === 1);
  const parts = rows.map((fields): TablePart => {
    const first = fieldOf(fields[0]);
    const rect = { ...first.rect, x: 0, width };
    const row = { connectable: undefined, portConstraint: 'eastwest' };
    if (isList) return { ...first, rect, values: { ...first.values, ...row } };
    return {
      label: '',
      values: {
        shape: 'tableRow',
        horizontal: 0,
        startSize: 0,
        collapsible: 0,
        fillColor: 'none',
        ...NO_BORDERS,
        ...row,
      },
      rect,
      parts: fields.map(fieldOf).map((field) => ({
        ...field,
        rect: { ...field.rect, y: 0 },
        values: { ...field.values, ...NO_BORDERS },
      })),
    };
  });
  return {
    label: header.cell.label ?? '',
    values: {
      ...valuesOf(header.cell),
      ...fillValues(header.cell.fill ?? style.fill),
      ...(isList
        ? {
            shape: 'swimlane',
            childLayout: 'stackLayout',
            horizontalStack: 0,
            resizeParent: 1,
            resizeParentMax: 0,
          }
        : { shape: 'table', childLayout: 'tableLayout', container: 1 }),
      startSize: header.rect.height,
      swimlaneFillColor: colourOf(style.fill),
    },
    parts: isList ? withRules(parts, header.rect.height) : parts,
    hasRows: true,
  };
}

/** A list closes any gap between its rows, and a gap is where a class has the rule between its compartments. */
function withRules(rows: readonly TablePart[], top: number): TablePart[] {
  return rows.flatMap((row, i) => {
    const y = i ? rows[i - 1].rect.y + rows[i - 1].rect.height : top;
    const rule = { label: '', values: { shape: 'line' }, rect: { ...row.rect, y, height: row.rect.y - y } };
    return rule.rect.height > 0 ? [rule, row] : [row];
  });
}

/** The cells in rows, if each row is below the one before and has the same columns. */
function rowsOf(nodes: readonly CellNode[], top: number): CellNode[][] | undefined {
  const rows: CellNode[][] = [];
  let bottom = top;
  for (const node of nodes) {
    const { x, y, height } = node.rect;
    const before = rows.at(-1)?.at(-1)?.rect;
    if (before?.y === y && before.height === height && x >= before.x + before.width) rows.at(-1)?.push(node);
    else if (y >= bottom && x === 0) rows.push([node]);
    else return undefined;
    bottom = y + height;
  }
  const columnsOf = (row: readonly CellNode[]) => row.map(({ rect }) => rect.x).join();
  return rows.length && rows.every((row) => columnsOf(row) === columnsOf(rows[0])) ? rows : undefined;
}
