import {
  colourOr,
  type Rect,
  rectOf,
  rectOfEdges,
  rgbaOf,
  roundedRectPath,
  type Size,
  textColourOn,
  type Theme,
} from 'rxgraph/toolkit';
import { type Outline, outlineOf, shapeNameOf } from '../geometry/outline';
import type { Drawing, DrawingItem, FillAndStroke, Font, TextItem } from '../model/drawing';
import type { Block } from '../model/entities';
import type { ShapeSettings } from '../model/looks';
import { blockStyleOf } from '../model/style-rules';
import type { Cell } from '../model/styles';
import { dashLengths, type DrawState } from './draw-state';
import { roomForPortLabels } from './ports';
import { FONT_SIZE, fontOf, isCut, layOutText } from './text-layout';

export const CORNER_RADIUS = 8;
const PADDING = 10;

/** A block's outline as an item, with this fill and stroke. */
export function outlineItem(
  { width, height }: Size,
  outline: Outline | undefined,
  radius: number,
  paint: FillAndStroke,
): DrawingItem {
  return outline
    ? { type: 'path', path: outline.path, lineJoin: 'round', ...paint }
    : { type: 'rect', x: 0, y: 0, width, height, radius, ...paint };
}

/** The line round a selected block, which covers its border. */
export function selectionRing(
  block: Block,
  outline: Outline | undefined,
  { radius = CORNER_RADIUS }: Drawing,
  { theme, scale }: DrawState,
): DrawingItem {
  const strokeWidth = Math.max(2 / scale, blockStyleOf(block).borderWidth ?? 0);
  return outlineItem(block, outline, radius, { stroke: theme.accent, strokeWidth });
}

/** A block with no look: its shape in its style, and its name or its cells. */
export function defaultDrawing(block: Block, settings: ShapeSettings, theme: Theme): Drawing {
  const style = blockStyleOf(block);
  const outline = outlineOf(block, settings);
  const isBare = !outline && shapeNameOf(block, settings) === 'text';
  const { radius = isBare || style.cells ? 0 : CORNER_RADIUS, borderWidth, opacity } = style;
  const hasBorder = borderWidth !== 0 && (!isBare || !!style.stroke);
  const border: FillAndStroke = {
    stroke: hasBorder ? colourOr(style.stroke, theme.blockStroke) : undefined,
    strokeWidth: borderWidth,
    dash: dashLengths(style.dash, Math.max(borderWidth ?? 0, 1.5)),
  };
  const fill = rgbaOf(style.fill);
  const isOpaque = fill !== undefined && fill >>> 24 === 0xff;
  const fills = [!isBare && !isOpaque && theme.blockFill, fill && style.fill].filter(
    (colour) => !!colour,
  ) as string[];
  const textColour = colourOr(style.text, textColourOn(style.fill) ?? theme.blockText);
  const font = fontOf(style, {
    fontSize: Math.min(FONT_SIZE, block.height * 0.7),
    fontWeight: style.cells ? 400 : 500,
  });

  // The border goes with the topmost fill, unless cells come between them.
  const topFill = style.cells ? undefined : fills.pop();
  const items = fills.map((colour) => outlineItem(block, outline, radius, { fill: colour }));
  if (style.cells) {
    const cells = style.cells.flatMap((cell) => cellItems(cell, block, border, font, textColour));
    items.push({
      type: 'group',
      items: cells,
      clip: outline?.path ?? (radius ? roundedRectPath({ ...block, x: 0, y: 0 }, radius) : undefined),
    });
  }
  items.push(outlineItem(block, outline, radius, { fill: topFill, ...border }));
  if (outline?.details) items.push({ type: 'path', path: outline.details, lineJoin: 'round', ...border });

  const nameIn = (area: Rect): TextItem => ({
    type: 'text',
    text: block.name ?? '',
    ...area,
    ...font,
    maxFontSize: Math.min(block.width / 6, outline ? area.height * 0.8 : block.height * 0.7),
    fill: textColour,
    align: style.align ?? 'center',
    verticalAlign: style.verticalAlign,
  });
  const name = outline
    ? fittingName(
        outline.textAreas.map((area) => nameIn(padded(area, 3, 0))),
        theme,
      )
    : nameIn(nameAreaOf(block, isBare, theme));
  if (block.name && !style.cells) items.push(name);
  return {
    items: opacity === undefined ? items : [{ type: 'group', items, opacity }],
    radius,
    parts: [{ name: 'name', ...rectOf(name) }],
  };
}

function padded({ x, y, width, height }: Rect, across: number, down: number): Rect {
  return { x: x + across, y: y + down, width: width - 2 * across, height: height - 2 * down };
}

/** The inside of a rectangular block, less its padding and the labels of its ports. */
function nameAreaOf(block: Block, isBare: boolean, theme: Theme): Rect {
  const { width, height } = block;
  const padding = isBare ? 2 : Math.min(PADDING, width / 12);
  const taken = block.anchors && roomForPortLabels(block, theme);
  if (!taken) return padded({ x: 0, y: 0, width, height }, padding, isBare ? 0 : PADDING / 2);
  return rectOfEdges(
    Math.max(taken.left, padding),
    Math.max(taken.top, PADDING / 2),
    width - Math.max(taken.right, padding),
    height - Math.max(taken.bottom, PADDING / 2),
  );
}

/** Of the places for a name, the first where it is whole, if need be in a slightly smaller font; or else the first. */
function fittingName(choices: readonly TextItem[], theme: Theme): TextItem {
  for (const shrink of choices[0].text ? [0, 1, 2, 3] : []) {
    const fontSize = Math.max((choices[0].fontSize as number) - shrink, 1);
    const name = choices.find(
      (choice) => !isCut(layOutText({ ...choice, fontSize }, fontSize, theme), choice.text),
    );
    if (name) return { ...name, fontSize };
  }
  return choices[0];
}

function cellItems(
  cell: Cell,
  { width, height }: Size,
  border: FillAndStroke,
  font: Font,
  textColour: string,
): DrawingItem[] {
  const rect = {
    x: cell.x * width,
    y: cell.y * height,
    width: cell.width * width,
    height: cell.height * height,
  };
  // Neighbours share one line, and the block's own border serves the outermost cells.
  const line = border.strokeWidth ?? 1;
  const frame = rectOfEdges(
    rect.x,
    rect.y,
    Math.min(rect.x + rect.width + line, width),
    Math.min(rect.y + rect.height + line, height),
  );
  const box: DrawingItem = {
    type: 'rect',
    ...frame,
    ...border,
    fill: cell.fill,
    stroke: cell.stroke ?? border.stroke,
  };
  if (!cell.label) return [box];
  const { label: text, align = 'center', verticalAlign } = cell;
  const fill = colourOr(cell.text, textColourOn(cell.fill) ?? textColour);
  return [
    box,
    {
      type: 'text',
      text,
      ...padded(rect, Math.min(6, rect.width / 12), 0),
      ...fontOf(cell, font),
      fill,
      align,
      verticalAlign,
    },
  ];
}
