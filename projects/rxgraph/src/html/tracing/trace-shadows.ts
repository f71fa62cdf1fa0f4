import { shift } from 'rxgraph/toolkit';
import { type Box, polygonOf, spreadBox } from './boxes';
import { lengthOf, splitValue, visibleColour } from './css-values';
import { boxPiece, type Piece } from './pieces';
import { intersection, polygonPath } from './polygons';

/** Below this scale a soft shadow is not worth its painting. */
const MIN_SCALE = 0.45;
/** A blur is drawn as boxes that reach out by these shares of it, each with this share of the colour. */
const STEPS = [
  [0.55, 0.14],
  [0.15, 0.3],
  [-0.35, 0.4],
];

interface Shadow {
  readonly colour: string;
  readonly x: number;
  readonly y: number;
  readonly blur: number;
  readonly spread: number;
  readonly isInset: boolean;
}

/** The visible shadows of a computed `box-shadow`, bottom first. */
export function shadowsOf(css: string): Shadow[] {
  if (css === 'none') return [];
  return splitValue(css, ',')
    .reverse()
    .flatMap((shadow) => {
      const [given, ...rest] = splitValue(shadow, ' ');
      const [x, y, blur, spread] = rest.map((length) => lengthOf(length));
      const colour = visibleColour(given);
      return colour && (x || y || blur || spread)
        ? { colour, x, y, blur, spread, isInset: rest[4] === 'inset' }
        : [];
    });
}

/** @param isOpaque Whether the box hides what is under it. A real shadow is never drawn there. */
export function traceOuterShadow(
  { colour, x, y, blur, spread }: Shadow,
  box: Box,
  isOpaque: boolean,
): Piece[] {
  const cast = spreadBox({ ...box, ...shift(box, { x, y }) }, spread);
  if (!blur && !x && !y) return spread > 0 ? [boxPiece(cast, { stroke: colour, strokeWidth: spread })] : [];
  if (!isOpaque) return [];
  const pieces = blur
    ? STEPS.map(([reach, opacity]) =>
        boxPiece(softened(cast, reach * blur), { fill: colour, opacity, minScale: MIN_SCALE }),
      )
    : [boxPiece(cast, { fill: colour })];
  return pieces.map((piece) => ({ ...piece, role: 'shadow' }));
}

/** A blur rounds even square corners. */
function softened(box: Box, by: number): Box {
  const corner = { x: 0.01, y: 0.01 };
  return spreadBox({ ...box, corners: box.corners ?? [corner, corner, corner, corner] }, by);
}

/** Only a sharp one is drawn, which is what serves as a ring or a stripe. */
export function traceInsetShadow({ colour, x, y, blur, spread }: Shadow, box: Box): Piece[] {
  if (blur) return [];
  if (!x && !y) return spread > 0 ? [boxPiece(box, { stroke: colour, strokeWidth: spread })] : [];
  const outer = polygonOf(box);
  const hole = intersection(polygonOf(spreadBox({ ...box, ...shift(box, { x, y }) }, -spread)), outer);
  const path = polygonPath(outer) + polygonPath(hole);
  return [{ item: { type: 'path', path, fill: colour, fillRule: 'evenodd' }, bounds: box }];
}
