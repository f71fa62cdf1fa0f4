import {
  type Block,
  type GraphCore,
  type Group,
  type Path,
  type Point,
  type Rect,
  type StoredConnection,
  type Theme,
  wrapText,
} from 'rxgraph';
import { containsRect, contrastingTextColour, directionOf } from 'rxgraph/toolkit';
import { hexColour } from '../text/hex-colour';
import { textWidth } from '../text/text-width';
import { tag, xmlText } from '../writing/xml-text';
import { pictureContent, type PictureOptions } from './picture';

/** The fills that lie behind all of an area, bottom first. */
type FillsBehind = (area: Rect) => (string | undefined)[];

const round = (number: number) => Number(number.toFixed(2));
const boxOf = ({ x, y, width, height }: Rect) => ({
  x: round(x),
  y: round(y),
  width: round(width),
  height: round(height),
});

/**
 * Attributes for the first of `choices` that is a colour. Nothing else is allowed: `url()` could make the viewer
 * fetch.
 */
function paintAttributes(
  property: 'fill' | 'stroke',
  ...choices: (string | undefined)[]
): Record<string, string | number | undefined> {
  const colour = choices.find((choice) =>
    /^(#[\da-f]{3,8}|[a-z]+|(rgb|hsl|oklch|oklab|lab|lch|color)a?\([\w\s.,%/-]*\))$/i.test(choice ?? ''),
  );
  const hex = hexColour(colour);
  return {
    [property]: hex?.slice(0, 7) ?? colour ?? 'none',
    [`${property}-opacity`]: hex?.length === 9 ? round(parseInt(hex.slice(7), 16) / 255) : undefined,
  };
}

function textElement(
  theme: Theme,
  text: string,
  { x, y }: Point,
  size: number,
  room: { width: number; maxLines: number },
  attributes: Record<string, string | number | undefined>,
): string {
  const wrapped = wrapText(
    { measureText: (part) => ({ width: textWidth(part, size) * 0.92 }) },
    text,
    room.width,
    room.maxLines,
  );
  const spans = wrapped.map((line, i) =>
    tag(
      'tspan',
      { x: round(x), y: round(y + (i - (wrapped.length - 1) / 2) * size * 1.25 + size * 0.35) },
      xmlText(line),
    ),
  );
  const direction = directionOf(text, theme.direction);
  // In right-to-left text it is the end that is on the left.
  const anchor = !attributes['text-anchor'] ? 'middle' : direction === 'rtl' ? 'end' : 'start';
  const directionAttribute = direction === 'rtl' ? direction : undefined;
  return tag(
    'text',
    { 'font-size': size, ...attributes, 'text-anchor': anchor, direction: directionAttribute },
    ...spans,
  );
}

/** A graph as vector SVG, with names as text. It needs no DOM, and ignores custom painters and HTML blocks. */
export function exportSvg(graph: GraphCore, options: PictureOptions = {}): string {
  const { document, area } = pictureContent(graph, options);
  const { theme, geometry } = graph;
  const depthOf = ({ group }: Group): number =>
    group !== undefined && graph.groups.has(group) ? 1 + depthOf(graph.groups.get(group) as Group) : 0;
  const background = options.background ?? theme.background;
  const drawn = new Map(document.groups.map((group) => [group.id, group]));
  const fillsBehind: FillsBehind = (area) => [
    options.background,
    ...geometry
      .groupsIn(area)
      .filter((id) => containsRect(geometry.boundsOf('groups', id) as Rect, area))
      .map((id) => drawn.get(id)?.style?.background),
  ];
  const parts = [
    tag('rect', { ...boxOf(area), ...paintAttributes('fill', background) }),
    ...document.groups
      .toSorted((a, b) => depthOf(a) - depthOf(b))
      .map((group) => drawGroup(group, geometry.boundsOf('groups', group.id), theme, fillsBehind)),
    ...document.connections.map((connection) =>
      drawConnection(connection, geometry.pathOf(connection.id), theme),
    ),
    ...document.connections.map(({ id, label }) =>
      drawLabel(label, geometry.labelOf(id), theme, fillsBehind),
    ),
    ...document.blocks.map((block) => geometry.boundsOf('blocks', block.id) && drawBlock(block, graph)),
  ];
  const { x, y, width, height } = boxOf(area);
  const root = {
    xmlns: 'http://www.w3.org/2000/svg',
    width,
    height,
    viewBox: `${x} ${y} ${width} ${height}`,
    'font-family': theme.fontFamily,
    // Put into a right-to-left page, it would inherit that direction.
    direction: 'ltr',
  };
  return `${tag('svg', root, `\n${parts.filter(Boolean).join('\n')}\n`)}\n`;
}

function drawGroup(
  { name, collapsed, style }: Group,
  rect: Rect | undefined,
  theme: Theme,
  fillsBehind: FillsBehind,
): string | undefined {
  if (!rect) return undefined;
  const at = collapsed ? { x: rect.x + 16, y: rect.y + rect.height / 2 } : { x: rect.x + 4, y: rect.y - 14 };
  const fills = fillsBehind({
    x: at.x,
    y: at.y - 7,
    width: Math.min(textWidth(name ?? '', 14), rect.width / 2),
    height: 14,
  });
  const textColour = contrastingTextColour(rgbaOf(theme.groupText), fills.map(rgbaOf));
  const frame = {
    ...boxOf(rect),
    rx: 12,
    ...paintAttributes('fill', style?.background, theme.groupFill),
    ...paintAttributes('stroke', style?.border, theme.groupStroke),
    'stroke-width': style?.borderWidth,
  };
  const title =
    name &&
    textElement(
      theme,
      name,
      at,
      14,
      { width: rect.width - 8, maxLines: 1 },
      {
        'text-anchor': 'start',
        'font-weight': 600,
        ...paintAttributes('fill', style?.text, textColour, theme.groupText),
      },
    );
  return tag('g', {}, tag('rect', frame), title);
}

function drawConnection(
  { style, dashed, sourceAnchorId, targetAnchorId }: StoredConnection,
  path: Path | undefined,
  theme: Theme,
): string | undefined {
  if (!path) return undefined;
  const text = (points: readonly Point[]) => points.map(({ x, y }) => `${round(x)} ${round(y)}`).join(' ');
  const { width = 1.5, arrow = 'target', stroke } = style ?? {};
  const arrowhead = (points: readonly Point[], onAnchor: boolean) => {
    const [end] = points;
    const behind = points.find(({ x, y }) => x !== end.x || y !== end.y) ?? end;
    const angle = Math.atan2(behind.y - end.y, behind.x - end.x);
    const from = ({ x, y }: Point, turn: number, length: number) => ({
      x: x + Math.cos(angle + turn) * length,
      y: y + Math.sin(angle + turn) * length,
    });
    const tip = from(end, 0, onAnchor ? 4 : -1);
    return tag('path', {
      d: `M${text([tip, from(tip, 0.42, 7 + 2 * width), from(tip, -0.42, 7 + 2 * width)])}z`,
      ...paintAttributes('fill', stroke, theme.connection),
    });
  };
  const d = `M${text(path.points.slice(0, 1))}${path.shape === 'curve' ? 'C' : 'L'}${text(path.points.slice(1))}`;
  const line = {
    d,
    fill: 'none',
    ...paintAttributes('stroke', stroke, theme.connection),
    'stroke-width': width,
    'stroke-linejoin': 'round',
    'stroke-dasharray': dashed ? `${width * 4} ${width * 3}` : undefined,
  };
  const arrowheads = [
    /target|both/.test(arrow) && arrowhead(path.points.toReversed(), targetAnchorId !== undefined),
    /source|both/.test(arrow) && arrowhead(path.points, sourceAnchorId !== undefined),
  ];
  return tag('g', {}, tag('path', line), ...arrowheads);
}

function drawLabel(
  label: string | undefined,
  middle: Point | undefined,
  theme: Theme,
  fillsBehind: FillsBehind,
): string | undefined {
  if (!label || !middle) return undefined;
  const rows = label.split('\n', 4);
  const [width, height] = [
    Math.min(Math.max(...rows.map((row) => textWidth(row, 13))), 320) + 6,
    rows.length * 17 + 4,
  ];
  const box = { x: middle.x - width / 2, y: middle.y - height / 2, width, height };
  const fills = fillsBehind(box).filter((fill) => fill !== undefined);
  const textColour = contrastingTextColour(rgbaOf(theme.connectionText), fills.map(rgbaOf));
  return tag(
    'g',
    {},
    ...[theme.background, ...(textColour ? fills : [])].map((fill) =>
      tag('rect', { ...boxOf(box), rx: 5, ...paintAttributes('fill', fill) }),
    ),
    textElement(
      theme,
      label,
      middle,
      13,
      { width, maxLines: rows.length },
      paintAttributes('fill', textColour, theme.connectionText),
    ),
  );
}

function drawBlock(block: Block, { theme, geometry }: GraphCore): string {
  const { id, name, style, anchors = [], x, y, width, height } = block;
  const outline = { ...boxOf(block), rx: 8 };
  const room = {
    width: width - Math.min(20, width / 6),
    maxLines: Math.max(Math.floor((height - 10) / 17.5), 1),
  };
  const dots = anchors
    .map((anchor) => geometry.anchorOf(id, anchor.id) as Point)
    .map((at) =>
      tag('circle', { cx: round(at.x), cy: round(at.y), r: 5, ...paintAttributes('fill', theme.anchor) }),
    );
  return tag(
    'g',
    {},
    // The whole name, where the block has room for only a part.
    name && tag('title', {}, xmlText(name)),
    style?.fill && tag('rect', { ...outline, ...paintAttributes('fill', theme.blockFill) }),
    tag('rect', {
      ...outline,
      ...paintAttributes('fill', style?.fill, theme.blockFill),
      ...paintAttributes('stroke', style?.stroke, theme.blockStroke),
    }),
    name &&
      textElement(
        theme,
        name,
        { x: x + width / 2, y: y + height / 2 },
        Math.min(14, height * 0.7),
        room,
        paintAttributes('fill', style?.text, textColourOn(style?.fill), theme.blockText),
      ),
    ...dots,
  );
}

/** A colour as 0xAABBGGRR, with no DOM. One given by its name counts as black or white. */
function rgbaOf(colour: string | undefined): number | undefined {
  const hex = hexColour(colour);
  if (hex)
    return [7, 5, 3, 1].reduce((rgba, at) => (rgba << 8) | parseInt(hex.slice(at, at + 2) || 'ff', 16), 0);
  const textColour = textColourOn(colour);
  return textColour === undefined ? undefined : textColour === '#ffffff' ? 0xff000000 : 0xffffffff;
}

/** Dark or light text for an opaque fill. With no DOM a colour's name cannot be looked up, but the dark ones are few. */
function textColourOn(fill: string | undefined): string | undefined {
  const hex = hexColour(fill);
  if (!hex)
    return /^(?!transparent$|none$)[a-z]+$/i.test(fill ?? '')
      ? /^(dark|black|navy|blue$|green$|maroon|purple|indigo|midnight|brown|teal)/i.test(fill ?? '')
        ? '#ffffff'
        : '#14181f'
      : undefined;
  const [red, green, blue, alpha] = [1, 3, 5, 7].map((at) => parseInt(hex.slice(at, at + 2) || 'ff', 16));
  return alpha < 0xc0 ? undefined : 0.299 * red + 0.587 * green + 0.114 * blue > 145 ? '#14181f' : '#ffffff';
}
