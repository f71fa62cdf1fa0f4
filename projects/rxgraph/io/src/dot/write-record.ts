import type { Rect } from 'rxgraph';
import type { CellNode } from '../writing/cell-tree';

const MAX_DEPTH = 30;
const LINE_ENDS = { left: '\\l', center: '\\n', right: '\\r' };

/** Escapes a label so that Graphviz shows it literally, with its lines justified. */
export function escapeLabel(text: string, align: keyof typeof LINE_ENDS = 'center'): string {
  const lines = text
    .replaceAll('&', '&amp;')
    .replace(/[\\{}|<>]/g, '\\$&')
    .split(/\r?\n/);
  return lines.join(LINE_ENDS[align]) + (align === 'center' || !text ? '' : LINE_ENDS[align]);
}

const isPlain = ({ cell, children }: CellNode) =>
  !children.length &&
  !(
    cell.fill ??
    cell.stroke ??
    cell.text ??
    cell.fontFamily ??
    cell.fontSize ??
    cell.fontWeight ??
    cell.fontStyle
  );

/** Splits cells at every line that crosses none of them. */
function strips(nodes: readonly CellNode[], isVertical: boolean): CellNode[][] {
  const [start, length] = isVertical ? (['y', 'height'] as const) : (['x', 'width'] as const);
  const result: CellNode[][] = [];
  let reach = -Infinity;
  for (const node of nodes.toSorted((a, b) => a.rect[start] - b.rect[start])) {
    if (node.rect[start] >= reach) result.push([]);
    result[result.length - 1].push(node);
    reach = Math.max(reach, node.rect[start] + node.rect[length]);
  }
  return result;
}

/**
 * Cells as the label of a record. It is `undefined` unless they fill the block, have no
 * looks of their own and can be parted by straight cuts.
 *
 * @param isVertical Whether the outermost fields are stacked.
 */
export function recordLabel(
  cells: readonly CellNode[],
  block: Rect,
  isVertical: boolean,
  hasPort: (node: CellNode) => boolean,
): string | undefined {
  const area = cells.reduce((total, { rect }) => total + rect.width * rect.height, 0);
  if (!cells.every(isPlain) || Math.abs(area / (block.width * block.height) - 1) > 0.05) return undefined;

  const fieldOf = (node: CellNode) =>
    (hasPort(node) ? `<${node.port}> ` : '') + escapeLabel(node.cell.label ?? '', node.cell.align);
  const listOf = (nodes: readonly CellNode[], depth: number): string | undefined => {
    const parts = strips(nodes, isVertical === (depth % 2 === 0));
    if (depth > MAX_DEPTH || (depth > 0 && parts.length === 1)) return undefined;
    const fields = parts.map((part) => {
      if (part.length === 1) return fieldOf(part[0]);
      const inner = listOf(part, depth + 1);
      return inner && `{${inner}}`;
    });
    return fields.includes(undefined) ? undefined : fields.join('|');
  };
  return listOf(cells, 0);
}
