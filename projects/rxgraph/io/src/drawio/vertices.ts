import type { BuiltInShape, Rect } from 'rxgraph';
import { containsRect, rectOfEdges } from 'rxgraph/toolkit';
import type { ParsedNode } from '../parsed-graph/parsed-graph';
import { fitLabel, isLabelOutside } from './fit-label';
import type { Labels } from './labels';
import { metaOf, type MxCell } from './mx-cells';
import { GROUP_KEY } from './mx-style';
import { compartmentCells, hasHeader, isRule, isTable, tableCells } from './tables';
import { alignmentOf, blockLook, boundsOf, fillOf, groupLook, isWhite, shapeOf } from './vertex-look';

/** A block or a group, with the cell that it was made of. */
export interface Vertex {
  readonly cell: MxCell;
  readonly node: ParsedNode;
  readonly rect: Rect;
  /** The rows of a table or a class; none for anything else. */
  readonly rows: readonly MxCell[];
}

/** The room that a group's name takes above its frame. */
const NAME_HEIGHT = 24;
/** Only the largest shapes are tested for being backdrops, which keeps the time linear. */
const MAX_BACKDROPS = 100;

/** The blocks and groups of a page, in the file's order. Labels of edges and parts of tables are neither. */
export function readVertices(cells: readonly MxCell[], labels: Labels): Vertex[] {
  const tables = new Set(cells.filter((cell) => cell.kind === 'vertex' && isTable(cell)));
  const isPart = ({ parent }: MxCell): boolean =>
    !!parent && (parent.kind === 'edge' || tables.has(parent) || isPart(parent));
  const shapes = cells.filter((cell) => cell.kind === 'vertex' && !isPart(cell));
  const backdrops = backdropsAmong(shapes.filter(({ children }) => !children.length));
  return shapes.map((cell) => {
    const { id, parent, children } = cell;
    const { rect, ...fields } = tables.has(cell)
      ? tableOf(cell, labels)
      : children.length || cell.style.isOn(GROUP_KEY)
        ? groupOf(cell, labels)
        : blockOf(cell, labels, backdrops.has(cell));
    const node: ParsedNode = {
      id,
      parent: parent?.kind === 'vertex' ? parent.id : undefined,
      corner: cell.geometry && { x: rect.x, y: rect.y },
      width: rect.width,
      height: rect.height,
      hidden: cell.isHidden || undefined,
      meta: metaOf(cell),
      ...fields,
    };
    return { cell, node, rect, rows: tables.has(cell) ? children.filter((row) => !isRule(row)) : [] };
  });
}

type Fields = Partial<ParsedNode> & { rect: Rect };

function blockOf(cell: MxCell, labels: Labels, isBackdrop: boolean): Fields {
  const { style } = cell;
  const look = blockLook(cell, isBackdrop);
  const label = labels.of(cell);
  const { label: name, text, ...font } = label;
  const compartments = labels.compartmentsOf(cell);
  if (compartments) {
    const cells = compartmentCells(compartments, cell.rect.height);
    return { rect: cell.rect, name, ...look, style: { ...look.style, cells } };
  }
  const shape = (look.style?.shape ?? 'rectangle') as BuiltInShape;
  const { rect, fontSize } = fitLabel(boundsOf(cell), label, shape, style);
  const isOutside = isLabelOutside(style);
  const isHeading = /^(swimlane|umlLifeline|umlFrame)$/.test(style.get('shape') ?? '');
  const heading = style.isOn('horizontal', true)
    ? ({ verticalAlign: 'top' } as const)
    : ({ align: 'left' } as const);
  const place = isHeading ? heading : isOutside ? undefined : alignmentOf(style);
  return {
    rect,
    name,
    ...look,
    // The colour of a label outside was chosen to show on the page, and not on the fill.
    text: name && !isOutside && !(isBackdrop && isWhite(text)) ? text : undefined,
    style: { ...look.style, ...(name && { ...font, fontSize, ...place }) },
  };
}

function tableOf(cell: MxCell, labels: Labels): Fields {
  const cells = tableCells(cell, labels);
  const { stroke, style } = blockLook(cell, false);
  return {
    rect: cell.rect,
    name: labels.of(cell).label || cells.flatMap(({ label }) => label ?? []).join('\n'),
    fill: fillOf(cell.style, hasHeader(cell) ? 'swimlaneFillColor' : 'fillColor'),
    stroke,
    style: { ...style, shape: shapeOf(cell.style) === 'rectangle' ? undefined : style?.shape, cells },
  };
}

function groupOf(cell: MxCell, labels: Labels): Fields {
  const name = labels.of(cell).label.replace(/\n+/g, ' ') || undefined;
  return {
    rect: name ? frameOf(cell) : cell.rect,
    name,
    isGroup: true,
    collapsed: cell.attributes['collapsed'] === '1' || undefined,
    ...groupLook(cell),
  };
}

const isLane = ({ parent, style, children, value }: MxCell) =>
  parent?.kind === 'vertex' && style.get('shape') === 'swimlane' && children.length > 0 && !!value;

/** A group's name is above its frame, so a pool grows upwards until there is room for the name of its first lane. */
function frameOf(cell: MxCell): Rect {
  const { x, y, width, height } = isLane(cell) ? laneFrame(cell) : cell.rect;
  const top = cell.children
    .filter(isLane)
    .reduce((least, lane) => Math.min(least, laneFrame(lane).y - NAME_HEIGHT), y);
  return rectOfEdges(x, top, x + width, y + height);
}

/** Lanes touch, so each gives up as much of its top as it can, or its name would be in the lane before. */
function laneFrame({ rect, children }: MxCell): Rect {
  const top = children.reduce((least, child) => Math.min(least, child.rect.y), rect.y + NAME_HEIGHT);
  const bottom = rect.y + rect.height;
  return top > rect.y && top < bottom ? rectOfEdges(rect.x, top, rect.x + rect.width, bottom) : rect;
}

/** The boxes that are drawn behind other shapes without being their container. */
function backdropsAmong(shapes: readonly MxCell[]): Set<MxCell> {
  const areaOf = ({ rect }: MxCell) => rect.width * rect.height;
  const isText = ({ style }: MxCell) => style.get('shape') === 'text';
  const others = shapes.filter((shape) => !isText(shape) && !shape.isHidden && areaOf(shape));
  return new Set(
    others
      .filter(({ style }) => (shapeOf(style) ?? 'rectangle') === 'rectangle')
      .sort((a, b) => areaOf(b) - areaOf(a))
      .slice(0, MAX_BACKDROPS)
      .filter((box) => {
        let count = 0;
        // A single shape on a box is most often its icon.
        return others.some(
          (other) => areaOf(other) < areaOf(box) && containsRect(box.rect, other.rect) && ++count > 1,
        );
      }),
  );
}
