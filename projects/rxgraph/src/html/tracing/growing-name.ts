import { centerOf, containsRect, inflate, type Rect } from 'rxgraph/toolkit';
import type { Piece } from './pieces';

/** The name starts to grow once it would be smaller than this many pixels, and never near the detailed level. */
const [SMALL_PIXELS, MAX_SCALE] = [8, 0.55];
const [MIN_GROWTH, MAX_GROWTH] = [1.15, 2.2];
/** What the name keeps clear on each side, in world units. */
const GAP = 4;

/** Lets a name of one line grow as the camera zooms out, as far as the room round it allows. */
export function withGrowingName(pieces: Piece[], view: Rect): Piece[] {
  const names = pieces.filter(({ role }) => role === 'name');
  if (names.length !== 1) return pieces;
  const [name] = names;
  const { item, bounds } = name;
  if (item.type !== 'text' || !item.fontSize) return pieces;

  const others = pieces.filter((piece) => piece !== name && piece.role !== 'shadow');
  const room = roomAround(bounds, others, view);
  const middle = centerOf(bounds);
  const [before, after] = [bounds.x - room.left, room.right - bounds.x - bounds.width];
  const isCentred = Math.abs(middle.x - centerOf(view).x) < 1 && before > 2 * GAP;
  const align = isCentred ? 'center' : item.align;
  const spare = isCentred ? 2 * (Math.min(before, after) - GAP) : (align === 'right' ? before : after) - GAP;
  const growth = Math.min(1 + spare / bounds.width, (room.bottom - room.top) / bounds.height, MAX_GROWTH);
  if (!(growth >= MIN_GROWTH)) return pieces;

  const height = bounds.height * growth;
  const y = Math.min(Math.max(middle.y - height / 2, room.top), room.bottom - height);
  const scale = Math.min(SMALL_PIXELS / item.fontSize, MAX_SCALE);
  const maxFontSize = Math.floor(item.fontSize * growth);
  return pieces.flatMap((piece) =>
    piece === name
      ? [
          { ...name, item: { ...item, minScale: scale } },
          { ...name, item: { ...item, y, height, align, maxFontSize, maxScale: scale } },
        ]
      : piece,
  );
}

/** The edges of the free rectangle round `name`: inside each box that it lies on, and clear of all else. */
function roomAround(name: Rect, others: readonly Piece[], view: Rect) {
  const room = { left: view.x, top: view.y, right: view.x + view.width, bottom: view.y + view.height };
  const [inner, middle] = [inflate(name, -1), centerOf(name)];
  const neighbours: Rect[] = [];
  for (const { item, bounds } of others) {
    if (!containsRect(bounds, inner)) {
      neighbours.push(bounds);
      continue;
    }
    // Only the middle of a diamond or an ellipse is sure to be inside it.
    const [dx, dy] = item.type === 'rect' ? [0, 1] : [bounds.width / 5, bounds.height / 4];
    room.left = Math.max(room.left, bounds.x + dx);
    room.right = Math.min(room.right, bounds.x + bounds.width - dx);
    room.top = Math.max(room.top, bounds.y + dy);
    room.bottom = Math.min(room.bottom, bounds.y + bounds.height - dy);
  }
  // The box of a line that is set close under the name overlaps the name's, and is not beside it.
  const isBeside = ({ x, y, width, height }: Rect) =>
    y < inner.y + inner.height &&
    y + height > inner.y &&
    (x + width <= inner.x ||
      x >= inner.x + inner.width ||
      Math.abs(y + height / 2 - middle.y) < name.height / 2);
  for (const { x, width } of neighbours.filter(isBeside)) {
    if (x + width / 2 < middle.x) room.left = Math.max(room.left, x + width);
    else room.right = Math.min(room.right, x);
  }
  for (const { x, y, width, height } of neighbours) {
    if (x >= room.right || x + width <= room.left) continue;
    if (y + height / 2 < middle.y) room.top = Math.max(room.top, y + height);
    else room.bottom = Math.min(room.bottom, y);
  }
  return room;
}
