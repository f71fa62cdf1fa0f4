import type { Cell, Rect } from 'rxgraph';
import { hexColour, rectOfEdges } from 'rxgraph/toolkit';
import { isTransparent } from '../parsed-graph/colours';
import { firstFamilyOf } from '../parsed-graph/font-family';
import type { CellNode } from './cell-tree';
import { tag, xmlText } from './xml-text';

/** What a table takes from its block. */
export interface TableOptions {
  /** Whether a cell that names no border colour has a border. */
  readonly hasBorders: boolean;
  /** Says whether a cell gets a `port`. It is asked only about the cells that are written. */
  readonly hasPort?: (node: CellNode) => boolean;
}

/** More rows times columns than this is no table that anyone drew. */
const MAX_SLOTS = 20_000;

/** The names of CSS that are other colours to Graphviz. */
const AMBIGUOUS_COLOURS = new Map<unknown, string>([
  ['gray', '#808080'],
  ['grey', '#808080'],
  ['green', '#008000'],
  ['maroon', '#800000'],
  ['purple', '#800080'],
]);

/** A colour that other tools can read: hex, or a name. */
export const portableColour = (colour: string | undefined) =>
  hexColour(colour) ??
  AMBIGUOUS_COLOURS.get(colour?.toLowerCase()) ??
  (/^[a-z]+$/i.test(colour ?? '') ? colour : undefined);

function textOf(cell: Cell): string {
  const { label = '', align, text, fontSize, fontFamily, fontWeight = 400, fontStyle } = cell;
  // Graphviz refuses an empty font tag.
  if (!label.trim()) return '';
  let html = label
    .split(/\r?\n/)
    .map((line) => xmlText(line))
    .join(tag('br', { align }));
  if (fontWeight >= 600) html = tag('b', {}, html);
  if (fontStyle === 'italic') html = tag('i', {}, html);
  const font = { color: portableColour(text), face: firstFamilyOf(fontFamily), 'point-size': fontSize };
  return Object.values(font).some(Boolean) ? tag('font', font, html) : html;
}

/** Cells as an HTML table for Graphviz or yEd; `undefined` if they make none. One that overlaps a neighbour is left out. */
export function htmlTable(nodes: readonly CellNode[], options: TableOptions): string | undefined {
  if (!nodes.length) return undefined;
  const linesOf = (edges: (rect: Rect) => number[]) =>
    [...new Set(nodes.flatMap(({ rect }) => edges(rect)))].sort((a, b) => a - b);
  const [xs, ys] = [linesOf(({ x, width }) => [x, x + width]), linesOf(({ y, height }) => [y, y + height])];
  if (xs.length * ys.length > MAX_SLOTS) return undefined;

  const startingAt = new Map(nodes.map((node) => [`${node.rect.x} ${node.rect.y}`, node]));
  const takenDownTo = xs.map(() => -Infinity);
  const rows = ys.slice(0, -1).map((y, row) => {
    const cells = xs.slice(0, -1).map((x, column) => {
      if (takenDownTo[column] > y) return '';
      const node = startingAt.get(`${x} ${y}`);
      const end = node ? xs.indexOf(x + node.rect.width, column) : column;
      if (!node || takenDownTo.slice(column, end).some((bottom) => bottom > y))
        return gap(rectOfEdges(x, y, xs[column + 1], ys[row + 1]));
      takenDownTo.fill(y + node.rect.height, column, end);
      return cellOf(node, end - column, ys.indexOf(y + node.rect.height, row) - row, options);
    });
    // Graphviz refuses a row with no cell.
    return tag('tr', {}, cells.join('') || gap({ width: 0, height: 0 }));
  });
  return tag('table', { border: 0, cellspacing: 0, cellpadding: 0 }, rows.join(''));
}

const gap = ({ width, height }: Pick<Rect, 'width' | 'height'>) =>
  `<td width="${width}" height="${height}"></td>`;

function cellOf(node: CellNode, columns: number, rows: number, options: TableOptions): string {
  const { cell, rect, children, port } = node;
  const hasBorder = cell.stroke ? !isTransparent(cell.stroke) : options.hasBorders;
  const attributes = {
    port: options.hasPort?.(node) ? port : undefined,
    colspan: columns > 1 ? columns : undefined,
    rowspan: rows > 1 ? rows : undefined,
    width: Math.min(rect.width, 65_535),
    height: Math.min(rect.height, 65_535),
    border: hasBorder ? 1 : 0,
    cellpadding: cell.align && !children.length ? 3 : undefined,
    color: hasBorder ? portableColour(cell.stroke) : undefined,
    bgcolor: portableColour(cell.fill),
    align: cell.align,
    valign: cell.verticalAlign,
  };
  return tag('td', attributes, (htmlTable(children, options) ?? textOf(cell)) || ' ');
}
