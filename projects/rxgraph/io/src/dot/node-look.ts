import type { BuiltInShape, Rect, Size } from 'rxgraph';
import { NEUTRAL, unlessBlack } from '../parsed-graph/colours';
import type { ParsedNode } from '../parsed-graph/parsed-graph';
import { sizeAround } from '../parsed-graph/shape-size';
import { MAX_CHARACTERS, textSize } from '../parsed-graph/text-size';
import { numberOf } from '../text/fields';
import { fontOf } from './dot-fonts';
import { shapeOf } from './dot-shapes';
import { colourOf, isTrue, labelText, POINTS_PER_INCH, type Values, valuesOf } from './dot-values';
import type { DotNode, DotScope } from './dot-model';
import { ALL_SIDES, type Ink, type LabelBox, type Paragraph } from './labels/label-box';
import { labelCells } from './labels/label-cells';
import type { LabelReader } from './labels/label-reader';
import { measure } from './labels/measure-label';
import { paragraphsOf } from './labels/text-lines';
import type { DotId } from './syntax/dot-lexer';
import { type Paint, paintOf } from './paint';

/** A node's name, size and style, and where the ports of its label are. */
export interface NodeLook extends Pick<ParsedNode, 'name' | 'width' | 'fill' | 'stroke' | 'text' | 'style'> {
  readonly fittedSize: Size;
  readonly fields?: ReadonlyMap<string, Rect>;
}

type NodeSize = Pick<NodeLook, 'width' | 'fittedSize'>;

/** What a node's attributes say, apart from its label. */
interface Frame extends Paint {
  readonly shape: BuiltInShape;
  readonly isRegular: boolean;
  readonly value: Values;
}

const DEFAULT_SIZE = { width: 56, height: 36 };
const POINT_SIZE = 8;
const CORNER_RADIUS = 8;

export const isRecord = (value: Values) => /^m?record$/i.test(value('shape') ?? '');

// It runs for every node, and spreading one object into another is many times slower than naming the fields.
function frameOf(value: Values): Frame {
  const { fill, stroke, borderWidth, dash, opacity, isRounded } = paintOf(value);
  const { shape, isRegular } = shapeOf(value);
  return {
    fill,
    stroke,
    borderWidth,
    dash,
    opacity,
    shape,
    isRegular,
    value,
    isRounded: isRounded || value('shape') === 'Mrecord',
  };
}

export function nodeLook(
  { id, attributes }: DotNode,
  label: DotId | undefined,
  root: DotScope,
  labels: LabelReader,
): NodeLook {
  const value = valuesOf(attributes);
  const frame = frameOf(value);
  const names = { N: id, G: root.id ?? '' };
  // With no label a node shows its id, in which escapes and entities count as they do in a label.
  const name = label
    ? labelText(label, names, isRecord(value))
    : /[\\&]/.test(id)
      ? labelText({ text: id }, {})
      : id;
  if (value('shape') === 'point') return { name, ...pointLook(frame) };

  // Graphviz's default font is seldom a choice, so the theme's is used, unless the nodes were already sized for it.
  const fontName = value('fontname') ?? (root.attributes.has('bb') ? 'Times' : undefined);
  const ink = { text: colourOf(value, value('fontcolor')), ...fontOf(fontName, value('fontsize')) };
  const box = label && labels.read(label, isRecord(value), names, ink);
  if (!box || (!box.rows && isOneText(box.lines ?? [], label)))
    return { name, ...textLook(frame, name, box?.lines?.[0]?.ink ?? ink, commonAlignment(box?.lines ?? [])) };
  const look = cellsLook(frame, box, ink);
  labels.countCells(look.style?.cells?.length ?? 0);
  return { name, ...look };
}

/** Whether the block's name can show these lines. Cells could justify each on its own, but cannot be renamed. */
function isOneText(lines: readonly Paragraph[], { text, isHtml }: DotId): boolean {
  if (!isHtml && text.length < MAX_CHARACTERS) return true;
  return paragraphsOf(lines.map((line) => ({ ...line, align: undefined }))).length < 2;
}

function commonAlignment(lines: readonly Paragraph[]): Paragraph['align'] {
  return (['left', 'right'] as const).find(
    (side) => lines.filter(({ align }) => align === side).length * 2 > lines.length,
  );
}

/** The size that the file asks for. Unless `fixedsize` is set, a size in DOT is a minimum. */
function sizeOf({ value, isRegular }: Frame, fit: (least: Size) => Size): NodeSize {
  let [width, height] = ['width', 'height'].map((side) => {
    const inches = numberOf(value(side));
    return inches && Math.max(Math.round(inches * POINTS_PER_INCH * 100) / 100, 0);
  });
  if (isRegular && (width ?? height) !== undefined) width = height = Math.max(width ?? 0, height ?? 0);
  const usual = isRegular ? DEFAULT_SIZE.height : DEFAULT_SIZE.width;
  const least = { width: width ?? usual, height: height ?? DEFAULT_SIZE.height };
  const fitted = fit(value('shape') === 'plain' ? { width: 0, height: 0 } : least);
  const isFixed = isTrue(value('fixedsize')) || value('fixedsize') === 'shape';
  const fittedSize = isFixed ? { width: width || fitted.width, height: height || fitted.height } : fitted;
  return { width: width ? fittedSize.width : undefined, fittedSize };
}

function frameLook(
  frame: Frame,
  ink: Ink,
  { width, fittedSize }: NodeSize,
  align?: Paragraph['align'],
): NodeLook {
  const { shape, fill, stroke, borderWidth, dash, opacity, isRounded, value } = frame;
  return {
    width,
    fittedSize,
    fill,
    // Plain text has no outline, whatever its colour.
    stroke: shape === 'text' ? undefined : stroke,
    text: ink.text,
    style: {
      shape: shape === 'rectangle' ? undefined : shape,
      radius: shape === 'rectangle' && !isRounded ? 0 : undefined,
      borderWidth: shape !== 'text' && value('peripheries') === '0' ? 0 : borderWidth,
      dash,
      opacity,
      fontFamily: ink.fontFamily,
      fontSize: ink.fontSize,
      fontWeight: ink.fontWeight,
      fontStyle: ink.fontStyle,
      align,
    },
  };
}

function pointLook(frame: Frame): NodeLook {
  const { value, stroke, opacity } = frame;
  const side = (least: Size) => ((value('width') ?? value('height')) ? Math.max(least.width, 2) : POINT_SIZE);
  return {
    ...sizeOf(frame, (least) => ({ width: side(least), height: side(least) })),
    fill: unlessBlack(colourOf(value, value('fillcolor')) ?? stroke) ?? NEUTRAL,
    // With cells, even none, the name is not drawn.
    style: { shape: 'ellipse', borderWidth: 0, opacity, cells: [] },
  };
}

function textLook(frame: Frame, name: string, ink: Ink, align: Paragraph['align']): NodeLook {
  const content = name ? textSize(name, ink) : { width: 0, height: 0 };
  const size = sizeOf(frame, (least) => sizeAround(content, frame.shape, least, frame.isRegular));
  return frameLook(frame, ink, size, align);
}

function cellsLook(own: Frame, label: LabelBox, ink: Ink): NodeLook {
  const isBordered = ({ sides }: LabelBox) => sides === ALL_SIDES;
  const isBoxed =
    isBordered(label) || (!label.spacing && !!label.rows?.every((row) => row.every(isBordered)));
  // A table that stands alone becomes the block itself, which gives it the theme's colours.
  const isBlock = own.shape === 'text' && isBoxed;
  const frame: Frame = isBlock
    ? {
        ...own,
        shape: 'rectangle',
        stroke: label.stroke ?? own.stroke,
        fill: label.fill ?? own.fill,
        isRounded: !!label.isRounded,
      }
    : own;
  const measured = measure(isBlock ? { ...label, sides: '', fill: undefined } : label);
  const fillsBlock = frame.shape === 'rectangle' || frame.shape === 'text';
  const size = sizeOf(frame, (least) =>
    fillsBlock
      ? { width: Math.max(measured.width, least.width), height: Math.max(measured.height, least.height) }
      : sizeAround(measured, frame.shape, least, frame.isRegular),
  );
  const { fittedSize } = size;
  const [width, height] = (['width', 'height'] as const).map((side) =>
    fillsBlock ? fittedSize[side] : Math.min(measured[side], fittedSize[side]),
  );
  const area = { x: (fittedSize.width - width) / 2, y: (fittedSize.height - height) / 2, width, height };
  const look = frameLook(frame, ink, size);
  const hasOutline = frame.shape !== 'text' && look.style?.borderWidth !== 0;
  const stroke = hasOutline ? undefined : (unlessBlack(own.stroke) ?? NEUTRAL);
  const { cells, fields } = labelCells(measured, area, { size: fittedSize, ink, stroke });
  const radius = frame.shape === 'rectangle' && frame.isRounded ? CORNER_RADIUS : undefined;
  return { fields, ...look, style: { ...look.style, radius, cells } };
}
