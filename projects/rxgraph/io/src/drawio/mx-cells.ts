import type { XmlElement } from '@rgrove/parse-xml';
import { GraphError, type Point, type Rect } from 'rxgraph';
import { CappedMap } from 'rxgraph/toolkit';
import { childOf, childrenOf } from '../graphml/xml';
import { checkLimit } from '../limits';
import { numberOf } from '../text/fields';
import { MxStyle } from './mx-style';

/** An element of a draw.io model. The root and the layers are neither vertices nor edges. */
export interface MxCell {
  readonly id: string;
  readonly kind: 'vertex' | 'edge' | 'layer';
  /** Its label as it is written, with any markup and placeholders. */
  readonly value: string;
  /** The attributes of the `<object>` or `<UserObject>` round it. */
  readonly data: Readonly<Record<string, string | undefined>>;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly style: MxStyle;
  readonly geometry: XmlElement | undefined;
  /** The vertices directly in it. */
  readonly children: MxCell[];
  parent?: MxCell;
  /** In the page's coordinates, and as when it is expanded. An edge or a layer has the origin of its parent. */
  rect: Rect;
  isHidden: boolean;
}

const NO_DATA = {};
const ORIGIN: Rect = { x: 0, y: 0, width: 0, height: 0 };

/** The cells of an `<mxGraphModel>`, linked to their parents and placed on the page. */
export function readCells(model: XmlElement | undefined): { cells: MxCell[]; byId: Map<unknown, MxCell> } {
  const styles = new CappedMap<string, MxStyle>(1024);
  const cells: MxCell[] = [];
  const byId = new Map<unknown, MxCell>();
  for (const element of childrenOf(childOf(model, 'root'))) {
    const inner = element.name === 'mxCell' ? element : childOf(element, 'mxCell');
    if (!inner) continue;
    const { attributes } = inner;
    const { style = '', vertex, edge, value } = attributes;
    const data: MxCell['data'] = inner === element ? NO_DATA : element.attributes;
    const cell: MxCell = {
      id: data['id'] ?? attributes['id'] ?? `cell ${cells.length + 1}`,
      kind:
        edge === '1' || edge === 'true' ? 'edge' : vertex === '1' || vertex === 'true' ? 'vertex' : 'layer',
      value: data['label'] ?? value ?? '',
      data,
      attributes,
      style: styles.ensure(style, () => new MxStyle(style)),
      geometry: childOf(inner, 'mxGeometry'),
      children: [],
      rect: ORIGIN,
      isHidden: false,
    };
    checkLimit('entities', cells.push(cell));
    // Nothing refers to an edge but its labels, so a vertex has the better claim to an id.
    if (byId.get(cell.id)?.kind !== 'vertex') byId.set(cell.id, cell);
  }
  for (const cell of cells) {
    cell.parent = byId.get(cell.attributes['parent']);
    if (cell.kind === 'vertex') cell.parent?.children.push(cell);
  }
  placeAll(cells);
  return { cells, byId };
}

/** Parents are placed before their children, wherever they are in the file. */
function placeAll(cells: readonly MxCell[]): void {
  const depths = new Map<MxCell | undefined, number>([[undefined, 0]]);
  for (const cell of cells) {
    const unplaced = new Set<MxCell>();
    for (let next: MxCell | undefined = cell; next && !depths.has(next); next = next.parent)
      if (unplaced.size === unplaced.add(next).size)
        throw new GraphError(
          'group-cycle',
          `node ${JSON.stringify(next.id)} is its own ancestor. Give it another parent.`,
        );
    for (const one of [...unplaced].reverse()) {
      const depth = (depths.get(one.parent) ?? 0) + 1;
      checkLimit('nesting', depth);
      depths.set(one, depth);
      one.rect = rectOf(one, one.parent?.rect ?? ORIGIN);
      one.isHidden = one.attributes['visible'] === '0' || !!one.parent?.isHidden;
    }
  }
}

function rectOf({ kind, geometry, attributes }: MxCell, parent: Rect): Rect {
  if (kind !== 'vertex') return { ...ORIGIN, x: parent.x, y: parent.y };
  const sized = (attributes['collapsed'] === '1' && partOf(geometry, 'alternateBounds')) || geometry;
  const [width, height] = ['width', 'height'].map((side) =>
    Math.max(numberOf(sized?.attributes[side]) ?? 0, 0),
  );
  const { x, y } = pointIn(geometry);
  if (geometry?.attributes['relative'] !== '1') return { x: parent.x + x, y: parent.y + y, width, height };
  const offset = pointIn(partOf(geometry, 'offset'));
  return {
    x: parent.x + x * parent.width + offset.x,
    y: parent.y + y * parent.height + offset.y,
    width,
    height,
  };
}

/** The child of a geometry that has a role, such as `points`. */
export function partOf(geometry: XmlElement | undefined, role: string): XmlElement | undefined {
  return childrenOf(geometry).find(({ attributes }) => attributes['as'] === role);
}

/** A coordinate of 0 is not written. */
export function pointIn(element: XmlElement | undefined): Point {
  return { x: numberOf(element?.attributes['x']) ?? 0, y: numberOf(element?.attributes['y']) ?? 0 };
}

/** The data that the diagram's author gave a cell, with its link and tooltip. */
export function metaOf({ data }: MxCell): Record<string, unknown> {
  return Object.fromEntries(
    Object.entries(data).filter(([name]) => !/^(id|label|placeholders?)$/.test(name)),
  );
}
