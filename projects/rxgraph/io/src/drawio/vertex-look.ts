import type { BuiltInShape, Rect, TextStyle } from 'rxgraph';
import { centerOf } from 'rxgraph/toolkit';
import { NEUTRAL, TRANSPARENT, unlessBlack } from '../parsed-graph/colours';
import type { ParsedNode } from '../parsed-graph/parsed-graph';
import { FLIPPED, SHAPES } from './drawio-names';
import type { MxCell } from './mx-cells';
import { type MxStyle, unlessNone, withOpacity } from './mx-style';

export type Look = Pick<ParsedNode, 'fill' | 'stroke' | 'text' | 'style'>;

/** How much of its fill is left to a shape that lines must show through. */
const TINT = 0.3;
const DEFAULT_ARC_PERCENT = 15;

/** The nearest shape, or `undefined` for one that has no likeness, such as an icon. */
export function shapeOf(style: MxStyle): BuiltInShape | undefined {
  const name = style.get('shape') || 'rectangle';
  const shape = SHAPES.read(name.replace(/^mxgraph\./, ''));
  if (shape === 'rectangle' && style.isOn('double')) return 'double-rectangle';
  if (name === 'mxgraph.bpmn.shape' && style.get('background') === 'gateway') return 'diamond';
  if (name === 'mxgraph.bpmn.event' && /^(bound|catching|throwing|end)/.test(style.get('outline') ?? ''))
    return 'double-ellipse';
  // A triangle points east until it is turned, and the other shapes stand upright.
  const isTurnedOver =
    style.get('direction') === (name === 'triangle' ? 'south' : 'west') ||
    style.number('rotation') === (name === 'triangle' ? 90 : 180);
  const isFlipped =
    shape === 'parallelogram'
      ? style.isOn('flipH') !== style.isOn('flipV')
      : isTurnedOver !== style.isOn('flipV');
  return (isFlipped && FLIPPED.get(shape)) || shape;
}

/** A shape that is turned by about a quarter has its width and height swapped. */
export function boundsOf({ rect, style }: MxCell): Rect {
  const angle = Math.abs(style.number('rotation') ?? 0) % 180;
  if (angle <= 45 || angle >= 135) return rect;
  const { x, y } = centerOf(rect);
  return { x: x - rect.height / 2, y: y - rect.width / 2, width: rect.height, height: rect.width };
}

export function alignmentOf(style: MxStyle): TextStyle {
  return {
    align: (['left', 'right'] as const).find((side) => side === style.get('align')),
    verticalAlign: (['top', 'bottom'] as const).find((side) => side === style.get('verticalAlign')),
  };
}

export const isWhite = (colour = '') => /^(#f{6}|white)$/i.test(colour);

export const fillOf = (style: MxStyle, key = 'fillColor') =>
  withOpacity(unlessNone(style.colour(key)), style.opacity('fillOpacity'));

/**
 * The shape, fill and border of a block.
 *
 * @param isBackdrop Whether other shapes lie on it. Connections pass under blocks, so it must not be opaque.
 */
export function blockLook({ style, rect }: MxCell, isBackdrop: boolean): Look {
  const known = shapeOf(style);
  const [hasFill, hasStroke] = ['fillColor', 'strokeColor'].map((key) => style.colour(key) !== 'none');
  const fill = style.get('shape') === 'image' ? undefined : fillOf(style);
  const stroke = unlessNone(style.colour('strokeColor'));
  const line = { borderWidth: style.strokeWidth, dash: style.dash, opacity: style.opacity('opacity') };
  if (style.get('shape') === 'line') {
    const isUpright = /^(north|south)$/.test(style.get('direction') ?? '') || rect.height > rect.width;
    const rule = isUpright ? { x: 0.5, y: 0, width: 0, height: 1 } : { x: 0, y: 0.5, width: 1, height: 0 };
    return {
      style: { ...line, shape: 'text', cells: [{ ...rule, stroke: unlessBlack(stroke) ?? NEUTRAL }] },
    };
  }
  const isBox = (known ?? 'rectangle') === 'rectangle';
  const radius = known && isBox ? radiusOf(style, rect) : undefined;
  // Only the shape `text` has none of the theme's fill under its own.
  if (isBackdrop || (known && !hasFill && (isBox || !hasStroke)))
    return {
      // White is the colour of draw.io's page, and would only dim the lines.
      fill: isWhite(fill) ? undefined : withOpacity(fill, TINT),
      stroke: hasStroke ? (unlessBlack(stroke) ?? NEUTRAL) : undefined,
      style: { ...line, shape: 'text', radius: radius || undefined },
    };
  // A box stands for an icon, so it must show even if the icon has no colours of its own.
  const hasBorder = hasStroke || (!known && !fill);
  return {
    fill,
    stroke,
    style: {
      ...line,
      shape: isBox ? undefined : known,
      radius,
      borderWidth: hasBorder ? line.borderWidth : 0,
    },
  };
}

function radiusOf(style: MxStyle, { width, height }: Rect): number {
  if (style.get('shape')?.startsWith('mxgraph.bpmn.task')) return style.number('arcSize') === 0 ? 0 : 8;
  if (!style.isOn('rounded')) return 0;
  const [arc, side] = [Math.max(style.number('arcSize') ?? DEFAULT_ARC_PERCENT, 0), Math.min(width, height)];
  return Math.round(Math.min(style.isOn('absoluteArcSize') ? arc / 2 : (side * arc) / 100, side / 2, 1e6));
}

/** The fill and border of a container. A swimlane's `fillColor` is that of its header, so it only tints the frame. */
export function groupLook({ style, isHidden }: MxCell): Look {
  if (isHidden) return { style: { opacity: 0 } };
  const isLane = style.get('shape') === 'swimlane';
  const fill = isLane
    ? (fillOf(style, 'swimlaneFillColor') ?? withOpacity(fillOf(style), TINT))
    : withOpacity(fillOf(style), style.opacity('opacity'));
  const stroke = style.colour('strokeColor');
  return {
    fill: fill ?? (style.colour('fillColor') === 'none' ? TRANSPARENT : undefined),
    stroke: unlessNone(stroke),
    style: { borderWidth: stroke === 'none' ? 0 : style.strokeWidth },
  };
}
