import RBush, { type BBox } from 'rbush';
import { type Rect, rectOfEdges } from 'rxgraph/toolkit';
import { withRoom } from '../store/columns';

/** Boxes of about one size that start near each other, and their tight bounds. */
interface Cell extends BBox {
  readonly key: number;
  slots: number[];
  /** Whether any of its boxes is rounded in `boxes`. */
  hasRounded: boolean;
  inTree: boolean;
  stale: boolean;
}

/** Keys wrap round at this many cells. Cells that share a key share a bucket, which is slower but still right. */
const SPAN = 2 ** 13;
/** Places in a cell wrap round at this many, so that they fit 16 bits. Only a pile of boxes makes a larger cell. */
const PLACES = 2 ** 16 - 1;
/** Up to here, 32 bits are within a thirtieth of a unit of any edge. */
const MAX_ROUNDED_EDGE = 2 ** 20;
/** Once one slot in this many has a rounded box, 64 bits for all take about as little memory. */
const MAX_ROUNDED_SHARE = 64;

/**
 * Finds boxes by place. The R-tree holds cells of some tens of boxes rather than the boxes themselves,
 * which makes it that much smaller and quicker to load, and makes moving a box a constant-time job.
 * The tree catches up when it is next read.
 */
export class BoxIndex {
  /**
   * Left, top, right and bottom of the box in each slot. They have 32 bits for as long as that is exact for nearly all
   * boxes, as it is for whole numbers. The rest are rounded here, by less than can be seen; the methods are always exact.
   */
  boxes: Float32Array | Float64Array = new Float32Array(0);

  private readonly tree = new RBush<Cell>();
  private readonly cells = new Map<number, Cell>();
  /** By slot: the exact edges of the boxes that are rounded. */
  private readonly rounded = new Map<number, BBox>();
  /** By slot: one more than its place in its cell, or 0 if it has no box. */
  private places = new Uint16Array(0);
  private stale: Cell[] = [];

  /** @param spread A cell is from this many to four times this many times as wide as its boxes. */
  constructor(private readonly spread = 4) {}

  /** Whether it is known to hold nothing. */
  get isEmpty(): boolean {
    return !this.cells.size;
  }

  has(slot: number): boolean {
    return slot >= 0 && slot < this.places.length && this.places[slot] > 0;
  }

  get(slot: number): Rect | undefined {
    if (!this.has(slot)) return undefined;
    const { boxes } = this;
    const at = slot * 4;
    const exact = this.rounded.get(slot);
    return exact ? rectOf(exact) : rectOfEdges(boxes[at], boxes[at + 1], boxes[at + 2], boxes[at + 3]);
  }

  /** Makes room for this many slots at once, so that a load does not grow step by step. It writes to none of them. */
  reserve(slots: number): void {
    this.places = withRoom(this.places, slots);
    this.boxes = withRoom(this.boxes, this.places.length * 4);
  }

  set(slot: number, { x, y, width, height }: Rect): void {
    if (slot >= this.places.length) this.reserve(slot + 1);
    const former = this.places[slot] ? this.cellOf(slot) : undefined;
    const { boxes } = this;
    const at = slot * 4;
    const maxX = x + width;
    const maxY = y + height;
    boxes[at] = x;
    boxes[at + 1] = y;
    boxes[at + 2] = maxX;
    boxes[at + 3] = maxY;
    if (boxes[at] !== x || boxes[at + 1] !== y || boxes[at + 2] !== maxX || boxes[at + 3] !== maxY)
      this.keepExact(slot, { minX: x, minY: y, maxX, maxY });
    else if (former) this.rounded.delete(slot);

    const cell = this.cellOf(slot);
    if (cell === former) return;
    if (former) this.leave(former, slot);
    this.places[slot] = ((cell.slots.push(slot) - 1) % PLACES) + 1;
  }

  delete(slot: number): void {
    if (!this.has(slot)) return;
    this.leave(this.cellOf(slot), slot);
    if (this.rounded.size) this.rounded.delete(slot);
  }

  /** The slots whose boxes touch `area`, in no order. It stops early once it has more than `limit`. */
  search(area: Rect, limit = Infinity): number[] {
    this.catchUp();
    const { boxes } = this;
    const { x: minX, y: minY } = area;
    const maxX = minX + area.width;
    const maxY = minY + area.height;
    const found: number[] = [];
    for (const cell of this.tree.search({ minX, minY, maxX, maxY })) {
      const inside = cell.minX >= minX && cell.minY >= minY && cell.maxX <= maxX && cell.maxY <= maxY;
      for (const slot of cell.slots) {
        const at = slot * 4;
        const exact = cell.hasRounded && !inside && this.rounded.get(slot);
        const touches = exact
          ? exact.minX <= maxX && exact.minY <= maxY && exact.maxX >= minX && exact.maxY >= minY
          : inside ||
            (boxes[at] <= maxX && boxes[at + 1] <= maxY && boxes[at + 2] >= minX && boxes[at + 3] >= minY);
        if (touches) found.push(slot);
      }
      if (found.length > limit) break;
    }
    return found;
  }

  /** The tight bounds of every box. */
  bounds(): Rect | undefined {
    this.catchUp();
    return this.cells.size ? rectOf(this.tree.toJSON() as BBox) : undefined;
  }

  /** The cell for the box that is written in `slot`, made if need be, and marked as stale. */
  private cellOf(slot: number): Cell {
    const { boxes, stale } = this;
    // As 32 bits have them, so that a box keeps its cell when `boxes` is widened.
    const x = Math.fround(boxes[slot * 4]);
    const y = Math.fround(boxes[slot * 4 + 1]);
    const side = Math.max(Math.fround(boxes[slot * 4 + 2]) - x, Math.fround(boxes[slot * 4 + 3]) - y, 16);
    // Sizes go by powers of four.
    const size = Math.min((33 - Math.clz32(Math.min(side, 2 ** 30))) >> 1, 15);
    const cellWidth = this.spread * (1 << (2 * size));
    const key =
      (size * SPAN + (Math.floor(x / cellWidth) & (SPAN - 1))) * SPAN +
      (Math.floor(y / cellWidth) & (SPAN - 1));

    // Boxes that are set in turn are often neighbours.
    let cell = stale.at(-1);
    if (cell?.key === key) return cell;
    cell = this.cells.get(key);
    if (!cell) {
      cell = {
        minX: NaN,
        minY: NaN,
        maxX: NaN,
        maxY: NaN,
        key,
        slots: [],
        hasRounded: false,
        inTree: false,
        stale: false,
      };
      this.cells.set(key, cell);
    }
    if (!cell.stale) stale.push(cell);
    cell.stale = true;
    return cell;
  }

  private leave({ slots }: Cell, slot: number): void {
    const { places } = this;
    const last = slots.pop() as number;
    if (last !== slot) {
      let place = places[slot] - 1;
      while (slots[place] !== slot) place += PLACES;
      slots[place] = last;
      places[last] = places[slot];
    }
    places[slot] = 0;
  }

  private keepExact(slot: number, edges: BBox): void {
    const { boxes, rounded } = this;
    if (boxes instanceof Float64Array) return;
    const reach = Math.max(-edges.minX, -edges.minY, edges.maxX, edges.maxY);
    if (rounded.set(slot, edges).size * MAX_ROUNDED_SHARE < this.places.length && reach < MAX_ROUNDED_EDGE)
      return;
    const wide = (this.boxes = new Float64Array(boxes.length));
    // Not the whole column, which may be reserved for far more than it holds.
    for (const { slots } of this.cells.values())
      for (const held of slots) for (let at = held * 4; at < held * 4 + 4; at++) wide[at] = boxes[at];
    rounded.forEach(({ minX, minY, maxX, maxY }, held) => wide.set([minX, minY, maxX, maxY], held * 4));
    rounded.clear();
  }

  private catchUp(): void {
    if (!this.stale.length) return;
    // Loading a cell in bulk costs about a fifth of removing and inserting it.
    const reloads = this.stale.length * 5 > this.cells.size;
    for (const cell of this.stale) this.refresh(cell, reloads);
    this.stale = [];
    if (reloads) this.tree.clear().load([...this.cells.values()]);
  }

  /** Measures a cell again, and moves it in the tree unless that is about to be reloaded. */
  private refresh(cell: Cell, reloads: boolean): void {
    const { boxes, rounded } = this;
    const { slots } = cell;
    let minX = Infinity;
    let minY = Infinity;
    let maxX = -Infinity;
    let maxY = -Infinity;
    cell.stale = cell.hasRounded = false;
    // A list that has grown has up to half as much room again.
    if (!cell.inTree) cell.slots = slots.slice();
    for (let i = 0; i < slots.length; i++) {
      const at = slots[i] * 4;
      const exact = rounded.size ? rounded.get(slots[i]) : undefined;
      if (exact) cell.hasRounded = true;
      minX = Math.min(minX, exact ? exact.minX : boxes[at]);
      minY = Math.min(minY, exact ? exact.minY : boxes[at + 1]);
      maxX = Math.max(maxX, exact ? exact.maxX : boxes[at + 2]);
      maxY = Math.max(maxY, exact ? exact.maxY : boxes[at + 3]);
    }
    if (cell.minX === minX && cell.minY === minY && cell.maxX === maxX && cell.maxY === maxY) return;
    if (cell.inTree && !reloads) this.tree.remove(cell);
    cell.minX = minX;
    cell.minY = minY;
    cell.maxX = maxX;
    cell.maxY = maxY;
    cell.inTree = slots.length > 0;
    if (!cell.inTree) this.cells.delete(cell.key);
    else if (!reloads) this.tree.insert(cell);
  }
}

function rectOf({ minX, minY, maxX, maxY }: BBox): Rect {
  return rectOfEdges(minX, minY, maxX, maxY);
}
