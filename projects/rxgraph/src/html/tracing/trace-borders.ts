import { type Insets, type Point, rectOf, SIDES } from 'rxgraph/toolkit';
import type { FillAndStroke } from '../../model/drawing';
import { type Box, insetBox, polygonOf } from './boxes';
import { fourOf, visibleColour } from './css-values';
import { boxPiece, type Piece } from './pieces';
import { boundsOfPoints, intersection, polygonPath } from './polygons';

/** How the browser draws the border of a field or a button that has no style of its own. */
const NATIVE_BORDER = { stroke: '#767676', strokeWidth: 1 };

export function lineOf(colour: string | undefined, width: number, style: string): FillAndStroke {
  const dash = style === 'dashed' ? [3 * width, 2 * width] : style === 'dotted' ? [width, width] : undefined;
  return { stroke: colour, strokeWidth: width, ...(dash && { dash }) };
}

/** The border as one line, if it is the same on every side. */
export function uniformBorderOf(style: CSSStyleDeclaration, widths: Insets): FillAndStroke | undefined {
  const { borderColor, borderStyle } = style;
  if (/^(in|out)set$/.test(borderStyle) && style.appearance === 'auto') return NATIVE_BORDER;
  const [colours, isEven] = [fourOf(borderColor), SIDES.every((side) => widths[side] === widths.top)];
  if (!isEven || borderStyle.includes(' ') || colours.some((colour) => colour !== colours[0]))
    return undefined;
  const colour = visibleColour(colours[0]);
  return colour ? lineOf(colour, widths.top, borderStyle) : {};
}

/** Each side of a border by itself. */
export function traceBorderSides(style: CSSStyleDeclaration, box: Box, widths: Insets): Piece[] {
  const [colours, styles] = [fourOf(style.borderColor), fourOf(style.borderStyle)];
  const inner = insetBox(box, widths);
  const [outerCorners, innerCorners] = [polygonOf(rectOf(box)), polygonOf(rectOf(inner))];
  return SIDES.flatMap((side, i): Piece | Piece[] => {
    const fill = widths[side] && visibleColour(colours[i]);
    if (!fill) return [];
    const next = (i + 1) % 4;
    const strip = [outerCorners[i], outerCorners[next], innerCorners[next], innerCorners[i]];
    const bounds = boundsOfPoints(strip);
    const line = lineOf(fill, widths[side], styles[i]);
    if (line.dash) {
      const { x, y, width, height } = bounds;
      const path = i % 2 ? `M${x + width / 2} ${y}v${height}` : `M${x} ${y + height / 2}h${width}`;
      return { item: { type: 'path', path, ...line }, bounds };
    }
    const isSquare = !box.corners?.[i].x && !box.corners?.[next].x;
    // Beside a thick side the mitre shows, which is how CSS draws triangles.
    if (isSquare && Math.max(widths[SIDES[next]], widths[SIDES[(i + 3) % 4]]) <= 2)
      return boxPiece(bounds, { fill });
    if (isSquare) return { item: { type: 'path', path: polygonPath(strip), fill }, bounds };
    const sector = [
      strip[0],
      strip[1],
      mitreEnd(strip[1], strip[2], box, next),
      mitreEnd(strip[0], strip[3], box, i),
    ];
    const [outside, hole] = [box, inner].map((edge) => intersection(polygonOf(edge), sector));
    const path = polygonPath(outside) + polygonPath(hole);
    return path ? { item: { type: 'path', path, fill, fillRule: 'evenodd' }, bounds } : [];
  });
}

/** Follows the line that parts two sides of a border until it is past the curve of their corner. */
function mitreEnd(outer: Point, inner: Point, { corners }: Box, corner: number): Point {
  const [dx, dy] = [inner.x - outer.x, inner.y - outer.y];
  const radii = corners?.[corner] ?? { x: 0, y: 0 };
  const reach = Math.max(
    1,
    Math.min(dx ? radii.x / Math.abs(dx) : Infinity, dy ? radii.y / Math.abs(dy) : Infinity),
  );
  return { x: outer.x + dx * reach, y: outer.y + dy * reach };
}
