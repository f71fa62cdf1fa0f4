import {
  colourOr,
  type Insets,
  NORMALS,
  type PathEnd,
  type Side,
  textColourOn,
  type Theme,
} from 'rxgraph/toolkit';
import { ANCHOR_RADIUS, anchorPosition, sideOf } from '../geometry/anchors';
import { ellipsePath } from '../geometry/built-in-shapes';
import { outlineOf } from '../geometry/outline';
import type { DrawingItem, Font, TextItem } from '../model/drawing';
import type { Anchor, Block } from '../model/entities';
import { lookOf, type ShapeSettings } from '../model/looks';
import { anchorStyleOf, textOf } from '../model/style-rules';
import type { AnchorStyle } from '../model/styles';
import { textWidthOf } from './text-layout';

const LABEL_FONT: Font = { fontSize: 11 };
const [LABEL_HEIGHT, LABEL_GAP] = [14, 9];
/** The room for a label outside its block. */
const OUTER_LABEL_WIDTH = 72;
/** A port narrower than this many pixels is left out. */
const MIN_PIXELS = 2;
const BAR_THICKNESS = 2;

function portStyleOf(block: Block, anchor: Anchor, settings: ShapeSettings): AnchorStyle {
  return anchorStyleOf(anchor, lookOf(block, settings)?.anchorStyle);
}

/** How far an anchor's port reaches out from its place. A marker ends there, so that the port never hides it. */
export function portReachOf(block: Block, anchor: Anchor, settings: ShapeSettings): number {
  const { shape, size = 2 * ANCHOR_RADIUS } = portStyleOf(block, anchor, settings);
  return shape === 'none' ? 0 : shape === 'bar' ? BAR_THICKNESS / 2 : size / 2;
}

/** How far outside the block the labels of its ports may reach. */
export function portLabelOverhangOf(block: Block, settings: ShapeSettings): number {
  const liesOutside = block.anchors?.some(({ label }) => textOf(label)) && outlineOf(block, settings);
  return liesOutside ? OUTER_LABEL_WIDTH + LABEL_GAP : 0;
}

/** How much of each side of a rectangular block the labels of its ports take; `undefined` if there are none. */
export function roomForPortLabels(block: Block, theme: Theme): Insets | undefined {
  let room: Record<Side, number> | undefined;
  for (const anchor of block.anchors ?? []) {
    if (!textOf(anchor.label)) continue;
    const side = sideOf(anchor);
    const size = NORMALS[side].x
      ? Math.min(textWidthOf(textOf(anchor.label), LABEL_FONT, theme), block.width * 0.3) + 4
      : LABEL_HEIGHT;
    room ??= { top: 0, right: 0, bottom: 0, left: 0 };
    room[side] = Math.max(room[side], size + LABEL_GAP);
  }
  return room;
}

/** The ports of a block and, `withLabels`, their labels. */
export function portItems(
  block: Block,
  settings: ShapeSettings,
  theme: Theme,
  withLabels: boolean,
): DrawingItem[] {
  const atOrigin = { ...block, x: 0, y: 0 };
  return (block.anchors ?? []).flatMap((anchor) => {
    const at = anchorPosition(atOrigin, anchor.id, settings) as PathEnd;
    const port = portItem(at, anchor, portStyleOf(block, anchor, settings), theme);
    const text = withLabels && textOf(anchor.label);
    if (!text) return port;
    const isOutside = !!outlineOf(block, settings);
    const fill = isOutside ? theme.connectionText : (textColourOn(block.style?.fill) ?? theme.connectionText);
    const place = isOutside ? outerLabelPlace(at) : innerLabelPlace(at, block);
    return [...port, { type: 'text', text, ...place, height: LABEL_HEIGHT, ...LABEL_FONT, fill }];
  });
}

function portItem(
  { x, y, side }: PathEnd,
  { type }: Anchor,
  style: AnchorStyle,
  theme: Theme,
): DrawingItem[] {
  const { shape = 'circle', size = 2 * ANCHOR_RADIUS } = style;
  const flow = type === 'IN' ? -1 : 1;
  const [dx, dy, r] = [NORMALS[side].x * flow, NORMALS[side].y * flow, size / 2];
  // Pairs of distances along the flow and across it.
  const polygon = (...corners: [number, number][]) =>
    `M${corners.map(([along, across]) => `${x + along * dx - across * dy} ${y + along * dy + across * dx}`).join(' ')}z`;
  const box = (depth: number) => polygon([-depth, -r], [depth, -r], [depth, r], [-depth, r]);
  const paths = {
    circle: () => ellipsePath(x - r, y - r, size, size),
    square: () => box(r * 0.9),
    bar: () => box(BAR_THICKNESS / 2),
    diamond: () => polygon([-r, 0], [0, -r], [r, 0], [0, r]),
    triangle: () => polygon([-r, -r], [r, 0], [-r, r]),
  };
  if (shape === 'none') return [];
  const paint = { fill: colourOr(style.fill, theme.anchor), stroke: style.stroke, strokeWidth: 1.5 };
  return [{ type: 'path', path: paths[shape](), ...paint, lineJoin: 'round', minScale: MIN_PIXELS / size }];
}

type LabelPlace = Pick<TextItem, 'x' | 'y' | 'width' | 'align'>;

function innerLabelPlace({ x, y, side }: PathEnd, block: Block): LabelPlace {
  if (NORMALS[side].x) {
    const width = block.width * 0.3 + 1;
    return {
      x: side === 'left' ? x + LABEL_GAP : x - LABEL_GAP - width,
      y: y - LABEL_HEIGHT / 2,
      width,
      align: side === 'left' ? 'left' : 'right',
    };
  }
  const width =
    block.width / ((block.anchors as Anchor[]).filter((anchor) => sideOf(anchor) === side).length + 1);
  return { x: x - width / 2, y: side === 'top' ? y + 6 : y - 6 - LABEL_HEIGHT, width, align: 'center' };
}

/** Beside the line that leaves the port, since a shape has no room inside. */
function outerLabelPlace({ x, y, side }: PathEnd): LabelPlace {
  const width = OUTER_LABEL_WIDTH;
  if (side === 'left') return { x: x - 4 - width, y: y - 5 - LABEL_HEIGHT, width, align: 'right' };
  return {
    x: x + (side === 'right' ? 4 : LABEL_GAP),
    y: side === 'bottom' ? y + 3 : y - 5 - LABEL_HEIGHT,
    width,
    align: 'left',
  };
}
