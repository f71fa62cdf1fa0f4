import { type Path, pathBounds, type Rect, unionAll } from 'rxgraph/toolkit';
import { forEachPiece } from '../geometry/path-pieces';
import { SlotSet, withRoom } from '../store/columns';
import { BoxIndex } from './box-index';

/** In world units. A path gets a piece per this much of its box's shorter side, or per four times this of its longer. */
const PIECE_SIZE = 1000;
const MAX_PIECES = 24;

function pieceCountOf({ width, height }: Rect): number {
  const wanted = Math.max(Math.min(width, height), Math.max(width, height) / 4) / PIECE_SIZE;
  return Math.min(Math.floor(wanted), MAX_PIECES);
}

/** Finds paths by place. A long diagonal has a box that would match every query, so it is indexed in pieces. */
export class PathIndex {
  /** The paths that are in one piece, by their own slot. */
  readonly whole = new BoxIndex();
  /** By slot: 1 where a path's ends rise from left to right. From afar, that and its box are enough to draw it. */
  rising = new Uint8Array(0);
  /** They are many and overlap, so their cells are smaller. */
  private readonly pieces = new BoxIndex(0.5);
  private readonly piecesOf = new Map<number, { readonly path: Path; readonly pieces: number[] }>();
  private readonly freePieces: number[] = [];
  private readonly found = new SlotSet();
  private owners = new Int32Array(0);
  /** By piece: its slack plus 1, made negative if it rises. */
  private signedSlacks = new Float32Array(0);
  private pieceCount = 0;

  has(slot: number): boolean {
    return this.whole.has(slot) || this.piecesOf.has(slot);
  }

  /** A path in pieces is kept, since every tile on its way asks for it. */
  longPathOf(slot: number): Path | undefined {
    return this.whole.has(slot) ? undefined : this.piecesOf.get(slot)?.path;
  }

  /** Boxes that cover the path. */
  boxesOf(slot: number): Rect[] {
    const box = this.whole.get(slot);
    return box
      ? [box]
      : (this.piecesOf.get(slot)?.pieces ?? []).map((piece) => this.pieces.get(piece) as Rect);
  }

  set(slot: number, path: Path): void {
    const bounds = pathBounds(path);
    const first = path.points[0];
    const last = path.points[path.points.length - 1];
    if (this.setWhole(slot, bounds, (last.x - first.x) * (last.y - first.y) < 0)) return;
    this.delete(slot);
    const pieces: number[] = [];
    forEachPiece(path, pieceCountOf(bounds), (box, rises, slack) => {
      const piece = this.freePieces.pop() ?? this.pieceCount++;
      if (piece === this.owners.length) {
        this.owners = withRoom(this.owners, piece + 1);
        this.signedSlacks = withRoom(this.signedSlacks, piece + 1);
      }
      this.owners[piece] = slot;
      this.signedSlacks[piece] = (slack + 1) * (rises ? -1 : 1);
      this.pieces.set(piece, box);
      pieces.push(piece);
    });
    this.piecesOf.set(slot, { path, pieces: pieces.slice() });
  }

  /** Indexes a path by its box alone, and returns true, unless it is too long for one piece. */
  setWhole(slot: number, bounds: Rect, rises: boolean): boolean {
    if (pieceCountOf(bounds) > 1) return false;
    this.deletePieces(slot);
    this.whole.set(slot, bounds);
    if (slot >= this.rising.length) this.rising = withRoom(this.rising, this.whole.boxes.length / 4);
    this.rising[slot] = rises ? 1 : 0;
    return true;
  }

  delete(slot: number): void {
    this.deletePieces(slot);
    this.whole.delete(slot);
  }

  /** The slots of the paths that may touch `area`, each once. It stops early once it has more than `limit`. */
  search(area: Rect, limit = Infinity): number[] {
    const slots = this.whole.search(area, limit);
    if (slots.length > limit) return slots;
    for (const piece of this.pieces.search(area))
      if (this.passes(piece, area)) this.found.add(this.owners[piece]);
    this.found.drain((slot) => slots.push(slot));
    return slots;
  }

  bounds(): Rect | undefined {
    return unionAll([this.whole.bounds(), this.pieces.bounds()]);
  }

  /** Whether `area` meets the band along a piece's diagonal, and not just an empty corner of its box. */
  private passes(piece: number, { x, y, width, height }: Rect): boolean {
    const { boxes } = this.pieces;
    const signedSlack = this.signedSlacks[piece];
    const boxWidth = boxes[piece * 4 + 2] - boxes[piece * 4];
    const boxHeight = boxes[piece * 4 + 3] - boxes[piece * 4 + 1];
    const dx = x + width / 2 - boxes[piece * 4];
    const dy =
      signedSlack < 0 ? boxes[piece * 4 + 3] - y - height / 2 : y + height / 2 - boxes[piece * 4 + 1];
    const reach =
      Math.abs(signedSlack) * Math.sqrt(boxWidth * boxWidth + boxHeight * boxHeight) +
      (width * boxHeight + height * boxWidth) / 2;
    return Math.abs(dx * boxHeight - dy * boxWidth) <= reach;
  }

  private deletePieces(slot: number): void {
    const pieces = this.whole.has(slot) ? undefined : this.piecesOf.get(slot)?.pieces;
    if (!pieces) return;
    for (const piece of pieces) {
      this.pieces.delete(piece);
      this.freePieces.push(piece);
    }
    this.piecesOf.delete(slot);
  }
}
