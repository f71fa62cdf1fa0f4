import type { Block, Font, Id } from 'rxgraph';
import { containsPoint, NORMALS } from 'rxgraph/toolkit';
import { fieldsOf } from '../text/fields';
import { type CellNode, cellTree } from '../writing/cell-tree';
import { htmlTable, portableColour } from '../writing/html-table';
import { knownBlockStyle, type KnownBlockStyle } from '../writing/known-style';
import { fontNameOf } from './dot-fonts';
import { shapeAttributes } from './dot-shapes';
import { COMPASS_POINTS } from './node-ports';
import { escapeLabel, recordLabel } from './write-record';

/** An HTML-like label, which is written between angle brackets rather than quotes. */
export interface HtmlValue {
  readonly html: string;
}

export type DotAttributes = Readonly<Record<string, string | number | boolean | HtmlValue | undefined>>;

/** A block's look in DOT, and for each anchor that lies at one of its cells, the port to end an edge on. */
export interface NodeAttributes {
  readonly attributes: DotAttributes;
  readonly ports?: ReadonlyMap<Id, string>;
}

/** Tables have gaps round their cells, so an anchor on the block's side looks this far in for its cell. */
const PORT_REACH = 4;
/** Graphviz refuses an HTML-like label with a longer piece of text. */
const MAX_CELL_TEXT = 2000;

export function fontAttributes(style: Font & { readonly text?: string }): DotAttributes {
  return { fontcolor: portableColour(style.text), fontname: fontNameOf(style), fontsize: style.fontSize };
}

/** @param isSideways Whether the graph runs left or right, which turns its records. */
export function nodeAttributes(block: Block, isSideways: boolean): NodeAttributes {
  const style = knownBlockStyle(block);
  const { shape = 'rectangle', cells, borderWidth, radius = cells || shape === 'text' ? 0 : 8 } = style;
  const outline = shapeAttributes(shape, fieldsOf(block.meta)['shape']);
  const isBox = !('shape' in outline);
  const isRounded = isBox && (shape === 'pill' || shape === 'delay' || radius > 0);
  const fill = portableColour(style.fill);
  const words = [fill && 'filled', isRounded && 'rounded', style.dash, style.opacity === 0 && 'invis'];
  const attributes = {
    label: escapeLabel(cells?.length === 0 ? '' : (block.name ?? ''), style.align),
    ...outline,
    style: words.filter(Boolean).join() || undefined,
    fillcolor: fill,
    color: portableColour(style.stroke),
    penwidth: borderWidth,
    ...fontAttributes(style),
  };
  const label = cells?.length ? cellsLabel(block, style, { isBox, isRounded, isSideways }) : undefined;
  return { attributes: { ...attributes, ...label?.attributes }, ports: label?.ports };
}

function cellsLabel(
  block: Block,
  style: KnownBlockStyle,
  { isBox, isRounded, isSideways }: Record<'isBox' | 'isRounded' | 'isSideways', boolean>,
): NodeAttributes | undefined {
  const { cells = [], shape, stroke, borderWidth } = style;
  const tree = cells.some(({ label = '' }) => label.length > MAX_CELL_TEXT)
    ? undefined
    : cellTree(cells, block);
  if (!tree) return undefined;
  const ends = (block.anchors ?? []).flatMap(
    ({ id, type, offset, side = type === 'IN' ? 'left' : 'right' }) => {
      if (!offset) return [];
      const { x, y } = NORMALS[side];
      return { id, side, point: { x: offset.x - x * PORT_REACH, y: offset.y - y * PORT_REACH } };
    },
  );
  const ports = new Map<Id, string>();
  const hasPort = ({ rect, port, children }: CellNode) => {
    const own = children.length ? [] : ends.filter(({ point }) => containsPoint(rect, point));
    for (const { id, side } of own) ports.set(id, `${port}:${COMPASS_POINTS[side]}`);
    return own.length > 0;
  };

  const record = isBox && borderWidth !== 0 ? recordLabel(tree, block, isSideways, hasPort) : undefined;
  if (record) return { attributes: { label: record, shape: isRounded ? 'Mrecord' : 'record' }, ports };
  ports.clear();
  const hasBorders = borderWidth !== 0 && (shape !== 'text' || !!stroke);
  // Graphviz reads `\N` and the like here too, even when the backslash is an entity.
  const html = htmlTable(tree, { hasBorders, hasPort })?.replaceAll('\\', '\\\\');
  // Graphviz measures text in its own way, and would warn of a table that came out larger than a fixed size.
  return html ? { attributes: { label: { html }, margin: 0, fixedsize: false }, ports } : undefined;
}
