import type { Cell, Rect, Size } from 'rxgraph';
import { containsRect, rectOfEdges } from 'rxgraph/toolkit';

/** A cell in whole units from its block's top left corner, with the cells that lie inside it. */
export interface CellNode {
  readonly cell: Cell;
  readonly rect: Rect;
  readonly children: CellNode[];
  /** The name by which an edge can end on it. */
  readonly port: string;
}

/** Beyond these a block is written with its name alone. They bound the stack and the size of a table's grid. */
const [MAX_DEPTH, MAX_CELLS] = [20, 2000];

/** A block's cells, each under the latest earlier one that holds it. Those with no area, which are lines, are left out. */
export function cellTree(cells: readonly Cell[], size: Size): CellNode[] | undefined {
  if (cells.length > MAX_CELLS) return undefined;
  const roots: CellNode[] = [];
  const open: CellNode[] = [];
  for (const [i, cell] of cells.entries()) {
    const { x, y, width, height } = cell;
    const [left, right] = [x, Math.min(x + width, 1)].map((share) => snap(share * size.width));
    const [top, bottom] = [y, Math.min(y + height, 1)].map((share) => snap(share * size.height));
    if (left === right || top === bottom) continue;
    const node = { cell, rect: rectOfEdges(left, top, right, bottom), children: [], port: `p${i}` };
    while (open.length && !containsRect(open[open.length - 1].rect, node.rect)) open.pop();
    (open.at(-1)?.children ?? roots).push(node);
    if (open.push(node) > MAX_DEPTH) return undefined;
  }
  return roots;
}

/** Off the half, where lengths often lie, so that neighbours whose shares were rounded apart still meet. */
const snap = (length: number) => Math.round(length + 0.07);
