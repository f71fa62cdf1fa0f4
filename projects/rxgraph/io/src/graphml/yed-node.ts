import type { XmlElement } from '@rgrove/parse-xml';
import type { BuiltInShape, Font, TextStyle } from 'rxgraph';
import type { ParsedNode } from '../parsed-graph/parsed-graph';
import { numberOf, omitUndefined, pointOf } from '../text/fields';
import { childOf, childrenOf, localName } from './xml';
import { yedCells } from './yed-cells';
import { CONFIGURATION_PREFIX, CONFIGURATIONS, SHAPE_TYPES } from './yed-names';
import { fontOfLabel, lineOfStyle, liveLabelOf, realizerIn, textOfLabels } from './yed-parts';

const DOUBLED = new Map<BuiltInShape, BuiltInShape>([
  ['rectangle', 'double-rectangle'],
  ['ellipse', 'double-ellipse'],
]);

const isBlank = (element: XmlElement | undefined) =>
  element?.attributes['hasColor'] === 'false' || element?.attributes['transparent'] === 'true';
const colourOf = (element: XmlElement | undefined) =>
  isBlank(element) ? undefined : element?.attributes['color'];

/** yEd Live gives a node's labels and its bounds a `<data>` each. */
function yedLiveNode(content: XmlElement): Partial<ParsedNode> | undefined {
  if (localName(content) !== 'RectD') {
    const name = liveLabelOf(content);
    return name ? { name } : undefined;
  }
  const { X, Y, Width, Height } = content.attributes;
  return { corner: pointOf({ x: X, y: Y }), width: numberOf(Width), height: numberOf(Height) };
}

/** The nearest shape, and whether it is a rectangle with square corners. */
function outlineOf(realizer: XmlElement): { shape: BuiltInShape; isSquare: boolean } {
  if (localName(realizer) === 'UMLNoteNode') return { shape: 'note', isSquare: false };
  const type = childOf(realizer, 'Shape')?.attributes['type'];
  const configuration = realizer.attributes['configuration']?.replace(CONFIGURATION_PREFIX, '');
  const shape = SHAPE_TYPES.read(type) ?? CONFIGURATIONS.read(configuration);
  const isDouble = childrenOf(childOf(realizer, 'StyleProperties')).some(
    ({ attributes }) => attributes['name'] === 'doubleBorder' && attributes['value'] === 'true',
  );
  const doubled = shape && isDouble ? DOUBLED.get(shape) : undefined;
  return {
    shape: doubled ?? shape ?? 'rectangle',
    isSquare: !doubled && shape === 'rectangle' && type !== 'roundrectangle',
  };
}

/** Where a label is inside its node. `alignment` only lines up its lines with each other. */
function placeOf(label: XmlElement | undefined, name: string): TextStyle {
  const { modelName, modelPosition = '', alignment } = label?.attributes ?? {};
  const place = modelName === 'internal' && modelPosition.length < 3 ? modelPosition : '';
  const ofLines = name.includes('\n')
    ? (['left', 'right'] as const).find((side) => side === alignment)
    : undefined;
  return {
    align: place.endsWith('l') ? 'left' : place.endsWith('r') ? 'right' : ofLines,
    verticalAlign: place.startsWith('t') ? 'top' : place.startsWith('b') ? 'bottom' : undefined,
  };
}

/** yEd lets a label reach its node's border and the graph pads it, so a tight one gets a slightly smaller font. */
function fittedFont(label: XmlElement | undefined, nodeWidth = 0): Font {
  const font = fontOfLabel(label);
  const room = nodeWidth - 2 * Math.min(10, nodeWidth / 12);
  const share = room / (numberOf(label?.attributes['width']) ?? room);
  return font.fontSize && share < 1 && share > 0.75
    ? { ...font, fontSize: Math.max(Math.floor(font.fontSize * share), 1) }
    : font;
}

/** The geometry and style of a node, if this `<data>` is yEd's. */
export function yedNode(data: XmlElement): Partial<ParsedNode> | undefined {
  const realizer = realizerIn(data);
  const geometry = childOf(realizer, 'Geometry')?.attributes;
  if (!realizer || !geometry) return realizer && yedLiveNode(realizer);
  const labels = childrenOf(realizer, 'NodeLabel');
  const [fill, border] = [childOf(realizer, 'Fill'), childOf(realizer, 'BorderStyle')];
  const name = textOfLabels(...labels);
  const [width, height] = [numberOf(geometry['width']), numberOf(geometry['height'])];
  const { width: borderWidth, dash } = lineOfStyle(border);
  const { shape, isSquare } = outlineOf(realizer);
  const cells = yedCells(realizer, height);
  // An image has no fill or border either, and a box must stand for it.
  const isBare = isBlank(fill) && isBlank(border) && !/^(Image|SVG)Node$/.test(localName(realizer));
  const isInvisible =
    isBare && labels.length > 0 && labels.every(({ attributes }) => attributes['visible'] === 'false');
  return omitUndefined<Partial<ParsedNode>>({
    name,
    corner: pointOf(geometry),
    width,
    height,
    fill: colourOf(fill),
    stroke: colourOf(border),
    text: cells ? undefined : labels[0]?.attributes['textColor'],
    style: {
      shape: isBare ? 'text' : shape === 'rectangle' ? undefined : shape,
      radius: isSquare && !isBare && !cells ? 0 : undefined,
      borderWidth: isBlank(border) && (isBare || !isBlank(fill)) ? 0 : borderWidth,
      dash,
      opacity: isInvisible ? 0 : undefined,
      ...(cells ? { cells } : { ...fittedFont(labels[0], width), ...placeOf(labels[0], name) }),
    },
  });
}
