import type { Id, Rect, Size } from 'rxgraph';
import type { Flow } from '../lineage/walk';
import { columnLengthFor, GAP, LAYER_GAP, PART_GAP, partsOf } from './wrap-layers';

/** How far a column may slide from level with its neighbour before the next column is tried, in world units. */
const MAX_SLIDE = 600;

/**
 * Finds free places for new blocks on one side of a shown one, in columns, and moves nothing else. Boxes are as
 * `toFlow` gives them.
 */
export function placeBeside(
  neighbour: Rect,
  flow: Flow,
  added: readonly { readonly id: Id; readonly rect: Rect }[],
  taken: readonly Rect[],
  screen: Size,
): Map<Id, Rect> {
  const placed = new Map<Id, Rect>();
  const sign = flow === 'downstream' ? 1 : -1;
  const level = neighbour.y + neighbour.height / 2;
  let edge = (sign > 0 ? neighbour.x + neighbour.width : neighbour.x) + sign * LAYER_GAP;
  for (const part of partsOf(
    added,
    columnLengthFor(
      added.map(({ rect }) => rect),
      screen,
    ),
  )) {
    const width = Math.max(...part.map(({ rect }) => rect.width));
    const length = part.reduce((sum, { rect }) => sum + rect.height + GAP, -GAP);
    let [x, y]: [number, number | undefined] = [0, undefined];
    while (y === undefined) {
      x = sign > 0 ? edge : edge - width;
      y = freeStart(
        level - length / 2,
        length,
        taken.filter((rect) => rect.x < x + width + PART_GAP - 1 && rect.x + rect.width > x - PART_GAP + 1),
      );
      edge += sign * (y === undefined ? PART_GAP : width + PART_GAP);
    }
    for (const { id, rect } of part) {
      placed.set(id, { ...rect, x: sign > 0 ? x : x + width - rect.width, y });
      y += rect.height + GAP;
    }
  }
  return placed;
}

/** The start nearest to `wanted` at which a column of this length meets none of `others`. */
function freeStart(wanted: number, length: number, others: readonly Rect[]): number | undefined {
  return [wanted, ...others.flatMap(({ y, height }) => [y + height + GAP, y - GAP - length])]
    .filter((start) => Math.abs(start - wanted) <= MAX_SLIDE + length / 2)
    .sort((a, b) => Math.abs(a - wanted) - Math.abs(b - wanted))
    .find((start) =>
      others.every(({ y, height }) => y >= start + length + GAP - 1 || y + height <= start - GAP + 1),
    );
}
