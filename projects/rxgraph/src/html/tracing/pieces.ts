import type { Rect } from 'rxgraph/toolkit';
import type { DrawingItem, FillAndStroke } from '../../model/drawing';
import { type Box, boxItem } from './boxes';

/** An item of a drawing, with what is needed to clip and stack it on the way up the DOM. */
export interface Piece {
  item: DrawingItem;
  bounds: Rect;
  /** Its place in the nearest stacking context; 0 in the normal flow. */
  z?: number;
  /** It is positioned against an ancestor farther up, so the `overflow` of those on the way does not clip it. */
  escapes?: boolean;
  role?: 'shadow' | 'name';
}

export function boxPiece(box: Box, paint: FillAndStroke): Piece {
  return { item: boxItem(box, paint), bounds: box };
}

export function fade(pieces: readonly Piece[], opacity: number): void {
  for (const piece of pieces) piece.item = { ...piece.item, opacity: (piece.item.opacity ?? 1) * opacity };
}

/** Sorts in place, bottom first. Those at one level keep the order of the DOM. */
export function stack(pieces: Piece[]): Piece[] {
  return pieces.sort((a, b) => (a.z ?? 0) - (b.z ?? 0));
}
