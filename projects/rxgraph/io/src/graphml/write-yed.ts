import type { Block, Cell, Font, Group, Rect, StoredConnection } from 'rxgraph';
import { hexColour } from 'rxgraph/toolkit';
import { isTransparent, TRANSPARENT } from '../parsed-graph/colours';
import { firstFamilyOf } from '../parsed-graph/font-family';
import { omitUndefined } from '../text/fields';
import { cellTree } from '../writing/cell-tree';
import { htmlTable } from '../writing/html-table';
import { knownBlockStyle, type KnownBlockStyle, knownLineStyle, stringOf } from '../writing/known-style';
import { type Attributes, tag, xmlText } from '../writing/xml-text';
import { ARROWS, CONFIGURATION_PREFIX, CONFIGURATIONS, ENTITY, SHAPE_TYPES } from './yed-names';

const NEAREST_SHAPES = new Map([
  ['double-ellipse', 'ellipse'],
  ['double-rectangle', 'rectangle'],
  ['double-octagon', 'octagon'],
  ['pentagon', 'hexagon'],
  ['house', 'trapezoid'],
]);
const NEAREST_MARKERS = new Map([
  ['square', 'diamond'],
  ['hollow-square', 'hollow-diamond'],
]);
/** Java's names for CSS's generic families. */
const JAVA_FAMILIES = new Map([
  ['sans-serif', 'SansSerif'],
  ['serif', 'Serif'],
  ['monospace', 'Monospaced'],
  ['Times', 'Times New Roman'],
  ['Courier', 'Courier New'],
]);

/** yEd would render a label that starts like this as HTML. */
const escapeLabel = (text = '') => xmlText(text.replace(/^(\s*)(?=<html>)/i, '$1\u200b'));

function fontAttributes(style: Font & { readonly text?: string }): Attributes {
  const { fontSize, fontWeight = 400, fontStyle } = style;
  const family = firstFamilyOf(style.fontFamily);
  return {
    textColor: hexColour(style.text),
    fontFamily: family && (JAVA_FAMILIES.get(family) ?? family),
    // yEd reads it as an integer.
    fontSize: fontSize && Math.round(fontSize),
    fontStyle: (fontWeight >= 600 ? 'bold' : '') + (fontStyle === 'italic' ? 'italic' : '') || undefined,
  };
}

function frameOf({ x, y, width, height }: Rect, style: Partial<KnownBlockStyle>): string {
  const isInvisible = style.opacity === 0;
  const fill = isInvisible ? undefined : hexColour(style.fill);
  const hasBorder = !isInvisible && style.borderWidth !== 0 && (style.shape !== 'text' || !!style.stroke);
  const colour = hasBorder ? { color: hexColour(style.stroke) ?? '#000000' } : { hasColor: false };
  return [
    tag('y:Geometry', { x, y, width, height }),
    tag('y:Fill', fill ? { color: fill } : { hasColor: false }),
    tag('y:BorderStyle', { ...colour, type: style.dash ?? 'line', width: style.borderWidth || 1 }),
  ].join('');
}

/** @param content XML already. */
function nodeLabel(style: KnownBlockStyle, content: string): string {
  const { align = 'center', verticalAlign = 'middle', opacity } = style;
  const place = (verticalAlign === 'middle' ? '' : verticalAlign[0]) + (align === 'center' ? '' : align[0]);
  const position = place && { modelName: 'internal', modelPosition: place, alignment: align };
  return tag(
    'y:NodeLabel',
    { ...fontAttributes(style), ...position, visible: opacity === 0 ? false : undefined },
    content,
  );
}

/** Cells that lie one below another, as those of an entity or a UML class do. */
function compartmentsNode(block: Block, style: KnownBlockStyle, [title, ...rest]: readonly Cell[]): string {
  const labelOf = (cell: Cell, place: Attributes) =>
    tag(
      'y:NodeLabel',
      {
        ...fontAttributes({ ...style, ...omitUndefined(cell) }),
        backgroundColor: hexColour(cell.fill),
        ...place,
      },
      escapeLabel(cell.label),
    );
  const top = { modelName: 'internal', modelPosition: 't' };
  if (rest.length === 2) {
    const [attributes, methods] = rest.map(({ label }) => escapeLabel(label));
    const details = tag('y:AttributeLabel', {}, attributes) + tag('y:MethodLabel', {}, methods);
    const uml = tag(
      'y:UML',
      { clipContent: true, omitDetails: false, stereotype: '', use3DEffect: false },
      details,
    );
    return tag('y:UMLClassNode', {}, frameOf(block, style), labelOf(title, top), uml);
  }
  const configurationOf = (part: string) => `${CONFIGURATION_PREFIX}entityRelationship.label.${part}`;
  const list = tag(
    'y:NodeLabel',
    {
      ...fontAttributes(style),
      configuration: configurationOf('attributes'),
      alignment: 'left',
      modelName: 'custom',
    },
    escapeLabel(rest.map(({ label = '' }) => label).join('\n')),
    tag('y:LabelModel', {}, tag('y:ErdAttributesNodeLabelModel')),
    tag('y:ModelParameter', {}, tag('y:ErdAttributesNodeLabelModelParameter')),
  );
  const name = labelOf(title, { ...top, configuration: configurationOf('name') });
  return tag(
    'y:GenericNode',
    { configuration: CONFIGURATION_PREFIX + ENTITY },
    frameOf(block, style),
    name,
    list,
  );
}

/** The element that says how a block looks in yEd. */
export function yedBlock(block: Block): string {
  const style = knownBlockStyle(block);
  const { cells, shape: own = 'rectangle', radius = cells ? 0 : 8, opacity } = style;
  const isStack = (cell: Cell, i: number, all: readonly Cell[]) =>
    cell.width === 1 &&
    cell.height > 0 &&
    Math.abs(cell.y - (i ? all[i - 1].y + all[i - 1].height : 0)) < 1e-3;
  if (cells && cells.length > 1 && own === 'rectangle' && opacity !== 0 && cells.every(isStack))
    return compartmentsNode(block, style, cells);

  const table = cells && htmlTable(cellTree(cells, block) ?? [], { hasBorders: own !== 'text' });
  const text = cells?.length === 0 ? '' : escapeLabel(block.name);
  const parts = frameOf(block, style) + nodeLabel(style, table ? xmlText(`<html>${table}</html>`) : text);
  if (own === 'note') return tag('y:UMLNoteNode', {}, parts);
  const shape = NEAREST_SHAPES.get(own) ?? own;
  const [type, configuration] = [SHAPE_TYPES.write(shape), CONFIGURATIONS.write(shape)];
  if (!type && configuration)
    return tag('y:GenericNode', { configuration: CONFIGURATION_PREFIX + configuration }, parts);
  const isRound = own === 'rectangle' && radius > 0;
  return tag(
    'y:ShapeNode',
    {},
    parts,
    tag('y:Shape', { type: isRound ? 'roundrectangle' : (type ?? 'rectangle') }),
  );
}

export function yedGroup({ name, style = {} }: Group, frame: Rect): string {
  const { background, border, borderWidth, text } = style;
  const visible = isTransparent(text) ? false : undefined;
  return tag(
    'y:GroupNode',
    {},
    frameOf(frame, { fill: isTransparent(background) ? undefined : background, stroke: border, borderWidth }),
    tag(
      'y:NodeLabel',
      { textColor: hexColour(text), modelName: 'internal', modelPosition: 't', visible },
      escapeLabel(name),
    ),
    tag('y:Shape', { type: 'roundrectangle' }),
  );
}

export function yedConnection(connection: StoredConnection): string {
  const { label, points = [], sourceLabel, targetLabel } = connection;
  const style = knownLineStyle(connection);
  const isInvisible = style.opacity === 0;
  const arrowOf = (marker: string) => ARROWS.write(NEAREST_MARKERS.get(marker) ?? marker) ?? 'standard';
  const labelOf = (text: unknown, place: Attributes) =>
    stringOf(text) &&
    tag(
      'y:EdgeLabel',
      { ...fontAttributes(style), ...place, visible: isInvisible ? false : undefined },
      escapeLabel(stringOf(text)),
    );
  const { labelPosition: ratio } = style;
  return tag(
    'y:PolyLineEdge',
    {},
    tag(
      'y:Path',
      { sx: 0, sy: 0, tx: 0, ty: 0 },
      points.map(({ x, y }) => tag('y:Point', { x, y })).join(''),
    ),
    tag('y:LineStyle', {
      color: isInvisible ? TRANSPARENT : (hexColour(style.stroke) ?? '#000000'),
      type: style.dash ?? 'line',
      width: style.width ?? 1,
    }),
    tag('y:Arrows', { source: arrowOf(style.sourceMarker), target: arrowOf(style.targetMarker) }),
    labelOf(label, ratio === undefined ? {} : { modelName: 'center_slider', ratio }),
    labelOf(sourceLabel, { modelName: 'six_pos', modelPosition: 'shead' }),
    labelOf(targetLabel, { modelName: 'six_pos', modelPosition: 'thead' }),
  );
}
