import type { Block, Cell, Connection, Group } from 'rxgraph';
import { textColourOn } from 'rxgraph/toolkit';
import { isTransparent } from '../parsed-graph/colours';
import { firstFamilyOf } from '../parsed-graph/font-family';
import { FONT_SIZE } from '../parsed-graph/text-size';
import { portableColour } from '../writing/html-table';
import { knownBlockStyle, knownLineStyle, stringOf } from '../writing/known-style';
import { ARROWS, FLIPPED, SHAPES } from './drawio-names';
import { BOLD, GROUP_KEY, ITALIC } from './mx-style';

export type StyleValues = Readonly<Record<string, string | number | undefined>>;

const [CORNER_RADIUS, LABEL_FONT_SIZE] = [8, 13];
/** Without one, draw.io ends an edge on the shape's box. */
const PERIMETERS = new Map([
  ...['ellipse', 'rhombus', 'triangle', 'trapezoid', 'parallelogram', 'step'].map(
    (shape) => [shape, `${shape}Perimeter`] as const,
  ),
  ['doubleEllipse', 'ellipsePerimeter'],
  ['hexagon', 'hexagonPerimeter2'],
]);

/** A `style` attribute, which has no way to escape its separators. */
export function styleText(values: StyleValues, name?: string): string {
  const entries = Object.entries(values).flatMap(([key, value]) =>
    value === undefined ? [] : `${key}=${String(value).replace(/[;=]/g, '')};`,
  );
  return (name ? `${name};` : '') + entries.join('');
}

/** draw.io keeps a colour's opacity apart from it. */
export const colourOf = (css: string | undefined) =>
  isTransparent(css) ? 'none' : portableColour(css)?.replace(/^(#.{6})..$/, '$1');

export function fillValues(css: string | undefined): StyleValues {
  const alpha = /^#.{6}(..)$/.exec(portableColour(css) ?? '')?.[1];
  return {
    fillColor: colourOf(css),
    fillOpacity: alpha && alpha !== '00' ? Math.round(parseInt(alpha, 16) / 2.55) : undefined,
  };
}

/** The labels are written with no `html=1`, so draw.io shows them as text. */
export function textValues(look: Partial<Cell>, defaultSize = FONT_SIZE): StyleValues {
  const {
    fontSize = defaultSize,
    fontWeight = 400,
    fontStyle,
    fontFamily,
    text,
    align,
    verticalAlign,
  } = look;
  return {
    fontSize,
    fontStyle: (fontWeight >= 600 ? BOLD : 0) + (fontStyle === 'italic' ? ITALIC : 0),
    fontFamily: firstFamilyOf(fontFamily),
    fontColor: colourOf(text ?? textColourOn(look.fill)),
    align: align ?? 'center',
    verticalAlign: verticalAlign ?? 'middle',
  };
}

function lineValues(stroke?: string, width?: number, dash?: string, opacity?: number): StyleValues {
  return {
    strokeColor: width === 0 ? 'none' : colourOf(stroke),
    strokeWidth: width || undefined,
    dashed: dash && 1,
    dashPattern: dash === 'dotted' ? '1 3' : undefined,
    opacity: opacity === undefined ? undefined : Math.round(opacity * 100),
    textOpacity: opacity === undefined ? undefined : Math.round(opacity * 100),
  };
}

function shapeValues(shape: string, radius: number): StyleValues {
  if (shape === 'pill') return { rounded: 1, arcSize: 50 };
  if (shape === 'double-rectangle') return { shape: 'ext', double: 1 };
  if (shape.startsWith('triangle'))
    return {
      shape: 'triangle',
      perimeter: PERIMETERS.get('triangle'),
      direction: shape === 'triangle' ? 'north' : 'south',
    };
  const isFlipped = /^(house|trapezoid-down|parallelogram-left)$/.test(shape);
  const name = SHAPES.write(isFlipped ? FLIPPED.get(shape) : shape.replace('double-octagon', 'octagon'));
  if (!name || name === 'rectangle')
    return radius ? { rounded: 1, absoluteArcSize: 1, arcSize: 2 * radius } : {};
  return {
    shape: name.includes('.') ? `mxgraph.${name}` : name,
    perimeter: PERIMETERS.get(name),
    flipV: isFlipped ? 1 : undefined,
  };
}

export function blockValues(block: Block): StyleValues {
  const style = knownBlockStyle(block);
  const { shape = 'rectangle', stroke, fill, cells } = style;
  const isBare = shape === 'text';
  return {
    ...shapeValues(shape, style.radius ?? (isBare || cells ? 0 : CORNER_RADIUS)),
    whiteSpace: 'wrap',
    ...fillValues(fill ?? (isBare ? 'transparent' : undefined)),
    ...lineValues(stroke, isBare && !stroke ? 0 : style.borderWidth, style.dash, style.opacity),
    ...textValues(style),
  };
}

/** The name is above the frame, where the graph draws it. */
export function groupValues({ style = {}, collapsed }: Group): StyleValues {
  return {
    container: 1,
    [GROUP_KEY]: 1,
    ...fillValues(style.background ?? 'transparent'),
    ...lineValues(style.border, style.borderWidth),
    fontColor: colourOf(stringOf(style.text)),
    ...(!collapsed && { align: 'left', verticalLabelPosition: 'top', verticalAlign: 'bottom' }),
  };
}

function markerValues(end: 'start' | 'end', marker: string): StyleValues {
  const filled = marker.replace(/^hollow-/, '');
  return {
    [`${end}Arrow`]: marker === 'hollow-arrow' ? 'block' : (ARROWS.write(filled) ?? 'classic'),
    [`${end}Fill`]: filled !== marker || /^(zero|open)/.test(marker) ? 0 : undefined,
  };
}

export function connectionValues(connection: Connection): StyleValues {
  const style = knownLineStyle(connection);
  const { kind = 'bezier', points } = connection;
  const isCurved = kind !== 'straight' && kind !== 'step';
  return {
    edgeStyle: kind === 'step' || (isCurved && !points?.length) ? 'orthogonalEdgeStyle' : 'none',
    curved: isCurved ? 1 : undefined,
    rounded: 0,
    ...markerValues('start', style.sourceMarker),
    ...markerValues('end', style.targetMarker),
    ...lineValues(style.stroke, style.width, style.dash, style.opacity),
    flowAnimation: connection.style?.animated === true ? 1 : undefined,
    ...textValues(style, LABEL_FONT_SIZE),
  };
}
